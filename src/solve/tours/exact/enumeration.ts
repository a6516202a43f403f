// Every tour that could be part of a better plan, given the prices of a relaxation (Baldacci, Christofides and Mingozzi 2008).
import type { Goal } from '../goal';
import { LatenessTable } from '../lateness';
import type { ToursModel } from '../model';
import { tourValue } from '../partition';
import { TOLERANCE } from '../problem';
import type { PricedTour } from '../tour-pool';
import type { Pricing } from './pricing';
import { isUsable } from './usable-legs';
import type { Work } from './work';

const MOST_LABELS = 1_000_000;

/** The start of a tour, up to the departure from `point`. */
interface Head {
  point: number;
  previous: Head | undefined;
  visited: bigint;
  /** In the table of times and penalties. */
  row: number;
  cost: number;
  /** The sum of the prices collected. */
  earned: number;
  loads: number[];
}

export class Enumeration {
  private readonly table: LatenessTable;

  /** `pricing` has just searched these prices in full. */
  constructor(
    private readonly model: ToursModel,
    private readonly goal: Goal,
    private readonly pricing: Pricing,
    private readonly prices: Float64Array,
    private readonly work: Work,
  ) {
    this.table = new LatenessTable(model);
  }

  /** The best order of each set of stops whose reduced cost is within `room`. Nothing if the work ran out. */
  toursWithin(room: number): PricedTour[] | undefined {
    const { model, table, prices, work } = this;
    const { type, loads } = this.pricing;
    const stops = [...Array(model.stopCount).keys()];
    const bits = stops.map((stop) => 1n << BigInt(stop));
    const successors: number[][] = [];
    for (const from of [...stops, type.start]) successors[from] = stops.filter((to) => isUsable(model, type, from, to));
    const tours = new Map<string, PricedTour>();
    const [row, earned] = [table.depart(type.shiftStart), prices[model.stopCount + type.index]];
    const cost = type.fixedCost;
    let layer: Head[] = [
      { point: type.start, previous: undefined, visited: 0n, row, cost, earned, loads: loads.map(() => 0) },
    ];

    while (layer.length > 0) {
      const next = new Map<string, Head[]>();
      for (const head of layer) {
        if (work.isSpent || table.rowCount * model.levels.count > MOST_LABELS) return undefined;
        const visited = new Set(stopsOf(head));
        if (head.previous) this.finish(head, room, tours);
        for (const stop of successors[head.point]) {
          if (visited.has(stop)) continue;
          const rowCount = table.rowCount;
          const longer = this.extend(head, stop);
          if (longer && this.canFinish(longer, visited, room)) {
            longer.visited |= bits[stop];
            if (this.admit(next, longer)) continue;
          }
          table.truncate(rowCount);
        }
        work.spend(30 * successors[head.point].length + 100);
      }
      layer = [...next.values()].flat();
    }
    return [...tours.values()];
  }

  private extend(head: Head, point: number): Head | undefined {
    const { model, table, pricing } = this;
    const { type } = pricing;
    const isStop = point < model.stopCount;
    const row = table.extend(head.row, type, head.point, point);
    const latest = table.times[table.firsts[(row + 1) * model.levels.count - 1]];
    if (latest - type.service[point] > type.close[point] + TOLERANCE) return undefined;
    if (table.worst(row) > this.goal.mostLateness) return undefined;
    const loads = isStop ? head.loads.map((load, at) => load + pricing.loads[at].demand[point]) : head.loads;
    const cost = head.cost + type.cost[head.point * model.pointCount + point];
    const earned = head.earned + (isStop ? this.prices[point] : 0);
    return { point, previous: head, visited: head.visited, row, cost, earned, loads };
  }

  private reducedCost({ cost, row, earned }: Head): number {
    const { weights } = this.goal;
    return weights.cost * cost + weights.lateness * this.table.worst(row) - earned;
  }

  /** Whether some tail fits the head and is cheap enough. Both have the head's last stop. */
  private canFinish(head: Head, before: ReadonlySet<number>, room: number): boolean {
    const { table, pricing } = this;
    const { count } = this.model.levels;
    const { point, row, previous } = head;
    const most = room - this.reducedCost(head) - this.prices[point];
    const memory = pricing.nearest[point].reduce((bits, stop, rank) => bits | (Number(before.has(stop)) << rank), 0);
    let tried = 0;
    let fits = false;
    for (const tail of pricing.tails[point]) {
      if (fits || tail.reducedCost > most) break;
      tried++;
      fits = (tail.memory & memory) === 0;
      for (let level = 0; fits && level < count; level++) {
        fits =
          table.times[table.firsts[row * count + level]] - pricing.type.service[point] <= -tail.uses[count - 1 - level];
      }
      for (let at = 0; fits && at < head.loads.length; at++) {
        fits = previous!.loads[at] + tail.uses[count + at] <= pricing.loads[at].capacity;
      }
    }
    this.work.spend(tried);
    return fits;
  }

  private admit(layer: Map<string, Head[]>, head: Head): boolean {
    const key = `${head.visited.toString(32)} ${head.point}`;
    const rivals = layer.get(key) ?? [];
    this.work.spend(100 + 10 * rivals.length);
    if (rivals.some((rival) => this.dominates(rival, head))) return false;
    layer.set(key, [...rivals.filter((rival) => !this.dominates(head, rival)), head]);
    return true;
  }

  /** Whatever the delays can do to `a`, they can do as badly to `b`. */
  private dominates(a: Head, b: Head): boolean {
    const { times, penalties, firsts } = this.table;
    const { weights, mostLateness } = this.goal;
    const { count } = this.model.levels;
    const saving = weights.cost * (b.cost - a.cost);
    for (let level = 0; level < count; level++) {
      const [ours, theirs] = [a.row * count + level, b.row * count + level];
      for (let state = firsts[ours]; state < firsts[ours + 1]; state++) {
        // Penalties rise along a level as times fall, so the last state that is late enough is the one to match.
        let match = firsts[theirs];
        if (times[match] < times[state]) return false;
        while (match + 1 < firsts[theirs + 1] && times[match + 1] >= times[state]) match++;
        const excess = penalties[state] - penalties[match];
        if (weights.lateness * excess > saving || (excess > 0 && mostLateness < Infinity)) return false;
      }
    }
    return true;
  }

  private finish(head: Head, room: number, tours: Map<string, PricedTour>): void {
    const { model, table, goal } = this;
    const { type } = this.pricing;
    const rowCount = table.rowCount;
    const whole = isUsable(model, type, head.point, type.end) ? this.extend(head, type.end) : undefined;
    if (whole && this.reducedCost(whole) <= room) {
      const tour = { type: type.index, stops: stopsOf(head), cost: whole.cost, lateness: table.worst(whole.row) };
      const key = head.visited.toString(32);
      const known = tours.get(key);
      // Where lateness is capped it is already the least possible, so each tour must be the least late of its stops.
      const isLateness =
        known && goal.mostLateness < Infinity && Math.abs(tour.lateness - known.lateness) > 1e-10 * goal.mostLateness;
      if (!known || (isLateness ? tour.lateness < known.lateness : tourValue(goal, tour) < tourValue(goal, known)))
        tours.set(key, tour);
    }
    table.truncate(rowCount);
  }
}

function stopsOf(head: Head): number[] {
  const stops = [];
  for (let at = head; at.previous; at = at.previous) stops.push(at.point);
  return stops.reverse();
}
