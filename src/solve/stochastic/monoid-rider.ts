// Labels that carry a resource of a monoid, each bounded by its sum with the lattice bounds (Parmentier 2019).
import type { Path } from '../problem';
import { columnOn, inProblemArcs, type Corridor } from '../search/corridor';
import type { Effort } from '../search/effort';
import type { Rider } from '../search/rider';
import { treeToTarget } from '../search/trees';
import type { LatticeBounds } from './lattice-bounds';
import type { Monoid } from './monoid';

export interface MonoidLabel<Resource> {
  readonly resource: Resource;
  /** No way onward costs less. */
  readonly least: number;
  /** In the corridor's own numbers. */
  readonly node: number;
  readonly arc: number;
  readonly parent?: MonoidLabel<Resource>;
}

export interface MonoidRiding<Resource> {
  corridor: Corridor;
  monoid: Monoid<Resource>;
  /** Without them, a label is judged by its own cost. */
  bounds?: LatticeBounds<Resource>;
  /** Labels that must cost more are dropped. */
  most(): number;
  effort: Effort;
  /** Told each label as it is first extended. */
  onExtend?(label: MonoidLabel<Resource>): void;
}

/** Arcs outside the corridor are barred. */
export function monoidRider<Resource>(riding: MonoidRiding<Resource>): Rider<MonoidLabel<Resource>> {
  const { corridor, monoid, bounds, most, effort, onExtend } = riding;
  const ownArc = new Int32Array(corridor.arcs.reduce((last, arc) => Math.max(last, arc), -1) + 1).fill(-1);
  corridor.arcs.forEach((arc, own) => (ownArc[arc] = own));
  let bytes = bounds?.bytes ?? 0;
  let extended: MonoidLabel<Resource> | undefined;

  const labelOf = (resource: Resource, node: number, arc: number, parent?: MonoidLabel<Resource>) => {
    let least = Infinity;
    for (const rest of bounds?.sets[node] ?? [monoid.neutral])
      least = Math.min(least, monoid.costOfSum(resource, rest));
    if (least === Infinity || least > most()) return undefined;
    effort.shouldStopAt((bytes += monoid.bytes(resource)));
    return { resource, least, node, arc, parent };
  };
  return {
    start: labelOf(monoid.neutral, corridor.source, -1),
    extend(label, arc) {
      if (label !== extended && label.least <= most()) onExtend?.((extended = label));
      if (label.least > most()) return undefined;
      const own = ownArc[arc] ?? -1;
      if (own < 0) return undefined;
      return labelOf(monoid.plus(label.resource, monoid.ofArc(arc)), corridor.graph.head[own], own, label);
    },
    dominates: (label, other) => monoid.dominates(label.resource, other.resource),
  };
}

/**
 * The candidate paths of Parmentier (2019): a label, finished along the path of least `guide`. Gives that path if it
 * has no loop and costs at most `most`.
 */
export function completions<Resource>(
  corridor: Corridor,
  monoid: Monoid<Resource>,
  guide: Float64Array,
): (label: MonoidLabel<Resource>, most: number) => Path | undefined {
  const { graph, target, source, arcs } = corridor;
  const tree = treeToTarget(corridor, columnOn(corridor, guide)).growWithin();
  const [onward, distance] = [tree.parentArc.slice(0, graph.nodeCount), tree.distance.slice(0, graph.nodeCount)];
  const rests = new Map([[target, monoid.neutral]]);
  const wayOn = (node: number, isEnd: (node: number) => boolean): number[] => {
    const way: number[] = [];
    for (let at = node; !isEnd(at); at = graph.head[onward[at]]) way.push(onward[at]);
    return way;
  };

  return (label, most) => {
    // A label that has only followed its parent's completion has nothing new to offer.
    if (distance[label.node] === Infinity || (label.parent && onward[label.parent.node] === label.arc))
      return undefined;
    for (const arc of wayOn(label.node, (node) => rests.has(node)).reverse()) {
      rests.set(graph.tail[arc], monoid.plus(monoid.ofArc(arcs[arc]), rests.get(graph.head[arc])!));
    }
    if (monoid.costOfSum(label.resource, rests.get(label.node)!) > most) return undefined;
    const path = wayOn(label.node, (node) => node === target);
    for (let at = label; at.parent; at = at.parent) path.unshift(at.arc);
    const isLoopFree = new Set([source, ...path.map((arc) => graph.head[arc])]).size > path.length;
    return isLoopFree ? inProblemArcs(corridor, path) : undefined;
  };
}
