import { DateTime } from 'luxon';
import type { TripRequest } from '../trip';

export const MINUTES_PER_DAY = 1440;

/** Timed restrictions are worked out for this long after departure. */
export const HORIZON_MINUTES = 14 * MINUTES_PER_DAY;

/** Minutes after departure, from `start` up to, not including, `end`. */
export interface Span {
  start: number;
  end: number;
}

export interface Day {
  year: number;
  month: number;
  day: number;
  /** From 1 for Monday. */
  weekday: number;
}

/** The local days of a trip, and their wall-clock times as minutes after departure. */
export class Calendar {
  /** From the eve of departure, whose hours may run past midnight. */
  readonly days: readonly Day[];
  private readonly eve: DateTime;
  private readonly moments = new Map<number, number[]>();

  constructor(private readonly departure: NonNullable<TripRequest['departure']>) {
    const local = DateTime.fromMillis(departure.epochMilliseconds, { zone: departure.timeZone });
    this.eve = DateTime.utc(local.year, local.month, local.day).minus({ days: 1 });
    this.days = Array.from({ length: HORIZON_MINUTES / MINUTES_PER_DAY + 3 }, (_, days) => this.eve.plus({ days }));
  }

  /** Wall-clock minutes from the midnight that starts `days[day]`. An hour that occurs twice is covered both times. */
  span(day: number, { start, end }: Span): Span {
    const midnight = day * MINUTES_PER_DAY;
    return { start: Math.min(...this.momentsAt(midnight + start)), end: Math.max(...this.momentsAt(midnight + end)) };
  }

  private momentsAt(minutes: number): number[] {
    let moments = this.moments.get(minutes);
    if (moments) return moments;
    const { epochMilliseconds, timeZone } = this.departure;
    const local = this.eve.plus({ minutes }).setZone(timeZone, { keepLocalTime: true });
    moments = local.getPossibleOffsets().map((moment) => (moment.toMillis() - epochMilliseconds) / 60_000);
    this.moments.set(minutes, moments);
    return moments;
  }
}
