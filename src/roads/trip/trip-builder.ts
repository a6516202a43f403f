import { graphOfSortedArcs, type Graph } from '../../network/graph';
import type { Closure, TripGraph } from '../trip';

/** States and arcs that do not depend on the trip. Each leg lays down one copy. */
export interface Layer {
  readonly graph: Graph;
  readonly nodeOf: Int32Array;
  readonly arcOf: Int32Array;
}

/** An arc of the trip's graph, out of some state. */
export interface Link {
  to: number;
  /** The network arc, or -1 for a connector. */
  arc: number;
  part?: { start: number; end: number };
  closures?: Closure[];
}

/** The states in which a leg starts and ends. */
export interface LegEnds {
  start: number;
  end: number;
}

/** How a trip of one leg differs from the layer. */
export interface Patch {
  /** The node of each state that is added after the layer's own. */
  readonly added: readonly number[];
  /** The arcs out of the states that are added or rewritten. */
  readonly links: ReadonlyMap<number, readonly Link[]>;
  readonly stops: number[];
}

export type TripLayout = Omit<TripGraph, 'places' | 'warnings'>;

const CONNECTOR = -1;

/** Lays out a trip as copies of a layer, in which the few states near a place have their arcs rewritten. */
export class TripBuilder {
  private readonly offsets: number[] = [];
  private readonly added = new Map<number, number>();
  private readonly rewritten = new Map<number, { leg: number; links: Link[] }>();
  private readonly legAt = new Map<number, number>();
  private stateCount = 0;
  private leg = 0;

  constructor(private readonly layer: Layer) {}

  /** Adds a copy of the layer, and returns what its states' numbers are raised by. */
  addLayer(): number {
    const offset = this.stateCount;
    this.offsets.push(offset);
    this.legAt.set(offset, this.leg);
    this.stateCount += this.layer.graph.nodeCount;
    return offset;
  }

  addState(node: number): number {
    this.added.set(this.stateCount, node);
    return this.stateCount++;
  }

  /** Replaces the arcs out of a state. They belong to the current leg. */
  setLinks(state: number, links: Link[]): void {
    this.rewritten.set(state, { leg: this.leg, links });
  }

  /** A leg that ends where it starts. */
  addStandstill(node: number): LegEnds {
    const [start, end] = [this.addState(node), this.addState(node)];
    this.setLinks(start, [{ to: end, arc: CONNECTOR }]);
    return { start, end };
  }

  /** Has `addLeg` lay out each leg, and joins them. With `leadingNode`, the trip starts with a connector there. */
  build(legCount: number, addLeg: (leg: number) => LegEnds, leadingNode?: number): TripLayout {
    const stops = leadingNode === undefined ? [] : [this.addState(leadingNode)];
    for (this.leg = 0; this.leg < legCount; this.leg++) {
      const { start, end } = addLeg(this.leg);
      if (stops.length === 0) stops.push(start);
      else this.setLinks(stops[this.leg], [{ to: start, arc: CONNECTOR }]);
      stops.push(end);
    }
    return { stops, ...this.writeArcs(), nodeOf: this.writeNodes() };
  }

  /** In place of `build`, after one leg has been laid on one copy of the layer. */
  asPatch({ start, end }: LegEnds): Patch {
    const links = new Map([...this.rewritten].map(([state, own]) => [state, own.links]));
    return { added: [...this.added.values()], links, stops: [start, end] };
  }

  private writeNodes(): Int32Array {
    const nodeOf = new Int32Array(this.stateCount);
    for (const offset of this.offsets) nodeOf.set(this.layer.nodeOf, offset);
    for (const [state, node] of this.added) nodeOf[state] = node;
    return nodeOf;
  }

  private writeArcs(): Omit<TripLayout, 'stops' | 'nodeOf'> {
    const { graph: base, arcOf: baseArcOf } = this.layer;
    let room = this.offsets.length * base.arcCount;
    for (const { links } of this.rewritten.values()) room += links.length;
    const [tail, head, arcOf, legOf] = [0, 1, 2, 3].map(() => new Int32Array(room));
    const parts = new Map<number, { start: number; end: number }>();
    const closures = new Map<number, Closure[]>();
    let count = 0;

    const copyStates = (from: number, to: number): void => {
      for (const offset of this.offsets) {
        const [low, high] = [Math.max(0, from - offset), Math.min(base.nodeCount, to - offset)];
        if (low >= high) continue;
        const [first, last] = [base.firstOut[low], base.firstOut[high]];
        copyRaised(base.tail.subarray(first, last), offset, tail, count);
        copyRaised(base.head.subarray(first, last), offset, head, count);
        arcOf.set(baseArcOf.subarray(first, last), count);
        const leg = this.legAt.get(offset)!;
        if (leg > 0) legOf.fill(leg, count, count + last - first);
        count += last - first;
      }
    };

    let next = 0;
    for (const state of Int32Array.from(this.rewritten.keys()).sort()) {
      copyStates(next, state);
      const { leg, links } = this.rewritten.get(state)!;
      for (const link of links) {
        if (link.part) parts.set(count, link.part);
        if (link.closures?.length) closures.set(count, link.closures);
        tail[count] = state;
        head[count] = link.to;
        arcOf[count] = link.arc;
        legOf[count++] = leg;
      }
      next = state + 1;
    }
    copyStates(next, this.stateCount);
    const graph = graphOfSortedArcs(this.stateCount, tail.subarray(0, count), head.subarray(0, count));
    return { graph, arcOf: arcOf.subarray(0, count), legOf: legOf.subarray(0, count), parts, closures };
  }
}

function copyRaised(values: Int32Array, offset: number, target: Int32Array, at: number): void {
  if (offset === 0) target.set(values, at);
  else for (let i = 0; i < values.length; i++) target[at + i] = values[i] + offset;
}
