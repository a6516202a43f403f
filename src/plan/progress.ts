import type { HireCrew } from '../solve/tours/heuristic/crew';
import type { Path } from '../solve/problem';
import { Effort } from '../solve/search/effort';
import { aside } from '../solve/search/trees';
import { DEFAULT_SECONDS } from './compiled-plan';
import type { Route, SolveProgress } from './result';
import type { Plan } from './schema';

export interface SolveControls {
  /** Give each route its line on the map. */
  geometry?: boolean;
  /** Asked often. Once it says true, the solve returns its best route so far. */
  cancelled?: () => boolean;
  onProgress?: (progress: SolveProgress) => void;
  /** Other threads for a search for tours. Without it, the calling thread does all. */
  hireCrew?: HireCrew;
}

export interface Supervision {
  effort: Effort;
  onProgress?: (path: Path | undefined, bound: number) => void;
}

const REPORT_INTERVAL_MS = 100;

/** The plan's limits on a search, and a relay that tells its caller of improvements a few times a second. */
export function supervise(
  plan: Plan,
  { cancelled, onProgress }: SolveControls,
  started: number,
  evaluate: (path: Path) => Route,
): Supervision {
  const limits = { seconds: plan.timeLimit ?? DEFAULT_SECONDS, megabytes: plan.memoryLimit };
  if (!onProgress) return { effort: new Effort({ ...limits, cancelled }) };

  let reported = started;
  let pending: { path: Path | undefined; bound: number } | undefined;
  let best: { path: Path; route: Route } | undefined;
  const report = (isUrgent: boolean): void => {
    if (!pending || (!isUrgent && performance.now() - reported < REPORT_INTERVAL_MS)) return;
    const { path, bound } = pending;
    pending = undefined;
    if (path && path !== best?.path) best = { path, route: aside(() => evaluate(path)) };
    reported = performance.now();
    onProgress({ elapsedMs: reported - started, bound: Number.isFinite(bound) ? bound : null, route: best?.route });
  };
  return {
    // An improvement that came too soon after another goes out when the search next asks whether to stop.
    effort: new Effort({
      ...limits,
      cancelled() {
        report(false);
        return cancelled?.() ?? false;
      },
    }),
    onProgress(path, bound) {
      pending = { path: path ?? pending?.path, bound };
      // A planner who re-plans wants to see each step away from the old routes.
      report(plan.replan !== undefined && path !== undefined && path !== best?.path);
    },
  };
}
