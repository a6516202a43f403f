// With one limit, labels taken in order of cost need one comparison each to test dominance (Hernández et al. 2020). So
// whole fronts of cost against use are cheap, and those from both ends tell exactly which arcs a good path can take.
import { sumAlong } from '../problem';
import type { Corridor } from './corridor';
import { weightedSum } from './linear-problem';
import { MinHeap } from './min-heap';
import { treeToTarget } from './trees';

/** The use is in units of cost: its best Lagrangian multiplier is near 1. */
export interface OneLimit {
  corridor: Corridor;
  cost: Float64Array;
  use: Float64Array;
  capacity: number;
  /** Paths that cost more are of no interest. It may fall as paths are met. */
  cutoff(): number;
  /** Told some paths of the front at the target: the cheapest, and then others at growing intervals of use. */
  onPath(path: number[]): void;
}

/** Besides 1, the multipliers whose bounds suit the labels that have used little and much. */
const [LOW, HIGH] = [0.4, 2.5];
/** Per node, the least that is left of the cost, of the use, and of their sum at the three multipliers. */
const BOUNDS = 5;
/** Of the capacity. */
const FIRST_INTERVAL = 0.001;

/** The labels of one direction, as flat columns. They are shared by all searches. */
class Labels {
  count = 0;
  cost = new Float64Array(1024);
  use = new Float64Array(1024);
  node = new Int32Array(1024);
  arc = new Int32Array(1024);
  parent = new Int32Array(1024);

  add(node: number, cost: number, use: number, parent: number, arc: number): number {
    if (this.count === this.node.length) this.grow();
    const label = this.count++;
    this.node[label] = node;
    this.cost[label] = cost;
    this.use[label] = use;
    this.parent[label] = parent;
    this.arc[label] = arc;
    return label;
  }

  path(last: number): number[] {
    const path: number[] = [];
    for (let label = last; this.parent[label] >= 0; label = this.parent[label]) path.push(this.arc[label]);
    return path.reverse();
  }

  private grow(): void {
    const doubled = <T extends Float64Array | Int32Array>(values: T): T => {
      const longer = new (values.constructor as new (length: number) => T)(2 * values.length);
      longer.set(values);
      return longer;
    };
    [this.cost, this.use] = [this.cost, this.use].map(doubled);
    [this.node, this.arc, this.parent] = [this.node, this.arc, this.parent].map(doubled);
  }
}

const labels = new Labels();
const queue = new MinHeap();

/** For each node, from `start[node]` up to the next one's, the sums of its labels by rising cost. */
interface Fronts {
  cheapest: number[] | undefined;
  start: Int32Array;
  cost: Float64Array;
  use: Float64Array;
}

/**
 * Marks the arcs of the paths within the capacity and the cutoff, and returns the cheapest of them, if any.
 */
export function markByFronts(
  problem: OneLimit,
  kept: Uint8Array,
  labelLimit: number,
): number[] | 'too many labels' | undefined {
  const fronts = frontsFromSource(problem, labelLimit);
  if (!fronts) return 'too many labels';
  if (!fronts.cheapest || sumAlong(problem.cost, fronts.cheapest) > problem.cutoff()) return undefined;
  markFromTarget(problem, fronts, kept);
  return fronts.cheapest;
}

function completionBounds({ corridor, cost, use, capacity, cutoff }: OneLimit): Float64Array {
  const { nodeCount, arcCount } = corridor.graph;
  const bounds = new Float64Array(BOUNDS * nodeCount);
  const write = (slot: number, weight: Float64Array, most: number, refund: number): void => {
    const { distance } = treeToTarget(corridor, weight, undefined, most).growWithin();
    for (let node = 0; node < nodeCount; node++) bounds[BOUNDS * node + slot] = distance[node] - refund;
  };
  write(0, cost, cutoff(), 0);
  write(1, use, capacity, 0);
  [LOW, 1, HIGH].forEach((price, index) => {
    write(2 + index, weightedSum(cost, [use], [price], arcCount), cutoff() + price * capacity, price * capacity);
  });
  return bounds;
}

function frontsFromSource(problem: OneLimit, labelLimit: number): Fronts | undefined {
  const { corridor, cost, use, capacity } = problem;
  const { nodeCount, firstOut, head } = corridor.graph;
  const bounds = completionBounds(problem);
  const leastUse = new Float64Array(nodeCount).fill(Infinity);
  const start = new Int32Array(nodeCount + 2);
  const settled: number[] = [];
  let cheapest: number[] | undefined;
  let [told, nextTold] = [0, Infinity];
  let cutoff = Math.min(problem.cutoff(), Number.MAX_VALUE);
  labels.count = queue.size = 0;
  queue.push(bounds[BOUNDS * corridor.source], labels.add(corridor.source, 0, 0, -1, -1));
  while (queue.leastKey <= cutoff) {
    if (labels.count > labelLimit) return undefined;
    const label = queue.pop();
    const node = labels.node[label];
    const used = labels.use[label];
    if (used >= leastUse[node]) continue;
    leastUse[node] = used;
    settled.push(label);
    start[node + 2]++;
    const paid = labels.cost[label];
    if (node === corridor.target) {
      if (used > nextTold) continue;
      nextTold = used - FIRST_INTERVAL * capacity * 2 ** told++;
      const path = labels.path(label);
      cheapest ??= path;
      problem.onPath(path);
      cutoff = Math.min(cutoff, problem.cutoff());
      continue;
    }
    for (let arc = firstOut[node], end = firstOut[node + 1]; arc < end; arc++) {
      const next = head[arc];
      const nextUse = used + use[arc];
      if (nextUse >= leastUse[next]) continue;
      const nextCost = paid + cost[arc];
      const at = BOUNDS * next;
      const room = cutoff - nextCost;
      if (nextUse + bounds[at + 3] > room || bounds[at] > room || nextUse + bounds[at + 1] > capacity) continue;
      if (LOW * nextUse + bounds[at + 2] > room || HIGH * nextUse + bounds[at + 4] > room) continue;
      queue.push(nextCost + bounds[at], labels.add(next, nextCost, nextUse, label, arc));
    }
  }

  for (let node = 0; node < nodeCount; node++) start[node + 2] += start[node + 1];
  const fronts = { cheapest, start, cost: new Float64Array(settled.length), use: new Float64Array(settled.length) };
  for (const label of settled) {
    const slot = start[labels.node[label] + 1]++;
    fronts.cost[slot] = labels.cost[label];
    fronts.use[slot] = labels.use[label];
  }
  return fronts;
}

function markFromTarget(problem: OneLimit, fronts: Fronts, kept: Uint8Array): void {
  const { corridor, cost, use, capacity } = problem;
  const { nodeCount, firstIn, inArc, tail } = corridor.graph;
  const cutoff = Math.min(problem.cutoff(), Number.MAX_VALUE);
  const leastUse = new Float64Array(nodeCount).fill(Infinity);
  labels.count = queue.size = 0;
  queue.push(0, labels.add(corridor.target, 0, 0, -1, -1));
  while (queue.size > 0) {
    const label = queue.pop();
    const node = labels.node[label];
    const used = labels.use[label];
    if (used >= leastUse[node] || node === corridor.source) continue;
    leastUse[node] = used;
    const paid = labels.cost[label];
    for (let slot = firstIn[node], end = firstIn[node + 1]; slot < end; slot++) {
      const arc = inArc[slot];
      const next = tail[arc];
      const nextUse = used + use[arc];
      const isDominated = nextUse >= leastUse[next];
      if (isDominated && kept[arc]) continue;
      const nextCost = paid + cost[arc];
      if (nextCost + leastCostWithin(fronts, next, capacity - nextUse) > cutoff) continue;
      kept[arc] = 1;
      if (!isDominated) queue.push(nextCost, labels.add(next, nextCost, nextUse, -1, -1));
    }
  }
}

function leastCostWithin({ start, cost, use }: Fronts, node: number, mostUse: number): number {
  let [first, end] = [start[node], start[node + 1]];
  if (first === end || use[end - 1] > mostUse) return Infinity;
  while (first < end) {
    const middle = (first + end) >> 1;
    if (use[middle] > mostUse) first = middle + 1;
    else end = middle;
  }
  return cost[first];
}
