// A best and a worst value for each road, and the regret that a route may leave.
import { InputError } from '../../../network/input-error';
import { stepsOf } from '../../../roads/steps';
import type { Step } from '../../../roads/trip';
import { sumAlong } from '../../../solve/problem';
import { Intervals, type RegretKind } from '../../../solve/regret/intervals';
import { solveRegret, type RegretMethod } from '../../../solve/regret/methods';
import { regretAtMost } from '../../../solve/regret/regret-limit';
import { Rivals } from '../../../solve/regret/rivals';
import { wholeGraph } from '../../../solve/search/corridor';
import type { Effort } from '../../../solve/search/effort';
import { treeFromSource } from '../../../solve/search/trees';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { describeArc } from '../../compile/quantities';
import { onTrip } from '../../problem/measures';
import { rivalProblem } from '../../problem/route-problem';
import { linearSolver, loadLinearSolver } from '../../solving/linear-solver';
import type { BoundCriterion, Family, Score } from '../family';
import type { IntervalQuantity } from '../schema';
import { intervalColumns, type IntervalColumns } from './interval-columns';
import { scoreAgainst } from './score';
import { tripRoads } from './trip-roads';

const MOST_SELECTORS = 20_000;

const LABELS: Record<RegretKind, string> = {
  regret: 'largest regret',
  'relative-regret': 'largest relative regret',
  'induced-relative-regret': 'induced relative regret',
};

export const intervalFamily: Family<IntervalQuantity> = {
  faults(quantity, field) {
    if ((quantity.high === undefined) === (quantity.deviation === undefined)) {
      return [`${field}: give either high, or a deviation to add to low.`];
    }
    return 'max' in quantity && quantity.criterion === 'induced-relative-regret'
      ? [
          `${field}.criterion: "induced-relative-regret" is no guarantee, so it cannot be a limit. Use "relative-regret".`,
        ]
      : [];
  },
  prepare: async () => void (await loadLinearSolver()),
  bind,
};

function bind(compiled: CompiledPlan, quantity: IntervalQuantity, field: string): BoundCriterion {
  const { network, trip, model } = compiled;
  const { criterion } = quantity;
  const columns = intervalColumns(compiled, quantity, field);
  const unit = model.unit(columns.low.name);
  const roads = tripRoads(trip, network.tail.length);
  const intervals = new Intervals(onTrip(trip, columns.low), onTrip(trip, columns.high), roads.road);
  if (criterion !== 'regret') requireSomeCost(compiled, intervals, columns, field);
  const warnings: string[] = [];
  // The rivals' problem is built from this very binding, so it has to wait.
  let found: Rivals | undefined;
  const rivals = (): Rivals => (found ??= new Rivals(rivalProblem(compiled, quantity), intervals, criterion));

  function score(steps: readonly Step[], { geometry }: { geometry?: boolean }): Score {
    const { rival, proven } = rivals().worstCase(steps.map(roads.arcOf), compiled.sideEffort());
    if (!proven) warnings.push(`${field}: the best rival of a route was not proven, so its regret may be understated.`);
    const figures = rival && scoreAgainst(network, columns, criterion, [steps, stepsOf(trip, rival)], geometry);
    const measured = criterion === 'regret' ? { unit } : { unit: '', isShare: true };
    return { label: LABELS[criterion], ...measured, value: 0, ...figures, ...(!proven && { mayBeUnderstated: true }) };
  }

  return {
    standIn: { ...columns.midpoint, unit },
    columns: columns.names,
    warnings,
    solve(problem, options, method) {
      if (method === 'selector-milp') requireFewWholeSums(compiled, rivals(), options.effort);
      return solveRegret(problem, rivals(), { ...options, solver: linearSolver() }, method as RegretMethod);
    },
    score,
    atMost: (max) => [regretAtMost(rivals(), max, compiled.sideEffort)],
  };
}

function requireSomeCost({ trip }: CompiledPlan, { low }: Intervals, columns: IntervalColumns, field: string): void {
  const [source, target] = [trip.stops[0], trip.stops.at(-1)!];
  const tree = treeFromSource(wholeGraph({ graph: trip.graph, source, target }), low, undefined, 0);
  if (tree.growTo(target) > 0 || stepsOf(trip, tree.path(target)).length === 0) return;
  const fault = `"${columns.low.name}" is 0 along a whole route, and nothing can be a share of 0`;
  throw new InputError(`${field}.low: ${fault}. Use the criterion "regret".`);
}

function requireFewWholeSums(compiled: CompiledPlan, rivals: Rivals, effort: Effort): void {
  const { low, high } = rivals.intervals;
  const refuse = (need: string): never => {
    throw new InputError(`method: selector-milp needs ${need}. The method milp has no such need.`);
  };
  const arc = low.findIndex((value, index) => !Number.isInteger(value) || !Number.isInteger(high[index]));
  if (arc >= 0) refuse(`whole numbers, which ${describeArc(compiled, compiled.trip.arcOf[arc])} does not have`);
  const field = rivals.survey(effort);
  if (field && sumAlong(high, field.safest) - field.leastLow > MOST_SELECTORS) {
    refuse(`the least low and high sums to lie within ${MOST_SELECTORS.toLocaleString('en')} of each other`);
  }
}
