// The 435 solved cases of Severitt and Manns (2023), by each method, through the public plan format.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { solveKind } from '../src/plan/kinds/solve-kind';
import type { ProfilePlan } from '../src/plan/schema';
import { dataFile, hasData } from './support/data';
import { printTable } from './support/table';
import { mean, timedAsync } from './support/timing';

interface Instance {
  levels: number[];
  c: number[];
  x: number[];
  cases: { alpha: number; delta: number; objective: number }[];
}

export async function benchmarkProfile({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('Speed profiles')) return;
  const instances = JSON.parse(readFileSync(dataFile('tv-control-005/cases.json'), 'utf8')) as Instance[];
  const cases = instances
    .flatMap(({ levels, c: slopes, x: current, cases: known }) =>
      known.map(({ alpha: switchCost, delta: budget, objective }) => {
        const plan: ProfilePlan = { kind: 'profile', levels, current, slopes, switchCost, budget, timeLimit: 3600 };
        return { plan, objective };
      }),
    )
    .filter((_, index) => !quick || index % 7 === 0);

  const rows: (string | number)[][] = [];
  for (const method of ['dynamic-program', 'a-star', 'auto'] as const) {
    const times: number[] = [];
    let [met, furthest] = [0, 0];
    for (const { plan, objective } of cases) {
      const { value: solved, ms } = await timedAsync(() => solveKind(undefined, { ...plan, method }));
      const difference = Math.abs(solved.result.value! - objective);
      if (solved.result.status === 'optimal' && difference <= 1e-12) met++;
      furthest = Math.max(furthest, difference);
      times.push(ms);
    }
    rows.push([method, `${met} of ${cases.length}`, furthest.toExponential(0), mean(times), Math.max(...times)]);
    assert.equal(met, cases.length, `${method} missed an optimum`);
  }
  printTable('Published optima', ['Method', 'Optima met', 'Largest difference', 'Mean (ms)', 'Longest (ms)'], rows);
}
