// A* over segment, level and budget used, guided by the priced passes (Severitt and Manns 2023, §4).
import type { Effort } from '../search/effort';
import { MinHeap } from '../search/min-heap';
import { useAt, valueOf, type ProfileProblem, type ProfileSolution } from './problem';
import type { Relaxation } from './relaxation';

const BYTES_PER_LABEL = 64;
const NONE = -1;

export function searchProfiles(problem: ProfileProblem, relaxation: Relaxation, effort: Effort): ProfileSolution {
  const { levels, current, costs, switchCost, budget } = problem;
  const count = levels.length;
  // The last prices are the sharpest, and the first, 0, is exact once the budget no longer binds.
  const passes = relaxation.passes.filter((_, pass, all) => pass === 0 || pass >= all.length - 7);
  const cutoff = relaxation.value - relaxation.tolerance;
  const open = new MinHeap();
  const [cellOf, costOf, usedOf, parentOf, nextAtCell]: number[][] = [[], [], [], [], []];
  const lastExpanded = new Int32Array(costs.length).fill(NONE);

  const isDominated = (cell: number, cost: number, used: number): boolean => {
    for (let other = lastExpanded[cell]; other !== NONE; other = nextAtCell[other]) {
      if (usedOf[other] <= used && costOf[other] <= cost) return true;
    }
    return false;
  };

  const extend = (parent: number, segment: number): void => {
    const kept = current[segment];
    const previous = parent === NONE ? NONE : cellOf[parent] % count;
    const entering = (level: number): number =>
      costs[segment * count + level] + (parent === NONE ? 0 : switchCost * Math.abs(levels[level] - levels[previous]));
    const keeping = entering(kept);
    for (let level = 0; level < count; level++) {
      const used = (parent === NONE ? 0 : usedOf[parent]) + useAt(problem, segment, level);
      const step = entering(level);
      // Keeping the current level and jumping afterwards would then be cheaper, and take nothing from the budget.
      if (used > budget || step > keeping + switchCost * Math.abs(levels[level] - levels[kept])) continue;
      const cell = segment * count + level;
      const cost = (parent === NONE ? 0 : costOf[parent]) + step;
      let rest = -Infinity;
      for (const { price, remaining } of passes) rest = Math.max(rest, remaining[cell] - price * (budget - used));
      if (cost + rest >= cutoff || isDominated(cell, cost, used)) continue;
      open.push(cost + rest, cellOf.length);
      cellOf.push(cell);
      costOf.push(cost);
      usedOf.push(used);
      parentOf.push(parent);
      nextAtCell.push(NONE);
    }
  };

  extend(NONE, 0);
  for (let popped = 0; open.size > 0; popped++) {
    if (popped % 1024 === 0 && effort.shouldStopAt(BYTES_PER_LABEL * cellOf.length)) {
      const { profile, value, bound } = relaxation;
      return { profile, value, bound: Math.max(bound, open.leastKey), proven: false };
    }
    const label = open.pop();
    const cell = cellOf[label];
    if (isDominated(cell, costOf[label], usedOf[label])) continue;
    nextAtCell[label] = lastExpanded[cell];
    lastExpanded[cell] = label;
    const next = Math.floor(cell / count) + 1;
    if (next < current.length) {
      extend(label, next);
      continue;
    }
    // With the price 0 among the passes, a label of the last segment is queued at its true cost.
    const profile = new Uint8Array(current.length);
    for (let at = label, segment = next - 1; at !== NONE; at = parentOf[at]) profile[segment--] = cellOf[at] % count;
    const value = valueOf(problem, profile);
    return { profile, value, bound: value, proven: true };
  }
  return { profile: relaxation.profile, value: relaxation.value, bound: relaxation.value, proven: true };
}
