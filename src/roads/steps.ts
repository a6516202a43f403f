import type { Step, TripGraph } from './trip';

/** A path of the trip's graph in the network's own terms, without its connectors. */
export function stepsOf(trip: Pick<TripGraph, 'arcOf' | 'legOf' | 'parts'>, path: ArrayLike<number>): Step[] {
  const steps: Step[] = [];
  for (let i = 0; i < path.length; i++) {
    const arc = trip.arcOf[path[i]];
    const part = trip.parts.get(path[i]);
    if (arc >= 0) steps.push({ arc, start: part?.start ?? 0, end: part?.end ?? 1, leg: trip.legOf[path[i]] });
  }
  return steps;
}

/** The sum of a column of the network over some steps. */
export function sumOver(steps: readonly Step[], values: Float64Array): number {
  let sum = 0;
  for (const { arc, start, end } of steps) sum += values[arc] * (end - start);
  return sum;
}
