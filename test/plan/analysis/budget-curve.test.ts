import fc from 'fast-check';
import { expect, it } from 'vitest';
import { budgetCurve } from '../../../src/plan/analysis/budget-curve';
import { checkPlan } from '../../../src/plan/format/check';
import { allRoutes, bestValue, worstValue } from '../../oracle/brute-force';
import { networkOf, rowsOf, smallGraphs, solveOn } from '../../oracle/networks';
import { plans, products, sums } from '../../oracle/plans';

const time = { of: 'time', deviation: 'delay', budget: 1 };
const curveOn = (rows, plan, dial?, nodes?, cancelled?) =>
  budgetCurve(
    networkOf(rows, nodes),
    checkPlan({ network: 'roads.csv', from: 's', to: 't', ...plan }),
    dial,
    cancelled,
  );
const spans = ({ stretches }) => stretches.map(({ from, to, arcs }) => [+from.toFixed(5), +to.toFixed(5), arcs.join()]);

it('gives a first draft from the two ends and the plan’s own route', () => {
  const drafts = [];
  const network = networkOf(rowsOf('time delay', 's-t 10 10; s-t 12 5; s-t 15 0'));
  const plan = checkPlan({ network: 'roads.csv', from: 's', to: 't', minimize: time });
  const curve = budgetCurve(network, plan, undefined, undefined, (draft) => drafts.push(draft));
  expect(spans(drafts[0])).toEqual([
    [0, 0.5, '0'],
    [0.5, 1, '2'],
  ]);
  const between = { ...plan, minimize: { ...time, budget: 0.5 } };
  const early = [];
  budgetCurve(network, between, undefined, undefined, (draft) => early.push(draft));
  expect(early[0].stretches.map(({ arcs }) => arcs.join())).toEqual(['0', '1', '2']);
  expect([drafts[0].isProven, curve.isProven, curve.stretches.length]).toEqual([false, true, 3]);
});

it('places each change of route, however short its stretch, and prices it', () => {
  const curve = curveOn(rowsOf('time delay', 's-t 10 10; s-t 12.49 5; s-t 15 0'), { minimize: time });
  expect(spans(curve)).toEqual([
    [0, 0.498, '0'],
    [0.498, 0.502, '1'],
    [0.502, 1, '2'],
  ]);
  expect(curve.stretches.map(({ price }) => +price.toFixed(2))).toEqual([0, 2.49, 5]);
  expect(curve.nominal.points.at(-1)).toEqual([1, 20]);
  expect(curve.isProven).toBe(true);
});

it('finds a route that is best only between two budgets at which another is', () => {
  const rows = rowsOf('time delay', 's-a 10 6; a-b 0 0; b-t 0 0; s-c 11 3; c-d 0 3; d-t 0 3');
  expect(spans(curveOn(rows, { minimize: time })).map(([, , arcs]) => arcs)).toEqual(['0,1,2', '3,4,5', '0,1,2']);
});

it('says where the nominal route, and then every route, misses the deadline', () => {
  const rows = rowsOf('cost time delay', 's-t 1 10 20; s-t 2 12 4');
  const curve = curveOn(rows, { minimize: { of: 'cost' }, clock: time, windows: [{ at: 't', close: 15 }] });
  expect(spans(curve)).toEqual([
    [0, 0.25, '0'],
    [0.25, 0.75, '1'],
  ]);
  expect(curve.nominal.meetsPlanUpTo).toBeCloseTo(0.25, 6);
});

it('claims no proof once cancelled', () => {
  expect(
    curveOn(rowsOf('time delay', 's-t 10 10; s-t 15 0'), { minimize: time }, undefined, [], () => true).isProven,
  ).toBe(false);
});

it('says why a plan has no curve', () => {
  const rows = rowsOf('time delay', 's-t 1 1');
  expect(() => curveOn(rows, { minimize: { of: 'time' } })).toThrow('Nothing in this plan has a budget');
  expect(() => curveOn(rows, { tradeOff: [time] })).toThrow('not a trade-off');
  expect(() => curveOn(rows, { minimize: time }, 'toll')).toThrow('The choices are time');
});

it('agrees with brute force at every budget tried, under limits, stops and windows', () => {
  const objective = fc.oneof(sums('time', 'delay', ['count', 'length', 'confidence']), products);
  const anyPlans = smallGraphs({ mostNodes: 5, mostArcs: 14 }).chain((graph) =>
    fc.record({ graph: fc.constant(graph), plan: plans(graph.nodes, { objective, mostStops: 1 }) }),
  );
  // Parallel roads that are the steadier the slower they are, so that the best route changes often.
  const ladders = smallGraphs({ mostNodes: 3, mostArcs: 9 }).map(({ rows }) => ({
    nodes: ['0', '1', '2', '3'],
    rows: rows.map((row, at) => {
      const [from, to] = [at % 3, (at % 3) + 1].map(String);
      return { ...row, from, to, delay: 4 * (4 - Number(row.time)) + Number(row.delay), q: 4 * (4 - Number(row.p)) };
    }),
  }));
  const deadlines = fc.record({
    from: fc.constant('0'),
    to: fc.constant('3'),
    minimize: objective,
    clock: sums('time', 'delay', ['count', 'length']),
    windows: fc.nat(25).map((slack) => [{ at: '3', close: 12 + slack }]),
  });
  const cases = fc.oneof(anyPlans, { arbitrary: fc.record({ graph: ladders, plan: deadlines }), weight: 2 });
  let changes = 0;
  const property = fc.property(cases, ({ graph: { rows, nodes }, plan }) => {
    fc.pre(!solveOn(networkOf(rows, nodes), plan).reason.includes('never open together'));
    const { dial, range, stretches, isProven } = curveOn(rows, plan, undefined, nodes);
    expect(isProven).toBe(true);
    changes += Math.max(0, stretches.length - 1);
    const routes = allRoutes(rows, plan);
    for (let share = 0.00317; share < 1; share += 0.0613) {
      const wanted = range[0] + share * (range[1] - range[0]);
      const budget = dial.step ? +(Math.round(wanted / dial.step) * dial.step).toPrecision(12) : wanted;
      const turned = JSON.parse(JSON.stringify(plan));
      for (const path of dial.paths) path.reduce((part, key) => part[key], turned)[dial.field] = budget;
      const best = bestValue(rows, turned, routes);
      const stretch = stretches.find(({ from, to }) => from <= budget && budget <= to);
      expect(stretch === undefined).toBe(best === undefined);
      if (!stretch) continue;
      expect(Math.abs(worstValue(rows, turned.minimize, stretch.arcs) - best)).toBeLessThanOrEqual(1e-4 * best + 1e-9);
    }
  });
  fc.assert(property, { seed: 6, numRuns: 90, endOnFailure: true });
  expect(changes).toBeGreaterThan(10);
});
