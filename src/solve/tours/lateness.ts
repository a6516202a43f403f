// The worst total penalty of a fixed tour, by the dynamic programme of Agra et al. (2016), with waiting.
import type { ToursModel, TypeModel } from './model';
import { TOLERANCE } from './problem';

/**
 * A row for each point reached, holding for each level of the budget the ways to get there: a departure time and the
 * penalty so far. What is still to pay is convex and rising in that time, so only the upper convex hull is kept, which
 * needs no whole-numbered times. A row may extend any earlier one.
 */
export class LatenessTable {
  readonly times: number[] = [];
  readonly penalties: number[] = [];
  /** The states of a row's level start at `firsts[row * levels.count + level]`, latest first. */
  readonly firsts: number[] = [0];
  rowCount = 0;
  private readonly parents: number[] = [];
  private readonly shares: number[] = [];
  private size = 0;

  constructor(private readonly model: ToursModel) {}

  /** Forgets everything, and gives the row of the departure. */
  depart(time: number): number {
    this.size = 0;
    for (let level = 0; level < this.model.levels.count; level++) {
      this.write(this.size++, time, 0, -1, 0);
      this.firsts[level + 1] = this.size;
    }
    this.rowCount = 1;
    return 0;
  }

  truncate(rowCount: number): void {
    this.rowCount = rowCount;
    this.size = this.firsts[rowCount * this.model.levels.count];
  }

  /** Adds the row that follows `row` by one leg. */
  extend(row: number, type: TypeModel, from: number, to: number): number {
    const { count, stride, fraction } = this.model.levels;
    const leg = from * this.model.pointCount + to;
    for (let level = 0; level < count; level++) {
      const first = this.size;
      const cell = row * count + level;
      this.carry(cell, first, type, leg, to, 0);
      if (level >= stride) this.carry(cell - stride, first, type, leg, to, 1);
      if (level & (stride - 1)) this.carry(cell - 1, first, type, leg, to, fraction);
      this.keepHull(first);
      this.firsts[this.rowCount * count + level + 1] = this.size;
    }
    return this.rowCount++;
  }

  worst(row: number): number {
    return this.penalties[this.firsts[(row + 1) * this.model.levels.count] - 1];
  }

  /** Writes how late each leg runs, from 0 to 1, in the worst case that spends least. `row` ends a tour of `legCount` legs. */
  trace(row: number, legCount: number, delays: number[] | Float64Array): void {
    const worst = this.worst(row);
    let cell = row * this.model.levels.count;
    while (this.penalties[this.firsts[cell + 1] - 1] < worst) cell++;
    for (let leg = legCount - 1, state = this.firsts[cell + 1] - 1; leg >= 0; leg--, state = this.parents[state]) {
      delays[leg] = this.shares[state];
    }
  }

  /** Drives each state of a cell over the leg, and sorts it in among those from `first` on. */
  private carry(cell: number, first: number, type: TypeModel, leg: number, to: number, share: number): void {
    const { times, penalties } = this;
    const duration = type.time[leg] + share * type.deviation[leg];
    for (let state = this.firsts[cell], end = this.firsts[cell + 1]; state < end; state++) {
      const start = Math.max(type.open[to], times[state] + duration);
      const late = start - type.due[to];
      const time = start + type.service[to];
      let at = this.size++;
      for (; at > first && times[at - 1] < time; at--) this.move(at - 1, at);
      this.write(at, time, penalties[state] + (late > TOLERANCE ? type.rate[to] * late : 0), state, share);
    }
  }

  private keepHull(first: number): void {
    const { times, penalties } = this;
    let last = first;
    for (let state = first + 1; state < this.size; state++) {
      if (penalties[state] <= penalties[last]) continue;
      if (times[state] === times[last]) last--;
      for (; last > first; last--) {
        const rise = (penalties[last] - penalties[last - 1]) * (times[last - 1] - times[state]);
        if (rise > (penalties[state] - penalties[last - 1]) * (times[last - 1] - times[last])) break;
      }
      this.move(state, ++last);
    }
    this.size = last + 1;
  }

  private move(from: number, to: number): void {
    this.write(to, this.times[from], this.penalties[from], this.parents[from], this.shares[from]);
  }

  private write(state: number, time: number, penalty: number, parent: number, share: number): void {
    this.times[state] = time;
    this.penalties[state] = penalty;
    this.parents[state] = parent;
    this.shares[state] = share;
  }
}

export interface WorstLateness {
  penalty: number;
  /** By leg, from the one that leaves the depot to the one that returns: the share of its deviation that it takes. */
  delays: number[];
}

export function worstLateness(model: ToursModel, type: TypeModel, stops: readonly number[]): WorstLateness {
  const table = new LatenessTable(model);
  const points = [type.start, ...stops, type.end];
  let row = table.depart(type.shiftStart);
  for (let at = 1; at < points.length; at++) row = table.extend(row, type, points[at - 1], points[at]);
  const delays = new Array<number>(points.length - 1);
  table.trace(row, delays.length, delays);
  return { penalty: table.worst(row), delays };
}
