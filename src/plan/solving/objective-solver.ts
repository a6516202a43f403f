import { InputError } from '../../network/input-error';
import type { SolveOptions } from '../../solve/incumbent';
import { chooseMethod, isRouteMethod, objectionTo, solveRoute } from '../../solve/methods';
import type { RouteProblem, Solution } from '../../solve/problem';
import { FRONT_METHODS } from '../../solve/tradeoff/front-methods';
import type { CompiledPlan } from '../compile/compiled-plan';
import { boundCriterion } from '../criteria/families';
import { methodsFor } from '../criteria/methods';
import { listInWords } from '../display/wording';
import type { Method, Objective } from '../schema';

export interface ObjectiveSolver {
  /** `auto` is replaced by its choice. */
  method: Method;
  /** The one best route, of the problem or of a variant with further limits. */
  solve(options: SolveOptions, variant?: RouteProblem): Solution;
}

/** The solver for an objective of any kind. Throws `InputError` if the method asked for does not fit. */
export function objectiveSolver(
  compiled: CompiledPlan,
  objective: Objective,
  problem: RouteProblem,
  asked: Method = 'auto',
): ObjectiveSolver {
  if (asked === 'constrained-yen') return { ...objectiveSolver(compiled, objective, problem), method: asked };
  if ('criterion' in objective) {
    const criterion = boundCriterion(compiled, objective);
    const methods: Method[] = methodsFor(objective);
    const method = asked === 'auto' ? methods[0] : asked;
    if (!methods.includes(method)) {
      const fitting = listInWords(methods);
      throw new InputError(`method: ${method} does not solve this "${objective.criterion}", unlike ${fitting}.`);
    }
    return { method, solve: (options, variant = problem) => criterion.solve(variant, options, method) };
  }
  const method = asked === 'auto' ? chooseMethod(problem) : asked;
  if (method in FRONT_METHODS) throw new InputError(`method: ${method} needs tradeOff in place of minimize.`);
  if (!isRouteMethod(method)) throw new InputError(`method: ${method} needs a quantity with a criterion to minimise.`);
  const objection = objectionTo(method, problem);
  if (objection) throw new InputError(`method: ${method} ${objection}.`);
  return { method, solve: (options, variant = problem) => solveRoute(variant, options, method) };
}
