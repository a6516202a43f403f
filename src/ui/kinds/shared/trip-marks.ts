import type { PlanPlace, SharedTrip } from '../../../plan/schema';

const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';

/** More pins would hide the routes. */
const MOST_PINNED = 60;

/** For each pinned trip, a letter for its origin and a number for its destination. A place that trips share has one mark. */
export function tripMarks(trips: readonly SharedTrip[]): { from: string; to: string }[] {
  if (trips.length > MOST_PINNED) return [];
  const origins = ranks(trips.map(({ from }) => from));
  return ranks(trips.map(({ to }) => to)).map((rank, trip) => ({
    from: lettersOf(origins[trip]),
    to: String(rank + 1),
  }));
}

function ranks(places: (PlanPlace | undefined)[]): number[] {
  const distinct = [...new Set(places.map(String))];
  return places.map((place) => distinct.indexOf(String(place)));
}

/** A to Z, then AA. */
function lettersOf(rank: number): string {
  return (LETTERS[Math.floor(rank / LETTERS.length) - 1] ?? '') + LETTERS[rank % LETTERS.length];
}
