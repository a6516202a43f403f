// The latest times under a budget of late legs (Agra et al. 2013), corrected to "at most" and extended to fractions.

/**
 * The amounts of a budget that part of a tour may have spent, in rising order: 0, 1, 2 for a budget of 2, and
 * 0, 0.5, 1, 1.5 for one of 1.5. A row of a table has a time for each. Levels `k` and `count - 1 - k` add up to the budget.
 */
export class Levels {
  readonly count: number;
  /** How many levels a wholly late leg climbs. A partly late one climbs from an even level to the next. */
  readonly stride: number;
  readonly fraction: number;

  constructor(budget: number) {
    this.fraction = budget % 1;
    this.stride = this.fraction > 0 ? 2 : 1;
    this.count = (Math.floor(budget) + 1) * this.stride;
  }

  /** The latest arrival at a level, over a leg that is left at the times in the row that starts at `row`. */
  arrival(departures: Float64Array, row: number, level: number, time: number, deviation: number): number {
    const at = row + level;
    let latest = departures[at];
    if (level >= this.stride) latest = Math.max(latest, departures[at - this.stride] + deviation);
    if (level & (this.stride - 1)) latest = Math.max(latest, departures[at - 1] + this.fraction * deviation);
    return latest + time;
  }

  /** The mirror image: the last departure that meets a row of deadlines, with a level of the budget still to come. */
  departure(deadlines: Float64Array, row: number, level: number, time: number, deviation: number): number {
    const at = row + level;
    let last = deadlines[at];
    if (level >= this.stride) last = Math.min(last, deadlines[at - this.stride] - deviation);
    if (level & (this.stride - 1)) last = Math.min(last, deadlines[at - 1] - this.fraction * deviation);
    return last - time;
  }
}
