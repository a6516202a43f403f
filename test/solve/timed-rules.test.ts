import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compilePlan } from '../../src/plan/compile/compiled-plan';
import { evaluateRoute } from '../../src/plan/evaluate/route';
import { routeProblem } from '../../src/plan/problem/route-problem';
import { solveRoute } from '../../src/solve/methods';
import { wholeGraph } from '../../src/solve/search/corridor';
import { Effort } from '../../src/solve/search/effort';
import { rankPaths } from '../../src/solve/search/rank-paths';
import { networkOf, smallGraphs } from '../oracle/networks';
import { plans, sums } from '../oracle/plans';

/** The generators' small times, stretched until breaks fall due. */
const STRETCH = 60;
const stretched = (times) => ({
  ...times,
  ...Object.fromEntries(
    ['open', 'close', 'service'].flatMap((key) => (key in times ? [[key, STRETCH * times[key]]] : [])),
  ),
});

it('finds the best route that the evaluator accepts under timed bans and driver breaks', () => {
  const bans = fc.array(fc.tuple(fc.nat(), fc.nat(8), fc.integer({ min: 1, max: 12 })), { maxLength: 8 });
  const shape = { objective: sums('cost', 'surcharge'), mostStops: 1, withLimits: false };
  const cases = smallGraphs({ mostNodes: 6, mostArcs: 16 }).chain((graph) =>
    fc.tuple(fc.constant(graph), plans(graph.nodes, shape), bans, fc.constantFrom(undefined, 'eu', 'us')),
  );
  const seen = { breaks: 0, detours: 0 };
  const property = fc.property(cases, ([{ nodes, rows }, drawn, spans, breaks]) => {
    const network = networkOf(
      rows.map((row) => ({ ...row, time: STRETCH * row.time, delay: STRETCH * row.delay })),
      nodes,
    );
    const plan = {
      ...drawn,
      network: '',
      breaks,
      via: drawn.via.map(stretched),
      windows: drawn.windows.map(stretched),
    };
    const open = compilePlan(network, plan);
    fc.pre(open.windows.atStops.every((windows) => windows?.length !== 0));
    const { graph, arcOf } = open.trip;
    const closures = new Map(
      spans
        .map(([arc, start, length]) => [
          arc % graph.arcCount,
          [{ start: STRETCH * start, end: STRETCH * (start + length), restriction: 'ban' }],
        ])
        .filter(([arc]) => arcOf[arc] >= 0),
    );
    const compiled = { ...open, trip: { ...open.trip, closures } };
    const problem = routeProblem(compiled, plan.minimize);

    const everyPath = [...rankPaths(wholeGraph(problem), problem.objective.nominal, new Effort())];
    const routes = everyPath
      .map(({ path }) => evaluateRoute(compiled, plan.minimize, path))
      .sort((a, b) => a.value - b.value);
    const best = routes.find(({ violations }) => violations.length === 0);
    const { paths, proven } = solveRoute(problem, { effort: new Effort() });
    const found = paths[0] && evaluateRoute(compiled, plan.minimize, paths[0]);
    expect(proven).toBe(true);
    expect(found?.violations).toEqual(best?.violations);
    expect(found?.value ?? 0).toBeCloseTo(best?.value ?? 0, 7);
    if (found?.schedule.some(({ kind }) => kind === 'break')) seen.breaks++;
    if (found && routes[0].violations.some(({ kind }) => kind === 'closure')) seen.detours++;
  });
  fc.assert(property, { seed: 11, numRuns: 1000, endOnFailure: true });
  expect(Math.min(seen.breaks, seen.detours)).toBeGreaterThan(10);
});
