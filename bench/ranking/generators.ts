// The random problems on which the ranking methods were published.
import { buildGraph, gather } from '../../src/network/graph';
import { sumAlong, type Path, type RouteProblem } from '../../src/solve/problem';
import { seededRandom } from '../../src/solve/random';
import { wholeGraph } from '../../src/solve/search/corridor';
import { treeFromSource } from '../../src/solve/search/trees';

/** Its cost comes first among an arc's values, and then its resources. */
type Arc = [tail: number, head: number, ...values: number[]];

function wholeNumbers(seed: number): (low: number, high: number) => number {
  const random = seededRandom(seed);
  return (low, high) => low + Math.floor(random() * (high - low + 1));
}

/** From the first node to the last. `shortest` gives the shortest path by any column. */
function problemOf(
  nodeCount: number,
  arcs: readonly Arc[],
  maxOf: (resource: Float64Array, cost: Float64Array, shortest: (column: Float64Array) => Path) => number,
): RouteProblem {
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end]));
  const { graph, order } = buildGraph(nodeCount, tails, heads);
  const [cost, ...resources] = arcs[0].slice(2).map((_, k) =>
    gather(
      Float64Array.from(arcs, (arc) => arc[k + 2]),
      order,
    ),
  );
  const ends = { graph, source: 0, target: nodeCount - 1 };
  const shortest = (column: Float64Array): Path => {
    const tree = treeFromSource(wholeGraph(ends), column);
    tree.growTo(ends.target);
    return tree.path(ends.target);
  };
  return {
    ...ends,
    objective: { kind: 'sum', nominal: cost },
    limits: resources.map((nominal) => ({
      measure: { kind: 'sum', nominal },
      min: -Infinity,
      max: maxOf(nominal, cost, shortest),
    })),
  };
}

/** A limit at `looseness` of the way from the least use to that of the cheapest path. */
function between(looseness: number): Parameters<typeof problemOf>[2] {
  return (resource, cost, shortest) => {
    // Of the cheapest paths the one of least use counts, so that no problem depends on how a search breaks ties.
    const costThenUse = cost.map((value, arc) => 2 ** 24 * value + resource[arc]);
    const [least, most] = [resource, costThenUse].map((column) => sumAlong(resource, shortest(column)));
    return Math.floor(least + looseness * (most - least));
  };
}

/** Two nodes of a cycle through all of them lie anywhere on it, so the cycle is drawn in random order. */
function cycleAndChords(
  nodeCount: number,
  arcCount: number,
  draw: ReturnType<typeof wholeNumbers>,
): [number, number][] {
  const order = Array.from({ length: nodeCount }, (_, node) => node);
  for (let last = nodeCount - 1; last > 0; last--) {
    const other = draw(0, last);
    [order[last], order[other]] = [order[other], order[last]];
  }
  const arcs = order.map((node, place): [number, number] => [node, order[(place + 1) % nodeCount]]);
  const taken = new Set(arcs.map(([tail, head]) => tail * nodeCount + head));
  while (arcs.length < arcCount) {
    const [tail, head] = [draw(0, nodeCount - 1), draw(0, nodeCount - 1)];
    if (tail === head || taken.has(tail * nodeCount + head)) continue;
    taken.add(tail * nodeCount + head);
    arcs.push([tail, head]);
  }
  return arcs;
}

/** Feng and Korkmaz (2015). They give no values for the arcs at the two ends, which are free here. */
export function gridProblem(
  seed: number,
  rows: number,
  columns: number,
  resources: number,
  looseness = 0.5,
): RouteProblem {
  const draw = wholeNumbers(seed);
  const arcs: Arc[] = [];
  const add = (tail: number, head: number, low: number, high: number): number =>
    arcs.push([tail, head, ...Array.from({ length: 1 + resources }, () => draw(low, high))]);
  const target = rows * columns + 1;
  for (let node = 1; node < target; node++) {
    const row = (node - 1) % rows;
    if (node <= rows) add(0, node, 0, 0);
    if (node + rows < target) add(node, node + rows, 80, 100);
    else add(node, target, 0, 0);
    if (row > 0) add(node, node - 1, 1, 10);
    if (row < rows - 1) add(node, node + 1, 1, 10);
  }
  return problemOf(target + 1, arcs, between(looseness));
}

/** Shi (2010): cheap arcs are heavy, and a limit is the sum of all weights over `divisor`. The layout is ours. */
export function opposedProblem(
  seed: number,
  { nodes, arcs, resources, spread, divisor }: Record<'nodes' | 'arcs' | 'resources' | 'spread' | 'divisor', number>,
): RouteProblem {
  const draw = wholeNumbers(seed);
  const ends = cycleAndChords(nodes, arcs, draw);
  const costs = ends.map(() => draw(1, 100));
  const dearest = Math.max(...costs);
  const weightAt = (cost: number): number =>
    1 +
    Math.floor((spread * dearest) / (cost + 1)) +
    draw(0, Math.floor((dearest * (1 - spread ** 2)) / (spread * (cost + 1))));
  const weighted = ends.map((pair, arc): Arc => [
    ...pair,
    costs[arc],
    ...Array.from({ length: resources }, () => weightAt(costs[arc])),
  ]);
  return problemOf(nodes, weighted, (resource) => Math.floor(resource.reduce((sum, value) => sum + value) / divisor));
}

/** Santos, Coutinho-Rodrigues and Current (2007). */
export function chordProblem(seed: number, nodes: number, arcsPerNode: number, looseness: number): RouteProblem {
  const draw = wholeNumbers(seed);
  const arcs = cycleAndChords(nodes, nodes * arcsPerNode, draw).map((pair): Arc => [
    ...pair,
    draw(1, 500),
    draw(1, 500),
  ]);
  return problemOf(nodes, arcs, between(looseness));
}
