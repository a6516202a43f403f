// One graph for all shipments and sites, under the same truck rules as a single route.
import { buildGraph, gatherIndices, type Graph } from '../../../network/graph';
import type { Network } from '../../../network/network';
import { GrowingArray } from '../../../network/shared-arrays';
import type { RoadEdits } from '../../../roads/edits';
import { plannerClosures } from '../../../roads/rules/planner-closures';
import type { RoadRules } from '../../../roads/rules/road-rules';
import { CLOSED, STOPS_ONLY } from '../../../roads/rules/ruling';
import { adjacency, arcsAt } from '../../../roads/trip/adjacency';
import { roadGraph } from '../../../roads/trip/road-graph';
import { spotAtNode } from '../../../roads/trip/spot';
import { isForStops, stopZones } from '../../../roads/trip/stop-zones';

export interface Layout {
  graph: Graph;
  /** Per arc: its network arc or, for an arc into the sink, the network's arc count plus the site. */
  linkOf: Int32Array;
  sink: number;
  origins: number[];
}

/** Network nodes, with -1 for a place that the truck cannot reach. */
export interface Ends {
  origins: number[];
  sites: number[];
}

class LayoutBuilder {
  readonly sink: number;
  private readonly tails = new GrowingArray<Int32Array>(Int32Array);
  private readonly heads = new GrowingArray<Int32Array>(Int32Array);
  private readonly links = new GrowingArray<Int32Array>(Int32Array);

  constructor(
    private readonly network: Network,
    private stateCount: number,
  ) {
    this.sink = this.addState();
  }

  addState(): number {
    return this.stateCount++;
  }

  addMove(from: number, to: number, link: number): void {
    this.tails.push(from);
    this.heads.push(to);
    this.links.push(link);
  }

  addArrival(from: number, site: number): void {
    this.addMove(from, this.sink, this.network.tail.length + site);
  }

  build(origins: number[]): Layout {
    const { graph, order } = buildGraph(this.stateCount, this.tails.view(), this.heads.view());
    return { graph, linkOf: gatherIndices(this.links.view(), order), sink: this.sink, origins };
  }
}

/** A state is a node. A zone has a second one to start from, since no route may pass through it. */
export function layOutTable(network: Network, edits: RoadEdits | undefined, { origins, sites }: Ends): Layout {
  const { tail, head, zone } = network;
  const closed = plannerClosures(network, edits);
  const builder = new LayoutBuilder(network, network.x.length);
  const starts = new Map([...new Set(origins)].map((node) => [node, zone?.[node] ? builder.addState() : node]));
  for (let arc = 0; arc < tail.length; arc++) {
    const from = zone?.[tail[arc]] ? starts.get(tail[arc]) : tail[arc];
    if (from !== undefined && !closed.has(arc)) builder.addMove(from, head[arc], arc);
  }
  sites.forEach((node, site) =>
    new Set([node, starts.get(node) ?? node]).forEach((at) => builder.addArrival(at, site)),
  );
  return builder.build(origins.map((node) => starts.get(node)!));
}

/** The destination-only roads about one place, in a copy that only its own trucks can drive. */
interface Zone {
  arcs: Set<number>;
  states: Map<number, number>;
  /** Undefined at an origin. */
  site?: number;
}

export function layOutMap(network: Network, rules: RoadRules, { origins, sites }: Ends): Layout {
  const roads = roadGraph(network, rules);
  const { graph: through, arcOf, nodeOf } = roads.layer;
  const builder = new LayoutBuilder(network, through.nodeCount);
  arcOf.forEach((arc, move) => builder.addMove(through.tail[move], through.head[move], arc));

  const leaving = new Map(origins.map((node): [number, Zone] => [node, { arcs: new Set(), states: new Map() }]));
  const arriving = sites.map((_, site): Zone => ({ arcs: new Set(), states: new Map(), site }));
  for (const [from, zone] of leaving) {
    sites.forEach((to, site) => {
      if (from < 0 || to < 0 || from === to) return;
      const found = stopZones(network, rules, roads, spotAtNode(from), spotAtNode(to));
      for (const arc of found.leaving) zone.arcs.add(arc);
      for (const arc of found.arriving) arriving[site].arcs.add(arc);
    });
  }

  const unlinked: [zone: Zone, copy: number, node: number, state?: number][] = [];
  const enter = (zone: Zone, from: number, arc: number, next: number): void => {
    if (!zone.states.has(next)) {
      zone.states.set(next, builder.addState());
      unlinked.push([zone, zone.states.get(next)!, nodeOf[next], next]);
    }
    builder.addMove(from, zone.states.get(next)!, arc);
  };
  arriving.forEach((zone, site) => {
    if (sites[site] >= 0) for (const state of roads.statesAt(sites[site])) builder.addArrival(state, site);
    for (const arc of zone.arcs) {
      if (!isForStops(rules.access[arc])) continue;
      for (const state of roads.statesAt(network.tail[arc])) {
        if (roads.mayTurn(state, arc)) enter(zone, state, arc, roads.next(state, arc));
      }
    }
  });
  const starts = new Map([...leaving.keys()].map((node) => [node, builder.addState()]));
  for (const [node, zone] of leaving) if (node >= 0) unlinked.push([zone, starts.get(node)!, node]);

  for (const [zone, copy, node, state] of unlinked) {
    sites.forEach((at, site) => at === node && (zone.site ?? site) === site && builder.addArrival(copy, site));
    for (const arc of arcsAt(adjacency(network).leaving, node)) {
      const access = rules.access[arc];
      if (access === CLOSED || (state !== undefined && !roads.mayTurn(state, arc))) continue;
      const next = state === undefined ? roads.stateAfter[arc] : roads.next(state, arc);
      if (zone.arcs.has(arc)) enter(zone, copy, arc, next);
      else if (zone.site !== undefined) continue;
      else if (access < STOPS_ONLY) builder.addMove(copy, next, arc);
      else for (const other of arriving) if (other.arcs.has(arc)) enter(other, copy, arc, next);
    }
  }
  return builder.build(origins.map((node) => starts.get(node)!));
}
