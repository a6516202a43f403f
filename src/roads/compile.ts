import type { Network } from '../network/network';
import { Recent } from './recent';
import type { Step, TripGraph, TripRequest } from './trip';
import { compileMapTrip } from './trip/map-trip';
import { compileTableTrip } from './trip/table-trip';

export { nodeAtPlace } from './trip/places';

/** A trip's columns live as long as it does, so one across a country holds hundreds of megabytes. */
const ARCS_PER_PLACE = 1e6;
const trips = new Recent<TripGraph>(4, ({ graph }) => Math.max(1, graph.arcCount / ARCS_PER_PLACE));

/** The graph that solvers see for one trip. Recent trips are kept, so callers must not change what they receive. */
export function compileTrip(network: Network, request: TripRequest): TripGraph {
  return trips.get(network, request, () => (network.map ? compileMapTrip : compileTableTrip)(network, request));
}

/** A path of the trip's graph in the network's own terms, without its connectors. */
export function stepsOf(trip: Pick<TripGraph, 'arcOf' | 'legOf' | 'parts'>, path: ArrayLike<number>): Step[] {
  const steps: Step[] = [];
  for (let i = 0; i < path.length; i++) {
    const arc = trip.arcOf[path[i]];
    if (arc >= 0) steps.push({ arc, start: 0, end: 1, ...trip.parts.get(path[i]), leg: trip.legOf[path[i]] });
  }
  return steps;
}
