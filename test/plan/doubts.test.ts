import { afterEach, describe, expect, it, vi } from 'vitest';
import { loadLinearSolver } from '../../src/plan/solving/linear-solver';
import * as methods from '../../src/solve/methods';
import { Rivals } from '../../src/solve/regret/rivals';
import { networkOf, rowsOf, solveOn } from '../oracle/networks';

await loadLinearSolver();
afterEach(() => vi.restoreAllMocks());

/** The searches that `isCut` picks find their route, but end before its proof. */
function cutShort(isCut) {
  const { solveRoute } = methods;
  vi.spyOn(methods, 'solveRoute').mockImplementation((problem, ...rest) => {
    const solution = solveRoute(problem, ...rest);
    return isCut(problem, ...rest) ? { ...solution, proven: false } : solution;
  });
}

const network = networkOf(rowsOf('cost low high toll', 's-t 1 5 9 0; s-t 2 6 7 0; s-t 3 5.5 5.5 1; s-t 3 1 1 1'));
const trip = { from: 's', to: 't' };

describe.each([
  ['ranges', { low: 'low', high: 'high' }],
  ['scenarios', { scenarios: ['low', 'high'] }],
])('a limit on regret over %s', (_, knowledge) => {
  const limits = [
    { ...knowledge, criterion: 'regret', max: 2 },
    { of: 'toll', max: 0 },
  ];
  const plan = { ...trip, minimize: { of: 'cost' }, limits };

  it('is optimal only if its rivals are proven', () => {
    const sure = solveOn(network, plan);
    expect(sure.status).toBe('optimal');
    expect(sure.routes[0].limits[0].mayBeUnderstated).toBeUndefined();

    cutShort((problem) => !problem.conditions?.length);
    const { replyTo } = Rivals.prototype;
    vi.spyOn(Rivals.prototype, 'replyTo').mockImplementation(function (this: Rivals, ...given) {
      return { ...replyTo.apply(this, given), proven: false };
    });
    const { status, reason, routes, bound } = solveOn(network, plan);
    expect([status, bound]).toEqual(['feasible', sure.value]);
    expect(reason).toContain('a better rival may exist');
    expect(routes[0].limits[0].mayBeUnderstated).toBe(true);
  });
});

it('marks a nominal route whose search was cut short, and keeps the proof of the robust one', () => {
  const plan = { ...trip, minimize: { of: 'low', deviation: 'high', budget: 1 } };
  cutShort(({ objective }) => objective.kind === 'sum');
  expect(solveOn(network, plan)).toMatchObject({
    status: 'optimal',
    isNominalProven: false,
    warnings: [expect.stringContaining('nominal route ended without a proof')],
  });
  // Only a proven nominal route is kept for the next solve.
  vi.restoreAllMocks();
  expect(solveOn(network, plan)).toMatchObject({ isNominalProven: true, warnings: [] });
});
