import type { ToursModel, TypeModel } from '../model';
import { TOLERANCE } from '../problem';

/** The earliest that a type can leave a point, whatever came before. */
export function earliestDeparture(type: TypeModel, point: number): number {
  return Math.max(type.shiftStart, type.open[point]) + type.service[point];
}

/** False only if no tour of the type can have the leg. At least one of its ends is a stop. */
export function isUsable(model: ToursModel, type: TypeModel, from: number, to: number): boolean {
  const { stopCount, pointCount, demands, levels } = model;
  const leg = from * pointCount + to;
  if (from === to || type.count === 0 || type.cost[leg] === Infinity) return false;
  if ((from < stopCount && !type.serves[from]) || (to < stopCount && !type.serves[to])) return false;
  const isTooHeavy = (demand: Float64Array, measure: number): boolean =>
    (from < stopCount ? demand[from] : 0) + (to < stopCount ? demand[to] : 0) > type.capacities[measure] + TOLERANCE;
  const delay = levels.count > levels.stride ? 1 : levels.fraction;
  const arrival = earliestDeparture(type, from) + type.time[leg] + delay * type.deviation[leg];
  return Math.max(arrival, type.open[to]) <= type.close[to] + TOLERANCE && !demands.some(isTooHeavy);
}

/** A bound on the cost of serving all but so many stops: each is entered by some leg, and the vehicles come back. */
export function entryBound(model: ToursModel, unserved: number): number {
  const { stopCount, pointCount, types, demands } = model;
  const served = stopCount - unserved;
  if (served === 0) return 0;
  const entries = new Float64Array(stopCount).fill(Infinity);
  let leastReturn = Infinity;
  for (const type of types) {
    for (let stop = 0; stop < stopCount; stop++) {
      for (let at = 0; at <= stopCount; at++) {
        const from = at < stopCount ? at : type.start;
        const cost = type.costInto[stop * pointCount + from];
        if (cost < entries[stop] && isUsable(model, type, from, stop)) entries[stop] = cost;
      }
      const cost = type.fixedCost + type.cost[stop * pointCount + type.end];
      if (cost < leastReturn && isUsable(model, type, stop, type.end)) leastReturn = cost;
    }
  }
  const leastSum = (values: Float64Array): number =>
    values
      .toSorted()
      .slice(0, served)
      .reduce((a, b) => a + b);
  const needed = demands.map((demand, measure) =>
    Math.ceil(leastSum(demand) / (Math.max(...types.map(({ capacities }) => capacities[measure])) + 2 * TOLERANCE)),
  );
  return leastSum(entries) + Math.max(1, ...needed) * leastReturn;
}
