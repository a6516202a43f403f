// The label methods against one another: under time windows, under many limits, and under rules that reward a detour.
import { readFileSync } from 'node:fs';
import { loadNetwork } from '../src/import/load';
import type { Network } from '../src/network/network';
import { compilePlan } from '../src/plan/compile/compiled-plan';
import { routeProblem } from '../src/plan/problem/route-problem';
import type { Result } from '../src/plan/result';
import type { Plan } from '../src/plan/schema';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { solveRoute, type MethodName } from '../src/solve/methods';
import { Effort } from '../src/solve/search/effort';
import { windowNetwork, type WindowShape } from './constrained/window-networks';
import { loadBay } from './support/bay';
import { dataFile, hasData } from './support/data';
import { figure, printTable } from './support/table';
import { cancelAfter, mean, median, timed } from './support/timing';

const QUEUES: MethodName[] = ['label-setting', 'threshold-queues', 'node-queue', 'primal-adjacency'];
const SECONDS = 20;

export async function benchmarkConstrained({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  const isWanted = (part: string): boolean => !only || only === part;
  if (isWanted('windows')) compareOnWindows(quick);
  if (!hasData('constrained')) return;
  if (isWanted('limits')) await compareOnLimits();
  if (isWanted('roads')) await measureOnRoads(quick);
}

/** The time of each method. All must prove the same value, which is infinite if there is no route. */
function race(network: Network, plan: Plan, methods: readonly MethodName[], expected?: number): number[] {
  const problem = routeProblem(compilePlan(network, plan), plan.minimize);
  return methods.map((method) => {
    const { value, ms } = timed(() => solveRoute(problem, { effort: new Effort({ seconds: SECONDS }) }, method));
    expected ??= value.bound;
    if (!value.proven || value.bound !== expected) throw new Error(`${method} gave ${value.bound}, not ${expected}.`);
    return ms;
  });
}

function compareOnWindows(quick: boolean): void {
  const shapes: [nodes: number, arcsPerNode: number, width: number, revisits: boolean][] = [
    [100, 10, 100, true],
    [250, 25, 200, true],
    [500, 50, 50, true],
    [500, 50, 400, true],
    [1000, 25, 400, true],
    [1000, 100, 200, true],
    [2000, 100, 400, true],
    [100, 10, 100, false],
    [250, 25, 100, false],
  ];
  const run = (shape: WindowShape, revisits: boolean, seed: number): number[] => {
    const { network, plan } = windowNetwork(shape, seed);
    return race(network, { ...plan, revisits }, QUEUES);
  };
  for (const seed of [1, 2, 3]) run({ nodes: 250, arcsPerNode: 25, width: 200 }, true, seed);
  const rows = shapes
    .filter(([nodes]) => !quick || nodes <= 500)
    .map(([nodes, arcsPerNode, width, revisits]) => {
      const runs = (quick ? [1] : [1, 2, 3]).map((seed) => run({ nodes, arcsPerNode, width }, revisits, seed));
      const [baseline, ...others] = QUEUES.map((_, method) => mean(runs.map((times) => times[method])));
      return [
        nodes,
        arcsPerNode,
        width,
        revisits ? 'walk' : 'loop-free',
        baseline,
        ...others.map((ms) => ms / baseline),
      ];
    });
  const header = ['Nodes', 'Arcs per node', 'Width', 'Route', 'label-setting, ms', ...QUEUES.slice(1)];
  printTable('Time windows and negative costs, as ratios to label setting', header, rows);
}

async function compareOnLimits(): Promise<void> {
  const methods: MethodName[] = ['price-search', ...QUEUES, 'lagrangian-branching'];
  const lines = readFileSync(dataFile('orlib-rcsp/expected.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  const upper: number[][] = [];
  const both: number[][] = [];
  for (const [file, optimum] of lines.map((line) => line.split(','))) {
    const network = await loadNetwork({ file: dataFile(`orlib-rcsp/${file}`) });
    const limits = network.about.limits!;
    const plan: Plan = { network: file, from: 1, to: network.x.length, minimize: { of: 'cost' }, limits: [...limits] };
    const expected = Number(optimum) || Infinity;
    race(network, plan, methods, expected);
    upper.push(race(network, plan, methods, expected));
    const raised = limits.map((limit, index) => (index === 0 ? { ...limit, min: 0.95 * limit.max } : limit));
    both.push(race(network, { ...plan, limits: raised }, methods.slice(1)));
  }
  const totals = (runs: number[][]): number[] =>
    runs[0].map((_, method) => runs.length * mean(runs.map((ms) => ms[method])));
  printTable(
    'The 24 OR-Library problems, total ms',
    ['Limits', ...methods],
    [
      ['As published', ...totals(upper)],
      ['First resource at least 95% of its cap', 'does not fit', ...totals(both)],
    ],
  );
}

function solveForASecond(network: Network, plan: Plan): Result {
  return solvePlan(network, plan, { cancelled: cancelAfter(1) });
}

async function measureOnRoads(quick: boolean): Promise<void> {
  const { network, queries } = await loadBay();
  const trips = queries
    .filter((_, index) => index % (quick ? 75 : 39) === 0)
    .map(({ from, to }) => {
      const plan: Plan = { network: 'bay5', from, to, minimize: { of: 'distance' } };
      const [{ arcs, totals }] = solvePlan(network, plan).routes;
      return { plan, arcs, open: 1.1 * totals.time };
    });
  const rules: Record<string, (trip: (typeof trips)[number]) => Partial<Plan>> = {
    'Quickest with at most 2 detours': ({ arcs }) => ({
      minimize: { of: 'time' },
      replan: { routes: [{ arcs }], maxDetours: 2 },
    }),
    'Priced waiting': ({ plan, open }) => ({ windows: [{ at: plan.to, open }], waiting: { price: 0.1 } }),
    'Forbidden waiting': ({ plan, open }) => ({ windows: [{ at: plan.to, open }], waiting: 'forbidden' }),
    'Lower limit on time': ({ open }) => ({ limits: [{ of: 'time', min: open }] }),
  };
  const rows = Object.entries(rules).map(([rule, fieldsOf]) => {
    // The evaluator checks each route, and its value against the bound.
    const runs = trips.map((trip) => timed(() => solveForASecond(network, { ...trip.plan, ...fieldsOf(trip) })));
    const gaps = runs.map(({ value: { value, bound } }) => (value === null ? Infinity : 100 * (1 - bound! / value)));
    const proven = runs.filter(({ value }) => value.status === 'optimal').length;
    const shares = [median(gaps), Math.max(...gaps)].map((gap) => `${figure(gap)}%`);
    return [rule, `${proven} of ${runs.length}`, median(runs.map(({ ms }) => ms)), ...shares];
  });
  printTable(
    'Bay Area roads, stopped after a second of processor time',
    ['Rule', 'Proven', 'Median ms', 'Median gap', 'Worst gap'],
    rows,
  );
}
