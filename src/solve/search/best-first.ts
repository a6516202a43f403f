// Best-first labeling with completion bounds (Parmentier 2019), keyed by the best of the cost bound and the
// Lagrangian bounds (Dumitrescu and Boland 2003).
import type { Effort } from './effort';
import { LabelStore } from './label-store';
import { capacityValue, weightedSum, type LinearProblem } from './linear-problem';
import { MinHeap } from './min-heap';
import { rideAlong, type Rider } from './rider';
import { distancesToTarget } from './trees';

/** Lower bounds from each node to the target: on the cost, on the resources, and on their sums at some multipliers. */
export interface CompletionBounds {
  costLeft: Float64Array;
  resourcesLeft: readonly (Float64Array | undefined)[];
  priced: readonly { multipliers: readonly number[]; left: Float64Array }[];
}

export interface LabelSearch extends LinearProblem {
  multipliers?: readonly number[];
  /** Without these the search finds its own, at `multipliers`. */
  bounds?: CompletionBounds;
  /** Extend at most this many labels at each node. The search is then quick, and its bound means nothing. */
  beam?: number;
  rider?: Rider;
  /** A lower bound on the cost, from a rider's state, where that knows more than the sums. */
  leastOf?(state: unknown): number;
  /** Never extend a label to a node of its own path. Dominance may then lose routes, unless it is switched off. */
  avoidLoops?: boolean;
  withoutDominance?: boolean;
  /** Paths that cost more are of no interest. */
  cutoff: number;
  labelLimit?: number;
  /** Told each path that reaches the target, cheapest first, in the corridor's arcs. Returns the new cutoff. */
  onPath(path: number[], cost: number): number;
  /** Told now and then that no path still unseen costs less. */
  onBound?(bound: number): void;
}

const LABELS_BETWEEN_CHECKS = 255;

/** Returns a lower bound on the cost of the paths not yet met, which is infinite if the search ran to its end. */
export function searchBestFirst(search: LabelSearch, effort: Effort): number {
  const { corridor, cost, resources, capacities, rider, beam = Infinity, labelLimit = Infinity } = search;
  const { nodeCount, firstOut, head } = corridor.graph;
  if (rider && rider.start === undefined) return Infinity;

  let cutoff = Math.min(search.cutoff, Number.MAX_VALUE);
  const { costLeft, resourcesLeft, priced } = search.bounds ?? completionBounds(search, cutoff);
  const resourceLeft = resources.map((_, k) => resourcesLeft[k] ?? new Float64Array(nodeCount));
  const pricedLeft = priced.map(({ left }) => left);
  const prices = priced.map(({ multipliers }) => Float64Array.from(resources, (_, k) => multipliers[k] ?? 0));
  const refunds = priced.map(({ multipliers }) => capacityValue(search, multipliers));
  const extended = new Int32Array(beam < Infinity ? nodeCount : 0);

  const labels = new LabelStore(nodeCount, 1 + resources.length, rider);
  const queue = new MinHeap();
  const sums = new Float64Array(labels.width);
  queue.push(costLeft[corridor.source], labels.append(corridor.source, -1, -1, sums, rider?.start));

  for (let popped = 1; queue.leastKey <= cutoff; popped++) {
    if (labels.count > labelLimit) return queue.leastKey;
    if ((popped & LABELS_BETWEEN_CHECKS) === 0) {
      if (effort.shouldStopAt(labels.bytes)) return queue.leastKey;
      search.onBound?.(queue.leastKey);
    }
    const label = queue.pop();
    if (labels.isEvicted(label)) continue;
    const node = labels.node(label);
    const state = labels.state(label);
    if (node === corridor.target && (rider?.accepts?.(state) ?? true)) {
      cutoff = Math.min(cutoff, search.onPath(labels.path(label), labels.sum(label, 0)));
      continue;
    }

    if (beam < Infinity && extended[node]++ >= beam) continue;

    arcs: for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) {
      const next = head[arc];
      let key = (sums[0] = labels.sum(label, 0) + cost[arc]) + costLeft[next];
      for (let k = 0; k < resources.length; k++) {
        const used = (sums[k + 1] = labels.sum(label, k + 1) + resources[k][arc]);
        if (used + resourceLeft[k][next] > capacities[k]) continue arcs;
      }
      for (let i = 0; i < prices.length && key <= cutoff; i++) {
        let pricedSum = sums[0];
        for (let k = 0; k < resources.length; k++) pricedSum += prices[i][k] * sums[k + 1];
        key = Math.max(key, pricedSum + pricedLeft[i][next] - refunds[i]);
      }
      if (key > cutoff || (search.avoidLoops && labels.visits(label, next))) continue;
      const after = rider && rideAlong(rider, state, corridor, arc);
      if (rider && after === undefined) continue;
      const added = search.withoutDominance
        ? labels.append(next, label, arc, sums, after)
        : labels.insert(next, label, arc, sums, after);
      if (added >= 0) queue.push(search.leastOf ? Math.max(key, search.leastOf(after)) : key, added);
    }
  }
  return Infinity;
}

function completionBounds(search: LabelSearch, cutoff: number): CompletionBounds {
  const { corridor, cost, resources, capacities, multipliers = [] } = search;
  const weight = weightedSum(cost, resources, multipliers, corridor.graph.arcCount);
  const most = cutoff + capacityValue(search, multipliers);
  return {
    costLeft: distancesToTarget(corridor, cost, cutoff),
    resourcesLeft: resources.map((resource, k) => distancesToTarget(corridor, resource, capacities[k])),
    priced: weight === cost ? [] : [{ multipliers, left: distancesToTarget(corridor, weight, most) }],
  };
}
