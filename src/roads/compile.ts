import type { Network } from '../network/network';
import { placesFor, Recent } from './recent';
import type { TripGraph, TripRequest } from './trip';
import { LayerCopy } from './trip/layer-copy';
import { compileMapTrip } from './trip/map-trip';
import { compileTableTrip } from './trip/table-trip';
import type { Layer } from './trip/trip-builder';

/** A trip's columns live as long as it does. */
const trips = new Recent<TripGraph>(4, ({ graph }) => placesFor(graph.arcCount));

/** How many callers may still read each trip. Once none does, the next trip takes over its arrays. */
const readers = new WeakMap<TripGraph, number>();

/** The graph that solvers see for one trip. Recent trips are kept, so callers must not change what they receive. */
export function compileTrip(network: Network, request: TripRequest): TripGraph {
  const spareCopy = (layer: Layer): LayerCopy =>
    trips.take(network, (trip) => trip.copy?.layer === layer && readers.get(trip) === 0)?.copy ?? new LayerCopy(layer);
  const trip = trips.get(network, request, () =>
    network.map ? compileMapTrip(network, request, spareCopy) : compileTableTrip(network, request),
  );
  readers.set(trip, (readers.get(trip) ?? 0) + 1);
  return trip;
}

/** A caller of `compileTrip` is done with the trip and its columns. It need not say so, but the next trip is then quicker. */
export function releaseTrip(trip: TripGraph): void {
  readers.set(trip, readers.get(trip)! - 1);
}

/** Reads a trip, and keeps nothing of its arrays. */
export function readTrip<T>(network: Network, request: TripRequest, read: (trip: TripGraph) => T): T {
  const trip = compileTrip(network, request);
  try {
    return read(trip);
  } finally {
    releaseTrip(trip);
  }
}
