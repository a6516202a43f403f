// A profile whose total time also costs price × lateness². A price on time gives a bound and a start, by Fenchel
// duality; the trust region then improves the start.
import type { Effort } from '../search/effort';
import { solveProfile, type ProfileMethod } from './methods';
import { departureOf, sumOver, valueOf, type Profile, type ProfileProblem, type ProfileSolution } from './problem';
import { descend } from './trust-region';

export interface Lateness {
  /** Laid out like the problem's costs, and finite. */
  readonly times: Float64Array;
  readonly due: number;
  readonly price: number;
}

export interface LatenessOptions {
  effort: Effort;
  method?: ProfileMethod;
  onProgress?(best: ProfileSolution): void;
}

const BISECTIONS = 30;

export function solveWithLateness(
  problem: ProfileProblem,
  { times, due, price }: Lateness,
  { effort, method, onProgress }: LatenessOptions,
): ProfileSolution {
  const lateness = (profile: Profile): number => Math.max(0, sumOver(times, profile) - due);
  const penalty = (profile: Profile): number => price * lateness(profile) ** 2;
  const costsAt = (timePrice: number): Float64Array => problem.costs.map((cost, at) => cost + timePrice * times[at]);
  let best = { profile: problem.current, value: valueOf(problem, problem.current) + penalty(problem.current) };
  let bound = -Infinity;
  const solution = (): ProfileSolution => {
    const proven = bound >= best.value - 1e-10 * Math.abs(best.value);
    return { ...best, bound: proven ? best.value : bound, proven };
  };
  const offer = (profile: Profile): void => {
    const value = valueOf(problem, profile) + penalty(profile);
    if (value < best.value) best = { profile, value };
    onProgress?.(solution());
  };

  let [low, high] = [0, Infinity];
  for (let round = 0, timePrice = 0; round < BISECTIONS; round++) {
    const priced = solveProfile({ ...problem, costs: costsAt(timePrice) }, effort, method);
    bound = Math.max(bound, priced.bound - timePrice * due - (timePrice && timePrice ** 2 / (4 * price)));
    offer(priced.profile);
    if (solution().proven || effort.shouldStop()) return solution();
    // A higher price never makes the profile slower, so the best price lies between this one and the slope here.
    const slope = 2 * price * lateness(priced.profile);
    [low, high] = slope > timePrice ? [timePrice, Math.min(high, slope)] : [Math.max(low, slope), timePrice];
    timePrice = (low + high) / 2;
  }

  const cost = (profile: Profile): number =>
    departureOf(problem, profile) > problem.budget ? Infinity : sumOver(problem.costs, profile) + penalty(profile);
  const model = (profile: Profile): Float64Array => costsAt(2 * price * lateness(profile));
  descend({ ...problem, cost, model }, best.profile, { effort, method, radius: problem.budget, onStep: offer });
  return solution();
}
