import fc from 'fast-check';
import { expect, it } from 'vitest';
import { checkPlan } from '../../../src/plan/format/check';
import { referenceOf } from '../../../src/plan/schema';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { networkOf, rowsOf, smallGraphs } from '../../oracle/networks';
import { plans, sums } from '../../oracle/plans';
import { at, bypass, LORRY, mapOf } from '../../roads/trips';

const solve = (network, plan) => solvePlan(network, checkPlan({ network: 'roads', ...plan }), { geometry: true });
const trip = { from: '1', to: '5', minimize: { of: 'length' } };
function rescored(network, plan, changes = {}) {
  const [route] = solve(network, plan).routes;
  const references = route ? [referenceOf('Pinned', route.steps)] : [];
  const result = solve(network, { ...plan, ...changes, references });
  return { route, result, pinned: result.references[0] };
}

it('gives a pinned route the figures that it had as an answer', () => {
  const cases = smallGraphs().chain((graph) =>
    fc.record({ graph: fc.constant(graph), plan: plans(graph.nodes, { objective: sums('cost', 'surcharge') }) }),
  );
  const property = fc.property(cases, ({ graph, plan }) => {
    const { route, pinned } = rescored(networkOf(graph.rows, graph.nodes), plan);
    if (route) expect(pinned).toEqual({ name: 'Pinned', route, obstacles: [], unmatched: [], notes: [] });
  });
  fc.assert(property, { seed: 3, numRuns: 100, endOnFailure: true });
});

it('keeps the stops of a route that starts, calls and ends in the middle of roads', () => {
  const plan = { ...trip, from: at(3, 0), via: [{ at: at(25, 0), service: 9 }], to: at(15, 10) };
  const { route, pinned } = rescored(mapOf(bypass()), plan);
  expect(pinned.route.steps).toEqual(route.steps);
  expect(pinned.route.schedule).toEqual(route.schedule);
  expect(pinned.notes).toEqual([]);
});

it('scores a route that the present truck may not drive, and names the restriction', () => {
  const { route, result, pinned } = rescored(mapOf(bypass({ maxheight: '3.5' })), trip, { vehicle: LORRY });
  expect(pinned.route.value).toBe(route.value);
  expect(result.value).toBeGreaterThan(route.value);
  expect(pinned.obstacles).toMatchObject([{ roadName: 'Short Street', restriction: expect.stringContaining('3.5') }]);
});

it('names a timed ban only at the hours when it binds', () => {
  const network = mapOf(bypass({ 'hgv:conditional': 'no @ (22:00-06:00)' }));
  const violationsAt = (hour) =>
    rescored(network, { ...trip, vehicle: LORRY, depart: '2027-03-02T12:00' }, { depart: `2027-03-02T${hour}:00` })
      .pinned.route.violations;
  expect(violationsAt(12)).toEqual([]);
  expect(violationsAt(23)).toMatchObject([{ kind: 'closure' }]);
});

it('says when a route is for another trip', () => {
  const { pinned } = rescored(mapOf(bypass()), trip, { via: [{ at: at(20, 20) }], to: '4' });
  expect(pinned.notes).toEqual([
    expect.stringContaining('does not call at Stop 1, but 2.2 km from it'),
    expect.stringContaining('does not end at the destination'),
  ]);
});

it('scores a route on every axis of a trade-off, and still answers beside one that fits no network', () => {
  const references = [[1], [0, 1], [7]].map((arcs) => ({ name: 'Old', arcs }));
  const plan = { from: 's', to: 't', tradeOff: [{ of: 'time' }, { of: 'toll' }], references };
  const result = solve(networkOf(rowsOf('time toll', 's-t 1 1; s-t 2 3')), plan);
  expect(result.status).toBe('optimal');
  expect(result.references).toMatchObject([
    { route: { values: [2, 3] } },
    { route: null, notes: [expect.stringContaining('arc 0 does not lead to arc 1')] },
    { route: null, notes: [expect.stringContaining('there is no arc 7')] },
  ]);
});
