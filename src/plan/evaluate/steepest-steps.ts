interface RankedStep {
  readonly step: number;
  readonly deviation: number;
  readonly size: number;
  readonly slope: number;
}

const LEAST_UNSORTED = 16;

/** The steps on which a worst case spends its budget. A short budget reaches few, so the rest are dropped unsorted. */
export class SteepestSteps {
  private readonly steps: RankedStep[] = [];
  private sortedCount = 0;
  /** The budget runs out before any further step of this slope. */
  private spentAt = -Infinity;

  constructor(private readonly mostBudget: number) {}

  /** The deviation and the size are positive. */
  add(step: number, deviation: number, size: number): void {
    const slope = deviation / size;
    if (slope <= this.spentAt) return;
    if (this.steps.push({ step, deviation, size, slope }) > 2 * this.sortedCount + LEAST_UNSORTED) this.inOrder();
  }

  /** By deviation for their size, and the earliest first on a tie. */
  inOrder(): readonly RankedStep[] {
    const { steps } = this;
    if (steps.length === this.sortedCount) return steps;
    steps.sort((a, b) => b.slope - a.slope);
    let count = 0;
    let left = this.mostBudget;
    while (count < steps.length && left > 0) left -= steps[count++].size;
    if (left <= 0) this.spentAt = steps[count - 1]?.slope ?? Infinity;
    this.sortedCount = steps.length = count;
    return steps;
  }
}
