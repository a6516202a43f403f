import { distancesOf, type SolomonInstance } from '../../src/import/solomon';
import type { ToursProblem } from '../../src/solve/tours/problem';
import { seededRandom } from '../../src/solve/random';

/** A late leg takes `share` of its time in addition. */
export function solomonProblem(instance: SolomonInstance, budget = 0, share = 0): ToursProblem {
  const { stops, depot, distances, vehicleCount: count, capacity } = instance;
  const column = (name: 'demand' | 'service' | 'open' | 'close'): Float64Array =>
    Float64Array.from(stops, (stop) => stop[name]);
  const legs = { cost: distances, time: distances, deviation: distances.map((distance) => share * distance) };
  const shift = { start: stops.length, end: stops.length, shiftStart: depot.open, shiftEnd: depot.close };
  return {
    stopCount: stops.length,
    pointCount: stops.length + 1,
    stops: { demands: [column('demand')], service: column('service'), open: column('open'), close: column('close') },
    types: [{ count, capacities: [capacity], ...shift, fixedCost: 0, legs }],
    budget,
  };
}

export function firstStops(instance: SolomonInstance, count: number): SolomonInstance {
  const stops = instance.stops.slice(0, count);
  return { ...instance, stops, distances: distancesOf([...stops, instance.depot]) };
}

/** Seeded stops around a depot, half of them in towns. Each has a window of 30 to 120 that a vehicle of its own can keep. */
export function scatteredInstance(count: number): SolomonInstance {
  const random = seededRandom(count);
  const between = (low: number, high: number): number => Math.round(low + random() * (high - low));
  const depot = { id: '0', x: 100, y: 100, demand: 0, open: 0, close: 800, service: 0 };
  const towns = Array.from({ length: 12 }, () => [between(10, 190), between(10, 190)]);
  const stops = Array.from({ length: count }, (_, at) => {
    const town = towns[between(0, towns.length - 1)];
    const [x, y] = town.map((centre) => (at % 2 === 0 ? centre + between(-10, 10) : between(0, 200)));
    const reach = 1.3 * Math.hypot(x - depot.x, y - depot.y) + 10;
    const [middle, half] = [between(reach, depot.close - reach), between(15, 60)];
    return {
      id: String(at + 1),
      x,
      y,
      demand: between(5, 35),
      open: Math.max(0, middle - half),
      close: middle + half,
      service: 10,
    };
  });
  return {
    name: `${count} stops`,
    vehicleCount: count / 4,
    capacity: 200,
    depot,
    stops,
    distances: distancesOf([...stops, depot]),
  };
}
