// Greedy insertion with blinks (Christiaens and Vanden Berghe 2020), under the exact test of the budget.
import type { Fleet } from '../fleet';
import type { Geography } from '../geography';
import { TOLERANCE } from '../problem';

/** The chance of overlooking a place. */
const BLINK_RATE = 0.01;

/** Puts stops into a fleet's tours, each where it adds least. */
export class Recreator {
  /** What a unit of lateness counts for, against a unit of cost. */
  latenessWeight = 1;
  private readonly orders: (Float64Array | undefined)[];
  private readonly bulk: Float64Array;

  constructor(
    private readonly fleet: Fleet,
    { bulk, remoteness }: Geography,
    private readonly random: () => number,
  ) {
    const { open, close } = fleet.model.problem.stops;
    const negated = (keys: Float64Array): Float64Array => keys.map((key) => -key);
    const [bulky, far, widths] = [negated(bulk), negated(remoteness), close.map((end, stop) => end - open[stop])];
    const shuffled = undefined;
    this.bulk = bulk;
    this.orders = [shuffled, shuffled, shuffled, shuffled, bulky, bulky, far, far, remoteness, widths, widths];
    this.orders.push(open, negated(close));
  }

  /**
   * Tries each of the stops, in an order drawn at random, and gives up once more than `mostUnserved` are left over.
   * A stop that would add more than what remains of `allowance` is left over too.
   */
  insertAll(stops: number[], mostUnserved = Infinity, allowance = Infinity): boolean {
    const { fleet, random } = this;
    // Where the fleet is too small, the most stops are served by taking the small ones first.
    const isSparing = mostUnserved > 0 && mostUnserved < Infinity && random() < 0.3;
    const keys = isSparing ? this.bulk : this.orders[Math.floor(random() * this.orders.length)];
    for (let at = 1; at < stops.length; at++) {
      const stop = stops[at];
      const other = Math.floor(random() * (at + 1));
      stops[at] = stops[other];
      stops[other] = stop;
    }
    for (let at = 1; keys && at < stops.length; at++) {
      const stop = stops[at];
      let to = at;
      for (; to > 0 && keys[stops[to - 1]] > keys[stop]; to--) stops[to] = stops[to - 1];
      stops[to] = stop;
    }
    for (const stop of stops) {
      const rise = this.insert(stop, allowance);
      if (rise < Infinity) allowance -= rise;
      else if (fleet.unserved.push(stop) > mostUnserved) return false;
    }
    return true;
  }

  /** What it added, or Infinity if it found no place. */
  private insert(stop: number, allowance: number): number {
    const { fleet, latenessWeight } = this;
    const { vehicles, model } = fleet;
    const { count } = model.levels;
    const row = stop * model.pointCount;
    let least = allowance;
    let bestIndex = -1;
    let bestAfter = 0;

    // The vehicles on the road come first, and then a spare one of each type.
    for (let turn = 0, known = vehicles.length; turn < known + model.types.length; turn++) {
      const index = turn < known ? turn : fleet.spare(turn - known);
      if (index < 0) continue;
      const vehicle = vehicles[index];
      const { points, legCosts, departures, length } = vehicle;
      if ((length === 0 && turn < known) || !vehicle.canCarry(stop)) continue;
      const { cost, costInto } = vehicle.type;
      const close = vehicle.type.close[stop] + TOLERANCE;
      for (let after = 0; after <= length && departures[(after + 1) * count - 1] <= close; after++) {
        let rise = costInto[row + points[after]] + cost[row + points[after + 1]] - legCosts[after];
        if (rise >= least || !vehicle.isInTime(stop, after)) continue;
        if (model.isSoft) rise += latenessWeight * vehicle.latenessRise(stop, after, (least - rise) / latenessWeight);
        if (rise >= least || (length > 0 && this.random() < BLINK_RATE)) continue;
        least = rise;
        bestIndex = index;
        bestAfter = after;
      }
    }
    if (bestIndex < 0) return Infinity;
    fleet.insert(bestIndex, stop, bestAfter);
    return least;
  }
}
