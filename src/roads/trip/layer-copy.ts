// Laying out a trip afresh costs about as much as searching it, though trips differ only near their ends. So one copy
// of the layer is patched for each trip in turn. A state whose number of arcs must change is moved to the end of the
// arrays. Its old arcs stay, between two spare states that no route can reach, so no other arc changes its number.
import type { Closure } from '../trip';
import type { Layer, Patch, TripLayout } from './trip-builder';

export interface PatchedLayout extends TripLayout {
  /** The patch's own number for a state. */
  unmoved(state: number): number;
}

const LEAST_SPARE = 1024;

type Arrays = Record<'tail' | 'head' | 'inArc' | 'arcOf' | 'legOf' | 'firstOut' | 'firstIn' | 'nodeOf', Int32Array>;

export class LayerCopy {
  private arrays?: Arrays;
  /** What the last patch overwrote. */
  private readonly undo: [values: Int32Array, index: number, value: number][] = [];

  constructor(readonly layer: Layer) {}

  /** Valid until the next call. Its arrays are new views, so nothing that is kept for an earlier trip is found. */
  lay({ added, links, stops }: Patch): PatchedLayout {
    const { graph: base, arcOf: baseArcOf, nodeOf: baseNodeOf } = this.layer;
    const moved = this.statesToMove(links);
    const firstMoved = base.nodeCount + added.length;
    const numbers = new Map(moved.map((state, index) => [state, firstMoved + index]));
    const unmoved = (state: number): number => moved[state - firstMoved] ?? state;
    const [nowhere, deadEnd] = [firstMoved + moved.length, firstMoved + moved.length + 1];

    let newArcs = 0;
    for (const own of links.values()) newArcs += own.length;
    for (const state of moved) {
      newArcs += base.firstIn[state + 1] - base.firstIn[state];
      if (!links.has(state)) newArcs += base.firstOut[state + 1] - base.firstOut[state];
    }
    const nodeCount = deadEnd + 1;
    const arcCount = base.arcCount + newArcs;
    const { tail, head, inArc, arcOf, legOf, firstOut, firstIn, nodeOf } = this.restored(nodeCount, arcCount);
    const parts = new Map<number, { start: number; end: number }>();
    const closures = new Map<number, Closure[]>();
    const entering = Array.from({ length: nodeCount - base.nodeCount }, (): number[] => []);

    let count = base.arcCount;
    const addArc = (from: number, to: number, arc: number): number => {
      tail[count] = from;
      head[count] = to;
      arcOf[count] = arc;
      if (to >= base.nodeCount) entering[to - base.nodeCount].push(count);
      return count++;
    };
    const redirect = (arc: number, to: number): void => {
      this.overwrite(head, arc, to);
      entering[to - base.nodeCount].push(arc);
    };

    for (const [state, number] of numbers) {
      this.overwrite(nodeOf, state, -1);
      for (let arc = base.firstOut[state]; arc < base.firstOut[state + 1]; arc++) redirect(arc, deadEnd);
      for (let slot = base.firstIn[state]; slot < base.firstIn[state + 1]; slot++) {
        if (!numbers.has(base.tail[base.inArc[slot]])) redirect(base.inArc[slot], number);
      }
    }
    for (let state = base.nodeCount; state < nowhere; state++) {
      const own = unmoved(state);
      firstOut[state] = count;
      nodeOf[state] = own < base.nodeCount ? baseNodeOf[own] : added[own - base.nodeCount];
      for (const link of links.get(own) ?? []) {
        const arc = addArc(state, numbers.get(link.to) ?? link.to, link.arc);
        if (link.part) parts.set(arc, link.part);
        if (link.closures?.length) closures.set(arc, link.closures);
      }
      if (links.has(own) || own >= base.nodeCount) continue;
      for (let old = base.firstOut[own]; old < base.firstOut[own + 1]; old++) {
        const to = base.head[old];
        const arc = addArc(state, numbers.get(to) ?? to, baseArcOf[old]);
        if (!numbers.has(to)) this.overwrite(inArc, base.inArc.indexOf(old, base.firstIn[to]), arc);
      }
    }
    firstOut[nowhere] = count;
    for (const state of moved) {
      for (let slot = base.firstIn[state]; slot < base.firstIn[state + 1]; slot++) {
        this.overwrite(inArc, slot, addArc(nowhere, state, -1));
      }
    }
    firstOut[deadEnd] = firstOut[nodeCount] = count;
    nodeOf[nowhere] = nodeOf[deadEnd] = -1;

    let slot = base.arcCount;
    entering.forEach((arcs, index) => {
      for (const arc of arcs) inArc[slot++] = arc;
      firstIn[base.nodeCount + index + 1] = slot;
    });
    const graph = { nodeCount, arcCount, tail, head, firstOut, firstIn, inArc, base };
    return { graph, stops, nodeOf, arcOf, legOf, parts, closures, unmoved, copy: this };
  }

  /** The rewritten states of the layer, and those that lose or gain an arc from them. */
  private statesToMove(links: Patch['links']): number[] {
    const { nodeCount, firstOut, head } = this.layer.graph;
    const states = new Set<number>();
    for (const [state, own] of links) {
      for (const { to } of own) if (to < nodeCount) states.add(to);
      if (state >= nodeCount) continue;
      states.add(state);
      for (let arc = firstOut[state]; arc < firstOut[state + 1]; arc++) states.add(head[arc]);
    }
    return [...states];
  }

  private overwrite(values: Int32Array, index: number, value: number): void {
    this.undo.push([values, index, values[index]]);
    values[index] = value;
  }

  /** Arrays of these sizes that begin with the layer's own values. */
  private restored(nodeCount: number, arcCount: number): Arrays {
    for (const [values, index, value] of this.undo.splice(0).reverse()) values[index] = value;
    if (!this.arrays || this.arrays.nodeOf.length < nodeCount || this.arrays.arcOf.length < arcCount) {
      const { graph } = this.layer;
      this.arrays = copyOf(this.layer, LEAST_SPARE + 2 * (nodeCount - graph.nodeCount + arcCount - graph.arcCount));
    }
    const { tail, head, inArc, arcOf, legOf, firstOut, firstIn, nodeOf } = this.arrays;
    return {
      tail: tail.subarray(0, arcCount),
      head: head.subarray(0, arcCount),
      inArc: inArc.subarray(0, arcCount),
      arcOf: arcOf.subarray(0, arcCount),
      legOf: legOf.subarray(0, arcCount),
      firstOut: firstOut.subarray(0, nodeCount + 1),
      firstIn: firstIn.subarray(0, nodeCount + 1),
      nodeOf: nodeOf.subarray(0, nodeCount),
    };
  }
}

function copyOf({ graph, arcOf, nodeOf }: Layer, spare: number): Arrays {
  const longer = (values: Int32Array): Int32Array => {
    const copy = new Int32Array(values.length + spare);
    copy.set(values);
    return copy;
  };
  return {
    tail: longer(graph.tail),
    head: longer(graph.head),
    inArc: longer(graph.inArc),
    arcOf: longer(arcOf),
    legOf: new Int32Array(arcOf.length + spare),
    firstOut: longer(graph.firstOut),
    firstIn: longer(graph.firstIn),
    nodeOf: longer(nodeOf),
  };
}
