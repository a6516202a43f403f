import { corridorOf, routeValue, type SolveOptions, type Solver } from '../incumbent';
import type { RouteProblem, Solution } from '../problem';
import { narrowTo } from '../search/corridor';

/** Solves on the given routes' own roads first. That is reported at once, and only a better route replaces it. */
export function solveFromGiven(problem: RouteProblem, options: SolveOptions, solve: Solver): Solution {
  const { effort, below, onProgress } = options;
  const within = narrowTo(corridorOf(problem, options), (arc) => problem.given!.follows[arc] === 1);
  const [kept] = solve(problem, { effort: effort.share(0.5), within, below }).paths;
  if (!kept) return solve(problem, options);

  onProgress?.(kept, -Infinity);
  const better = solve(problem, {
    ...options,
    below: routeValue(problem, kept),
    onProgress: onProgress && ((path, bound) => onProgress(path ?? kept, bound)),
  });
  return better.paths.length > 0 || better.cycle ? better : { ...better, paths: [kept] };
}
