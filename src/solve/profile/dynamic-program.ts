// The dynamic program of Severitt and Manns (2023) over segment, level and budget. The cheapest jump into each level
// comes from two sweeps over the levels, so a segment costs levels × budget steps and not levels² × budget.
import type { Effort } from '../search/effort';
import { useAt, type Profile, type ProfileProblem } from './problem';

/** The number of states, each of which keeps one byte. */
export function stateCount({ current, levels, budget }: ProfileProblem): number {
  return current.length * levels.length * (budget + 1);
}

/** The best profile, or undefined if it was stopped. */
export function runDynamicProgram(problem: ProfileProblem, effort: Effort): Profile | undefined {
  const { levels, current, costs, switchCost, budget } = problem;
  const width = budget + 1;
  const layer = levels.length * width;
  if (effort.shouldStopAt(stateCount(problem) + 8 * layer)) return undefined;

  // By level and allowance: the least cost so far, and the level from which the next segment is best entered.
  const least = new Float64Array(layer);
  const cameFrom = new Uint8Array(stateCount(problem));
  for (let segment = 0; segment < current.length; segment++) {
    if (effort.shouldStop()) return undefined;
    const from = cameFrom.subarray(segment * layer, (segment + 1) * layer);
    for (let level = 0; level < levels.length; level++) from.fill(level, level * width, (level + 1) * width);
    for (let level = 1; level < levels.length; level++) {
      jump(least, from, width, level - 1, level, switchCost * (levels[level] - levels[level - 1]));
    }
    for (let level = levels.length - 1; level > 0; level--) {
      jump(least, from, width, level, level - 1, switchCost * (levels[level] - levels[level - 1]));
    }
    for (let level = 0; level < levels.length; level++) {
      const [start, use] = [level * width, Math.min(width, useAt(problem, segment, level))];
      const cost = costs[segment * levels.length + level];
      for (let cell = start + budget; cell >= start + use; cell--) least[cell] = least[cell - use] + cost;
      least.fill(Infinity, start, start + use);
    }
  }

  let level = 0;
  for (let other = 1; other < levels.length; other++) {
    if (least[other * width + budget] < least[level * width + budget]) level = other;
  }
  const profile = new Uint8Array(current.length);
  for (let segment = current.length - 1, left = budget; segment >= 0; segment--) {
    profile[segment] = level;
    left -= useAt(problem, segment, level);
    level = cameFrom[segment * layer + level * width + left];
  }
  return profile;
}

function jump(least: Float64Array, from: Uint8Array, width: number, source: number, to: number, price: number): void {
  for (let cell = to * width, end = cell + width, other = source * width; cell < end; cell++, other++) {
    const cost = least[other] + price;
    if (cost < least[cell]) {
      least[cell] = cost;
      from[cell] = from[other];
    }
  }
}
