// Small maps, and the shortest route over a compiled trip.
import { MapCollector } from '../../src/import/osm/map-collector';
import { NetworkBuilder } from '../../src/network/builder';
import { textAt } from '../../src/network/texts';
import { compileTrip } from '../../src/roads/compile';
import { stepsOf } from '../../src/roads/steps';
import { ShortestPathTree } from '../../src/solve/search/shortest-path-tree';
import { node, road } from '../import/osm/sample-maps';

export { node, relation, road } from '../import/osm/sample-maps';

export const LORRY = { height: 4, width: 2.55, length: 16.5, weight: 40, axleLoad: 11.5, axles: 5 };
export const PETROL = { class: '3', tunnelCode: 'D/E', carriage: 'tank', waterPolluting: true };

/** A position on the grid of `node`. */
export const at = (column, row) => [(8000 + column) / 1000, (49000 + row) / 1000];

export function mapOf(elements) {
  const collector = new MapCollector();
  for (const { type, id, lon, lat, nodes, members, tags } of elements) {
    if (type === 'node') collector.node(id, lon, lat, tags);
    else if (type === 'way') collector.way(id, nodes, tags);
    else
      collector.relation(
        id,
        members.map(({ ref, ...member }) => ({ ...member, id: ref })),
        tags,
      );
  }
  return collector.build({ file: 'town.osm', format: 'OSM XML' });
}

/** One-way arcs [from, to, length] between nodes named by their numbers. */
export function tableOf(arcs, { geographic = false, zones = [] } = {}) {
  const builder = new NetworkBuilder();
  const count = 1 + Math.max(...arcs.flatMap(([from, to]) => [from, to]));
  for (let i = 0; i < count; i++) builder.addNode(String(i), ...at(i, 0));
  arcs.forEach(([from, to], i) => builder.addRoad({ id: String(i + 1), from, to, direction: 'forward' }));
  return {
    ...builder.build({ file: 'roads.csv', format: 'CSV', geographic }),
    columns: { length: Float64Array.from(arcs, ([, , length = 1]) => length) },
    ...(zones.length > 0 && { zone: Uint8Array.from({ length: count }, (_, i) => zones.includes(i)) }),
  };
}

/** From node 1 to node 5 lead the short way 20, through node 3, and the long way 30. */
export const bypass = (wayTags = {}, nodeTags = {}) => [
  ...[node(1, 0, 0), node(2, 10, 0), node(3, 20, 0, nodeTags), node(4, 30, 0), node(5, 40, 0), node(6, 20, 20)],
  road(10, [1, 2]),
  road(20, [2, 3, 4], { name: 'Short Street', ...wayTags }),
  road(30, [2, 6, 4], { name: 'Long Road' }),
  road(40, [4, 5]),
];

export function requestFor(places, context = {}) {
  const fields = places.map((_, i) => (i === 0 ? 'from' : i === places.length - 1 ? 'to' : `via[${i - 1}].at`));
  return {
    places: places.map((place) => (Array.isArray(place) ? place : String(place))),
    fields,
    loads: [],
    ...context,
  };
}

export function lengthsOf(network, { arcOf, parts }) {
  const lengths = new Float64Array(arcOf.length);
  for (let arc = 0; arc < arcOf.length; arc++) lengths[arc] = arcOf[arc] < 0 ? 0 : network.columns.length[arcOf[arc]];
  for (const [arc, { start, end }] of parts) lengths[arc] *= end - start;
  return lengths;
}

const tree = new ShortestPathTree();

/** Without a route, only `trip` and `request` are defined. */
export function drive(network, places, context = {}) {
  const request = requestFor(places, context);
  const trip = compileTrip(network, request);
  tree.start({ graph: trip.graph, weight: lengthsOf(network, trip), root: trip.stops[0], direction: 'forward' });
  const length = tree.growTo(trip.stops.at(-1));
  if (length === Infinity) return { trip, request };
  const path = tree.path(trip.stops.at(-1));
  const steps = stepsOf(trip, path);
  const ids = steps.map(({ arc }) => Number(textAt(network.roadId, network.arcRoad[arc])));
  const closures = path.flatMap((arc) => trip.closures.get(arc) ?? []);
  return { trip, request, path, steps, length, closures, ways: ids.filter((id, i) => id !== ids[i - 1]) };
}

/** Whether through traffic takes the short way of `bypass`. */
export function passes(wayTags, context = {}, { nodeTags = {}, backward = false } = {}) {
  return drive(mapOf(bypass(wayTags, nodeTags)), backward ? [5, 1] : [1, 5], context).ways.includes(20);
}

export const departure = (time, timeZone = 'Europe/Berlin') => ({
  departure: { epochMilliseconds: Date.parse(time), timeZone },
});
