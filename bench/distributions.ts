import { equal, ok } from 'node:assert';
import type { Method, Plan } from '../src/plan/schema';
import { solvePlan } from '../src/plan/solving/solve-plan';
import { hasData } from './support/data';
import { loadHeidelberg } from './support/heidelberg';
import { printTable } from './support/table';
import { median, timed } from './support/timing';

const METHODS: Method[] = ['lattice-labels', 'bound-sets', 'lattice-a-star', 'dominance-labels'];
/** A budget of memory stops the slow methods at the same point on every machine. */
const EFFORT = { memoryLimit: 256, timeLimit: 600 };

export async function benchmarkDistributions({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('distributions')) return;
  const { network, trips } = await loadHeidelberg();
  const distribution = { shape: 'hold-ups' } as const;
  const quantile = { distribution, criterion: 'quantile', tail: 0.05 } as const;
  const cases = trips.slice(0, quick ? 2 : undefined).map((trip) => {
    const deadline = 1.1 * solvePlan(network, { ...trip, minimize: quantile }).value!;
    return { trip, late: { distribution, criterion: 'late', deadline } as const };
  });
  const goals: [string, (late: (typeof cases)[0]['late']) => Partial<Plan>, Method[]][] = [
    ['CVaR of the worst 5%', () => ({ minimize: { ...quantile, criterion: 'cvar' } }), METHODS],
    ['Quantile', () => ({ minimize: quantile }), METHODS.slice(0, 2)],
    ['Chance of being late', (late) => ({ minimize: late }), METHODS.slice(0, 2)],
    [
      'Least risk, late at most 5%',
      (late) => ({ minimize: { of: 'risk' }, limits: [{ ...late, max: 0.05 }] }),
      ['auto'],
    ],
  ];

  const rows = goals.flatMap(([name, goal, methods]) => {
    const optima: number[] = [];
    return methods.map((method) => {
      const runs = cases.map(({ trip, late }) =>
        timed(() => solvePlan(network, { ...trip, ...goal(late), ...EFFORT, method })),
      );
      const gaps = runs.map(({ value: { status, value, bound } }, trip) => {
        if (method === METHODS[0]) equal(status, 'optimal');
        optima[trip] ??= value!;
        ok(bound! <= optima[trip] * (1 + 1e-7) && value! >= optima[trip] * (1 - 1e-7));
        return status === 'optimal' ? 0 : (100 * (value! - bound!)) / value!;
      });
      const times = runs.map(({ ms }) => ms);
      const proven = `${gaps.filter((gap) => gap === 0).length} of ${gaps.length}`;
      return [name, method, proven, Math.max(...gaps), median(times), Math.max(...times)];
    });
  });
  const header = ['Goal', 'Method', 'Proven', 'Largest gap, %', 'Median, ms', 'Slowest, ms'];
  printTable('Random hold-ups across Heidelberg', header, rows);
}
