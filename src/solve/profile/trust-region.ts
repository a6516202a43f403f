// Sequential linear integer programming in a trust region (Leyffer and Manns 2022; Severitt and Manns 2023, §2), for a
// cost that is no sum over segments. It ends at a local optimum.
import type { Effort } from '../search/effort';
import { solveProfile, type ProfileMethod } from './methods';
import { jumpHeight, valueOf, type Profile, type ProfileProblem } from './problem';

export interface NonlinearProblem extends Pick<ProfileProblem, 'levels' | 'lengths' | 'switchCost'> {
  /** Without the price of jumps. Infinite for a profile that is not allowed. */
  cost(profile: Profile): number;
  /** A table of costs that changes as `cost` does near this profile. */
  model(profile: Profile): Float64Array;
}

export interface TrustOptions {
  effort: Effort;
  /** The most that one step may depart from the last profile. */
  radius: number;
  method?: ProfileMethod;
  onStep?(profile: Profile, value: number): void;
}

/** The share of its predicted gain that a step must deliver. */
const ACCEPTANCE = 0.1;

export function descend(problem: NonlinearProblem, start: Profile, options: TrustOptions): Profile {
  const { levels, lengths, switchCost } = problem;
  const { effort, method, onStep } = options;
  const trueValue = (profile: Profile): number => problem.cost(profile) + switchCost * jumpHeight(problem, profile);
  let [current, value] = [start, trueValue(start)];
  let costs = problem.model(current);
  for (let radius = options.radius; radius >= 1 && !effort.shouldStop();) {
    const step: ProfileProblem = { levels, lengths, switchCost, current, costs, budget: radius };
    const { profile, value: modelled } = solveProfile(step, effort, method);
    const predicted = valueOf(step, current) - modelled;
    if (predicted <= 1e-12 * Math.abs(value)) break;
    const reached = trueValue(profile);
    if (value - reached < ACCEPTANCE * predicted) {
      radius = Math.floor(radius / 2);
      continue;
    }
    [current, value, radius] = [profile, reached, options.radius];
    costs = problem.model(current);
    onStep?.(current, value);
  }
  return current;
}
