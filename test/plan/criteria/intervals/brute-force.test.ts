import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadLinearSolver } from '../../../../src/plan/solving/linear-solver';
import { allRoutes } from '../../../oracle/brute-force';
import { rankedByRegret } from '../../../oracle/intervals';
import { networkOf, smallGraphs, solveOn } from '../../../oracle/networks';
import { plans, sums } from '../../../oracle/plans';

const scale = Number(process.env.HEDGEWAY_RUNS ?? 1);
const CRITERIA = ['regret', 'relative-regret', 'induced-relative-regret'];
const interval = (criterion: string) => ({ low: 'low', high: 'high', criterion });

beforeAll(loadLinearSolver, 60_000);

/** Whole numbers, with intervals wide enough that the best route is seldom plain. A ratio needs low ends above 0. */
function cases(criterion: string, objective, isConstrained: boolean) {
  const floor = criterion === 'regret' ? 0 : 1;
  const rules = { mostStops: Number(isConstrained), withLimits: isConstrained, withWindows: isConstrained };
  return smallGraphs({ mostNodes: 6, mostArcs: isConstrained ? 18 : 24 })
    .chain(({ nodes, rows }) =>
      plans(nodes, { objective, ...rules }).map((plan) => ({
        nodes,
        plan,
        routes: allRoutes(rows, plan),
        rows: rows.map((row) => {
          const low = floor + Math.round(2 * Number(row.cost));
          return { ...row, low, high: low + Math.round(6 * Number(row.surcharge)) };
        }),
      })),
    )
    .filter(({ routes }) => routes.length >= 3 && routes.length <= 60);
}

function check(criterion: string, isConstrained: boolean, numRuns: number, judge): void {
  const property = fc.property(cases(criterion, fc.constant(interval(criterion)), isConstrained), (given) => {
    const network = networkOf(given.rows, given.nodes);
    judge(
      (fields) => solveOn(network, { ...given.plan, ...fields }),
      rankedByRegret(given.rows, given.plan, given.routes),
    );
  });
  fc.assert(property, { seed: 15, numRuns: numRuns * scale, endOnFailure: true });
}

const valueOf = (ranked, { arcs }) => ranked.find((route) => route.arcs.join() === arcs.join()).value;

describe.each(CRITERIA)('the criterion %s', { timeout: 120_000 * scale }, (criterion) => {
  const exact = [
    'double-oracle',
    'milp',
    'path-ranking',
    ...(criterion.startsWith('induced') ? ['selector-milp'] : []),
  ];

  it.each([false, true])('matches brute force by every exact method (constrained: %s)', (isConstrained) => {
    let unplain = 0;
    check(criterion, isConstrained, isConstrained ? 120 : 50, (solve, ranked) => {
      for (const method of exact) {
        const result = solve({ method });
        expect(result.status, method).toBe(ranked.length > 0 ? 'optimal' : 'infeasible');
        if (ranked.length === 0) return;
        expect(result.value, method).toBeCloseTo(ranked[0].value, 7);
        expect(valueOf(ranked, result.routes[0]), method).toBeCloseTo(ranked[0].value, 7);
      }
      if (solve({ method: 'midpoint' }).status === 'feasible') unplain++;
    });
    expect(unplain).toBeGreaterThan(10);
  });

  it.each([false, true])(
    'gets true values and honest bounds from the heuristics (constrained: %s)',
    (isConstrained) => {
      check(criterion, isConstrained, 25, (solve, ranked) => {
        for (const method of ranked.length > 0 ? ['midpoint', 'pilot', 'genetic'] : []) {
          const { status, value, bound, routes } = solve({ method });
          expect(value).toBeCloseTo(valueOf(ranked, routes[0]), 7);
          expect(status === 'optimal' ? value : bound).toBeLessThanOrEqual(ranked[0].value + 1e-7);
          if (criterion === 'regret') expect(value).toBeLessThanOrEqual(2 * bound + 1e-7);
        }
      });
    },
  );

  it('measures against rivals that keep a lower limit too', () => {
    const property = fc.property(cases(criterion, fc.constant(interval(criterion)), false), fc.nat(6), (given, min) => {
      const plan = { ...given.plan, limits: [{ of: 'length', min }] };
      const [best] = rankedByRegret(given.rows, plan, given.routes);
      for (const method of ['double-oracle', 'milp']) {
        const { value } = solveOn(networkOf(given.rows, given.nodes), { ...plan, method });
        expect(value ?? -1, method).toBeCloseTo(best?.value ?? -1, 7);
      }
    });
    fc.assert(property, { seed: 17, numRuns: 25 * scale, endOnFailure: true });
  });

  it('ranks alternatives against the same rivals', () => {
    check(criterion, true, 30, (solve, ranked) => {
      const values = solve({ alternatives: 3 }).routes.map(({ value }) => value);
      expect(values).toEqual(ranked.slice(0, 3).map(({ value }) => expect.closeTo(value, 7)));
    });
  });
});

it.each(CRITERIA.slice(0, 2))('keeps %s within a limit, as brute force does', { timeout: 60_000 }, (criterion) => {
  const maxima = fc.noBias(fc.nat(24)).map((max) => (criterion === 'regret' ? max : max / 4));
  const property = fc.property(cases(criterion, sums('time', 'delay'), true), maxima, (given, max) => {
    const plan = { ...given.plan, limits: [...given.plan.limits, { ...interval(criterion), max }] };
    const [best] = rankedByRegret(given.rows, plan, given.routes);
    expect(solveOn(networkOf(given.rows, given.nodes), plan).value ?? -1).toBeCloseTo(best?.value ?? -1, 7);
  });
  fc.assert(property, { seed: 16, numRuns: 100 * scale, endOnFailure: true });
});
