// What the planning layer needs to know of a family of criteria.
import type { Network } from '../../network/network';
import type { Step } from '../../roads/trip';
import type { SolveOptions } from '../../solve/incumbent';
import type { Condition, Limit, RouteProblem, Solution } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import type { Column } from '../compile/quantities';
import type { Outcome } from '../result';
import type { Method } from '../schema';
import type { CriterionQuantity } from './schema';

/** `field` is always the quantity's place in the plan, for messages. */
export interface Family<Quantity extends CriterionQuantity = CriterionQuantity> {
  /** Sentences on what the schema cannot see, such as a missing `tail`, or a criterion that cannot be a limit. */
  faults(quantity: Quantity, field: string): string[];
  /** Loads, and keeps, whatever `bind` could not wait for. */
  prepare?(network: Network, quantity: Quantity, field: string): Promise<void>;
  /** Called once for each quantity of a compiled plan. Throws `InputError` if it does not fit the network. */
  bind(compiled: CompiledPlan, quantity: Quantity, field: string): BoundCriterion;
}

export interface BoundCriterion {
  /** The column whose sum the nominal route minimises, such as the mean time. It is not negative. */
  readonly standIn: Column & { readonly unit: string };
  /** The network's columns that the figures rest on, so that estimates among them are declared. */
  readonly columns: readonly string[];
  /** Read once the routes are scored, so solving and scoring may add to them. */
  readonly warnings: readonly string[];
  /** The best route. The objective of `problem` is the stand-in's sum. It may be called often, with other options. */
  solve(problem: RouteProblem, options: SolveOptions, method: Method): Solution;
  /** Scores a finished route apart from the searches. */
  score(steps: readonly Step[], detail: { geometry?: boolean }): Score;
  /** What keeps a route's value at or below `max`. Absent where `faults` refuses the criterion as a limit. */
  atMost?(max: number): (Limit | Condition)[];
}

export interface Score extends Pick<
  Outcome,
  'label' | 'unit' | 'isShare' | 'distribution' | 'rival' | 'mayBeUnderstated'
> {
  value: number;
}
