import type { ToursModel, TypeModel } from '../model';
import { TOLERANCE } from '../problem';
import { earliestDeparture } from './usable-legs';

export interface Violation {
  /** Part of a tour, which misses the hard deadline of its last point however early it starts. */
  points: number[];
  /** By leg of that part: how late it runs then, from 0 to 1. */
  delays: number[];
}

/** The shortest part of a tour that can miss a hard deadline (Agra et al. 2013, inequality 17). */
export function shortestViolation(model: ToursModel, type: TypeModel, stops: readonly number[]): Violation | undefined {
  const { count, stride, fraction } = model.levels;
  const budget = count / stride - 1 + fraction;
  const tour = [type.start, ...stops, type.end];
  for (let size = 2; size <= tour.length; size++) {
    for (let first = 0; first + size <= tour.length; first++) {
      const points = tour.slice(first, first + size);
      const legs = points.slice(1).map((to, at) => points[at] * model.pointCount + to);
      const byDeviation = [...legs.keys()].sort((a, b) => type.deviation[legs[b]] - type.deviation[legs[a]]);
      const delays = legs.map((_, at) => Math.max(0, Math.min(1, budget - byDeviation.indexOf(at))));
      const arrival = legs.reduce(
        (time, leg, at) =>
          time + (at > 0 ? type.service[points[at]] : 0) + type.time[leg] + delays[at] * type.deviation[leg],
        earliestDeparture(type, points[0]),
      );
      if (arrival > type.close[points[size - 1]] + TOLERANCE) return { points, delays };
    }
  }
  return undefined;
}
