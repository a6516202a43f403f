// Checks and simulates tours with none of the solvers' code, for one type of vehicle and a whole budget.
import { deepEqual, ok } from 'node:assert';
import type { Tour, ToursProblem, TourSet } from '../../src/solve/tours/problem';
import { seededRandom } from '../../src/solve/random';

const DAYS = 2000;
const LATE_CHANCE = 0.2;

/** By how much each stop, and then the return, is late when these legs are. */
function overruns(
  { stops, types: [type], pointCount }: ToursProblem,
  tour: Tour,
  isLate: (leg: number) => boolean,
): number[] {
  let [time, from] = [type.shiftStart, type.start];
  return [...tour.stops, type.end].map((to, at) => {
    const leg = from * pointCount + to;
    time += (stops.service[from] ?? 0) + type.legs.time[leg] + (isLate(at) ? type.legs.deviation[leg] : 0);
    [time, from] = [Math.max(time, stops.open[to] ?? 0), to];
    const late = time - (stops.close[to] ?? type.shiftEnd);
    return late > 1e-6 ? late : 0;
  });
}

function* choices(count: number, size: number): Generator<number[]> {
  if (size === 0) return yield [];
  for (let last = size - 1; last < count; last++) for (const rest of choices(last, size - 1)) yield [...rest, last];
}

/** Drives each tour under every choice of late legs. */
export function checkTours(problem: ToursProblem, plan: TourSet): void {
  const { stops, types, pointCount, budget } = problem;
  const [{ count, capacities, legs, start, end }] = types;
  const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
  const listed = [...plan.tours.flatMap((tour) => tour.stops), ...plan.unserved];
  deepEqual(
    listed.sort((a, b) => a - b),
    [...stops.open.keys()],
  );
  ok(plan.tours.length <= count, 'There are too many tours.');
  let [cost, lateness] = [0, 0];
  for (const tour of plan.tours) {
    ok(sum(tour.stops.map((stop) => stops.demands[0][stop])) <= capacities[0], 'A vehicle is overloaded.');
    cost += sum([start, ...tour.stops].map((from, at) => legs.cost[from * pointCount + (tour.stops[at] ?? end)]));
    let worst = 0;
    for (const late of choices(tour.stops.length + 1, Math.min(budget, tour.stops.length + 1))) {
      const missed = overruns(problem, tour, (leg) => late.includes(leg));
      worst = Math.max(
        worst,
        sum(missed.map((time, at) => time && time * (stops.lateRate?.[tour.stops[at]] ?? Infinity))),
      );
    }
    lateness += worst;
  }
  ok(lateness < Infinity, 'A window is missed.');
  ok(Math.abs(cost - plan.cost) < 1e-6 && Math.abs(lateness - plan.lateness) < 1e-6, 'The figures are wrong.');
}

/** In per cent, over days on which each leg is late by chance, whatever the others do. */
export function onTimeRate(
  problem: ToursProblem,
  tours: readonly Tour[],
): Record<'ofStops' | 'ofTours' | 'ofDays', number> {
  const random = seededRandom(1);
  const days = Array.from({ length: DAYS }, () =>
    tours.map((tour) => overruns(problem, tour, () => random() < LATE_CHANCE)),
  );
  const rate = (groups: number[][]): number =>
    (100 * groups.filter((group) => !group.some(Boolean)).length) / groups.length;
  return {
    ofStops: rate(days.flat().flatMap((tour) => tour.slice(0, -1).map((late) => [late]))),
    ofTours: rate(days.flat()),
    ofDays: rate(days.map((day) => day.flat())),
  };
}
