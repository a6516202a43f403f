import type { Network } from '../../network/network';
import type { Effort } from '../../solve/search/effort';
import type { SolveControls } from '../solving/progress';
import type { WithRows } from '../tables/rows';
import type { CommonResult } from './common';

/** A result less whatever may be left at its default. */
export type Answer<Result> = Omit<Result, 'kind' | keyof CommonResult> &
  Partial<CommonResult> &
  Pick<CommonResult, 'status'>;

export interface KindControls<Result> extends Omit<SolveControls, 'onProgress'> {
  /** The plan's limits on time and memory, and the caller's cancelling. */
  effort: Effort;
  /** Tells of a better bound or answer. `found` is called later, at most a few times a second, or never. */
  improve(bound: number, found?: () => Answer<Result>): void;
}

/** How one kind of plan is checked and answered. */
export interface Kind<Plan, Result> {
  /** What is wrong beyond the plan's form, each as "field: cause.". Asked again once its tables are read. */
  faults(plan: Plan): string[];
  /** By default it does. A plan that does not may still name one, as those from the window do. */
  usesNetwork?(plan: Plan): boolean;
  /** Fields that name a file, other than its lists. */
  fileFields?: readonly string[];

  solve(plan: WithRows<Plan>, network: Network | undefined, controls: KindControls<Result>): Promise<Answer<Result>>;
}
