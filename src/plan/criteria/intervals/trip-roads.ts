// What has one value in a scenario: a road in one direction, on one leg. The trip's graph may hold it several times
// over, once for each turn state. A later leg is driven at another time, and so has values of its own.
import { stepsOf } from '../../../roads/steps';
import type { Step, TripGraph } from '../../../roads/trip';

export function stepKey({ leg, arc, start, end }: Step): string {
  return `${leg} ${arc} ${start} ${end}`;
}

export interface TripRoads {
  /** Per arc of the trip: the first arc that stands for the same road. */
  road: Int32Array;
  /** That arc, for a step of a route. */
  arcOf(step: Step): number;
}

const kept = new WeakMap<Int32Array, TripRoads>();

export function tripRoads(trip: TripGraph, networkArcs: number): TripRoads {
  if (!kept.has(trip.arcOf)) kept.set(trip.arcOf, findRoads(trip, networkArcs));
  return kept.get(trip.arcOf)!;
}

function findRoads(trip: TripGraph, networkArcs: number): TripRoads {
  const { arcOf, legOf, parts, stops } = trip;
  const wholes = stops.slice(1).map(() => new Int32Array(networkArcs).fill(-1));
  const pieces = new Map<string, number>();
  const isWhole = ({ start, end }: Pick<Step, 'start' | 'end'>): boolean => start === 0 && end === 1;
  const road = arcOf.map((networkArc, arc) => {
    if (networkArc < 0) return arc;
    const part = parts.get(arc);
    if (part && !isWhole(part)) {
      const key = stepKey(stepsOf(trip, [arc])[0]);
      return pieces.get(key) ?? (pieces.set(key, arc), arc);
    }
    const first = wholes[legOf[arc]];
    return first[networkArc] < 0 ? (first[networkArc] = arc) : first[networkArc];
  });
  return { road, arcOf: (step) => (isWhole(step) ? wholes[step.leg][step.arc] : pieces.get(stepKey(step))!) };
}
