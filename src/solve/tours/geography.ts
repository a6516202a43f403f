import type { ToursModel } from './model';
import { Vehicle } from './vehicle';

const NEIGHBOURS = 100;

/** What the local search knows of how the stops lie. */
export class Geography {
  /** By stop: itself, and then the nearest others. */
  readonly neighbours: Int32Array[] = [];
  /** By stop: the cost of the cheapest trip there alone. */
  readonly remoteness: Float64Array;
  /** By stop: the share of the largest vehicle that it fills. */
  readonly bulk: Float64Array;
  /** By stop: whether some vehicle could serve it, and nothing else. */
  readonly fitsAlone: boolean[];
  /** The cost of a leg between near stops, which sets the temperatures. */
  readonly costScale: number;
  /** The penalty for being late by the time of such a leg. */
  readonly latenessScale: number;

  constructor(model: ToursModel) {
    const { stopCount, pointCount, types, demands } = model;
    const stops = Int32Array.from({ length: stopCount }, (_, stop) => stop);
    const matrices = [...new Map(types.map((type) => [type.cost, type])).values()];
    const [costs, times] = [new Float64Array(stopCount), new Float64Array(stopCount)];
    const [nearCosts, nearTimes]: number[][] = [[], []];
    for (const stop of stops) {
      costs.fill(Infinity);
      for (const { cost, costInto, time } of matrices) {
        for (let other = 0, leg = stop * pointCount; other < stopCount; other++, leg++) {
          const least = Math.min(cost[leg], costInto[leg]);
          if (least < costs[other]) [costs[other], times[other]] = [least, time[leg]];
        }
      }
      costs[stop] = -1;
      const nearest = stops.toSorted((a, b) => costs[a] - costs[b] || times[a] - times[b] || a - b);
      this.neighbours.push(nearest.slice(0, NEIGHBOURS));
      for (const other of nearest.subarray(1, 11)) {
        nearCosts.push(costs[other]);
        nearTimes.push(times[other] + types[0].service[other]);
      }
    }
    this.costScale = typical(nearCosts);
    this.latenessScale = typical(nearTimes) * typical(types.flatMap(({ rate }) => [...rate]));

    this.remoteness = Float64Array.from(stops, (stop) =>
      Math.min(...types.map(({ cost, start, end }) => cost[start * pointCount + stop] + cost[stop * pointCount + end])),
    );
    const vehicles = types.filter(({ count }) => count > 0).map((type) => new Vehicle(model, type));
    this.fitsAlone = Array.from(stops, (stop) => vehicles.some((vehicle) => vehicle.assign([stop], 1)));
    const largest = demands.map((_, measure) => Math.max(...types.map(({ capacities }) => capacities[measure])));
    this.bulk = Float64Array.from(stops, (stop) =>
      Math.max(0, ...demands.map((demand, measure) => demand[stop] / largest[measure] || 0)),
    );
  }
}

function typical(values: readonly number[]): number {
  const usable = values.filter((value) => value > 0 && value < Infinity);
  return usable.length > 0 ? usable.reduce((sum, value) => sum + value) / usable.length : 1;
}
