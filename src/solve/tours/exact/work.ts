import type { Effort } from '../../search/effort';

const STEPS_PER_CHECK = 50_000;

/** An allowance that is counted in steps, so that a method gives up at the same place on every machine. */
export class Work {
  private sinceCheck = 0;

  constructor(
    private left: number,
    private readonly effort: Effort,
  ) {}

  get isSpent(): boolean {
    return this.left < 0;
  }

  spend(steps: number): void {
    this.left -= steps;
    this.sinceCheck += steps;
    if (this.sinceCheck < STEPS_PER_CHECK) return;
    this.sinceCheck = 0;
    if (this.effort.shouldStop()) this.left = -1;
  }
}
