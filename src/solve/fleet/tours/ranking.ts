import type { ToursModel } from './model';
import type { TourSet } from './problem';

export type Score = Pick<TourSet, 'unserved' | 'cost' | 'lateness'>;

/** Differences this small are rounding. */
export function margin(value: number): number {
  return 1e-9 * Math.abs(value);
}

export function isBetter({ latenessFirst }: ToursModel, a: Score, b: Score): boolean {
  if (a.unserved.length !== b.unserved.length) return a.unserved.length < b.unserved.length;
  if (!latenessFirst) return a.cost + a.lateness < b.cost + b.lateness - margin(b.cost + b.lateness);
  if (Math.abs(a.lateness - b.lateness) > margin(b.lateness)) return a.lateness < b.lateness;
  return a.cost < b.cost - margin(b.cost);
}

const REPORT_EVERY_MS = 200;

/** The best plan so far, and the telling of it. */
export class BestTours {
  private isUntold = false;
  private toldAt = -Infinity;

  constructor(
    private readonly model: ToursModel,
    public plan: TourSet,
    private readonly onBest?: (best: TourSet) => void,
  ) {}

  offer(plan: TourSet): boolean {
    const improves = isBetter(this.model, plan, this.plan);
    if (improves) [this.plan, this.isUntold] = [plan, true];
    return improves;
  }

  /** Tells of an improvement, unless the last was told a moment ago. */
  tell(): void {
    if (!this.isUntold || performance.now() < this.toldAt + REPORT_EVERY_MS) return;
    [this.isUntold, this.toldAt] = [false, performance.now()];
    this.onBest?.(this.plan);
  }
}
