// The budget priced instead of kept (Severitt and Manns 2023, §4). Where they halve the range of prices, the next
// price here is where the last profiles over and under the budget cost the same, which ends at the best price exactly.
import type { Effort } from '../search/effort';
import { departureOf, useAt, valueOf, type Profile, type ProfileProblem } from './problem';

export interface PricedPass {
  readonly price: number;
  /** By segment and level: the least priced cost of all later segments. */
  readonly remaining: Float64Array;
}

export interface Relaxation {
  /** The best profile met that keeps the budget. */
  readonly profile: Profile;
  readonly value: number;
  readonly bound: number;
  readonly passes: readonly PricedPass[];
  /** Values that differ by less than this are equal but for rounding. */
  readonly tolerance: number;
}

const MOST_PASSES = 24;

export function relaxBudget(problem: ProfileProblem, effort: Effort): Relaxation {
  const { current, costs, budget } = problem;
  const measure = (profile: Profile) => ({
    profile,
    value: valueOf(problem, profile),
    excess: departureOf(problem, profile) - budget,
  });
  const passes: PricedPass[] = [];
  let under = measure(current);
  let [best, over] = [under, under];
  let [price, bound, tolerance] = [0, -Infinity, 0];
  do {
    const { remaining, profile } = passBackwards(problem, price);
    const found = measure(profile);
    passes.push({ price, remaining });
    if (passes.length === 1) {
      const gross = profile.reduce((sum, level, at) => sum + Math.abs(costs[at * problem.levels.length + level]), 0);
      tolerance = 1e-13 * (gross + Math.abs(under.value));
    }
    const priced = found.value + price * found.excess;
    bound = Math.max(bound, priced);
    if (found.excess <= 0 && found.value < best.value) best = found;
    if (priced >= under.value + price * under.excess - tolerance || bound >= best.value - tolerance) break;
    if (found.excess > 0) over = found;
    else under = found;
    price = Math.max(0, (under.value - over.value) / (over.excess - under.excess));
  } while (passes.length < MOST_PASSES && !effort.shouldStopAt(passes.length * costs.byteLength));
  return { profile: best.profile, value: best.value, bound: Math.min(bound, best.value), passes, tolerance };
}

function passBackwards(problem: ProfileProblem, price: number): { remaining: Float64Array; profile: Profile } {
  const { levels, current, costs, switchCost } = problem;
  const count = levels.length;
  const remaining = new Float64Array(costs.length);
  const onwards = (segment: number, level: number): number =>
    costs[segment * count + level] + price * useAt(problem, segment, level) + remaining[segment * count + level];

  for (let segment = current.length - 1; segment > 0; segment--) {
    const row = (segment - 1) * count;
    for (let level = 0; level < count; level++) {
      const fromBelow = level && remaining[row + level - 1] + switchCost * (levels[level] - levels[level - 1]);
      remaining[row + level] = Math.min(onwards(segment, level), level ? fromBelow : Infinity);
    }
    for (let level = count - 2; level >= 0; level--) {
      const fromAbove = remaining[row + level + 1] + switchCost * (levels[level + 1] - levels[level]);
      remaining[row + level] = Math.min(remaining[row + level], fromAbove);
    }
  }

  const profile = current.slice();
  for (let segment = 0; segment < profile.length; segment++) {
    const entering = (level: number): number =>
      onwards(segment, level) + (segment && switchCost * Math.abs(levels[level] - levels[profile[segment - 1]]));
    let least = entering(current[segment]);
    for (let level = 0; level < count; level++) {
      if (entering(level) < least) least = entering((profile[segment] = level));
    }
  }
  return { remaining, profile };
}
