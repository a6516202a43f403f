import { deepStrictEqual, equal, ok } from 'node:assert';
import { readFileSync } from 'node:fs';
import { loadNetwork } from '../src/import/load';
import type { Network } from '../src/network/network';
import type { Result } from '../src/plan/result';
import type { Criterion, Method, Plan, Sum } from '../src/plan/schema';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { dataFile, hasData } from './support/data';
import { loadHeidelberg } from './support/heidelberg';
import { printTable } from './support/table';
import { mean, median, timed } from './support/timing';

const TOLERANCES = [0, 0.01, 0.05];

export async function benchmarkTradeOff({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('trade-off')) return;
  if (only !== 'city') await publishedFronts(quick);
  if (only !== 'netmaker') await cityFronts(quick);
}

async function publishedFronts(quick: boolean): Promise<void> {
  const file = dataFile('pareto-netmaker-004/netmaker-3d.gr');
  const network = await loadNetwork({ file });
  const tradeOff = Object.keys(network.columns).map((of) => ({ of }));
  const lines = readFileSync(dataFile('pareto-netmaker-004/answers.csv'), 'utf8').trim().split(/\r?\n/);
  const rows = lines.slice(1, quick ? 4 : undefined).map((line) => {
    const [from, to, size, seconds] = line.split(',');
    const { value, ms } = timed(() => solvePlan(network, { network: file, from, to, tradeOff, timeLimit: 600 }));
    deepStrictEqual([value.status, value.routes.length], ['optimal', Number(size)]);
    return [`${from} to ${to}`, Number(size), Number(seconds), ms / 1000];
  });
  const means = rows[0].slice(1).map((_, column) => mean(rows.map((row) => row[column + 1] as number)));
  const header = ['Query', 'Routes', 'Published, s', 'Here, s'];
  printTable('Three sums on a NetMaker graph', header, [...rows, ['Mean', ...means]]);
}

async function cityFronts(quick: boolean): Promise<void> {
  const { network, trips } = await loadHeidelberg();
  const worst = (of: string, deviation = `${of}Deviation`): Sum => ({ of, deviation, budget: 3, budgetOf: 'length' });
  const [time, risk, slow] = [{ of: 'time' }, { of: 'risk' }, worst('time', 'delay')];
  const cases: [string, Criterion[], Method[]][] = [
    ['time, risk', [time, risk], ['auto', 'multiobjective-dijkstra', 'bellman', 'epsilon-constraint']],
    ['time, risk, length, peak', [time, risk, { of: 'length' }, { largest: 'consequence' }], ['auto']],
    ['worst time, worst risk', [slow, worst('risk')], ['auto']],
    ['worst time, worst product', [slow, { product: [worst('probability'), worst('consequence')] }], ['auto']],
  ];
  solvePlan(network, { ...trips[0], tradeOff: [time, risk] });
  const rows = cases.flatMap(([name, tradeOff, methods]) => {
    let sizes: number[] | undefined;
    return methods.map((method) => {
      const runs = trips.slice(0, quick ? 2 : undefined).map((trip) => fronts(network, { ...trip, tradeOff, method }));
      const found = runs.map(([exact]) => exact.value.routes.length);
      deepStrictEqual(found, (sizes ??= found));
      const [exact, close, thinned] = TOLERANCES.map((_, run) => runs.map((trip) => trip[run].ms));
      return [
        name,
        runs[0][0].value.method,
        median(found),
        median(exact),
        Math.max(...exact),
        median(close),
        median(thinned),
      ];
    });
  });
  const header = ['Axes', 'Method', 'Routes', 'Median, ms', 'Slowest, ms', 'Within 1%, ms', 'Within 5%, ms'];
  printTable('A petrol tanker across Heidelberg', header, rows);
}

/** The front at each tolerance. Every route of the exact one must have its stand-in in the others. */
function fronts(network: Network, plan: Plan): { value: Result; ms: number }[] {
  const runs = TOLERANCES.map((tolerance) => timed(() => solvePlan(network, { ...plan, tolerance, timeLimit: 600 })));
  const vectors = runs.map(({ value }) => value.routes.map(({ values }) => values as number[]));
  runs.forEach(({ value }, run) => {
    equal(value.status, 'optimal');
    const factor = 1 + TOLERANCES[run] + 1e-8;
    ok(
      vectors[0].every((exact) => vectors[run].some((kept) => kept.every((own, axis) => own <= factor * exact[axis]))),
    );
  });
  return runs;
}
