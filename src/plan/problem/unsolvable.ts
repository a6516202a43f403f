// The few mixtures of rules that no search here answers exactly. They are refused, with a way round.
import { InputError } from '../../network/input-error';
import { leastToTarget } from '../../solve/constrained/least-sums';
import { canFallShort, isEverNegative, isPlain } from '../../solve/constrained/shape';
import type { Measure, RouteProblem } from '../../solve/problem';
import { wholeGraph } from '../../solve/search/corridor';
import type { CompiledPlan } from '../compile/compiled-plan';
import { measureOf } from './measures';

interface Named {
  measure: Measure;
  field: string;
}

export function refuseUnsolvable(compiled: CompiledPlan, problem: RouteProblem): void {
  const { minimize, tradeOff, limits = [], scoreBy = [], alternatives = 1 } = compiled.plan;
  const hasCriterion = [minimize, ...limits].some((quantity) => quantity && 'criterion' in quantity);
  const hasRival = scoreBy.some((quantity) => 'criterion' in quantity && quantity.criterion.endsWith('regret'));
  const other = tradeOff ? 'a trade-off' : hasCriterion ? 'a criterion' : hasRival ? 'a score by regret' : undefined;
  if (!other && !problem.revisits) return;
  if (problem.revisits && alternatives > 1 && !isPlain(problem)) {
    throw new InputError(
      'alternatives: only loop-free routes are ranked, and here a loop may pay. Set revisits to false.',
    );
  }
  const named = limits.flatMap((limit, index) => {
    const field = `limits[${index}]`;
    return 'criterion' in limit ? [] : { measure: measureOf(compiled, limit, field), field };
  });
  if (other) refuseBeside(other, problem, named);
  else refuseEndlessWalks(problem, named);
}

function refuseBeside(other: string, problem: RouteProblem, limits: readonly Named[]): void {
  if (problem.clock?.waitingPrice) throw new InputError(`waiting: a plan with ${other} takes only free waiting.`);
  for (const { measure, field } of [...limits, { measure: problem.objective, field: 'minimize' }]) {
    if (isEverNegative(measure.nominal))
      throw new InputError(`${field}: in a plan with ${other}, this sum cannot be negative on any road.`);
  }
  if (problem.revisits && problem.limits.some(canFallShort)) {
    throw new InputError(`revisits: a plan with ${other} and a lower limit takes only loop-free routes.`);
  }
}

/** The search could not tell whether such walks go on gaining for ever. */
function refuseEndlessWalks(problem: RouteProblem, limits: readonly Named[]): void {
  const { objective, clock, source } = problem;
  const hasNegativeCycle = (weight: Float64Array): boolean =>
    isEverNegative(weight) && leastToTarget(wholeGraph(problem), weight).sum[source] === -Infinity;
  const negative = limits.find(({ measure }) => hasNegativeCycle(measure.nominal));
  if (negative)
    throw new InputError(`${negative.field}: this sum is negative round a loop, so revisits must be false.`);
  if (!isEverNegative(objective.nominal)) return;

  // A finite weight keeps the other arcs open, as ways to and from the loop.
  const dear = objective.nominal.reduce((sum, cost) => sum + Math.abs(cost), 1);
  for (const { measure, field } of [...limits, ...(clock ? [{ measure: clock.duration, field: 'clock' }] : [])]) {
    if (measure.kind !== 'confidence' && measure.kind !== 'product') continue;
    if (!hasNegativeCycle(objective.nominal.map((cost, arc) => (measure.nominal[arc] > 0 ? dear : cost)))) continue;
    throw new InputError(
      `${field}: a loop lowers the objective and adds nothing to this quantity. Give it one factor with a budget, or set revisits to false.`,
    );
  }
}
