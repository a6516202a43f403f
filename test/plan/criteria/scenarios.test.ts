import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solve as solveFiles } from '../../../src/index';
import { compilePlan } from '../../../src/plan/compile/compiled-plan';
import { checkPlan } from '../../../src/plan/format/check';
import { routeProblem } from '../../../src/plan/problem/route-problem';
import { objectiveSolver } from '../../../src/plan/solving/objective-solver';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { seededRandom } from '../../../src/solve/random';
import { Effort } from '../../../src/solve/search/effort';
import { rankedByCriterion } from '../../oracle/criteria';
import { networkOf, rowsOf, smallGraphs, solveOn, type Row } from '../../oracle/networks';
import { plans, products, sums } from '../../oracle/plans';
import { dataFile, describeWithData } from '../../support/data';

const METHODS = [
  ['mean', 'auto'],
  ['worst', 'auto'],
  ['cvar', 'auto'],
  ['misses', 'pulse'],
  ['regret', 'regret-labels'],
  ['regret', 'regret-ranking'],
  ['regret', 'regret-hybrid'],
];

function expectBruteForce(rows: Row[], nodes: string[], plan) {
  const [best] = rankedByCriterion(rows, plan);
  const result = solveOn(networkOf(rows, nodes), plan);
  expect(result.status).toBe(best ? 'optimal' : 'infeasible');
  if (best) expect(result.value).toBeCloseTo(best.value, 8);
}

describe.each(METHODS)('%s by %s, on small graphs', (criterion, method) => {
  const quantities = fc
    .tuple(fc.constantFrom(0.1, 0.3, 0.5, 1), fc.nat(8), fc.option(fc.nat(6), { nil: undefined }))
    .map(([tail, target, slack]) => ({
      scenarios: ['cost', 'surcharge', 'c', 'd'],
      criterion,
      ...(criterion === 'cvar' && { tail }),
      ...(criterion === 'misses' && { target, cap: slack === undefined ? undefined : target + slack }),
    }));
  const cases = (objective, options) =>
    smallGraphs({ mostNodes: 6, mostArcs: 16 }).chain(({ nodes, rows }) =>
      plans(nodes, { objective, mostStops: 1, ...options }).map((plan) => ({ nodes, rows, plan })),
    );

  it('matches brute force under limits, windows and stops', () => {
    const property = fc.property(cases(quantities, {}), ({ nodes, rows, plan }) =>
      expectBruteForce(rows, nodes, { ...plan, method }),
    );
    fc.assert(property, { seed: 9, numRuns: 80 });
  });

  if (/ranking|hybrid/.test(method)) return;
  it('matches brute force as a limit', () => {
    const objectives = fc.oneof(
      sums('time', 'delay'),
      products,
      fc.constant({ scenarios: ['p', 'q'], criterion: 'regret' }),
    );
    const property = fc.property(
      cases(objectives, { withLimits: false, withWindows: false }),
      quantities,
      fc.nat(8),
      ({ nodes, rows, plan }, limit, most) => {
        const max = criterion === 'misses' || criterion === 'regret' ? Math.floor(most / 3) : most;
        expectBruteForce(rows, nodes, { ...plan, limits: [{ ...limit, max }] });
      },
    );
    fc.assert(property, { seed: 12, numRuns: 80 });
  });
});

/** A two-way grid with independent scenarios, on which bounds alone seldom find or prove the best route. */
function grid(side: number, count: number, seed: number) {
  const random = seededRandom(seed);
  const scenarios = Array.from({ length: count }, (_, k) => `s${k}`);
  const costs = () => Object.fromEntries([...scenarios, 'toll'].map((name) => [name, Math.floor(20 * random())]));
  const rows = Array.from({ length: side * side }, (_, node) =>
    [(node + 1) % side > 0 ? node + 1 : Infinity, node + side]
      .filter((next) => next < side * side)
      .flatMap((next) => [
        { from: `${node}`, to: `${next}`, ...costs() },
        { from: `${next}`, to: `${node}`, ...costs() },
      ]),
  ).flat();
  return { rows, scenarios, ends: { from: '0', to: `${side * side - 1}` } };
}

describe.each(METHODS)('%s by %s, on grids', (criterion, method) => {
  it('matches brute force, alone and under an upper or a lower limit', () => {
    for (let seed = 0; seed < 30; seed++) {
      const { rows, scenarios, ends } = grid(4, 9, seed);
      const parameters = { cvar: { tail: 0.25 }, misses: { target: 50, cap: 75 + seed } }[criterion];
      const limits = [[], [{ of: 'toll', max: 60 }], [{ of: 'toll', min: 75 }]][seed % 3];
      expectBruteForce(rows, [], { ...ends, minimize: { scenarios, criterion, ...parameters }, limits, method });
    }
  });
});

describe.each(METHODS)('%s by %s, under timed bans', (criterion, method) => {
  it('finds the best of the routes that meet no ban', () => {
    let detours = 0;
    for (let seed = 0; seed < 12; seed++) {
      const { rows, scenarios, ends } = grid(3, 5, seed);
      const minimize = { scenarios, criterion, ...{ cvar: { tail: 0.3 }, misses: { target: 38 } }[criterion] };
      const plan = checkPlan({ network: 'roads.csv', ...ends, minimize, clock: { of: 'toll' } });
      const open = compilePlan(networkOf(rows), plan);
      const spanOf = (arc: number) => ({
        start: 5 * ((arc + seed) % 7),
        end: 5 * ((arc + seed) % 7) + 9,
        restriction: 'ban',
      });
      const closures = new Map([...open.trip.arcOf].flatMap((arc, own) => (arc < 0 ? [] : [[own, [spanOf(arc)]]])));
      const compiled = { ...open, trip: { ...open.trip, closures } };
      const meetsNoBan = (arcs: number[]) =>
        arcs.every((arc, step) => {
          const time = arcs.slice(0, step).reduce((sum, before) => sum + rows[before].toll, 0);
          return time < spanOf(arc).start || time >= spanOf(arc).end;
        });

      const [best] = rankedByCriterion(rows, plan, meetsNoBan);
      const { solve } = objectiveSolver(
        compiled,
        plan.minimize!,
        routeProblem(compiled, plan.minimize),
        method as never,
      );
      expect(solve({ effort: new Effort() })).toMatchObject({
        proven: true,
        bound: expect.closeTo(best?.value ?? Infinity, 8),
      });
      if (best && !meetsNoBan(rankedByCriterion(rows, plan)[0].arcs)) detours++;
    }
    expect(detours).toBeGreaterThan(2);
  });
});

describe('the example of Pascoal and Resende', () => {
  const network = networkOf(
    rowsOf(
      'wet dry',
      `1-2 10 15; 1-3 0 10; 2-4 10 20; 3-1 0 1; 3-2 20 0; 3-5 5 0; 3-6 52 30; 4-6 20 20; 5-3 2 11; 5-4 20 21; 5-6 40 42`,
    ),
  );
  const scenarios = ['wet', 'dry'];
  const solve = (minimize: object, rest = {}) =>
    solveOn(network, { from: '1', to: '6', minimize: { scenarios, ...minimize }, ...rest });

  it.each(['regret-labels', 'regret-ranking', 'regret-hybrid'])(
    'has regret 10 by %s, on a route best in neither scenario',
    (method) => {
      const result = solve({ criterion: 'regret' }, { method });
      expect(result).toMatchObject({ status: 'optimal', value: 10, method });
      expect(result.routes[0].nodes.join('-')).toBe('1-3-2-4-6');
      expect(result.routes[0].objective.rival).toEqual({ scenario: 'wet', value: 40, routeValue: 50, arcs: [0, 2, 7] });
    },
  );

  it('measures regret against the best route that meets the limits', () => {
    const result = solve({ criterion: 'regret' }, { limits: [{ of: 'dry', max: 50 }] });
    expect(result.value).toBe(2);
    expect(result.routes[0].objective.rival).toMatchObject({ scenario: 'wet', value: 50, routeValue: 52 });
  });

  it.each([
    [50, 52, 0, '1-3-2-4-6'],
    [45, 51, 1, '1-3-5-4-6'],
    [40, 54, 1, '1-3-6'],
    [49, 50, 2, '1-3-2-4-6'],
  ])('with target %d and cap %d misses %d times', (target, cap, misses, course) => {
    const { value, routes } = solve({ criterion: 'misses', target, cap });
    expect([value, routes[0].nodes.join('-')]).toEqual([misses, course]);
  });

  it('names the least cap that works, and shows the nominal route passing the one given', () => {
    const result = solve({ criterion: 'misses', target: 45, cap: 49 });
    expect(result).toMatchObject({ status: 'infeasible', remedies: [{ path: ['minimize', 'cap'], value: 50 }] });
    expect(result.nominal!.violations).toMatchObject([{ kind: 'limit', by: 3 }]);
  });

  it('lists alternatives in order of the criterion', () => {
    expect(solve({ criterion: 'worst' }, { alternatives: 5 }).routes.map(({ value }) => value)).toEqual([
      50, 51, 52, 52, 55,
    ]);
  });

  it('gives the distribution of outcomes', () => {
    const { distribution } = solve({ criterion: 'mean' }).routes[0].objective;
    expect(distribution).toMatchObject({ values: [40, 52], probabilities: [0.5, 0.5] });
  });

  it.each([
    [{ criterion: 'misses' }, 'minimize.target: this field is missing'],
    [{ criterion: 'misses', target: 5, cap: 4 }, 'minimize.cap: it is below the target'],
    [{ criterion: 'worst', cap: 4 }, 'the criterion "worst" takes no cap'],
    [{ criterion: 'worst', scenarios: ['wet', 'snow'] }, 'minimize.scenarios[1]: roads.csv has no column "snow"'],
    [{ criterion: 'worst', scenarios: { columns: ['wet'], file: 'a.csv' } }, 'give only one of'],
    [{ criterion: 'worst', scenarios: [] }, 'minimize.scenarios: '],
  ])('refuses %j', (minimize, message) => {
    expect(() => solve(minimize)).toThrow(message);
  });
});

describe('a long solve', () => {
  const { rows, scenarios, ends } = grid(24, 40, 1);
  const network = networkOf(rows);
  const plan = (minimize: object, rest = {}) =>
    checkPlan({ network: 'roads.csv', ...ends, minimize: { scenarios, ...minimize }, ...rest });

  it.each([{ criterion: 'regret' }, { criterion: 'misses', target: 420 }])(
    'reports its route and bound, and stops honestly: %j',
    (minimize) => {
      let reported;
      const controls = {
        onProgress: (progress) => progress.route && (reported = progress),
        cancelled: () => reported !== undefined,
      };
      const result = solvePlan(network, plan(minimize), controls);
      expect(reported.bound).toBeLessThan(reported.route.value);
      expect(result.status).toBe('feasible');
      expect(result.bound).toBeLessThan(result.value!);
    },
  );

  it('is refused up front if its scenarios cannot fit the memory budget', () => {
    expect(() => solvePlan(network, plan({ criterion: 'worst' }, { memoryLimit: 1 }))).toThrow(
      'minimize.scenarios: 40 scenarios on 2,208 arcs need 2 MB, and the budget is 1 MB. Use at most 26 scenarios',
    );
  });
});

describeWithData('3,640 observed days in Los Angeles', () => {
  const [network, scenarios] = ['arcs', 'scenarios'].map((name) => dataFile(`la-downtown-scenarios/${name}.csv`));
  const solve = async (from: string, minimize: object, rest = {}) => {
    const { status, value, routes } = await solveFiles({
      network,
      from,
      to: '1256',
      minimize: { scenarios, ...minimize },
      ...rest,
    } as never);
    expect(status).toBe('optimal');
    return [Number(value!.toFixed(2)), routes[0].nodes.slice(1, -1).join('-')];
  };

  it('give three different winners for the mean, the worst case and regret', async () => {
    expect(await solve('1237', { criterion: 'mean' })).toEqual([413.93, '1236-1238-1241-1247']);
    expect(await solve('1237', { criterion: 'worst' })).toEqual([906, '1239-1240-1243-1245']);
    expect(await solve('1237', { criterion: 'regret' })).toEqual([261, '1236-1238-1249-1246-1247']);
  });

  it('give one winner across town', async () => {
    const course = '1220-1230-1235-1254-1255-1258-1257';
    expect(await solve('1221', { criterion: 'worst' })).toEqual([2297, course]);
    expect(await solve('1221', { criterion: 'regret' }, { method: 'regret-hybrid' })).toEqual([316, course]);
    expect(await solve('1221', { criterion: 'misses', target: 1200, cap: 2600 })).toEqual([3640 - 2492, course]);
  });
});
