// Where few routes meet all the limits, a search for the best is slow to meet any. Minimising one limit's sum under the
// others leaves the objective's prices out, and so finds a route, or shows that there is none, far sooner.
import type { Solver } from '../incumbent';
import { withTolerance, type Limit, type RouteProblem, type Solution } from '../problem';
import type { Corridor } from '../search/corridor';
import { Effort } from '../search/effort';

/** Some path within the limits. With none, `proven` tells whether there can be one. */
export function anyRouteWithin(
  { graph, source, target }: RouteProblem,
  [{ measure, max }, ...limits]: readonly Limit[],
  within: Corridor,
  effort: Effort,
  solve: Solver,
): Solution {
  let isFound = false;
  const megabytes = effort.bytes / 2 ** 20;
  const untilFound = new Effort({ megabytes, cancelled: () => isFound || effort.shouldStop() });
  // A solver looks only for what is clearly below this, and a sum that just meets its limit must be among them.
  const below = withTolerance(withTolerance(withTolerance(max))) + 2 * Number.MIN_VALUE;
  return solve(
    { graph, source, target, objective: measure, limits },
    { effort: untilFound, within, below, onProgress: (path) => (isFound ||= path !== undefined) },
  );
}
