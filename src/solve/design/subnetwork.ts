import { buildGraph, gatherIndices, groupBy, type Graph } from '../../network/graph';
import type { DesignProblem } from './problem';

/** Some of a problem's arcs, as a small graph of their own. */
export interface Subnetwork {
  readonly graph: Graph;
  /** Per arc: its number in the problem's graph, and its link. */
  readonly arcOf: Int32Array;
  readonly linkOf: Int32Array;
  readonly sink: number;
  /** Per shipment. */
  readonly origins: readonly number[];
}

export function wholeNetwork({ graph, linkOf, sink, shipments }: DesignProblem): Subnetwork {
  return { graph, linkOf, sink, arcOf: linkOf.map((_, arc) => arc), origins: shipments.map(({ origin }) => origin) };
}

export function subnetwork(problem: DesignProblem, arcs: Iterable<number>): Subnetwork {
  const numbers = new Int32Array(problem.graph.nodeCount);
  let nodeCount = 0;
  const renumber = (node: number): number => (numbers[node] ||= ++nodeCount) - 1;
  const sink = renumber(problem.sink);
  const origins = problem.shipments.map(({ origin }) => renumber(origin));
  const kept = Int32Array.from(arcs);
  const [tails, heads] = [problem.graph.tail, problem.graph.head].map((end) => kept.map((arc) => renumber(end[arc])));
  const { graph, order } = buildGraph(nodeCount, tails, heads);
  const arcOf = gatherIndices(kept, order);
  return { graph, arcOf, linkOf: gatherIndices(problem.linkOf, arcOf), sink, origins };
}

const arcsByLink = new WeakMap<Int32Array, ReturnType<typeof groupBy>>();

/** What is left when all other links are closed. */
export function subnetworkOfLinks(problem: DesignProblem, links: Iterable<number>): Subnetwork {
  const { linkOf, carrierCost } = problem;
  if (!arcsByLink.has(linkOf)) arcsByLink.set(linkOf, groupBy(linkOf, carrierCost.length));
  const { first, members } = arcsByLink.get(linkOf)!;
  const arcs: number[] = [];
  for (const link of links) for (let slot = first[link]; slot < first[link + 1]; slot++) arcs.push(members[slot]);
  return subnetwork(problem, arcs);
}
