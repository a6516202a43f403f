import type { ToursProblem } from '../../src/solve/tours/problem';
import { seededRandom } from '../../src/solve/random';

/** Stops on a street grid, with one type of vehicle at (0, 0). Each leg may take 2 more. */
export function gridTours(
  stops: [x: number, y: number, open: number, close: number][],
  count: number,
  budget: number,
): ToursProblem {
  const points = [...stops, [0, 0]];
  const cost = Float64Array.from(points.flatMap(([x, y]) => points.map(([u, v]) => Math.abs(x - u) + Math.abs(y - v))));
  const legs = { cost, time: cost, deviation: cost.map(() => 2) };
  const depot = stops.length;
  const [open, close] = [2, 3].map((column) => Float64Array.from(stops, (stop) => stop[column]));
  return {
    stopCount: depot,
    pointCount: depot + 1,
    stops: { demands: [], service: new Float64Array(depot), open, close },
    types: [{ count, capacities: [], start: depot, end: depot, shiftStart: 0, shiftEnd: Infinity, fixedCost: 0, legs }],
    budget,
  };
}

export function scatteredTours(stopCount: number, vehicles = stopCount): ToursProblem {
  const random = seededRandom(stopCount);
  const stops = Array.from({ length: stopCount }, (): [number, number, number, number] => {
    const [x, y, open] = [40 * random() - 20, 40 * random() - 20, 40 + 60 * random()];
    return [x, y, open, open + 20];
  });
  return gridTours(stops, vehicles, 1);
}
