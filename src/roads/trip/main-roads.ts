// The part of a trip that a driver with a small-scale map would use: the streets near each place, and main roads between.
import { KILOMETRES_PER_DEGREE } from '../../network/geometry';
import { gatherIndices, graphOfSortedArcs } from '../../network/graph';
import type { Network } from '../../network/network';
import { ROAD_CLASSES } from '../../network/road-class';
import { GrowingArray } from '../../network/shared-arrays';
import { classesOfTagSets, type MapNetwork } from '../model/urban';
import type { TripGraph } from '../trip';

const LEAST_MAIN_CLASS = ROAD_CLASSES.indexOf('tertiary');
const NEARBY_KILOMETRES = 3;

export interface PartOfTrip {
  trip: TripGraph;
  /** The whole trip's number for each arc. */
  arcs: Int32Array;
}

const mainArcs = new WeakMap<Network, Uint8Array>();
const parts = new WeakMap<TripGraph, PartOfTrip>();

export function mainRoadsOf(network: MapNetwork, trip: TripGraph): PartOfTrip {
  if (!mainArcs.has(network)) mainArcs.set(network, findMainArcs(network));
  if (!parts.has(trip)) parts.set(trip, partOf(trip, keptArcs(network, trip, mainArcs.get(network)!)));
  return parts.get(trip)!;
}

function findMainArcs({ map, arcRoad }: MapNetwork): Uint8Array {
  const ofTagSet = classesOfTagSets(map).map((name) => Number(ROAD_CLASSES.indexOf(name) <= LEAST_MAIN_CLASS));
  const isMain = new Uint8Array(arcRoad.length);
  for (let arc = 0; arc < isMain.length; arc++) isMain[arc] = ofTagSet[map.roadTags[arcRoad[arc]]];
  return isMain;
}

function keptArcs({ x, y }: Network, { graph, nodeOf, arcOf, places }: TripGraph, isMain: Uint8Array): Int32Array {
  const isNear = new Uint8Array(x.length);
  for (const { point } of places) {
    const [east, north] = point;
    const height = NEARBY_KILOMETRES / KILOMETRES_PER_DEGREE;
    const width = height / Math.cos((north * Math.PI) / 180);
    for (let node = 0; node < x.length; node++) {
      if (Math.abs(y[node] - north) <= height && Math.abs(x[node] - east) <= width) isNear[node] = 1;
    }
  }
  const kept = new GrowingArray<Int32Array>(Int32Array);
  for (let arc = 0; arc < arcOf.length; arc++) {
    const node = nodeOf[graph.tail[arc]];
    if (arcOf[arc] < 0 || node < 0 || isMain[arcOf[arc]] || isNear[node]) kept.push(arc);
  }
  return kept.view();
}

function partOf(whole: TripGraph, arcs: Int32Array): PartOfTrip {
  const { graph, stops } = whole;
  const renumbered = new Int32Array(graph.nodeCount);
  for (const stop of stops) renumbered[stop] = 1;
  for (let i = 0; i < arcs.length; i++) renumbered[graph.tail[arcs[i]]] = renumbered[graph.head[arcs[i]]] = 1;
  const nodeOf = new GrowingArray<Int32Array>(Int32Array);
  for (let state = 0; state < graph.nodeCount; state++) {
    if (!renumbered[state]) continue;
    renumbered[state] = nodeOf.length;
    nodeOf.push(whole.nodeOf[state]);
  }

  const [tail, head] = [graph.tail, graph.head].map((ends) => gatherIndices(renumbered, gatherIndices(ends, arcs)));
  const onPart = <T>(byArc: ReadonlyMap<number, T>): Map<number, T> => {
    const found = new Map<number, T>();
    for (let i = 0; byArc.size > 0 && i < arcs.length; i++) if (byArc.has(arcs[i])) found.set(i, byArc.get(arcs[i])!);
    return found;
  };
  const trip: TripGraph = {
    ...whole,
    graph: graphOfSortedArcs(nodeOf.length, tail, head),
    stops: stops.map((stop) => renumbered[stop]),
    nodeOf: nodeOf.view(),
    arcOf: gatherIndices(whole.arcOf, arcs),
    legOf: gatherIndices(whole.legOf, arcs),
    parts: onPart(whole.parts),
    closures: onPart(whole.closures),
  };
  return { trip, arcs };
}
