// What the map asks about roads.
import { roadLine } from '../../network/geometry';
import { roadNameOf, tagsAt, type Network, type Point } from '../../network/network';
import { nearestRoad } from '../../network/road-index';
import { textAt } from '../../network/texts';
import { roadContextOf } from '../../plan/compile/setting';
import { roadModel } from '../../roads/model/road-model';
import { closedRoads, restrictionsOn } from '../../roads/rules/closed-roads';
import type { RoadContext, RoadDetails } from '../protocol';

export function describeRoad(network: Network, given: RoadContext, point: Point): RoadDetails | null {
  const road = nearestRoad(network, point)?.road;
  if (road === undefined) return null;
  const context = roadContextOf(given);
  const model = roadModel(network, context);
  const names = model.columnNames.filter((name) => model.totalNames.includes(name) || model.isPerPoint(name));
  const secondDirection = network.arcRoad.indexOf(road, network.roadFrom.length);
  const arcs = (secondDirection < 0 ? [road] : [road, secondDirection]).map((arc) => {
    const values = names.map((name) => [name, model.column(name)[arc]]).filter(([, value]) => !Number.isNaN(value));
    return { arc, values: Object.fromEntries(values), restrictions: restrictionsOn(network, context, arc) };
  });
  return {
    road,
    id: textAt(network.roadId, road),
    name: roadNameOf(network, road),
    line: roadLine(network, road),
    tags: network.map ? tagsAt(network.map, network.map.roadTags[road]) : {},
    arcs,
  };
}

/** A road shows the higher of its directions, and NaN where it has no value. On a map, sums are per kilometre. */
export function roadLayer(network: Network, given: RoadContext, layer: string): Float32Array {
  const context = roadContextOf(given);
  if (layer === 'closed') return Float32Array.from(closedRoads(network, context));
  const model = roadModel(network, context);
  const column = model.column(layer);
  const lengths = network.map && !model.isPerPoint(layer) ? network.columns.length : undefined;
  const values = new Float32Array(network.roadFrom.length).fill(NaN);
  for (let arc = 0; arc < column.length; arc++) {
    const road = network.arcRoad[arc];
    const value = lengths ? column[arc] / lengths[arc] : column[arc];
    if (Number.isFinite(value) && !(values[road] >= value)) values[road] = value;
  }
  return values;
}
