import type { ScoredTours } from './result';
import type { StopRow, VehicleRow } from './schema';

export function vehicleIds(vehicles: readonly VehicleRow[]): string[] {
  return vehicles.map(({ id }, row) => String(id ?? (vehicles.length > 1 ? `Vehicle ${letters(row)}` : 'Vehicle')));
}

/** An id that is not given is the stop's name, its node or its number, made unique. */
export function stopIds(stops: readonly StopRow[]): string[] {
  const taken = new Set(stops.flatMap(({ id }) => (id === undefined ? [] : String(id))));
  return stops.map(({ id, name, at }, row) => {
    if (id !== undefined) return String(id);
    const stem = name ?? String(Array.isArray(at) ? row + 1 : at);
    let unique = stem;
    for (let copy = 2; taken.has(unique); copy++) unique = `${stem} (${copy})`;
    taken.add(unique);
    return unique;
  });
}

export function stopLabel({ name }: StopRow, id: string): string {
  return name ?? (/^\d+$/.test(id) ? `Stop ${id}` : id);
}

export function isSamePlan(...plans: Pick<ScoredTours, 'tours'>[]): boolean {
  const [first, second] = plans.map(({ tours }) => JSON.stringify(tours.map(({ name, stops }) => [name, stops])));
  return first === second;
}

export function allowedVehicles({ vehicles }: StopRow): string[] | undefined {
  return typeof vehicles === 'string' ? vehicles.split(/[;|]/).map((id) => id.trim()) : vehicles?.map(String);
}

/** A, B … Z, AA: a number would be taken for that of one vehicle within its row. */
function letters(index: number): string {
  return (index >= 26 ? letters(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));
}
