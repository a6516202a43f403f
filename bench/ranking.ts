// Ranked routes: on a city map, and on the problems that the methods were published with.
import { deepStrictEqual, ok } from 'node:assert';
import { loadNetwork } from '../src/import/load';
import { checkPlan } from '../src/plan/format/check';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { routeValue } from '../src/solve/incumbent';
import { solveRoute } from '../src/solve/methods';
import type { Path, RouteProblem, Solution } from '../src/solve/problem';
import { rankRoutes } from '../src/solve/ranking/constrained-yen';
import { enumerateDeviations } from '../src/solve/ranking/deviation-enumeration';
import { directionOf } from '../src/solve/ranking/directed-ranking';
import { Effort } from '../src/solve/search/effort';
import { depthFirstListing, filteredRanking, hullMultipliers, linearOf } from './ranking/baselines';
import { chordProblem, gridProblem, opposedProblem } from './ranking/generators';
import { dataFile, hasData } from './support/data';
import { figure, printTable } from './support/table';
import { cancelAfter, mean, timed } from './support/timing';

/** The values of the best routes; undefined without a proof. */
type Contender = (problem: RouteProblem, effort: Effort) => number[] | undefined;

const SECONDS_ALLOWED = 3;

export async function benchmarkRanking({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  const seeds = (count: number): number[] => Array.from({ length: quick ? 1 : count }, (_, seed) => seed + 1);
  const parts = {
    city: onCityMap,
    grids: () => onGrids(seeds(3)),
    opposed: () => onOpposedWeights(seeds(5)),
    chords: () => onChords(seeds(5)),
  };
  for (const [name, run] of Object.entries(parts)) if (!only || only === name) await run();
}

function provenValues(problem: RouteProblem, { paths, proven }: Solution): number[] | undefined {
  return proven ? paths.map((path) => routeValue(problem, path)) : undefined;
}

/** One cell for each contender: its mean time, and how many it proved if not all. The proven answers must agree. */
function race(problems: RouteProblem[], contenders: Record<string, Contender>): string[] {
  const answers: (number[] | undefined)[] = [];
  return Object.entries(contenders).map(([name, contender]) => {
    const runs = problems.map((problem, index) => {
      const cancelled = name === 'auto' ? undefined : cancelAfter(SECONDS_ALLOWED);
      const run = timed(() => contender(problem, new Effort({ cancelled })));
      if (run.value) deepStrictEqual(run.value, (answers[index] ??= run.value), `${name} disagrees`);
      return run;
    });
    const proved = runs.filter(({ value }) => value).length;
    const ms = figure(mean(runs.map((run) => run.ms)));
    return proved === runs.length ? ms : `> ${ms} (${proved} of ${runs.length})`;
  });
}

function onGrids(seeds: number[]): void {
  const contenders: Record<string, Contender> = {
    auto: (problem, effort) => provenValues(problem, solveRoute(problem, { effort })),
    'deviation-enumeration': (problem, effort) =>
      provenValues(problem, enumerateDeviations(problem, { effort, count: 1 })),
    'price-search': (problem, effort) => provenValues(problem, solveRoute(problem, { effort }, 'price-search')),
    'Depth-first listing': (problem, effort) => provenValues(problem, depthFirstListing(problem, effort)),
  };
  const rows = [2, 3, 4, 5].map((limits) => [
    limits,
    ...race(
      seeds.map((seed) => gridProblem(seed, 30, 100, limits)),
      contenders,
    ),
  ]);
  printTable('30 × 100 grids, mean ms', ['Limits', ...Object.keys(contenders)], rows);
}

function onOpposedWeights(seeds: number[]): void {
  const count = 200;
  const contenders: Record<string, Contender> = {
    'constrained-yen': (problem, effort) => {
      const oracle = {
        solve: solveRoute,
        valueOf: (path: Path) => routeValue(problem, path),
        floor: problem.objective,
      };
      return provenValues(problem, rankRoutes(problem, oracle, { effort, count }));
    },
    'Filtered ranking': (problem, effort) => filteredRanking(linearOf(problem), [], count, effort),
    'deviation-enumeration': (problem, effort) =>
      provenValues(problem, enumerateDeviations(problem, { effort, count })),
  };
  const rows = [40, 80, 100].map((divisor) => {
    const shape = { nodes: 100, arcs: 489, resources: 1, spread: 0.163, divisor };
    return [
      divisor,
      ...race(
        seeds.map((seed) => opposedProblem(seed, shape)),
        contenders,
      ),
    ];
  });
  printTable(`The ${count} best routes on 100 nodes, mean ms`, ['β', ...Object.keys(contenders)], rows);
}

function onChords(seeds: number[]): void {
  const along =
    (multipliersOf: typeof hullMultipliers): Contender =>
    (problem, effort) =>
      filteredRanking(linearOf(problem), multipliersOf(linearOf(problem)), 1, effort);
  const contenders: Record<string, Contender> = {
    'By cost': along(() => []),
    'By the best multiplier': along(hullMultipliers),
    Directed: along((problem) => [directionOf(problem).multiplier]),
    'directed-ranking': (problem, effort) => provenValues(problem, solveRoute(problem, { effort }, 'directed-ranking')),
    auto: (problem, effort) => provenValues(problem, solveRoute(problem, { effort })),
  };
  const rows = [0.1, 0.4, 0.8].map((looseness) => [
    looseness,
    ...race(
      seeds.map((seed) => chordProblem(seed, 10_000, 10, looseness)),
      contenders,
    ),
  ]);
  printTable('10,000 nodes and 100,000 arcs, mean ms', ['p', ...Object.keys(contenders)], rows);
}

async function onCityMap(): Promise<void> {
  if (!hasData('Alternatives on Heidelberg')) return;
  const file = dataFile('osm/heidelberg.osm.pbf');
  const network = await loadNetwork({ file });
  const trips = [
    { from: [8.65, 49.38], to: [8.69, 49.43] },
    { from: [8.64, 49.42], to: [8.72, 49.412] },
    { from: [8.68, 49.37], to: [8.67, 49.42] },
    { from: [8.63, 49.4], to: [8.7, 49.39] },
  ];
  const uncertain = (of: string, deviation = '50%'): object => ({ of, deviation, budget: 2, budgetOf: 'length' });
  const objectives = {
    Time: { of: 'time' },
    'Worst time': uncertain('time', 'delay'),
    'Worst risk': { product: [uncertain('probability'), uncertain('consequence')] },
  };
  const requests = {
    'One route': {},
    'Ten best': { alternatives: 10 },
    'Three, overlap 70%': { alternatives: 3, overlap: 0.7 },
  };
  const rows = Object.entries(objectives).map(([name, minimize]) => {
    const solveAll = (request: object): number[] =>
      trips.map((trip) => {
        const plan = checkPlan({ network: file, load: { class: '3' }, timeLimit: 600, ...trip, minimize, ...request });
        const { value, ms } = timed(() => solvePlan(network, plan));
        ok(value.status === 'optimal', value.reason);
        return ms;
      });
    solveAll({});
    return [name, ...Object.values(requests).map((request) => mean(solveAll(request)))];
  });
  printTable('Alternatives on Heidelberg, mean ms', ['Objective', ...Object.keys(requests)], rows);
}
