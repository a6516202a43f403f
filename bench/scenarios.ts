// Scenarios in the set-up of Duque and Medaglia (2019), and the criteria of both families on a road network.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { loadNetwork } from '../src/import/load';
import type { Network } from '../src/network/network';
import { indexOfText } from '../src/network/texts';
import { compilePlan } from '../src/plan/compile/compiled-plan';
import { routeProblem } from '../src/plan/problem/route-problem';
import type { Result } from '../src/plan/result';
import type { Objective, Plan } from '../src/plan/schema';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { seededRandom } from '../src/solve/random';
import { wholeGraph } from '../src/solve/search/corridor';
import { treeFromSource } from '../src/solve/search/trees';
import { loadBay } from './support/bay';
import { dataFile, hasData } from './support/data';
import { figure, printTable } from './support/table';
import { mean, median, timed } from './support/timing';
import { dijkstraTimer } from './support/unit';

type Ends = Pick<Plan, 'from' | 'to'>;

/** Milliseconds for each solve. */
interface Times {
  worst: number[];
  regret: number[];
  misses: number[];
}

export async function benchmarkScenarios({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('scenarios')) return;
  const parts = { 'rhode-island': rhodeIsland, 'or-library': orLibrary, hazmat };
  for (const [name, run] of Object.entries(parts)) if (!only || only === name) await run(quick);
}

async function orLibrary(quick: boolean): Promise<void> {
  const graphs = await Promise.all(
    [5, 7, 13, 15, 21, 23].map((n) => loadNetwork({ file: dataFile(`orlib-rcsp/rcsp${n}.txt`) })),
  );
  const rows = (quick ? [10, 100] : [10, 100, 1000, 10_000]).map((count) => {
    const times: Times = { worst: [], regret: [], misses: [] };
    for (const graph of graphs) solveSetUp(withGammaCosts(graph, count), { from: 1, to: graph.x.length }, times);
    return [figure(count), String(times.misses.length), ...summaries(times)];
  });
  printTable(
    'OR-Library graphs: mean and longest solve, ms',
    ['Scenarios', 'Proven', 'Misses', 'Worst', 'Regret'],
    rows,
  );
}

async function rhodeIsland(quick: boolean): Promise<void> {
  const network = withGammaCosts(await loadNetwork({ file: dataFile('dimacs/RI1.tar.gz') }), 100);
  const ids = [...readFileSync(dataFile('dimacs/RI_ODpairs.txt'), 'utf8').matchAll(/^\d+/gm)].map(([id]) => id);
  const times: Times = { worst: [], regret: [], misses: [] };
  for (let pair = 0; pair < (quick ? 1 : ids.length / 2); pair++) {
    solveSetUp(network, { from: ids[2 * pair], to: ids[2 * pair + 1] }, times);
  }
  const megabytes = process.resourceUsage().maxRSS / 1024;
  assert(megabytes < 1024, `Rhode Island took ${megabytes} MB`);
  printTable(
    'Rhode Island, 100 scenarios: mean and longest solve, ms',
    ['Proven', 'Misses', 'Worst', 'Regret', 'Peak memory, MB'],
    [[String(times.misses.length), ...summaries(times), megabytes]],
  );
}

async function hazmat(quick: boolean): Promise<void> {
  const { network, queries } = await loadBay();
  const trips = queries.filter((_, index) => index % 3 === 0).slice(0, quick ? 2 : 10);
  const dijkstra = dijkstraTimer(network, network.columns.time);
  const unit = median(trips.map(({ from }) => dijkstra(indexOfText(network.nodeId, from))));
  const measures = [['expected'], ['max'], ['var', 0.01], ['cvar', 0.01], ['cvar', 0.001]] as const;
  const scoreBy = measures.map(([criterion, tail]) => ({
    probability: 'probability',
    consequence: 'consequence',
    criterion,
    tail,
  }));
  const runs = scoreBy.map((minimize) =>
    trips.map(({ from, to }) => timed(() => solved(network, { from, to }, minimize, scoreBy))),
  );
  const rows = runs.map((own, measure) => {
    for (const [trip, { value: result }] of runs.flatMap((others) => [...others.entries()])) {
      assert(own[trip].value.value! <= result.routes[0].scores![measure].worst * (1 + 1e-9));
    }
    const times = own.map(({ ms }) => ms / unit);
    return [measures[measure].join(' '), mean(times), Math.max(...times)];
  });
  printTable(`Hazmat measures on the Bay Area, in D (${figure(unit)} ms)`, ['Criterion', 'Mean', 'Longest'], rows);
}

/** Gamma costs around a mean of 1,000 to 3,000, with a shape of 1, 2 or 3. */
function withGammaCosts(network: Network, count: number): Network {
  const random = seededRandom(count);
  const nominal = Float64Array.from(network.tail, () => 1000 + 2000 * random());
  const shapes = nominal.map(() => 1 + Math.floor(3 * random()));
  const draw = (average: number, arc: number): number => {
    let product = 1;
    for (let stage = 0; stage < shapes[arc]; stage++) product *= 1 - random();
    return (-Math.log(product) * average) / shapes[arc];
  };
  const scenarios = Array.from({ length: count }, (_, k) => [`s${k}`, nominal.map(draw)]);
  return { ...network, nodeColumns: {}, columns: { nominal, ...Object.fromEntries(scenarios) } };
}

/** Three caps, from the tightest that works to the nominal route's worst case, with two targets each. */
function solveSetUp(network: Network, ends: Ends, times: Times): void {
  const scenarios = Object.keys(network.columns).slice(1);
  const costsOf = ({ routes }: Result): number[] =>
    scenarios.map((name) => routes[0].arcs.reduce((sum, arc) => sum + network.columns[name][arc], 0));
  const run = (criterion: keyof Times, rest = {}): Result => {
    const { value, ms } = timed(() => solved(network, ends, { scenarios, criterion, ...rest }));
    times[criterion].push(ms);
    return value;
  };
  const known = [run('worst'), run('regret'), solved(network, ends, { of: 'nominal' })].map(costsOf);
  const [tight, other, loose] = known.map((costs) => Math.max(...costs));
  assert(tight <= Math.min(other, loose) * (1 + 1e-9));
  const best = leastCost(network, ends, scenarios);

  for (const cap of [tight, (tight + loose) / 2, loose]) {
    for (const target of [0.5, 0.8].map((share) => best + share * (cap - best))) {
      const missesOf = (costs: number[]): number =>
        Math.max(...costs) > cap * (1 + 1e-9) ? Infinity : costs.filter((cost) => cost > target).length;
      const result = run('misses', { target, cap });
      assert.equal(result.value, missesOf(costsOf(result)));
      assert(result.value! <= Math.min(...known.map(missesOf)));
    }
  }
}

/** The least cost of any route in any scenario. */
function leastCost(network: Network, ends: Ends, scenarios: string[]): number {
  const compiled = compilePlan(network, { network: network.about.file, ...ends });
  const corridor = wholeGraph(routeProblem(compiled));
  return scenarios.reduce((least, name) => {
    const weight = Float64Array.from(compiled.trip.arcOf, (arc) => network.columns[name][arc] ?? 0);
    return Math.min(least, treeFromSource(corridor, weight, undefined, least).growTo(corridor.target));
  }, Infinity);
}

function solved(network: Network, ends: Ends, minimize: Objective, scoreBy?: Objective[]): Result {
  const result = solvePlan(network, { network: network.about.file, ...ends, minimize, scoreBy, timeLimit: 600 });
  assert.equal(result.status, 'optimal', result.reason);
  return result;
}

function summaries({ misses, worst, regret }: Times): string[] {
  return [misses, worst, regret].map((times) => `${figure(mean(times))} / ${figure(Math.max(...times))}`);
}
