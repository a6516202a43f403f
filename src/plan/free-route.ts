// The best route with every restriction lifted, by A* (Hart, Nilsson and Raphael 1968) on the network itself. No turn
// is banned then, so it needs no graph of states, and on a large map it visits only the roads between its two ends.
import type { Network } from '../network/network';
import type { Step } from '../roads/trip';
import { adjacency } from '../roads/trip/connectivity';
import { arcBetween, arcsOfSpot, isSameSpot, shareOn, type Spot } from '../roads/trip/spot';
import { MinHeap } from '../solve/search/min-heap';

/** Per degree east and north. The straight line, so scaled, exceeds the weight of no path. */
type Rates = [east: number, north: number];

/** A way on to the network's nodes or off them. `steps` is empty where the spot is a node. */
interface Access {
  node: number;
  steps: Step[];
}

const ratesByWeight = new WeakMap<Float64Array, Rates>();
const heap = new MinHeap();
let workspace = { distance: new Float64Array(0), parentArc: new Int32Array(0), isSettled: new Uint8Array(0) };

/** `weight` is per network arc and not negative; NaN removes the arc. Undefined if no road leads there. */
export function freeRoute(network: Network, weight: Float64Array, from: Spot, to: Spot): Step[] | undefined {
  if (isSameSpot(from, to)) return [];
  const { tail, head } = network;
  const part = (arc: number, start: number, end: number): Step[] => [{ arc, start, end, leg: 0 }];
  const accesses = (spot: Spot, along: (arc: number, share: number) => Access): Access[] =>
    spot.node >= 0
      ? [{ node: spot.node, steps: [] }]
      : arcsOfSpot(network, spot, 'leaving').map((arc) => along(arc, shareOn(network, spot, arc)));
  const entries = accesses(from, (arc, share) => ({ node: head[arc], steps: part(arc, share, 1) }));
  const exits = accesses(to, (arc, share) => ({ node: tail[arc], steps: part(arc, 0, share) }));

  const { distance, parentArc } = freshWorkspace(network.x.length);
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

  entries.forEach(({ node, steps }, entry) => {
    const cost = costOf(steps, weight);
    if (!(cost < distance[node])) return;
    distance[node] = cost;
    parentArc[node] = ~entry;
  });
  const [starts, goals] = [entries, exits].map((list) => list.map(({ node }) => node));
  search(network, weight, starts, goals, best.cost, (node) => {
    for (const exit of exits) if (exit.node === node) offer(routeBy(exit));
    return best.cost;
  });
  return best.steps;
}

export function costOf(steps: readonly Step[], weight: Float64Array): number {
  return steps.reduce((sum, { arc, start, end }) => sum + weight[arc] * (end - start), 0);
}

function freshWorkspace(count: number): typeof workspace {
  if (workspace.distance.length < count) {
    workspace = {
      distance: new Float64Array(count),
      parentArc: new Int32Array(count),
      isSettled: new Uint8Array(count),
    };
  }
  workspace.distance.fill(Infinity, 0, count);
  workspace.isSettled.fill(0, 0, count);
  return workspace;
}

/** Settles nodes until none can beat `cutoff`. On settling one of the two goals, `arrive` gives the new cutoff. */
function search(
  network: Network,
  weight: Float64Array,
  starts: number[],
  [goal, otherGoal = goal]: number[],
  cutoff: number,
  arrive: (goal: number) => number,
): void {
  const { x, y, head } = network;
  const { first, members } = adjacency(network).leaving;
  const { distance, parentArc, isSettled } = workspace;
  if (!ratesByWeight.has(weight)) ratesByWeight.set(weight, leastRates(network, weight));
  const [east, north] = ratesByWeight.get(weight)!;
  const toGoal = (node: number): number =>
    Math.sqrt((east * (x[node] - x[goal])) ** 2 + (north * (y[node] - y[goal])) ** 2);
  const slack = toGoal(otherGoal);

  heap.size = 0;
  for (const node of starts) heap.push(distance[node] + toGoal(node), node);
  while (heap.leastKey - slack < cutoff) {
    const node = heap.pop();
    if (isSettled[node]) continue;
    isSettled[node] = 1;
    if (node === goal || node === otherGoal) cutoff = arrive(node);
    for (let slot = first[node]; slot < first[node + 1]; slot++) {
      const next = head[members[slot]];
      const reached = distance[node] + weight[members[slot]];
      if (!(reached < distance[next]) || isSettled[next]) continue;
      distance[next] = reached;
      parentArc[next] = members[slot];
      const isDeadEnd = first[next + 1] - first[next] === 1 && head[members[first[next]]] === node;
      if (!isDeadEnd || next === goal || next === otherGoal) heap.push(reached + toGoal(next), next);
    }
  }
}

/** Any flat metric will do, since it is scaled until it exceeds no arc's weight. */
function leastRates({ x, y, tail, head }: Network, weight: Float64Array): Rates {
  const stretch = Math.cos((y[0] * Math.PI) / 180);
  let least = Infinity;
  for (let arc = 0; arc < weight.length; arc++) {
    const apart = Math.sqrt((stretch * (x[tail[arc]] - x[head[arc]])) ** 2 + (y[tail[arc]] - y[head[arc]]) ** 2);
    if (weight[arc] / apart < least) least = weight[arc] / apart;
  }
  return least < Infinity ? [least * stretch, least] : [0, 0];
}
