// Production planning as Agra, Santos, Nace and Poss (2016) generate it.
import { solveKind } from '../src/plan/kinds/solve-kind';
import type { ResultOf } from '../src/plan/result';
import { seededRandom } from '../src/solve/random';
import { printTable } from './support/table';

export async function benchmarkStock({ quick }: { quick: boolean }): Promise<void> {
  const sizes = [
    [1, 50, 8],
    [10, 12, 8],
    ...(quick
      ? []
      : [
          [1, 100, 12],
          [1, 200, 16],
          [20, 30, 20],
        ]),
  ];
  const rows: string[][] = [];
  for (const [sites, periods, budget] of sizes) {
    const random = seededRandom(periods);
    const between = (low: number, high: number): number => low + (high - low) * random();
    const demands = Array.from({ length: sites * periods }, (_, row) => {
      const [demand, storageCost] = [Math.round(between(50, 100)), between(5, 10)];
      const deviation = Math.ceil(demand * between(0.1, 0.5));
      return {
        site: Math.floor(row / periods),
        demand,
        deviation,
        storageCost,
        backlogCost: storageCost * between(1, 4),
      };
    });
    const { result } = await solveKind(undefined, { kind: 'stock', demands, budget });
    const { status, value, bound, nominal, solveMs } = result as ResultOf<'stock'>;
    const percent = (share: number): string => `${(100 * share).toFixed(2)}%`;
    const figures = [
      status,
      percent(1 - bound! / value!),
      percent(1 - value! / nominal!.costs.worst),
      (solveMs / 1000).toFixed(1),
    ];
    rows.push([...[sites, periods, budget].map(String), ...figures]);
  }
  printTable('Depot stock', ['Sites', 'Periods', 'Budget', 'Status', 'Gap', 'Saved at worst', 'Seconds'], rows);
}
