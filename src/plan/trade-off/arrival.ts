// Travel times that depend on when a road is entered. They run straight from each stated time to the next, and stay
// level before the first and after the last.
import { InputError } from '../../network/input-error';
import { withTolerance } from '../../solve/problem';
import type { ArrivalAxis } from '../../solve/tradeoff/front-problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import { describeArc, findColumn, requireNotNegative, type Column } from '../compile/quantities';
import { amountInWords } from '../display/wording';
import { onTrip } from '../problem/measures';
import type { Moment } from '../schema';

export interface Period {
  /** On the plan's clock. */
  readonly at: number;
  readonly column: Column;
}

/** In order of time. */
export function periodsOf(
  compiled: CompiledPlan,
  stated: readonly { at: Moment; of: string }[],
  field: string,
): Period[] {
  const periods = stated.map(({ at, of }, index) => {
    const column = findColumn(compiled, of, `${field}[${index}].of`);
    requireNotNegative(compiled, column, `${field}[${index}].of`, 'a travel time');
    return { at: compiled.timeline.onClock(at, `${field}[${index}].at`), column };
  });
  return periods.sort((a, b) => a.at - b.at);
}

export function travelTime(periods: readonly Period[], time: number, timeIn: (period: number) => number): number {
  const next = periods.findIndex(({ at }) => at > time);
  if (next <= 0) return timeIn(next === 0 ? 0 : periods.length - 1);
  const share = (time - periods[next - 1].at) / (periods[next].at - periods[next - 1].at);
  return timeIn(next - 1) + share * (timeIn(next) - timeIn(next - 1));
}

/** When a truck that reaches a stop at `time` can leave it. Closing times are checked on the plan's clock, not here. */
export function leaveStop({ plan, windows }: CompiledPlan, stop: number, time: number): number {
  const window = windows.atStops[stop]?.find(({ close }) => time <= withTolerance(close));
  return Math.max(time, window?.open ?? time) + (plan.via?.[stop - 1]?.service ?? 0);
}

export function arrivalAxis(compiled: CompiledPlan, periods: readonly Period[], field: string): ArrivalAxis {
  const { trip, timeline } = compiled;
  periods.slice(1).forEach((period, index) => requireFirstInFirstOut(compiled, periods[index], period, field));
  const times = periods.map(({ column }) => onTrip(trip, column));
  const quickest = times.reduce((least, other) => least.map((time, arc) => Math.min(time, other[arc])));
  const stopAt = new Map(trip.stops.slice(0, -1).map((state, stop) => [state, stop]));
  return {
    kind: 'arrival',
    quickest,
    leave(elapsed, arc) {
      const stop = stopAt.get(trip.graph.tail[arc]);
      const reached = timeline.depart + elapsed;
      const entered = stop === undefined ? reached : leaveStop(compiled, stop, reached);
      return elapsed + (entered - reached) + travelTime(periods, entered, (period) => times[period][arc]);
    },
  };
}

function requireFirstInFirstOut(compiled: CompiledPlan, earlier: Period, later: Period, field: string): void {
  const gap = later.at - earlier.at;
  const [before, after] = [earlier.column, later.column];
  if (gap === 0) throw new InputError(`${field}: "${before.name}" and "${after.name}" are given for the same time.`);
  const arc = before.values.findIndex((time, at) => time > withTolerance(after.values[at] + gap));
  if (arc < 0) return;
  const amount = (value: number): string => amountInWords(value, compiled.model.unit(before.name), 6);
  const steepest = before.values.reduce((most, time, at) => Math.max(most, time - after.values[at]), 0);
  throw new InputError(
    `${field}: ${describeArc(compiled, arc)} takes ${amount(before.values[arc])} in "${before.name}" but ` +
      `${amount(after.values[arc])} in "${after.name}", only ${amount(gap)} later, so a truck that enters later would ` +
      `leave sooner. Correct the figures, or set the two times at least ${amount(steepest)} apart.`,
  );
}
