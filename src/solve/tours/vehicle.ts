import { LatenessTable } from './lateness';
import type { Levels } from './levels';
import type { ToursModel, TypeModel } from './model';
import { TOLERANCE } from './problem';

/**
 * One vehicle's tour, with the tables that test an insertion exactly in a time proportional to the budget.
 * Position 0 is the start, the stops follow, and `length + 1` is the end.
 */
export class Vehicle {
  length = 0;
  readonly points: Int32Array;
  /** Of the leg that leaves each position. */
  readonly legCosts: Float64Array;
  readonly loads: Float64Array;
  cost = 0;
  lateness = 0;
  /** By position and level: the latest departure. */
  departures = new Float64Array(0);
  /** By position counted from the end, and level: the last arrival that keeps every hard deadline from there on. */
  private deadlines = new Float64Array(0);
  /** Likewise, for the soft deadlines too. */
  private dues = new Float64Array(0);
  private readonly scratch: Float64Array;
  private readonly levels: Levels;
  private readonly table: LatenessTable | undefined;
  /** In the case of worst lateness, by position: how late the next leg runs, and the departure. */
  private readonly worstDelays: Float64Array;
  private readonly worstDepartures: Float64Array;

  constructor(
    private readonly model: ToursModel,
    readonly type: TypeModel,
  ) {
    const positions = model.stopCount + 2;
    this.levels = model.levels;
    this.points = new Int32Array(positions);
    this.legCosts = new Float64Array(positions);
    this.loads = new Float64Array(model.demands.length);
    this.scratch = new Float64Array(model.levels.count);
    this.table = model.isSoft ? new LatenessTable(model) : undefined;
    this.worstDelays = new Float64Array(model.isSoft ? positions : 0);
    this.worstDepartures = new Float64Array(model.isSoft ? positions : 0);
    this.assign([], 0);
  }

  get stops(): number[] {
    const stops = [];
    for (let position = 1; position <= this.length; position++) stops.push(this.points[position]);
    return stops;
  }

  /** Takes the first `length` of these stops as its tour, and tells whether that breaks no rule. */
  assign(stops: ArrayLike<number>, length: number): boolean {
    const { points, loads, type } = this;
    const { demands } = this.model;
    let isAllowed = true;
    this.length = length;
    points[0] = type.start;
    points[length + 1] = type.end;
    for (let at = 0; at < length; at++) {
      points[at + 1] = stops[at];
      if (!type.serves[stops[at]]) isAllowed = false;
    }
    for (let measure = 0; measure < loads.length; measure++) {
      const demand = demands[measure];
      let load = 0;
      for (let at = 0; at < length; at++) load += demand[stops[at]];
      loads[measure] = load;
      if (load > type.capacities[measure] + TOLERANCE) isAllowed = false;
    }
    const isInTime = this.update(1, length);
    return length === 0 || (isInTime && isAllowed && this.cost < Infinity);
  }

  insert(stop: number, after: number): void {
    const { points, loads } = this;
    for (let position = ++this.length; position > after; position--) points[position + 1] = points[position];
    points[after + 1] = stop;
    for (let measure = 0; measure < loads.length; measure++) loads[measure] += this.model.demands[measure][stop];
    this.update(after + 1, after + 1);
  }

  canCarry(stop: number): boolean {
    const { loads, type } = this;
    for (let measure = 0; measure < loads.length; measure++) {
      if (loads[measure] + this.model.demands[measure][stop] > type.capacities[measure] + TOLERANCE) return false;
    }
    return type.serves[stop] === 1;
  }

  /** Whether every hard deadline would hold in every case, with the stop inserted. */
  isInTime(stop: number, after: number): boolean {
    return this.excess(stop, after, this.type.close, this.deadlines) <= TOLERANCE;
  }

  /** What the insertion adds to the worst lateness. It may answer Infinity in place of more than `limit`. */
  latenessRise(stop: number, after: number, limit: number): number {
    const { points, type, lateness } = this;
    if (lateness === 0) {
      const excess = this.excess(stop, after, type.due, this.dues);
      if (excess <= TOLERANCE) return 0;
      if (excess * this.model.leastRate > limit) return Infinity;
    } else if (this.risesInWorstCase(stop, after, limit)) return Infinity;

    const table = this.table!;
    let row = table.extend(after, type, points[after], stop);
    for (let position = after + 1, from = stop; position <= this.length + 1; from = points[position++]) {
      row = table.extend(row, type, from, points[position]);
      if (table.worst(row) - lateness > limit) break;
    }
    const rise = table.worst(row) - lateness;
    table.truncate(this.length + 2);
    return rise > limit ? Infinity : rise;
  }

  /** A quick screen: follows the delay that the stop causes down the tour, in the case that is worst without it. */
  private risesInWorstCase(stop: number, after: number, limit: number): boolean {
    const { points, worstDelays, worstDepartures } = this;
    const { time, deviation, open, service, due, rate } = this.type;
    const size = this.model.pointCount;
    let leg = points[after] * size + stop;
    let start = Math.max(open[stop], worstDepartures[after] + time[leg] + worstDelays[after] * deviation[leg]);
    let rise = rate[stop] * Math.max(0, start - due[stop]);
    for (let position = after + 1, from = stop; position <= this.length + 1; from = points[position++]) {
      const to = points[position];
      leg = from * size + to;
      const delay = from === stop ? 0 : worstDelays[position - 1] * deviation[leg];
      start = Math.max(open[to], start + service[from] + time[leg] + delay);
      const before = worstDepartures[position] - service[to];
      if (start <= before) return false;
      rise += rate[to] * Math.max(0, start - Math.max(before, due[to]));
      if (rise > limit) return true;
    }
    return false;
  }

  /** The most by which a deadline would be missed, over every split of the budget before and after the stop. */
  private excess(stop: number, after: number, close: Float64Array, deadlines: Float64Array): number {
    const { levels, scratch, points, type } = this;
    const { count } = levels;
    const size = this.model.pointCount;
    const into = points[after] * size + stop;
    const onward = stop * size + points[after + 1];
    const top = (this.length - after + 1) * count - 1;
    let excess = -Infinity;
    let start = 0;
    for (let level = 0; level < count; level++) {
      const arrival = levels.arrival(this.departures, after * count, level, type.time[into], type.deviation[into]);
      start = Math.max(type.open[stop], arrival);
      scratch[level] = start + type.service[stop];
      const next = levels.arrival(scratch, 0, level, type.time[onward], type.deviation[onward]);
      excess = Math.max(excess, next - deadlines[top - level]);
    }
    return Math.max(excess, start - close[stop]);
  }

  /** Renews what depends on the positions from `first` to `last`, and tells whether those from `first` on are in time. */
  private update(first: number, last: number): boolean {
    const { levels, points, length, type, legCosts } = this;
    const { count } = levels;
    const size = this.model.pointCount;
    if (this.departures.length < (length + 2) * count) {
      this.grow(2 * (length + 8) * count);
      [first, last] = [1, length];
    }
    const { departures } = this;
    let isInTime = true;
    for (let position = first; position <= length + 1; position++) {
      const to = points[position];
      const leg = points[position - 1] * size + to;
      const row = position * count;
      const time = type.time[leg];
      const deviation = type.deviation[leg];
      let start = 0;
      for (let level = 0; level < count; level++) {
        start = Math.max(type.open[to], levels.arrival(departures, row - count, level, time, deviation));
        departures[row + level] = start + type.service[to];
      }
      if (start > type.close[to] + TOLERANCE) isInTime = false;
      legCosts[position - 1] = type.cost[leg];
    }
    // A vehicle that stays at home costs nothing, so its first stop adds the fixed cost.
    if (length === 0) legCosts[0] = -type.fixedCost;
    let cost = type.fixedCost;
    for (let position = 0; position <= length; position++) cost += legCosts[position];
    this.cost = cost;

    this.updateDeadlines(last, type.close, this.deadlines);
    if (this.table) this.updateLateness(this.table, first, last);
    return isInTime;
  }

  private updateDeadlines(last: number, close: Float64Array, deadlines: Float64Array): void {
    const { levels, points, type } = this;
    const { count } = levels;
    const size = this.model.pointCount;
    for (let position = last; position > 0; position--) {
      const from = points[position];
      const leg = from * size + points[position + 1];
      const row = (this.length + 1 - position) * count;
      const time = type.service[from] + type.time[leg];
      for (let level = 0; level < count; level++) {
        const latest = levels.departure(deadlines, row - count, level, time, type.deviation[leg]);
        deadlines[row + level] = Math.min(close[from], latest);
      }
    }
  }

  private updateLateness(table: LatenessTable, first: number, last: number): void {
    const { points, type, length, worstDelays, worstDepartures } = this;
    this.updateDeadlines(last, type.due, this.dues);
    if (first === 1) table.depart(type.shiftStart);
    else table.truncate(first);
    for (let at = first; at <= length + 1; at++) table.extend(at - 1, type, points[at - 1], points[at]);
    this.lateness = length === 0 ? 0 : table.worst(length + 1);
    if (this.lateness === 0) return;

    table.trace(length + 1, length + 1, worstDelays);
    worstDepartures[0] = type.shiftStart;
    for (let at = 0; at <= length; at++) {
      const to = points[at + 1];
      const leg = points[at] * this.model.pointCount + to;
      const arrival = worstDepartures[at] + type.time[leg] + worstDelays[at] * type.deviation[leg];
      worstDepartures[at + 1] = Math.max(type.open[to], arrival) + type.service[to];
    }
  }

  /** The row of a depot is the same for every tour, so it is written here once. */
  private grow(size: number): void {
    const { shiftStart, close, due, end } = this.type;
    const { count } = this.levels;
    this.departures = new Float64Array(size).fill(shiftStart, 0, count);
    this.deadlines = new Float64Array(size).fill(close[end], 0, count);
    if (this.table) this.dues = new Float64Array(size).fill(due[end], 0, count);
  }
}
