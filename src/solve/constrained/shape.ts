// Which of the rules that make a detour or a loop worth taking a problem has.
import { hasTimedRules } from '../clock/timed-rules';
import type { Limit, RouteProblem } from '../problem';

const signs = new WeakMap<Float64Array, boolean>();

/** Saves a pass over a column whose maker knows its signs. */
export function noteNotNegative(column: Float64Array): void {
  signs.set(column, false);
}

export function isEverNegative(column: Float64Array): boolean {
  let found = signs.get(column);
  if (found === undefined) {
    found = false;
    for (let arc = 0; arc < column.length && !found; arc++) found = column[arc] < 0;
    signs.set(column, found);
  }
  return found;
}

export function hasNegativeValues({ objective, limits }: RouteProblem): boolean {
  return isEverNegative(objective.nominal) || limits.some(({ measure }) => isEverNegative(measure.nominal));
}

export function canFallShort({ measure, min }: Limit): boolean {
  return min > 0 || (min > -Infinity && isEverNegative(measure.nominal));
}

/** What keeps a problem from being plain, in words that follow "this plan has". */
export function complication(problem: RouteProblem): string | undefined {
  const { limits, clock, revisits } = problem;
  if (hasNegativeValues(problem)) return 'negative values';
  if (limits.some(canFallShort)) return 'a lower limit';
  if (clock?.waitingPrice) return clock.waitingPrice === Infinity ? 'a ban on waiting' : 'a price on waiting';
  return revisits && hasTimedRules(problem) ? 'revisits under timed restrictions' : undefined;
}

/** In a plain problem less is always better and no loop pays, which is what Dijkstra's trees and prices rely on. */
export function isPlain(problem: RouteProblem): boolean {
  return complication(problem) === undefined;
}
