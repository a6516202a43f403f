import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkPlan } from '../../../src/plan/format/check';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { allRoutes, isFeasible, worstValue } from '../../oracle/brute-force';
import { networkOf, rowsOf, smallGraphs, solveOn } from '../../oracle/networks';
import { plans, products, sums } from '../../oracle/plans';
import { at, bypass, mapOf, node, relation, road } from '../../roads/trips';

const cases = (objective, options = {}) =>
  smallGraphs({ mostNodes: 6, mostArcs: 15 }).chain((graph) =>
    fc.record({ graph: fc.constant(graph), plan: plans(graph.nodes, { objective, mostStops: 1, ...options }) }),
  );

const feasibleRoutes = (rows, plan) =>
  allRoutes(rows, plan)
    .filter((legs) => isFeasible(rows, plan, legs))
    .map((legs) => ({ arcs: legs.flat(), value: worstValue(rows, plan.minimize, legs.flat()) }))
    .sort((a, b) => a.value - b.value);

const near = (values) => values.map((value) => expect.closeTo(value, 6));
const OBJECTIVES = [
  ['sums', sums('cost', 'surcharge'), {}],
  ['sums without limits', sums('cost', 'surcharge'), { withLimits: false, withWindows: false }],
  ['products', products, { withWindows: false, mostStops: 0 }],
] as const;
const RUNS = { seed: 4, numRuns: 80 };

describe.each(OBJECTIVES)('against brute force, on %s', (_, objective, options) => {
  test('the alternatives are the best distinct feasible routes', () => {
    const property = fc.property(cases(objective, options), fc.integer({ min: 2, max: 12 }), (drawn, count) => {
      const { graph, plan } = drawn;
      const expected = feasibleRoutes(graph.rows, plan);
      const result = solveOn(networkOf(graph.rows, graph.nodes), { ...plan, alternatives: count });
      const listed = result.routes.map(({ arcs }) => arcs.join());
      expect(result.status).toBe(expected.length > 0 ? 'optimal' : 'infeasible');
      expect(result.routes.map(({ value }) => value)).toEqual(near(expected.slice(0, count).map(({ value }) => value)));
      expect(new Set(listed).size).toBe(listed.length);
      expect(expected.map(({ arcs }) => arcs.join())).toEqual(expect.arrayContaining(listed));
      const isShort = expected.length > 0 && expected.length < count;
      expect(result.warnings.some((warning) => warning.startsWith('Only'))).toBe(isShort);
    });
    fc.assert(property, RUNS);
  });

  test('each further route is the best that keeps within the overlap of all better ones', () => {
    const property = fc.property(cases(objective, options), fc.constantFrom(0, 0.3, 0.5, 0.8), (drawn, overlap) => {
      const { graph, plan } = drawn;
      fc.pre(graph.rows.some(({ length }) => Number(length) > 0));
      const lengthOf = (arcs) => worstValue(graph.rows, { of: 'length' }, arcs);
      const shareOf = (better, arcs) => lengthOf(arcs.filter((arc) => better.includes(arc))) / lengthOf(better) || 0;
      const { routes } = solveOn(networkOf(graph.rows, graph.nodes), { ...plan, alternatives: 5, overlap });
      let left = feasibleRoutes(graph.rows, plan);
      routes.forEach((route, rank) => {
        expect(left.map(({ arcs }) => arcs)).toContainEqual(route.arcs);
        expect(route.value).toBeCloseTo(left[0].value, 6);
        const shares = routes.slice(0, rank).map(({ arcs }) => shareOf(arcs, route.arcs));
        expect(route.overlap).toEqual(rank === 0 ? undefined : expect.closeTo(Math.max(...shares), 6));
        left = left.filter(({ arcs }) => `${arcs}` !== `${route.arcs}` && shareOf(route.arcs, arcs) <= overlap + 1e-9);
      });
      if (routes.length < 5) expect(left).toEqual([]);
    });
    fc.assert(property, RUNS);
  });
});

const overlapsOf = ({ routes }) => routes.slice(1).map(({ overlap }) => overlap);
const waysOf = ({ routes }) => routes.map(({ ways }) => ways.join(' '));
const BY_COST = { from: 's', to: 't', minimize: { of: 'cost' } };

test('negative costs and lower limits are ranked like any others', () => {
  const property = fc.property(smallGraphs({ mostNodes: 5, mostArcs: 13 }), fc.nat(4), (graph, min) => {
    const rows = graph.rows.map((row) => ({ ...row, cost: Number(row.cost) - 1 }));
    const plan = { ...BY_COST, from: '0', to: graph.nodes.at(-1), limits: [{ of: 'time', min }] };
    const { routes } = solveOn(networkOf(rows, graph.nodes), { ...plan, alternatives: 6 });
    expect(routes.map(({ value }) => value)).toEqual(
      near(
        feasibleRoutes(rows, plan)
          .slice(0, 6)
          .map(({ value }) => value),
      ),
    );
  });
  fc.assert(property, RUNS);
});

test('a criterion is ranked by its own value, and not by its stand-in', () => {
  const network = networkOf(rowsOf('p c', 's-t 0.001 900; s-t 0.5 30; s-t 0.01 200; s-t 0.9 10'));
  const minimize = { probability: 'p', consequence: 'c', criterion: 'max' };
  const { routes, status } = solveOn(network, { ...BY_COST, minimize, alternatives: 3 });
  expect([status, ...routes.map(({ value }) => value)]).toEqual(['optimal', 10, 30, 200]);
});

test.each([
  ['length', 'cost length', 's-a 1 3; a-t 3 1; a-t 4 9', 0.75],
  ['the objective without lengths', 'cost', 's-a 1; a-t 3; a-t 4', 0.25],
  ['arcs where the objective is ever negative', 'cost', 's-a -1; a-t 3; a-t 4', 0.5],
])('overlap is a share of %s', (_, columns, rows, share) => {
  expect(overlapsOf(solveOn(networkOf(rowsOf(columns, rows)), { ...BY_COST, alternatives: 2 }))).toEqual([share]);
});

test('a long detour does not buy a route the right to share more', () => {
  const network = networkOf(rowsOf('cost length', 's-a 9 9; a-t 1 1; a-t 2 50; s-t 30 12'));
  const result = solveOn(network, { ...BY_COST, alternatives: 3, overlap: 0.5 });
  expect(result.routes.map(({ value }) => value)).toEqual([10, 30]);
  expect(result.warnings).toEqual([expect.stringMatching(/Only 2 of the 3 routes.*50%/)]);
});

test.each([{}, { overlap: 0.9 }])('a search that is stopped keeps its routes and claims no proof, with %j', (more) => {
  const rows = Array.from({ length: 60 }, (_, arc) => ({
    from: `${arc >> 1}`,
    to: `${(arc >> 1) + 1}`,
    cost: 1 + (arc % 7),
  }));
  const plan = checkPlan({ network: 'roads.csv', ...BY_COST, from: '0', to: '30', alternatives: 500, ...more });
  let asked = 0;
  const result = solvePlan(networkOf(rows), plan, { cancelled: () => ++asked > 60 });
  expect(result).toMatchObject({ status: 'feasible', reason: 'The search was cancelled.', bound: result.value });
  expect(result.routes.length).toBeGreaterThan(1);
  expect(result.warnings).toEqual([expect.stringMatching(/There may be more/)]);
});

describe('on a map', () => {
  const solve = (elements, plan = {}) =>
    solveOn(mapOf(elements), { from: '1', to: '5', minimize: { of: 'length' }, alternatives: 9, ...plan });

  test('a route rounds a block to avoid a banned turn, and never for nothing', () => {
    const block = [
      node(7, 10, -5),
      node(8, 15, -5),
      road(50, [2, 7], { oneway: 'yes' }),
      road(51, [7, 8, 2], { oneway: 'yes' }),
    ];
    const ban = relation(90, 'w10@from n2@via w30@to', { type: 'restriction', restriction: 'no_left_turn' });
    expect(waysOf(solve([...bypass(), ...block, ban]))).toEqual(['10 20 40', '10 50 51 30 40']);
  });

  test('two routes that leave the middle of a road in opposite directions share none of it', () => {
    const result = solve(bypass(), { from: at(15, 0), to: at(20, 20) });
    expect(overlapsOf(result)).toEqual([expect.closeTo(0, 6)]);
  });

  test('a timed ban keeps its road from the alternatives only while it holds', () => {
    const map = bypass({ 'hgv:conditional': 'no @ (06:00-10:00)' });
    const leaving = (time) => solve(map, { depart: `2027-03-02T${time}`, timeZone: 'Europe/Berlin' });
    expect(waysOf(leaving('07:00'))).toEqual(['10 30 40']);
    expect(waysOf(leaving('12:00'))).toEqual(['10 20 40', '10 30 40']);
  });
});
