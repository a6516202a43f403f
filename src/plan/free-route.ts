// The best route with every restriction lifted, by A* (Hart, Nilsson and Raphael 1968) on the network itself. No turn
// is banned then, so it needs no graph of states, and on a large map it visits only the roads between its two ends.
import type { Network } from '../network/network';
import type { Step } from '../roads/trip';
import { adjacency } from '../roads/trip/connectivity';
import { arcBetween, arcsOfSpot, isSameSpot, shareOn, type Spot } from '../roads/trip/spot';
import { MinHeap } from '../solve/search/min-heap';

/** A lower bound on the weight of any path between two nodes. */
type Estimate = (from: number, to: number) => number;

/** A way on to the network's nodes or off them. `steps` is empty where the spot is a node. */
interface Access {
  node: number;
  steps: Step[];
}

const estimates = new WeakMap<Float64Array, Estimate>();
const heap = new MinHeap();
let [distance, parentArc] = [new Float64Array(0), new Int32Array(0)];

/** `weight` is per network arc and not negative; NaN removes the arc. Undefined if no road leads there. */
export function freeRoute(network: Network, weight: Float64Array, from: Spot, to: Spot): Step[] | undefined {
  if (isSameSpot(from, to)) return [];
  const { tail, head } = network;
  const { first, members } = adjacency(network).leaving;
  const part = (arc: number, start: number, end: number): Step[] => [{ arc, start, end, leg: 0 }];
  const accesses = (spot: Spot, along: (arc: number, share: number) => Access): Access[] =>
    spot.node >= 0
      ? [{ node: spot.node, steps: [] }]
      : arcsOfSpot(network, spot, 'leaving').map((arc) => along(arc, shareOn(network, spot, arc)));
  const entries = accesses(from, (arc, share) => ({ node: head[arc], steps: part(arc, share, 1) }));
  const exits = accesses(to, (arc, share) => ({ node: tail[arc], steps: part(arc, 0, share) }));

  const estimate = estimates.get(weight) ?? straightLineEstimate(network, weight);
  estimates.set(weight, estimate);
  const [one, other] = [exits[0].node, exits.at(-1)!.node];
  const potential = (node: number): number => Math.min(estimate(node, one), estimate(node, other));
  const reach = (node: number, reached: number, arc: number): void => {
    if (!(reached < distance[node])) return;
    distance[node] = reached;
    parentArc[node] = arc;
    heap.push(reached + potential(node), node);
  };
  const routeBy = ({ node, steps }: Access): Step[] => {
    const back = [...steps];
    for (; parentArc[node] >= 0; node = tail[parentArc[node]]) back.push(...part(parentArc[node], 0, 1));
    return [...entries[~parentArc[node]].steps, ...back.reverse()];
  };

  let best: { steps?: Step[]; cost: number } = { cost: Infinity };
  const offer = (steps: Step[]): void => {
    const cost = costOf(steps, weight);
    if (cost < best.cost) best = { steps, cost };
  };
  const direct = arcBetween(network, from, to);
  if (direct !== undefined) offer(part(direct, shareOn(network, from, direct), shareOn(network, to, direct)));

  reset(network.x.length);
  entries.forEach(({ node, steps }, entry) => reach(node, costOf(steps, weight), ~entry));
  while (heap.leastKey < best.cost) {
    const key = heap.leastKey;
    const node = heap.pop();
    if (key > distance[node] + potential(node)) continue;
    if (node === one || node === other) for (const exit of exits) if (exit.node === node) offer(routeBy(exit));
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      reach(head[members[slot]], distance[node] + weight[members[slot]], members[slot]);
    }
  }
  return best.steps;
}

export function costOf(steps: readonly Step[], weight: Float64Array): number {
  return steps.reduce((sum, { arc, start, end }) => sum + weight[arc] * (end - start), 0);
}

function reset(nodeCount: number): void {
  if (distance.length < nodeCount) [distance, parentArc] = [new Float64Array(nodeCount), new Int32Array(nodeCount)];
  distance.fill(Infinity, 0, nodeCount);
  heap.size = 0;
}

/** Any flat metric will do, since it is scaled until it exceeds no arc's weight. */
function straightLineEstimate({ x, y, tail, head }: Network, weight: Float64Array): Estimate {
  const stretch = Math.cos((y[0] * Math.PI) / 180);
  const apart: Estimate = (from, to) => Math.sqrt((stretch * (x[from] - x[to])) ** 2 + (y[from] - y[to]) ** 2);
  let rate = Infinity;
  for (let arc = 0; arc < weight.length; arc++) {
    const own = weight[arc] / apart(tail[arc], head[arc]);
    if (own < rate) rate = own;
  }
  const scale = rate < Infinity ? rate : 0;
  return (from, to) => scale * apart(from, to);
}
