// Deliveries to sites over time, when a budget of demands may deviate (Agra, Santos, Nace and Poss 2016).
/** One period at one site. */
export interface StockStep {
  demand: number;
  deviation: number;
  capacity: number;
  storageCost: number;
  backlogCost: number;
  deliveryCost: number;
  /** Steps with the same number share the problem's `supply`. */
  period: number;
  /** Only on a site's first step: the stock that it starts with. */
  opening?: number;
}

export interface StockProblem {
  /** Site after site, each in the order of time. */
  steps: readonly StockStep[];
  budget: number;
  /** Whether demand may also fall short of its forecast. */
  falls: boolean;
  supply: number;
}

/** Stock at the end of each step. `shares` are the parts of each deviation that are added to the demand. */
export function stockLevels(
  { steps }: StockProblem,
  deliveries: readonly number[],
  shares?: readonly number[],
): number[] {
  let level = 0;
  return steps.map(({ opening, demand, deviation }, step) => {
    level = (opening ?? level) + deliveries[step] - demand - deviation * (shares?.[step] ?? 0);
    // What cancels out but for rounding is an empty store, not a tiny backlog.
    return Math.abs(level) < 1e-9 * demand ? 0 : level;
  });
}

export function penaltyAt({ storageCost, backlogCost }: StockStep, level: number): number {
  return level < 0 ? -level * backlogCost : level * storageCost;
}
