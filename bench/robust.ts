// Robust solves on road networks, in units of one Dijkstra. Each is a whole plan, with its nominal comparison.
import { landmarksOf } from '../src/plan/problem/steering';
import { compareWithPapers } from './robust/baselines';
import { runWorkload, type Run } from './robust/run';
import { SITES, type Site } from './robust/sites';
import { WORKLOADS, type Workload } from './robust/workloads';
import { hasData } from './support/data';
import { figure, printTable } from './support/table';
import { mean, timed } from './support/timing';

/** `only` picks the rows whose network or name contains it. */
export async function benchmarkRobust({ quick, only = '' }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('Robust routes')) return;
  const hardRows: (string | number)[][] = [];
  for (const [name, load] of Object.entries(SITES)) {
    const workloads = WORKLOADS.filter((workload) => `${name}: ${workload.name}`.includes(only));
    if (workloads.length === 0) continue;
    const site = await load(quick);
    const results = workloads.map((workload) => ({ workload, runs: runWorkload(site, workload, quick) }));
    const unit = mean(results.flatMap(({ runs }) => runs.map((run) => run.unit)));
    printTable(
      `Robust routes on ${name} (D = ${figure(unit)} ms)`,
      ['Work', 'Target (D)', 'Mean (D)', 'Slowest (D)', 'Proven', 'Slider step'],
      results.map(({ workload, runs }) => speedRow(workload, runs)),
    );
    console.log(`\nLandmarks, left out above, take ${figure(timeLandmarks(site) / unit)} D per column.`);
    for (const { workload, runs } of results) if (workload.isHard) hardRows.push([name, ...progressCells(runs)]);
  }
  if (hardRows.length > 0) {
    const header = ['Network', 'Slowest first route, ms', 'Excess at 1 s, mean', 'Largest', 'Largest gap at the end'];
    printTable('While the hardest plans are being solved', header, hardRows);
  }
  if ('papers'.includes(only)) await compareWithPapers(quick);
}

function timeLandmarks({ network, length }: Site): number {
  return timed(() => landmarksOf(network, network.columns[length].slice()).complete()).ms;
}

function speedRow({ name, target }: Workload, runs: Run[]): (string | number)[] {
  const unit = mean(runs.map((run) => run.unit));
  const times = runs.map(({ ms }) => ms / unit);
  const proven = runs.filter(({ result }) => result.status === 'optimal').length;
  const stepped = runs.filter(({ stepMs }) => stepMs !== undefined);
  const step = mean(stepped.map(({ stepMs }) => stepMs!)) / mean(stepped.map(({ ms }) => ms));
  return [name, target ?? '', mean(times), Math.max(...times), `${proven} of ${runs.length}`, step.toFixed(2)];
}

/** The excess is over the value at the end, and the gap is between that value and its bound. */
function progressCells(runs: Run[]): (string | number)[] {
  const excesses = runs.map(({ routes, result }) => {
    const shown = routes.findLast(({ ms }) => ms <= 1000)?.value ?? Infinity;
    return shown / result.value! - 1;
  });
  const gaps = runs.map(({ result }) => 1 - result.bound! / result.value!);
  const shares = [mean(excesses), Math.max(...excesses), Math.max(...gaps)];
  return [
    Math.max(...runs.map(({ routes }) => routes[0].ms)),
    ...shares.map((share) => `${(100 * share).toFixed(1)}%`),
  ];
}
