// Columns on a trip's arcs are kept from one solve to the next, and so are the shortest-path trees that hang on them.
// A trip that takes over another's arrays takes over its columns too, and fills in only the arcs that are its own.
import { placesFor, Recent } from '../../roads/recent';
import type { TripGraph } from '../../roads/trip';
import { joinFamily } from '../../solve/search/trip-skeleton';

interface Kept {
  readonly identity: number;
  room: Float64Array;
  /** The column of the last trip that asked, and that trip's arcs. */
  latest?: { arcOf: Int32Array; values: Float64Array };
}

const SPARE_ARCS = 1024;

const columns = new Recent<Kept>(24);
const identities = new WeakMap<object, number>();
let identityCount = 0;

/**
 * The column for a key, in which arrays stand for themselves and not their contents. `fill` writes the values from
 * the arc `first` on, and on a patched copy must not read the graph, whose heads differ from trip to trip. Each trip
 * gets an array of its own identity, which callers must not change.
 */
export function keptColumn(
  { arcOf, copy }: TripGraph,
  key: unknown[],
  fill: (values: Float64Array, first: number) => void,
): Float64Array {
  const make = (): Kept => ({ identity: identityCount++, room: new Float64Array(0) });
  const kept = columns.get(copy ?? arcOf, key.map(identify), make);
  if (kept.latest?.arcOf === arcOf) return kept.latest.values;

  const isTakenOver = copy && kept.latest && kept.room.length >= arcOf.length;
  if (!isTakenOver) kept.room = new Float64Array(arcOf.length + (copy ? SPARE_ARCS : 0));
  const values = kept.room.subarray(0, arcOf.length);
  fill(values, isTakenOver ? copy.layer.graph.arcCount : 0);
  identities.set(values, kept.identity);
  if (copy) joinFamily(values, kept.room);
  kept.latest = { arcOf, values };
  return values;
}

/** Lets go of the columns of a large trip and of those before it, ahead of other work that needs the memory. */
export function releaseLargeColumns({ arcOf, copy }: TripGraph): void {
  if (placesFor(arcOf.length) > 1) columns.clear(copy ?? arcOf);
}

function identify(part: unknown): unknown {
  if (!ArrayBuffer.isView(part)) return part;
  if (!identities.has(part)) identities.set(part, identityCount++);
  return [identities.get(part)];
}
