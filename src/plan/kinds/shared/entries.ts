// A truck counts on a road when it turns on to it. To make that a sum over arcs, each state along a counted road gets a
// copy for the trucks that came along that road.
import { buildGraph, gatherIndices } from '../../../network/graph';
import type { PlaceGraph } from '../../../roads/place-graph';
import type { Zone } from './zones';

export interface EntryGraph extends PlaceGraph {
  /** For each zone: the arcs by which a truck enters it. */
  readonly entries: number[][];
}

export function withEntries(places: PlaceGraph, zones: readonly Zone[]): EntryGraph {
  if (zones.length === 0) return { ...places, entries: [] };
  const { graph, arcOf, parts, closures } = places;
  const zonesOn: number[][] = [];
  arcOf.forEach((networkArc, arc) => {
    const { start = 0, end = 1 } = parts.get(arc) ?? {};
    const own = [...zones.keys()].filter((zone) => zones[zone].shareOf(networkArc, start, end) > 0);
    if (own.length > 0) zonesOn[arc] = own;
  });

  const nodeOf = [...places.nodeOf];
  const copies = new Map<number, Map<string, { state: number; within: number[] }>>();
  const heads = Array.from(graph.head, (head, arc) => {
    const within = zonesOn[arc];
    if (!within) return head;
    if (!copies.has(head)) copies.set(head, new Map());
    const own = copies.get(head)!;
    if (!own.has(within.join())) own.set(within.join(), { state: nodeOf.push(nodeOf[head]) - 1, within });
    return own.get(within.join())!.state;
  });

  const [tails, originals] = [[...graph.tail], [...graph.tail.keys()]];
  const cameAlong: number[][] = [];
  const addArc = (tail: number, head: number, original: number): void => {
    tails.push(tail);
    heads.push(head);
    originals.push(original);
  };
  for (const [original, own] of copies) {
    for (const { state, within } of own.values()) {
      cameAlong[state] = within;
      for (let arc = graph.firstOut[original]; arc < graph.firstOut[original + 1]; arc++)
        addArc(state, heads[arc], arc);
    }
  }
  const joints = new Map<number, number>();
  for (const end of new Set(places.ends)) {
    if (!copies.has(end)) continue;
    joints.set(end, nodeOf.push(nodeOf[end]) - 1);
    for (const { state } of [{ state: end }, ...copies.get(end)!.values()]) addArc(state, joints.get(end)!, -1);
  }

  const built = buildGraph(nodeOf.length, Int32Array.from(tails), Int32Array.from(heads));
  const originalOf = gatherIndices(Int32Array.from(originals), built.order);
  const carried = <T>(byArc: ReadonlyMap<number, T>): Map<number, T> => {
    const kept = new Map<number, T>();
    originalOf.forEach((original, arc) => byArc.has(original) && kept.set(arc, byArc.get(original)!));
    return kept;
  };
  const entries = zones.map((): number[] => []);
  originalOf.forEach((original, arc) => {
    const before = cameAlong[built.graph.tail[arc]];
    for (const zone of zonesOn[original] ?? []) if (!before?.includes(zone)) entries[zone].push(arc);
  });
  return {
    ...places,
    graph: built.graph,
    nodeOf: Int32Array.from(nodeOf),
    arcOf: originalOf.map((original) => arcOf[original] ?? -1),
    legOf: new Int32Array(originalOf.length),
    parts: carried(parts),
    closures: carried(closures),
    ends: places.ends.map((end) => joints.get(end) ?? end),
    entries,
  };
}
