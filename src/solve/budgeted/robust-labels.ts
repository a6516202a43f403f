// Labels that carry each robust sum at every budget: Di Puglia Pugliese, Guerriero and Poss (2019) for limits, and
// Pessoa, Di Puglia Pugliese, Guerriero and Poss (2015) for windows. They suit small budgets.
import type { OneFactorMeasure } from '../problem';
import type { Corridor } from '../search/corridor';
import type { Rider } from '../search/rider';
import {
  certainProfile,
  extendCount,
  extendProfile,
  isProfileBelow,
  worstOfProfile,
  type DeviationProfile,
} from './deviation-profile';

interface RobustSum {
  profile: DeviationProfile;
  count: number;
}

/** Drops a label once its worst sum, with a lower bound on what remains after its last arc, passes `most`. */
export function robustSumRider(
  measure: OneFactorMeasure,
  most: () => number,
  remaining?: Float64Array,
): Rider<RobustSum> {
  return {
    start: { profile: certainProfile(0), count: 0 },
    extend(state, arc) {
      const profile = extendProfile(state.profile, measure, arc);
      const count = extendCount(state.count, measure, arc);
      return worstOfProfile(profile, measure, count) + (remaining?.[arc] ?? 0) <= most()
        ? { profile, count }
        : undefined;
    },
    dominates: (state, other) => state.count <= other.count && isProfileBelow(state.profile, other.profile),
  };
}

/** By arc of the problem, the least sum of a column from the arc's head to the target. */
export function remainingAfter({ arcs, graph, remaining }: Corridor, column: Float64Array): Float64Array {
  const after = new Float64Array(column.length);
  const fromNode = remaining.get(column);
  if (fromNode) arcs.forEach((arc, own) => (after[arc] = fromNode[graph.head[own]]));
  return after;
}
