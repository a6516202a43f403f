// The price of robustness (Bertsimas and Sim 2004): what protection costs and prevents, over every budget.
import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { stepsOf } from '../../roads/steps';
import type { Path } from '../../solve/problem';
import { Effort } from '../../solve/search/effort';
import { compilePlan, DEFAULT_SECONDS } from '../compile/compiled-plan';
import { listInWords } from '../display/wording';
import type { Plan } from '../schema';
import { neverOpen } from '../solving/solve-plan';
import { BudgetSweep, type Span } from './budget-sweep';
import { dialsOf, firstSumOf } from './dials';
import type { BudgetCurve, CurvePoint, Dial } from './findings';
import { PlanOracle } from './plan-oracle';

const DRAWN_POINTS = 60;
/** The most of the time that goes on drafts. */
const DRAFT_SHARE = 0.1;

/**
 * Comes after `preparePlan`. Throws `InputError` for a plan that has no such curve.
 * A draft is the curve of the routes found so far.
 */
export function budgetCurve(
  network: Network,
  plan: Plan,
  dialName?: string,
  cancelled?: () => boolean,
  onProgress?: (draft: BudgetCurve) => void,
): BudgetCurve {
  if (plan.tradeOff) throw new InputError('The price of robustness needs one quantity to minimise, not a trade-off.');
  if (
    'criterion' in plan.minimize! ||
    plan.limits?.some((limit) => 'criterion' in limit && /regret/.test(limit.criterion))
  ) {
    throw new InputError('The price of robustness needs a worst case within a budget, not a criterion such as regret.');
  }
  const compiled = compilePlan(network, plan, cancelled);
  const closed = neverOpen(compiled);
  if (closed) throw new InputError(closed.reason);
  const dials = dialsOf(compiled);
  const names = dials.map(({ name }) => name);
  const dial = dials[dialName === undefined ? 0 : names.indexOf(matchName(names, dialName) ?? '')];
  if (!dial) throw new InputError(`"${dialName}" has no budget in this plan. The choices are ${listInWords(names)}.`);

  const effort = new Effort({ seconds: plan.timeLimit ?? DEFAULT_SECONDS, megabytes: plan.memoryLimit, cancelled });
  const oracle = new PlanOracle(compiled, dial, effort);
  const { robust, nominal } = oracle.ownRoutes();
  const range = oracle.range(nominal);
  const sweep = new BudgetSweep(oracle, range, dial.step !== undefined);
  const sum = firstSumOf(plan, dial);
  if (robust) sweep.offer(robust, dial.step ? Math.round(sum[dial.field]! / dial.step) : sum[dial.field]!);

  const pointsOn = (path: Path, span: Span): CurvePoint[] =>
    drawnBudgets(span, range, dial).map((at) => [oracle.settingAt(at), oracle.outcome(path, at).worst]);
  const meetsPlan = nominal && oracle.isFeasible(nominal, range.from);
  const meetsPlanUpTo = meetsPlan ? oracle.settingAt(sweep.feasibleUpTo(nominal, range.from)) : null;
  const nominalPoints = nominal && pointsOn(nominal, range);

  function curveSoFar(isProven: boolean): BudgetCurve {
    const found = sweep.envelope();
    const { label, unit, nominal: least } = oracle.outcome(nominal ?? found[0]?.path ?? [], range.from);
    const stretches = found.map(({ path, from, to }) => {
      const { nominal: normal } = oracle.outcome(path, from);
      const arcs = stepsOf(compiled.trip, path).map(({ arc }) => arc);
      const points = pointsOn(path, { from, to });
      return { from: oracle.settingAt(from), to: oracle.settingAt(to), arcs, normal, price: normal - least, points };
    });
    return {
      dial,
      dials: names,
      label,
      unit,
      range: [oracle.settingAt(range.from), oracle.settingAt(range.to)],
      stretches,
      nominal: nominalPoints ? { normal: least, points: nominalPoints, meetsPlanUpTo } : null,
      isProven,
      solves: oracle.solved.size,
    };
  }

  let [due, drawnRoutes] = [0, 0];
  sweep.run((routes) => {
    const started = performance.now();
    if (!onProgress || routes === drawnRoutes || started < due) return;
    onProgress(curveSoFar(false));
    [due, drawnRoutes] = [started + (performance.now() - started) / DRAFT_SHARE, routes];
  });
  return curveSoFar(oracle.isProven && !effort.stopped);
}

/** Closer together at small budgets, where the curve bends most. */
function drawnBudgets({ from, to }: Span, range: Span, { step }: Dial): number[] {
  const grid = Array.from({ length: DRAWN_POINTS }, (_, point) => {
    const budget = range.from + (range.to - range.from) * (point / DRAWN_POINTS) ** 1.5;
    return step ? Math.round(budget) : budget;
  });
  return [...new Set([from, ...grid.filter((budget) => budget > from && budget < to), to])];
}
