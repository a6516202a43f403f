// The ways to judge a route by its costs in all scenarios.
import { withTolerance } from '../problem';
import type { ConvexCriterion, ScenarioCriterion } from './scenarios';

/** The most by which a cost passes its baseline: the worst case if the baselines are 0, regret if they are the optima. */
export function largestExcess(baselines: Float64Array): ConvexCriterion {
  const met = baselines.map(withTolerance);
  const offset = baselines.reduce((sum, baseline) => sum + baseline, 0) / met.length;
  return {
    mean: { weights: met.map(() => 1 / met.length), offset },
    valueOf(costs) {
      let most = 0;
      for (let k = 0; k < met.length; k++) if (costs[k] > met[k]) most = Math.max(most, costs[k] - baselines[k]);
      return most;
    },
    tangentAt(costs) {
      const peak = peakScenario(costs, baselines);
      return { weights: new Float64Array(met.length).fill(1, peak, peak + 1), offset: baselines[peak] };
    },
  };
}

export function peakScenario(costs: Float64Array, baselines: Float64Array): number {
  return baselines.reduce((peak, baseline, k) => (costs[k] - baseline > costs[peak] - baselines[peak] ? k : peak), 0);
}

/** CVaR: the mean of the worst `tail` of the scenarios, splitting the one on the boundary. */
export function tailMean(count: number, tail: number): ConvexCriterion {
  const size = Math.max(1, tail * count);
  const scratch = new Float64Array(count);
  return {
    mean: { weights: scratch.map(() => 1 / count), offset: 0 },
    valueOf(costs) {
      for (let k = 0; k < count; k++) scratch[k] = costs[k];
      const boundary = selectRank(scratch, count - Math.ceil(size));
      let above = 0;
      for (let k = 0; k < count; k++) if (costs[k] > boundary) above += costs[k] - boundary;
      return boundary + above / size;
    },
    tangentAt(costs) {
      const weights = new Float64Array(count);
      const worstFirst = [...weights.keys()].sort((a, b) => costs[b] - costs[a]);
      for (let rank = 0; rank < size; rank++) weights[worstFirst[rank]] = Math.min(1, size - rank) / size;
      return { weights, offset: 0 };
    },
  };
}

/** How many scenarios cost more than `target`. */
export function missCount(count: number, target: number): ScenarioCriterion {
  const met = withTolerance(target);
  return {
    valueOf(costs) {
      let misses = 0;
      for (let k = 0; k < count; k++) if (costs[k] > met) misses++;
      return misses;
    },
  };
}

/** The value that sorting would put at `rank`, by quickselect (Hoare 1961). It reorders the values. */
function selectRank(values: Float64Array, rank: number): number {
  for (let low = 0, high = values.length - 1; low < high;) {
    const pivot = values[rank];
    let [left, right] = [low, high];
    while (left <= right) {
      while (values[left] < pivot) left++;
      while (values[right] > pivot) right--;
      if (left > right) break;
      const moved = values[left];
      values[left++] = values[right];
      values[right--] = moved;
    }
    if (right < rank) low = left;
    if (rank < left) high = right;
  }
  return values[rank];
}
