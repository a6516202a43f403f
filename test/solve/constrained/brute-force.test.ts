import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compilePlan } from '../../../src/plan/compile/compiled-plan';
import { routeProblem } from '../../../src/plan/problem/route-problem';
import { routeValue } from '../../../src/solve/incumbent';
import { solveRoute } from '../../../src/solve/methods';
import { narrowTo, wholeGraph } from '../../../src/solve/search/corridor';
import { Effort } from '../../../src/solve/search/effort';
import { withoutUncertainty } from '../../oracle/brute-force';
import { networkOf, smallGraphs, solveOn } from '../../oracle/networks';
import { plans, products, sums } from '../../oracle/plans';
import { candidates, canRepeatCycle, detoursOf, leastValue, valueOf } from '../../oracle/walks';

const scale = Number(process.env.HEDGEWAY_RUNS ?? 1);
const MOST_HOPS = 5;
const pick = (...values) => fc.noBias(fc.constantFrom(...values));

/** A walk from the origin that may stop anywhere, as yesterday's route may. */
function wander(rows, from: string, turns: number[]) {
  const arcs = [];
  for (const turn of turns) {
    const leaving = [...rows.keys()].filter((arc) => rows[arc].from === (rows[arcs.at(-1)]?.to ?? from));
    if (leaving.length > 0) arcs.push(leaving[turn % leaving.length]);
  }
  return { arcs };
}

function cases({ revisits = false, graph = { mostNodes: 6, mostArcs: 15 }, withHops = revisits } = {}) {
  const objective = fc.oneof({ arbitrary: sums('cost', 'surcharge'), weight: 6 }, { arbitrary: products, weight: 1 });
  const lowerLimit = fc
    .tuple(sums('stock', 'd', ['nominal', 'count']), pick(-1, 1, 2, 3, 5), pick(undefined, undefined, 0, 2, 6))
    .map(([sum, min, width]) => ({
      ...sum,
      ...('budget' in sum && { deviation: 'd' }),
      min,
      ...(width !== undefined && { max: min + width }),
    }));
  const extras = fc.record({
    rebate: pick(0, 0, 1, 2.5),
    refill: pick(0, 0, revisits ? 0 : 1),
    lower: fc.array(lowerLimit, { maxLength: 1 }),
    mostLimits: pick(0, 0, 1, 3),
    waiting: pick('free', 'forbidden', { price: 0.5 }, { price: 3 }),
    given: fc.array(fc.array(fc.nat(5), { maxLength: 4 }), { maxLength: 2 }),
    maxDetours: pick(undefined, undefined, 0, 1, 2),
  });
  return smallGraphs(graph)
    .chain((drawn) => fc.tuple(fc.constant(drawn), plans(drawn.nodes, { objective, mostStops: 1 }), extras))
    .map(([{ nodes, rows }, base, { rebate, refill, lower, mostLimits, waiting, given, maxDetours }]) => {
      const signed = rows.map((row) => ({
        ...row,
        cost: (row.cost as number) - rebate,
        stock: Math.round(4 * (row.c as number)) / 4 - refill,
        hops: 1,
      }));
      const limits = [
        ...base.limits.slice(0, mostLimits),
        ...lower,
        ...(withHops ? [{ of: 'hops', max: MOST_HOPS }] : []),
      ];
      const routes = given.map((turns) => wander(rows, base.from, turns));
      const replan = routes.length > 0 ? { routes, maxDetours } : undefined;
      const minimize = base.minimize.deviation === '50%' ? { ...base.minimize, deviation: 'surcharge' } : base.minimize;
      return { nodes, rows: signed, plan: { ...base, minimize, limits, waiting, revisits, replan } };
    });
}

/** Confidence levels and products are refused where a negative loop uses none of them. */
function solveUnlessRefused(rows, nodes, plan) {
  try {
    return solveOn(networkOf(rows, nodes), plan);
  } catch (error) {
    fc.pre(!(plan.revisits && /a loop lowers the objective and adds nothing/.test(error.message)));
    throw error;
  }
}

function withField(plan, path, value) {
  const copy = structuredClone(plan);
  path.slice(0, -1).reduce((part, key) => part[key], copy)[path.at(-1)] = value;
  return copy;
}

function agrees(numRuns: number, method: string, shape = {}) {
  const statuses = { optimal: 0, infeasible: 0 };
  const property = fc.property(cases(shape), ({ nodes, rows, plan }) => {
    const routes = candidates(rows, plan, MOST_HOPS);
    fc.pre(routes.length <= 400 && routes.every((legs) => legs.flat().length <= 8));
    const result = solveUnlessRefused(rows, nodes, { ...plan, method });
    const least = leastValue(rows, plan, routes);
    expect(result.status).toBe(least === undefined ? 'infeasible' : 'optimal');
    statuses[result.status]++;
    if (least !== undefined) {
      const [{ arcs, detours }] = result.routes;
      expect(result.value).toBeCloseTo(least, 7);
      expect(
        leastValue(
          rows,
          plan,
          routes.filter((legs) => legs.flat().join() === arcs.join()),
        ),
      ).toBeCloseTo(least, 7);
      expect(detours).toBe(plan.replan && detoursOf(rows, plan, arcs));
    }
    for (const { path, value } of plan.revisits ? [] : result.remedies) {
      expect(leastValue(rows, withField(plan, path, value), routes)).toBeDefined();
      if (path[0] === 'waiting') continue;
      const tighter = value + (path.at(-1) === 'min' ? 1e-4 : -1e-4);
      expect(leastValue(rows, withField(plan, path, tighter), routes)).toBeUndefined();
    }
  });
  fc.assert(property, { seed: 1983, numRuns: numRuns * scale, endOnFailure: true });
  expect(statuses.optimal).toBeGreaterThan(numRuns / 5);
  expect(statuses.infeasible).toBeGreaterThan(0);
}

const walks = { revisits: true, graph: { mostNodes: 4, mostArcs: 8 } };

describe('with any signs, lower limits, rules on waiting, stops, budgets and given routes', () => {
  it('auto finds the best loop-free route', () => agrees(500, 'auto'));
  it('auto finds the best walk', () => agrees(300, 'auto', walks));
  it.each(['label-setting', 'threshold-queues', 'node-queue', 'primal-adjacency', 'lagrangian-branching'])(
    '%s finds the best loop-free route',
    (method) => agrees(120, method),
  );
  it.each(['threshold-queues', 'node-queue', 'primal-adjacency'])('%s finds the best walk', (method) =>
    agrees(80, method, walks),
  );

  it('a search keeps within a corridor and below a value', () => {
    const property = fc.property(cases(), fc.nat(14), pick(-1, 2, 5, 9), ({ nodes, rows, plan }, banned, below) => {
      const routes = candidates(rows, plan, 0).filter((legs) => !legs.flat().includes(banned));
      fc.pre(routes.length <= 200 && routes.every((legs) => legs.flat().length <= 8));
      const compiled = compilePlan(networkOf(rows, nodes), { network: 'roads.csv', ...plan });
      fc.pre(compiled.windows.atStops.every((windows) => windows?.length !== 0));
      const problem = routeProblem(compiled, plan.minimize);
      const within = narrowTo(wholeGraph(problem), (arc) => compiled.trip.arcOf[arc] !== banned);
      const { paths, proven } = solveRoute(problem, { effort: new Effort(), within, below: below + 1e-3 });
      const least = leastValue(rows, plan, routes) ?? Infinity;
      expect(proven).toBe(true);
      expect(paths.map((path) => routeValue(problem, path))).toEqual(
        least < below + 1e-3 ? [expect.closeTo(least, 7)] : [],
      );
    });
    fc.assert(property, { seed: 1989, numRuns: 400 * scale, endOnFailure: true });
  });

  it('alternatives are the best loop-free routes in order', () => {
    const property = fc.property(cases(), ({ nodes, rows, plan }) => {
      const routes = candidates(rows, plan, 0);
      fc.pre(routes.length <= 60 && routes.every((legs) => legs.flat().length <= 7));
      const values = routes.flatMap((legs) => valueOf(rows, plan, legs) ?? []).sort((a, b) => a - b);
      const result = solveOn(networkOf(rows, nodes), { ...plan, alternatives: 4 });
      expect(result.routes.map(({ value }) => value)).toEqual(
        values.slice(0, 4).map((value) => expect.closeTo(value, 7)),
      );
    });
    fc.assert(property, { seed: 2010, numRuns: 300 * scale, endOnFailure: true });
  });
});

it.each(['auto', 'threshold-queues', 'node-queue', 'primal-adjacency'])(
  '%s says unbounded exactly when a feasible walk can repeat a negative cycle',
  (method) => {
    const seen = { unbounded: 0, boundedDespiteLoops: 0 };
    const shape = { revisits: true, withHops: false, graph: { mostNodes: 3, mostArcs: 5 } };
    const property = fc.property(cases(shape), (drawn) => {
      fc.pre(drawn.plan.minimize.of === 'cost');
      // With whole amounts, a cycle that uses anything at all breaks its limit or window within 40 turns.
      const rows = drawn.rows.map((row) => ({
        ...row,
        time: Math.floor(row.time),
        p: Math.floor(row.p),
        stock: Math.floor(row.stock),
      }));
      const plan = withoutUncertainty({ ...drawn.plan, limits: drawn.plan.limits.filter(({ of }) => of) });
      const routes = candidates(rows, plan, 6);
      fc.pre(routes.length <= 500);
      const result = solveOn(networkOf(rows, drawn.nodes), { ...plan, method });
      const isUnbounded = canRepeatCycle(rows, plan, routes, 40);
      if (result.status === 'unbounded' && !isUnbounded) {
        // The shortest walk that shows it may be longer than those tried.
        expect(canRepeatCycle(rows, plan, candidates(rows, plan, 10), 40)).toBe(true);
      } else expect(result.status === 'unbounded').toBe(isUnbounded);
      if (result.status === 'unbounded') return void seen.unbounded++;
      expect(result.value ?? Infinity).toBeLessThanOrEqual((leastValue(rows, plan, routes) ?? Infinity) + 1e-9);
      expect(['optimal', 'infeasible']).toContain(result.status);
      if (result.value < 0 && new Set(result.routes[0].arcs).size < result.routes[0].arcs.length)
        seen.boundedDespiteLoops++;
    });
    fc.assert(property, { seed: 1969, numRuns: (method === 'auto' ? 200 : 120) * scale, endOnFailure: true });
    expect(Math.min(seen.unbounded, seen.boundedDespiteLoops)).toBeGreaterThan(1);
  },
);
