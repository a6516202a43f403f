import type { Path } from '../../solve/problem';
import { Effort } from '../../solve/search/effort';
import { aside } from '../../solve/search/trees';
import type { HireCrew } from '../../solve/tours/heuristic/crew';
import { DEFAULT_SECONDS } from '../compile/compiled-plan';
import type { Route, SolveProgress } from '../result';
import type { Plan } from '../schema';

export interface SolveControls {
  /** Give each route its line on the map. */
  geometry?: boolean;
  /** Leave out the sites along a route and the restrictions behind a detour, for a caller that shows neither. */
  figuresOnly?: boolean;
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

interface Relay<Found> {
  effort: Effort;
  /** Without `found`, only the bound has risen. */
  improve(bound: number, found?: Found, isUrgent?: boolean): void;
}

const ROUTE_INTERVAL_MS = 100;
/** A large answer is slow to score and send, so it goes out less often: searching keeps this many times as long. */
const SEARCH_PER_REPORT = 9;

/** The plan's limits on a search, and a relay that tells its caller of improvements a few times a second. */
export function relayOf<Found>(
  plan: Pick<Plan, 'timeLimit' | 'memoryLimit'>,
  { cancelled, onProgress }: SolveControls,
  { started, intervalMs }: { started: number; intervalMs: number },
  describe: (found: Found | undefined) => Pick<SolveProgress, 'route' | 'best'>,
): Relay<Found> {
  const limits = { seconds: plan.timeLimit ?? DEFAULT_SECONDS, megabytes: plan.memoryLimit };
  if (!onProgress) return { effort: new Effort({ ...limits, cancelled }), improve() {} };

  let due = started + intervalMs;
  let pending: { bound: number; found: Found | undefined } | undefined;
  const report = (isUrgent = false): void => {
    if (!pending || (!isUrgent && performance.now() < due)) return;
    const [{ bound, found }, now] = [pending, performance.now()];
    pending = undefined;
    onProgress({ elapsedMs: now - started, bound: Number.isFinite(bound) ? bound : null, ...describe(found) });
    due = performance.now() + Math.max(intervalMs, SEARCH_PER_REPORT * (performance.now() - now));
  };
  return {
    // An improvement that came too soon after another goes out when the search next asks whether to stop.
    effort: new Effort({
      ...limits,
      cancelled() {
        report();
        return cancelled?.() ?? false;
      },
    }),
    improve(bound, found, isUrgent) {
      pending = { bound, found: found ?? pending?.found };
      report(isUrgent);
    },
  };
}

/** The relay of a search for one route. Every report carries the best route so far. */
export function supervise(
  plan: Plan,
  controls: SolveControls,
  started: number,
  evaluate: (path: Path) => Route,
): Supervision {
  let best: { path: Path; route: Route } | undefined;
  const { effort, improve } = relayOf<Path>(plan, controls, { started, intervalMs: ROUTE_INTERVAL_MS }, (path) => {
    if (path && path !== best?.path) best = { path, route: aside(() => evaluate(path)) };
    return { route: best?.route };
  });
  if (!controls.onProgress) return { effort };
  // A planner who re-plans wants to see each step away from the old routes.
  const isUrgent = (path: Path | undefined): boolean => !!plan.replan && !!path && path !== best?.path;
  return { effort, onProgress: (path, bound) => improve(bound, path, isUrgent(path)) };
}
