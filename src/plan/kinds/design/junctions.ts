// A ban closes a road from junction to junction, so shipments and sites are put at junctions too.
import { distanceOn, nodePoint } from '../../../network/geometry';
import type { Network } from '../../../network/network';
import type { RoadRules } from '../../../roads/rules/road-rules';
import type { Place, SnappedPlace } from '../../../roads/trip';
import type { Travel } from '../../../roads/trip/adjacency';
import { distanceInWords, FAR_SNAP_METRES, placeAtNode } from '../../../roads/trip/places';
import { Reach } from '../../../roads/trip/reach';
import { roadGraph } from '../../../roads/trip/road-graph';
import { snapPlaces } from '../../../roads/trip/snap';
import { nodesOfSpot, spotAtNode } from '../../../roads/trip/spot';

export interface Wanted {
  place: Place;
  field: string;
  travel: Travel;
}

/** Its node is -1 on a road that is closed to the truck. */
export type Junction = SnappedPlace & { warning?: string };

/** `rules` are undefined on a network that is not a map. */
export function junctionsFor(network: Network, rules: RoadRules | undefined, wanted: Wanted[]): Junction[] {
  const found: Junction[] = rules
    ? onMap(network, rules, wanted)
    : wanted.map(({ place, field }) => placeAtNode(network, place, field));
  return found.map((junction, index) => {
    if (junction.warning || junction.snapMetres <= FAR_SNAP_METRES) return junction;
    const moved = `was moved ${distanceInWords(junction.snapMetres)} to the nearest junction`;
    return { ...junction, warning: `"${wanted[index].field}" ${moved}. That stretch is not counted.` };
  });
}

function onMap(network: Network, rules: RoadRules, wanted: Wanted[]): Junction[] {
  const roads = roadGraph(network, rules);
  const reach = new Reach(network, rules, roads);
  const request = { places: wanted.map(({ place }) => place), fields: wanted.map(({ field }) => field), loads: [] };
  return snapPlaces(network, rules, roads, request).map(({ spot, place, warning }, index) => {
    const { travel, place: asked } = wanted[index];
    if (typeof asked === 'string') return place;
    const metresTo = (node: number): number => 1000 * distanceOn(network, asked, nodePoint(network, node));
    const ends = nodesOfSpot(network, rules, spot, travel).sort((a, b) => metresTo(a) - metresTo(b));
    const node = ends.find((end) => reach.linksToMain(spotAtNode(end), travel)) ?? ends.at(0);
    if (node === undefined) return { ...place, warning };
    return { ...place, node, point: nodePoint(network, node), snapMetres: metresTo(node), warning };
  });
}
