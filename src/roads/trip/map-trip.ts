import type { Network } from '../../network/network';
import { roadRules } from '../rules/road-rules';
import { ruleWarnings } from '../rules/warnings';
import type { TripGraph, TripRequest } from '../trip';
import type { LayerCopy } from './layer-copy';
import { layMapTrip, mapLegPatch } from './map-leg';
import { roadGraph } from './road-graph';
import { snapPlaces } from './snap';
import { isSameSpot } from './spot';
import type { Layer } from './trip-builder';

export function compileMapTrip(network: Network, request: TripRequest, copyOf: (layer: Layer) => LayerCopy): TripGraph {
  const rules = roadRules(network, request);
  const roads = roadGraph(network, rules);
  const snaps = snapPlaces(network, rules, roads, request);
  const spots = snaps.map(({ spot }) => spot);
  const isOneLeg = spots.length === 2 && !request.leadingConnector && !isSameSpot(spots[0], spots[1]);
  return {
    ...(isOneLeg
      ? copyOf(roads.layer).lay(mapLegPatch(network, rules, roads, spots[0], spots[1]))
      : layMapTrip(network, rules, roads, spots, request.leadingConnector)),
    spots,
    places: snaps.map(({ place }) => place),
    warnings: [...snaps.flatMap(({ warning }) => warning ?? []), ...ruleWarnings(network, rules)],
  };
}
