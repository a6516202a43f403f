import type { Network } from '../network/network';
import { roadRules } from './rules/road-rules';
import type { SnappedPlace, TripRequest } from './trip';
import { layMapPlaces } from './trip/map-places';
import { farFromNodeWarning, placeAtNode } from './trip/places';
import { roadGraph } from './trip/road-graph';
import { snapPlaces } from './trip/snap';
import { openLayer } from './trip/table-trip';
import { TripBuilder, type LegEnds, type TripLayout } from './trip/trip-builder';

/** One graph for the legs between all pairs of places: a path from `starts[i]` to `ends[j]` is a legal leg. */
export interface PlaceGraph extends Pick<TripLayout, 'graph' | 'nodeOf' | 'arcOf' | 'legOf' | 'parts' | 'closures'> {
  readonly starts: number[];
  readonly ends: number[];
  readonly places: (SnappedPlace & { warning?: string })[];
}

/** A caller that does not keep to `closures` must say, in a dated request, `throughout` which minutes the rules hold. */
export function compilePlaces(network: Network, request: TripRequest): PlaceGraph {
  return (network.map ? onMap : onTable)(network, request);
}

/** The same for separate trips, whose two ends follow each other in the request. Each is snapped as it would be alone. */
export function compileTripEnds(network: Network, request: TripRequest): PlaceGraph {
  if (!network.map) return onTable(network, request);
  const rules = roadRules(network, request);
  const roads = roadGraph(network, rules);
  const snaps = request.places.flatMap((_, first) => {
    const [places, fields] = [request.places.slice(first, first + 2), request.fields.slice(first, first + 2)];
    return first % 2 ? [] : snapPlaces(network, rules, roads, { ...request, places, fields });
  });
  const keys = snaps.map(({ spot: { node, road, share } }) => `${node} ${road} ${share}`);
  const spots = new Map(keys.map((key, index) => [key, snaps[index].spot]));
  const builder = new TripBuilder(roads.layer);
  const layPlaces = (): LegEnds[] => {
    const laid = layMapPlaces(network, rules, roads, builder, [...spots.values()]);
    const byKey = new Map([...spots.keys()].map((key, index) => [key, laid[index]]));
    return keys.map((key) => byKey.get(key)!);
  };
  return { ...laidOut(builder, layPlaces), places: snaps.map(({ place, warning }) => ({ ...place, warning })) };
}

function onMap(network: Network, request: TripRequest): PlaceGraph {
  const rules = roadRules(network, request);
  const roads = roadGraph(network, rules);
  // As stops of a round trip, all places are snapped to roads that can be both reached and left.
  const round = <T>(items: T[]): T[] => [items[0], ...items, items[0]];
  const asRound = { ...request, places: round(request.places), fields: round(request.fields) };
  const snaps = snapPlaces(network, rules, roads, asRound).slice(1, -1);
  const spots = snaps.map(({ spot }) => spot);
  const builder = new TripBuilder(roads.layer);
  return {
    ...laidOut(builder, () => layMapPlaces(network, rules, roads, builder, spots)),
    places: snaps.map(({ place, warning }) => ({ ...place, warning })),
  };
}

function onTable(network: Network, { places: asked, fields, edits }: TripRequest): PlaceGraph {
  const places = asked.map((place, i) => {
    const found = placeAtNode(network, place, fields[i]);
    return { ...found, warning: farFromNodeWarning(found, fields[i]) };
  });
  const layer = openLayer(network, edits);
  const builder = new TripBuilder(layer);
  const addPlace = ({ node }: SnappedPlace): LegEnds => {
    const start = builder.addState(node);
    const exits = layer.zoneExits.get(node)?.map((arc) => ({ to: network.head[arc], arc })) ?? [];
    builder.setLinks(start, [{ to: node, arc: -1 }, ...exits]);
    return { start, end: node };
  };
  return { ...laidOut(builder, () => places.map(addPlace)), places };
}

function laidOut(builder: TripBuilder, addPlaces: () => LegEnds[]): Omit<PlaceGraph, 'places'> {
  let all: LegEnds[] = [];
  const layout = builder.build(1, () => {
    builder.addLayer();
    all = addPlaces();
    return all[0];
  });
  return { ...layout, starts: all.map(({ start }) => start), ends: all.map(({ end }) => end) };
}
