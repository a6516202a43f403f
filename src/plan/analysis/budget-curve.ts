// The price of robustness (Bertsimas and Sim 2004): what protection costs and prevents, over every budget.
import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { stepsOf } from '../../roads/compile';
import { Recent } from '../../roads/recent';
import { isFeasible, routeValue } from '../../solve/incumbent';
import type { Path, RouteProblem } from '../../solve/problem';
import { Effort } from '../../solve/search/effort';
import { compilePlan, DEFAULT_SECONDS, type CompiledPlan } from '../compiled-plan';
import { outcomeOf, total, valuesAlong } from '../evaluate/outcome';
import { objectiveSolver } from '../objective-solver';
import { findColumn } from '../quantities';
import type { Outcome } from '../result';
import { routeProblem } from '../route-problem';
import type { Plan } from '../schema';
import { findNominal, neverOpen } from '../solve-plan';
import { listInWords } from '../wording';
import { BudgetSweep, type Oracle, type Span } from './budget-sweep';
import { dialsOf, turnedTo, uncertainSums } from './dials';
import type { BudgetCurve, CurvePoint, Dial } from './findings';

const CONFIDENCE_RANGE = { from: 0.5, to: 0.995 };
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
  const { sum } = uncertainSums(plan).find(({ path }) => path.join() === dial.paths[0].join())!;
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

/** The plan as the sweep sees it. On a dial with steps, a budget is a count of them. */
class PlanOracle implements Oracle {
  readonly solved = new Map<string, Path | undefined>();
  isProven = true;
  private readonly problems = new Recent<RouteProblem>(8);
  private readonly bindsRules: boolean;

  constructor(
    private readonly compiled: CompiledPlan,
    private readonly dial: Dial,
    private readonly effort: Effort,
  ) {
    const { clock } = this.problem(1, 1);
    this.bindsRules = dial.paths.some(([field]) => field === 'limits' || (field === 'clock' && clock));
  }

  settingAt(budget: number): number {
    return this.dial.step ? Number((budget * this.dial.step).toPrecision(12)) : budget;
  }

  best(budget: number, feasibleAt: number): Path | undefined {
    const key = `${budget} ${this.bindsRules && feasibleAt}`;
    if (!this.solved.has(key)) {
      const turned = this.turned(budget, feasibleAt);
      const solver = objectiveSolver(turned, turned.plan.minimize!, this.problem(budget, feasibleAt));
      const { paths, proven } = solver.solve({ effort: this.effort });
      this.isProven &&= proven;
      this.solved.set(key, paths[0]);
    }
    return this.solved.get(key);
  }

  value(path: Path, budget: number): number {
    return routeValue(this.problem(budget, budget), path);
  }

  isFeasible(path: Path, budget: number): boolean {
    return isFeasible(this.problem(budget, budget), path);
  }

  shouldStop(): boolean {
    return this.effort.shouldStop();
  }

  outcome(path: Path, budget: number): Outcome {
    const turned = this.turned(budget, budget);
    return outcomeOf(turned, turned.plan.minimize!, stepsOf(turned.trip, path));
  }

  ownRoutes(): Record<'robust' | 'nominal', Path | undefined> {
    const { compiled, effort } = this;
    const problem = routeProblem(compiled, compiled.plan.minimize);
    const [robust] = objectiveSolver(compiled, compiled.plan.minimize!, problem).solve({ effort }).paths;
    const { path, proven } = findNominal(problem, robust, effort);
    this.isProven &&= proven;
    return { robust, nominal: path };
  }

  /** Once the best route can go badly from end to end, it stays the best: no other gains from a larger budget. */
  range(nominal: Path | undefined): Span {
    const { compiled, dial } = this;
    const { step = 1 } = dial;
    if (dial.field === 'confidence') {
      return { from: Math.round(CONFIDENCE_RANGE.from / step), to: Math.round(CONFIDENCE_RANGE.to / step) };
    }
    const { budgetOf } = uncertainSums(compiled.plan).find(({ path }) => path.join() === dial.paths[0].join())!.sum;
    const sizeOf = (path: Path = []): number => {
      const steps = stepsOf(compiled.trip, path);
      return budgetOf ? total(valuesAlong(findColumn(compiled, budgetOf, 'budgetOf'), steps)) : steps.length;
    };
    let to = sizeOf(nominal) || 1;
    while (sizeOf(this.best(to, to)) > to) to = sizeOf(this.best(to, to));
    return { from: 0, to };
  }

  private turned(budget: number, feasibleAt: number): CompiledPlan {
    return turnedTo(this.compiled, this.dial, this.settingAt(budget), this.settingAt(feasibleAt));
  }

  private problem(budget: number, feasibleAt: number): RouteProblem {
    return this.problems.get(this, [budget, feasibleAt], () => {
      const turned = this.turned(budget, feasibleAt);
      return routeProblem(turned, turned.plan.minimize);
    });
  }
}
