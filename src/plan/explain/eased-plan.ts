// Changing one field of a plan, and solving what results.
import { solveRoute } from '../../solve/methods';
import type { Effort } from '../../solve/search/effort';
import { withCompiled, type CompiledPlan } from '../compile/compiled-plan';
import { evaluateCourse, evaluateRoute } from '../evaluate/route';
import { routeProblem } from '../problem/route-problem';
import type { Remedy, Route } from '../result';
import type { Objective, Plan } from '../schema';
import { objectiveSolver } from '../solving/objective-solver';

export function bestRoute(
  original: CompiledPlan,
  plan: Plan,
  objective: Objective,
  effort: Effort,
): { route: Route; proven: boolean } | undefined {
  return solveEased(original, plan, effort, (compiled) => {
    const { paths, proven } = objectiveSolver(compiled, objective, routeProblem(compiled, objective)).solve({ effort });
    return paths[0] && { route: evaluateRoute(compiled, objective, paths[0]), proven };
  });
}

/** The route with the least sum of some weights on the trip's arcs. It is absent where that sum has no floor. */
export function routeOfLeast(
  original: CompiledPlan,
  plan: Plan,
  weightsOf: (compiled: CompiledPlan) => Float64Array,
  effort: Effort,
): { route?: Pick<Route, 'limits' | 'detours'>; proven: boolean } | undefined {
  return solveEased(original, plan, effort, (compiled) => {
    const objective = { kind: 'sum', nominal: weightsOf(compiled) } as const;
    const { paths, proven, cycle } = solveRoute({ ...routeProblem(compiled), objective }, { effort });
    return cycle ? { proven } : paths[0] && { route: evaluateCourse(compiled, paths[0], {}), proven };
  });
}

/** Without preferences and prices, which would blur the quantity in question. Undefined if there is no use in solving. */
function solveEased<Found>(
  { network }: CompiledPlan,
  plan: Plan,
  effort: Effort,
  solve: (compiled: CompiledPlan) => Found,
): Found | undefined {
  const waiting = plan.waiting === 'forbidden' ? plan.waiting : undefined;
  return withCompiled(network, { ...plan, waiting }, undefined, (compiled) =>
    effort.shouldStop() || compiled.windows.atStops.some((windows) => windows?.length === 0)
      ? undefined
      : solve({ ...compiled, preference: undefined }),
  );
}

type Fields = Record<string | number, unknown>;

export function fieldAt(plan: Plan, path: Remedy['path']): unknown {
  return path.reduce<unknown>((part, key) => (part as Fields)[key], plan);
}

export function withField(plan: Plan, path: Remedy['path'], value: unknown): Plan {
  const copy = structuredClone(plan);
  (fieldAt(copy, path.slice(0, -1)) as Fields)[path.at(-1)!] = value;
  return copy;
}
