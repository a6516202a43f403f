// The skeleton of a graph is built once. Each trip copies it, and puts back in full the few stretches between junctions
// that hold the trip's ends, or in which the trip's graph differs from its base.
import { graphOfSortedArcs, type Graph } from '../../network/graph';
import { chainSums, type Corridor } from './corridor';
import { buildSkeleton, type Skeleton } from './skeleton';

const skeletons = new WeakMap<Graph, Skeleton>();
const latestTrips = new WeakMap<Graph, { whole: Corridor; corridor: Corridor }>();

const families = new WeakMap<Float64Array, object>();

/** Declares that all the columns of one family agree on the arcs of their graphs' base, so their sums are kept. */
export function joinFamily(column: Float64Array, family: object): void {
  families.set(column, family);
}

/** A corridor of chains with every loop-free path of a whole graph. */
export function skeletonCorridor(whole: Corridor): Corridor {
  const { graph, source, target } = whole;
  const latest = latestTrips.get(graph);
  if (latest?.whole.source === source && latest.whole.target === target) return latest.corridor;

  const base = graph.base ?? graph;
  if (!skeletons.has(base)) skeletons.set(base, buildSkeleton(base));
  const corridor = new Opening(skeletons.get(base)!, base, whole).corridor();
  latestTrips.set(graph, { whole, corridor });
  return corridor;
}

class Opening {
  /** The nodes that are put back, each with its number after the junctions. */
  private readonly opened = new Map<number, number>();
  /** The junctions whose arcs are written anew. */
  private readonly touched = new Set<number>();

  constructor(
    private readonly skeleton: Skeleton,
    private readonly base: Graph,
    private readonly whole: Corridor,
  ) {
    const { graph, source, target } = whole;
    for (let node = base.nodeCount; node < graph.nodeCount; node++) this.open(node);
    for (const node of [source, target]) this.open(node);
    for (const arc of redirectedArcs(base, graph)) {
      for (const node of [base.tail[arc], base.head[arc], graph.head[arc]]) this.open(node);
    }
    for (let arc = base.arcCount; arc < graph.arcCount; arc++) this.open(graph.head[arc]);

    const { firstOut, firstIn, inArc, tail, head } = base;
    for (const node of this.opened.keys()) {
      if (node >= base.nodeCount) continue;
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) this.open(head[arc]);
      for (let slot = firstIn[node]; slot < firstIn[node + 1]; slot++) this.open(tail[inArc[slot]]);
    }
  }

  corridor(): Corridor {
    const { skeleton, base, whole, opened } = this;
    const { firstOut, head } = whole.graph;
    const { nodeCount: junctionCount, firstOut: firstChain } = skeleton.graph;
    const touched = Int32Array.from(this.touched).sort();
    let room = 0;
    for (const node of [...touched, ...opened.keys()]) room += firstOut[node + 1] - firstOut[node];
    const chains = new ChainWriter(skeleton, room);

    let copied = 0;
    for (const node of touched) {
      const junction = skeleton.numbers[node];
      chains.copy(copied, firstChain[junction]);
      copied = firstChain[junction + 1];
      for (let arc = firstOut[node], chain = firstChain[junction]; arc < firstOut[node + 1]; arc++) {
        const own = chain < copied && skeleton.arcs[skeleton.chainStart[chain]] === arc ? chain++ : -1;
        if (head[arc] !== base.head[arc] || opened.has(head[arc])) chains.add(junction, this.numberOf(head[arc]), arc);
        else if (own >= 0) chains.copy(own, own + 1);
      }
    }
    chains.copy(copied, skeleton.graph.arcCount);
    const nodes = new Int32Array(junctionCount + opened.size);
    nodes.set(skeleton.junctions);
    for (const [node, number] of opened) {
      nodes[number] = node;
      for (let arc = firstOut[node]; arc < firstOut[node + 1]; arc++) chains.add(number, this.numberOf(head[arc]), arc);
    }
    return {
      ...chains.finish(nodes.length),
      source: this.numberOf(whole.source),
      target: this.numberOf(whole.target),
      isWhole: false,
      skeletonOf: { whole, nodes, sumsOf: chains.sums() },
      remaining: new Map(),
    };
  }

  private open(node: number): void {
    const { opened, skeleton } = this;
    if (node < this.base.nodeCount && skeleton.numbers[node] >= 0) this.touched.add(node);
    else if (!opened.has(node)) opened.set(node, skeleton.graph.nodeCount + opened.size);
  }

  private numberOf(node: number): number {
    return this.opened.get(node) ?? this.skeleton.numbers[node];
  }
}

function redirectedArcs(base: Graph, graph: Graph): number[] {
  const [before, after] = [base.head, graph.head];
  const arcs: number[] = [];
  for (let arc = 0; before !== after && arc < before.length; arc++) if (before[arc] !== after[arc]) arcs.push(arc);
  return arcs;
}

/** Writes a skeleton's chains and single arcs, in order of their tails. */
class ChainWriter {
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private readonly starts: Int32Array;
  private readonly arcs: Int32Array;
  private count = 0;
  /** Runs of the skeleton's chains, each with its place here. */
  private readonly runs: { from: number; to: number; at: number }[] = [];
  private readonly singles: number[] = [];

  constructor(
    private readonly skeleton: Skeleton,
    singleArcs: number,
  ) {
    const most = skeleton.graph.arcCount + singleArcs;
    this.tails = new Int32Array(most);
    this.heads = new Int32Array(most);
    this.starts = new Int32Array(most + 1);
    this.arcs = new Int32Array(skeleton.arcs.length + singleArcs);
  }

  copy(from: number, to: number): void {
    const { graph, arcs, chainStart } = this.skeleton;
    const { starts, count } = this;
    this.tails.set(graph.tail.subarray(from, to), count);
    this.heads.set(graph.head.subarray(from, to), count);
    this.arcs.set(arcs.subarray(chainStart[from], chainStart[to]), starts[count]);
    const shift = starts[count] - chainStart[from];
    for (let i = 1; i <= to - from; i++) starts[count + i] = chainStart[from + i] + shift;
    this.runs.push({ from, to, at: count });
    this.count += to - from;
  }

  add(tail: number, head: number, arc: number): void {
    const { starts, count } = this;
    this.singles.push(count);
    this.tails[count] = tail;
    this.heads[count] = head;
    this.arcs[starts[count]] = arc;
    starts[++this.count] = starts[count] + 1;
  }

  sums(): (column: Float64Array) => Float64Array {
    const { skeleton, arcs, starts, count, runs, singles } = this;
    const known = new WeakMap<Float64Array, Float64Array>();
    return (column) => {
      if (known.has(column)) return known.get(column)!;
      const family = families.get(column) ?? column;
      const lasting = skeleton.sums.get(family) ?? chainSums(skeleton.arcs, skeleton.chainStart, column);
      skeleton.sums.set(family, lasting);
      const sums = new Float64Array(count);
      for (const { from, to, at } of runs) sums.set(lasting.subarray(from, to), at);
      for (const chain of singles) sums[chain] = column[arcs[starts[chain]]];
      known.set(column, sums);
      return sums;
    };
  }

  finish(nodeCount: number): Pick<Corridor, 'graph' | 'arcs' | 'chainStart'> {
    const { tails, heads, starts, arcs, count } = this;
    return {
      graph: graphOfSortedArcs(nodeCount, tails.subarray(0, count), heads.subarray(0, count)),
      arcs: arcs.subarray(0, starts[count]),
      chainStart: starts.subarray(0, count + 1),
    };
  }
}
