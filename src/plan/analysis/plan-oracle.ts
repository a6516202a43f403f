import { Recent } from '../../roads/recent';
import { stepsOf } from '../../roads/steps';
import { isFeasible, routeValue } from '../../solve/incumbent';
import type { Path, RouteProblem } from '../../solve/problem';
import type { Effort } from '../../solve/search/effort';
import type { CompiledPlan } from '../compile/compiled-plan';
import { findColumn } from '../compile/quantities';
import { outcomeOf, total, valuesAlong } from '../evaluate/outcome';
import { routeProblem } from '../problem/route-problem';
import type { Outcome } from '../result';
import { findNominal } from '../solving/nominal-route';
import { objectiveSolver } from '../solving/objective-solver';
import type { Oracle, Span } from './budget-sweep';
import { firstSumOf, turnedTo } from './dials';
import type { Dial } from './findings';

const CONFIDENCE_RANGE = { from: 0.5, to: 0.995 };

/** The plan as the sweep sees it. On a dial with steps, a budget is a count of them. */
export class PlanOracle implements Oracle {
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
    const { budgetOf } = firstSumOf(compiled.plan, dial);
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
