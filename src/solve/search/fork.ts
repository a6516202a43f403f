// A Lagrangian bound mixes whole paths, and is weak where they part for long: say, round either side of a bay. No cut
// of prices mends that. So the corridor itself is split, at a line across both ways, by the side on which paths cross.
import type { Graph } from '../../network/graph';
import { sumAlong, type Path } from '../problem';
import { markWithin, type Corridor } from './corridor';
import { treeFromSource, treeToTarget } from './trees';

/** Two ways between the same nodes that have no other node in common. */
export interface Fork {
  ways: [Path, Path];
  /** How much a mix of the two gains over either. */
  gain: number;
}

/** Where the paths of a mix differ most in the priced use of the resources. */
export function widestFork(
  { head }: Graph,
  mix: readonly { path: Path; share: number }[],
  resources: readonly Float64Array[],
  multipliers: readonly number[],
): Fork | undefined {
  let widest: Fork | undefined;
  for (const [index, one] of mix.entries()) {
    for (const other of mix.slice(0, index)) {
      const steps = new Map(other.path.map((arc, step) => [head[arc], step + 1]));
      for (let step = 1, [start, otherStart] = [0, 0]; step <= one.path.length; step++) {
        const otherStep = steps.get(head[one.path[step - 1]]) ?? 0;
        if (otherStep <= otherStart) continue;
        if (one.path[start] !== other.path[otherStart]) {
          const ways: Fork['ways'] = [one.path.slice(start, step), other.path.slice(otherStart, otherStep)];
          const differences = resources.map((use) => Math.abs(sumAlong(use, ways[0]) - sumAlong(use, ways[1])));
          const gain =
            Math.min(one.share, other.share) * differences.reduce((sum, d, k) => sum + multipliers[k] * d, 0);
          if (gain > (widest?.gain ?? 0)) widest = { ways, gain };
        }
        [start, otherStart] = [step, otherStep];
      }
    }
  }
  return widest;
}

/** The arcs on the side of the fork's first way that cross the level halfway along it. Undefined if a way does not. */
export function gateOf(corridor: Corridor, weight: Float64Array, { ways }: Fork): number[] | undefined {
  const { graph } = corridor;
  const { tail, head, arcCount } = graph;
  const reached = treeFromSource(corridor, weight).growWithin().distance;
  const level = (reached[tail[ways[0][0]]] + reached[head[ways[0].at(-1)!]]) / 2;
  const crosses = (arc: number): boolean => reached[tail[arc]] < level && reached[head[arc]] >= level;
  const [own, other] = ways.map((way) => way.find(crosses));
  if (own === undefined || other === undefined) return undefined;
  const sides = nearestWay(graph, ways);
  const gate = [own];
  for (let arc = 0; arc < arcCount; arc++) {
    if (arc !== own && arc !== other && crosses(arc) && (sides[tail[arc]] === 1 || sides[head[arc]] === 1))
      gate.push(arc);
  }
  return gate;
}

/** Marks the arcs through which some path that takes an arc of the gate weighs at most `cutoff`. */
export function markThrough(
  corridor: Corridor,
  gate: readonly number[],
  weight: Float64Array,
  cutoff: number,
  kept: Uint8Array,
): void {
  const { graph } = corridor;
  const { tail, head, nodeCount } = graph;
  const reached = treeFromSource(corridor, weight, undefined, cutoff).growWithin().distance.slice(0, nodeCount);
  const left = treeToTarget(corridor, weight, reached, cutoff).growWithin().distance.slice(0, nodeCount);
  const after = treeFromSource(corridor, weight, left, cutoff).moveRoots(
    gate.map((arc) => [head[arc], reached[tail[arc]] + weight[arc]]),
  );
  markWithin(graph, weight, after.growWithin().distance, left, cutoff, kept);
  const before = treeToTarget(corridor, weight, reached, cutoff).moveRoots(
    gate.map((arc) => [tail[arc], weight[arc] + left[head[arc]]]),
  );
  markWithin(graph, weight, reached, before.growWithin().distance, cutoff, kept);
  for (const arc of gate) if (reached[tail[arc]] + weight[arc] + left[head[arc]] <= cutoff) kept[arc] = 1;
}

/** For each node, 1 or 2: the way that is fewer arcs from it, in either direction. */
function nearestWay({ nodeCount, firstOut, firstIn, inArc, tail, head }: Graph, ways: Fork['ways']): Uint8Array {
  const sides = new Uint8Array(nodeCount);
  const queue: number[] = [];
  const visit = (node: number, side: number): void => {
    if (sides[node] === 0) queue.push(node);
    sides[node] ||= side;
  };
  ways.forEach((way, index) => way.slice(1).forEach((arc) => visit(tail[arc], index + 1)));
  for (const node of queue) {
    for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) visit(head[arc], sides[node]);
    for (let slot = firstIn[node]; slot < firstIn[node + 1]; slot++) visit(tail[inArc[slot]], sides[node]);
  }
  return sides;
}
