// Plans with `minimize`: the search, its nominal comparison, and the evaluator's check of both.
import { hasTimedRules } from '../../solve/clock/timed-rules';
import { solveRoute } from '../../solve/methods';
import type { Path, RouteProblem, Solution } from '../../solve/problem';
import type { Effort } from '../../solve/search/effort';
import type { CompiledPlan } from '../compile/compiled-plan';
import { evaluateRoute } from '../evaluate/route';
import { explainNoRoute, STOP_REASONS } from '../explain/no-route';
import { detourObstacles, planEstimates, routeWarnings } from '../explain/route-notes';
import { compareRoutes } from '../explain/summary';
import { isCertain, routeProblem } from '../problem/route-problem';
import type { Result, Route } from '../result';
import { alternativeWarnings, findAlternatives, methodThatRan, withOverlaps } from './alternatives';
import { findNominal } from './nominal-route';
import { objectiveSolver } from './objective-solver';
import { supervise, type SolveControls, type Supervision } from './progress';
import { deservesSketch, searchPast, sketchRoute } from './sketch';

const UNPROVEN_NOMINAL =
  'The search for the nominal route ended without a proof. A better one may exist, and protection may cost more than is shown.';

export function solveForRoute(compiled: CompiledPlan, controls: SolveControls, started: number): Partial<Result> {
  const { plan } = compiled;
  const objective = plan.minimize!;
  const evaluate = (path: Path): Route =>
    evaluateRoute(compiled, objective, path, { geometry: controls.geometry, sites: !controls.figuresOnly });
  const evaluateLive = (path: Path): Route => evaluateRoute(compiled, objective, path, controls);
  const supervised = (): Supervision => supervise(plan, controls, started, evaluateLive);
  const sketch = controls.onProgress && deservesSketch(compiled) ? sketchRoute(compiled, supervised) : undefined;

  const problem = routeProblem(compiled, objective);
  const solver = objectiveSolver(compiled, objective, problem, plan.method);
  const supervision = supervised();
  const { effort } = supervision;
  const solution = searchPast(sketch, problem, supervision, (options) =>
    findAlternatives(compiled, problem, solver, options),
  );
  const [path] = solution.paths;
  const isOwnNominal = isCertain(problem) && !('criterion' in objective);
  const { path: nominalPath, proven: isNominalProven } = isOwnNominal
    ? { path, proven: solution.proven }
    : findNominal(problem, path, effort);
  const nominalWarnings = isOwnNominal || isNominalProven || !(nominalPath ?? path) ? [] : [UNPROVEN_NOMINAL];
  const routes = withOverlaps(compiled, solution.paths, solution.paths.map(evaluate));
  const nominal = nominalPath ? (nominalPath === path ? routes[0] : evaluate(nominalPath)) : null;
  const shared = {
    method: methodThatRan(plan, solver),
    nominal,
    isNominalProven,
    warnings: nominalWarnings,
    bound: Number.isFinite(solution.bound) ? solution.bound : null,
    summary: compareRoutes(routes[0], nominal),
    estimates: planEstimates(compiled, [objective]),
  };
  if (!path) {
    const untimed = nominal ?? untimedRoute(problem, effort, evaluate);
    return { ...shared, ...explainNoRoute(compiled, problem, solution, untimed, effort) };
  }

  const { value } = recheck(routes[0], solution, grossValue(problem, path));
  const stopped = effort.stopped ?? solution.stopped;
  const noProof = hasTimedRules(problem)
    ? 'Timed restrictions or driver breaks prevent a proof.'
    : `The method ${solver.method} ended without a proof.`;
  const unproven = stopped ? STOP_REASONS[stopped] : noProof;
  return {
    ...shared,
    status: solution.proven ? 'optimal' : 'feasible',
    value,
    bound: solution.proven ? value : shared.bound,
    routes,
    reason: solution.proven ? '' : unproven,
    obstacles: controls.figuresOnly ? [] : detourObstacles(compiled, objective, nominalPath ?? path),
    warnings: [
      ...nominalWarnings,
      ...routeWarnings(compiled, path, routes[0]),
      ...alternativeWarnings(compiled, solution, routes),
    ],
  };
}

/** The route that timed restrictions are in the way of. */
function untimedRoute(problem: RouteProblem, effort: Effort, evaluate: (path: Path) => Route): Route | null {
  if (!problem.clock?.closures?.size) return null;
  const untimed = { ...problem, clock: { ...problem.clock, closures: undefined } };
  const [path] = solveRoute(untimed, { effort: effort.share(0.25) }).paths;
  return path ? evaluate(path) : null;
}

/** The size of the sum, or of its stand-in, before values of opposite signs cancel. Rounding is relative to it. */
function grossValue({ objective }: RouteProblem, path: Path): number {
  return path.reduce((sum, arc) => sum + Math.abs(objective.nominal[arc]), 0);
}

/** Near zero, floating point loses digits, and rounding is no longer relative. */
const SMALLEST_PRECISE = 1e-290;

/** No route is shown unless the evaluator agrees with the search. */
function recheck(route: Route, { bound, proven }: Solution, gross: number): Route {
  const [violation] = route.violations;
  if (violation) throw new Error(`The search returned a route that ${violation.message}.`);
  const margin = 1e-7 * Math.max(Math.abs(route.value), gross, SMALLEST_PRECISE);
  if (route.value < bound - margin || (proven && route.value > bound + margin)) {
    throw new Error(`The search gave a bound of ${bound} for a route that is worth ${route.value}.`);
  }
  return route;
}
