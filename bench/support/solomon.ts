import type { SolomonInstance } from '../../src/import/solomon';
import type { ToursProblem } from '../../src/solve/fleet/tours/problem';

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
