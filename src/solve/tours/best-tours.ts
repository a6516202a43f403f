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
  /** The best of all that was glimpsed. It depends on the timing of threads, so no search is steered by it. */
  shown: TourSet;
  private told: TourSet | undefined;
  private toldAt = -Infinity;

  constructor(
    private readonly model: ToursModel,
    public plan: TourSet,
    private readonly onBest?: (best: TourSet) => void,
  ) {
    this.shown = plan;
  }

  offer(plan: TourSet): void {
    if (isBetter(this.model, plan, this.plan)) this.plan = plan;
    this.glimpse(plan);
  }

  /** Tells of any improvement, unless the last was told a moment ago. */
  glimpse(plan: TourSet): void {
    if (isBetter(this.model, plan, this.shown)) this.shown = plan;
    if (this.shown === this.told || performance.now() < this.toldAt + REPORT_EVERY_MS) return;
    [this.told, this.toldAt] = [this.shown, performance.now()];
    this.onBest?.(this.shown);
  }
}
