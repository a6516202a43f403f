import { buildGraph, gatherIndices } from '../../network/graph';
import type { Network } from '../../network/network';
import type { RoadEdits } from '../edits';
import { Recent } from '../recent';
import { plannerClosures } from '../rules/planner-closures';
import type { TripGraph, TripRequest } from '../trip';
import { farFromNodeWarning, placeAtNode } from './places';
import { TripBuilder, type Layer, type LegEnds, type TripLayout } from './trip-builder';

interface TableLayer extends Layer {
  readonly legOf: Int32Array;
  /** The open arcs out of each zone. The layer leaves them out, so that no route passes through a zone. */
  readonly zoneExits: ReadonlyMap<number, number[]>;
}

const layers = new Recent<TableLayer>(4);

/** A trip on a network without tags, where a state is a node. */
export function compileTableTrip(network: Network, request: TripRequest): TripGraph {
  const { fields, edits } = request;
  const places = request.places.map((place, i) => placeAtNode(network, place, fields[i]));
  const warnings = places.flatMap((place, i) => farFromNodeWarning(place, fields[i]) ?? []);
  if (edits?.overrides?.some(({ tags }) => tags)) {
    warnings.push(`The tags in roads.overrides have no effect, because ${network.about.file} is not a map.`);
  }
  const nodes = places.map(({ node }) => node);
  return { ...layTableTrip(network, nodes, edits, request), places, warnings };
}

export function layTableTrip(
  network: Network,
  nodes: number[],
  edits?: RoadEdits,
  { leadingConnector, revisits }: Pick<TripRequest, 'leadingConnector' | 'revisits'> = {},
): TripLayout {
  const layer = openLayer(network, edits);
  const { graph, nodeOf, arcOf, legOf, zoneExits } = layer;
  if (nodes.length === 2 && !leadingConnector && !zoneExits.has(nodes[0])) {
    return { graph, stops: nodes, nodeOf, arcOf, legOf, parts: new Map(), closures: new Map() };
  }

  const builder = new TripBuilder(layer);
  const addArrival = (offset: number, node: number): number => {
    const arrival = builder.addState(node);
    const links = [{ to: arrival, arc: -1 }];
    for (let arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
      links.push({ to: offset + graph.head[arc], arc: arcOf[arc] });
    }
    builder.setLinks(offset + node, links);
    return arrival;
  };
  const addLeg = (leg: number): LegEnds => {
    const [from, to] = [nodes[leg], nodes[leg + 1]];
    if (from === to && (!revisits || zoneExits.has(from))) return builder.addStandstill(from);
    const offset = builder.addLayer();
    const end = revisits ? addArrival(offset, to) : offset + to;
    const exits = zoneExits.get(from);
    if (!exits) return { start: offset + from, end };
    const start = builder.addState(from);
    builder.setLinks(
      start,
      exits.map((arc) => ({ to: offset + network.head[arc], arc })),
    );
    return { start, end };
  };
  return builder.build(nodes.length - 1, addLeg, leadingConnector ? nodes[0] : undefined);
}

/** The table's arcs, without those that the planner has closed. */
export function openLayer(network: Network, edits?: RoadEdits): TableLayer {
  return layers.get(network, [edits?.closed ?? [], edits?.avoid ?? []], () => tableLayer(network, edits));
}

function tableLayer(network: Network, edits?: RoadEdits): TableLayer {
  const { tail, head, zone } = network;
  const closed = plannerClosures(network, edits);
  const zoneExits = new Map<number, number[]>();
  const kept = new Int32Array(tail.length);
  let count = 0;
  for (let arc = 0; arc < tail.length; arc++) {
    if (closed.size > 0 && closed.has(arc)) continue;
    if (!zone?.[tail[arc]]) kept[count++] = arc;
    else if (zoneExits.has(tail[arc])) zoneExits.get(tail[arc])!.push(arc);
    else zoneExits.set(tail[arc], [arc]);
  }
  const arcs = kept.subarray(0, count);
  const { graph, order } = buildGraph(network.x.length, gatherIndices(tail, arcs), gatherIndices(head, arcs));
  const nodeOf = new Int32Array(graph.nodeCount);
  for (let node = 0; node < nodeOf.length; node++) nodeOf[node] = node;
  return { graph, nodeOf, arcOf: gatherIndices(arcs, order), legOf: new Int32Array(count), zoneExits };
}
