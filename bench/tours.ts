// Delivery tours. `--only` takes one of the parts below, or the names of Solomon's instances, separated by commas.
import { equal, ok } from 'node:assert';
import { existsSync, readFileSync } from 'node:fs';
import { packagePath } from '../src/engine/package-path';
import { hireCrew } from '../src/engine/threads/tours-crew';
import { readSolomon, type SolomonInstance } from '../src/import/solomon';
import { loadLinearSolver } from '../src/plan/solving/linear-solver';
import { Effort } from '../src/solve/search/effort';
import type { ToursOptions, ToursProblem, ToursSolution } from '../src/solve/tours/problem';
import { solveTours } from '../src/solve/tours/solve-tours';
import { dataFile, hasData } from './support/data';
import { printTable } from './support/table';
import { mean, median } from './support/timing';
import { checkTours, onTimeRate } from './tours/check';
import { firstStops, scatteredInstance, solomonProblem } from './tours/instances';

/** A late leg takes this share of its time in addition. */
const DEVIATION = 0.25;
/** One of each family. */
const SAMPLE = ['C104', 'C204', 'R105', 'R205', 'RC105', 'RC205'];

type Solved = ToursSolution & { seconds: number };

const PARTS: Record<string, (quick: boolean) => Promise<void>> = {
  solomon: (quick) => bestKnown(quick ? SAMPLE : undefined, quick ? 2 : 10),
  budgets,
  large,
  proofs,
};

export async function benchmarkTours({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('tours')) return;
  if (!existsSync(packagePath('out/main/tours-worker.js'))) {
    throw new Error('The tours benchmark needs its threads built. Run "npm run build -- main" first.');
  }
  if (only && !Object.hasOwn(PARTS, only)) return bestKnown(only.split(','), quick ? 2 : 10);
  for (const part of only ? [only] : Object.keys(PARTS)) await PARTS[part](quick);
}

async function solve(problem: ToursProblem, limit: number, options: Partial<ToursOptions> = {}): Promise<Solved> {
  const linear = await loadLinearSolver();
  const began = performance.now();
  const solution = solveTours(problem, { effort: new Effort({ seconds: limit }), linear, hireCrew, ...options });
  const seconds = (performance.now() - began) / 1000;
  checkTours(problem, solution);
  // Lets the threads that have ended be cleared away.
  await new Promise(setImmediate);
  return { ...solution, seconds };
}

const instanceOf = (name: string): Promise<SolomonInstance> => readSolomon(dataFile(`solomon/${name}.txt`));
const above = (value: number, base: number): number => Math.round(1e6 * (value / base - 1)) / 1e4 || 0;

async function bestKnown(names: readonly string[] | undefined, limit: number): Promise<void> {
  const rows = readFileSync(dataFile('solomon/expected.csv'), 'utf8').trim().split('\n').slice(1);
  const known = new Map(rows.map((row) => row.split(',')).map((cells) => [cells[0], Number(cells[4])]));
  const runs: (Solved & { name: string; gap: number })[] = [];
  for (const name of names ?? known.keys()) {
    const solution = await solve(solomonProblem(await instanceOf(name)), limit);
    equal(solution.unserved.length, 0);
    ok(solution.bound <= known.get(name)! + 1e-6, `The bound of ${name} is above a known plan.`);
    runs.push({ ...solution, name, gap: above(solution.cost, known.get(name)!) });
  }
  const familyOf = (name: string): string => name.slice(0, -2);
  const table = [...new Set(runs.map(({ name }) => familyOf(name))), 'All'].map((family) => {
    const own = runs.filter(({ name }) => family === 'All' || familyOf(name) === family);
    const worst = own.reduce((a, b) => (b.gap > a.gap ? b : a));
    return [
      family,
      own.length,
      mean(own.map(({ gap }) => gap)),
      worst.gap > 0 ? `${worst.gap.toFixed(2)} (${worst.name})` : 0,
      own.filter(({ gap }) => gap <= 0).length,
      own.filter(({ status }) => status === 'optimal').length,
      mean(own.map(({ cost, bound }) => (100 * bound) / cost)),
      mean(own.map(({ seconds }) => seconds)),
    ];
  });
  const header = [
    'Family',
    'Instances',
    'Mean gap, %',
    'Largest gap, %',
    'Best known met',
    'Proven',
    'Bound, % of cost',
    'Mean, s',
  ];
  printTable(`Solomon's instances at Γ = 0, within ${limit} s each`, header, table);
}

async function budgets(quick: boolean): Promise<void> {
  const names = quick ? ['R105', 'RC205'] : SAMPLE;
  const instances = await Promise.all(names.map(instanceOf));
  const limit = quick ? 1.5 : 5;
  const rows = [];
  let nominal: number[] | undefined;
  for (const budget of [0, 1, 2, 3]) {
    const runs: (Solved & ReturnType<typeof onTimeRate>)[] = [];
    for (const instance of instances) {
      const problem = solomonProblem(instance, budget, DEVIATION);
      const solution = await solve(problem, limit, { method: 'local-search' });
      runs.push({ ...solution, ...onTimeRate(problem, solution.tours) });
    }
    const base = (nominal ??= runs.map(({ cost }) => cost));
    const extra = runs.map(({ cost }, at) => above(cost, base[at]));
    const unserved = runs.reduce((sum, run) => sum + run.unserved.length, 0);
    const rates = (['ofStops', 'ofTours', 'ofDays'] as const).map((key) =>
      mean(runs.map((run) => run[key])).toFixed(1),
    );
    rows.push([budget, mean(extra), Math.max(...extra), unserved, ...rates]);
  }
  const header = ['Γ', 'Mean extra cost, %', 'Largest, %', 'Unserved', 'Stops on time, %', 'Tours, %', 'Whole days, %'];
  printTable(`The price of protection on ${names.join(', ')}, within ${limit} s each`, header, rows);
}

async function large(quick: boolean): Promise<void> {
  const rows = [];
  const instance = scatteredInstance(400);
  const cases = [
    ['Hard', 0, 15],
    ['Hard', 2, 45],
    ['Soft', 2, 15],
  ] as const;
  for (const [windows, budget, limit] of quick ? [['Hard', 2, 5] as const] : cases) {
    const problem = solomonProblem(instance, budget, DEVIATION);
    if (windows === 'Soft') problem.stops.lateRate = new Float64Array(problem.stopCount).fill(1);
    const began = performance.now();
    const seen: { seconds: number; value: number }[] = [];
    const { unserved, tours, cost, lateness, bound, seconds } = await solve(problem, limit, {
      onBest(best) {
        if (best.unserved.length === 0)
          seen.push({ seconds: (performance.now() - began) / 1000, value: best.cost + best.lateness });
      },
    });
    equal(unserved.length, 0);
    const near = seen.find(({ value }) => value <= 1.02 * (cost + lateness));
    rows.push([
      windows,
      budget,
      seen[0].seconds,
      near?.seconds ?? seconds,
      seconds,
      tours.length,
      cost,
      lateness,
      bound,
    ]);
  }
  const header = [
    'Windows',
    'Γ',
    'All served, s',
    'Within 2% of the last, s',
    'Ended, s',
    'Tours',
    'Cost',
    'Lateness',
    'Bound',
  ];
  printTable('400 stops', header, rows);
}

async function proofs(quick: boolean): Promise<void> {
  const instances = await Promise.all((quick ? ['R105', 'RC205'] : SAMPLE).map(instanceOf));
  const limit = 3;
  const rows = [];
  for (const size of quick ? [10] : [10, 25]) {
    const problems = instances.map((instance) => solomonProblem(firstStops(instance, size), 2, DEVIATION));
    const first: Solved[] = [];
    for (const method of ['set-partitioning', 'scenario-generation', 'path-cuts'] as const) {
      const runs = [];
      for (const problem of problems) runs.push(await solve(problem, limit, { method }));
      runs.forEach((run, at) => {
        const other = (first[at] ??= run);
        ok(run.bound <= other.cost + 1e-6 && other.bound <= run.cost + 1e-6, 'Two methods disagree.');
      });
      const proven = runs.filter(({ status }) => status === 'optimal').length;
      rows.push([size, method, `${proven} of ${runs.length}`, median(runs.map(({ seconds }) => seconds))]);
    }
  }
  printTable(`Proofs at Γ = 2, within ${limit} s each`, ['Stops', 'Method', 'Proven', 'Median, s'], rows);
}
