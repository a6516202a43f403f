import type { Step } from '../../roads/trip';
import type { CompiledPlan } from '../compile/compiled-plan';
import { findColumn } from '../compile/quantities';
import type { Outcome, Route } from '../result';
import type { Criterion } from '../schema';
import { leaveStop, periodsOf, travelTime, type Period } from '../trade-off/arrival';
import { comparedShares } from '../trade-off/axes';
import { membersOf, setColumn } from '../trade-off/sets';
import { outcomeOf, valuesAlong } from './outcome';

/** One criterion of a trade-off on one route. */
export interface AxisValue {
  /** As it is listed in the route's `values`. */
  listed: NonNullable<Route['values']>[number];
  /** As one number: a set's size, or an interval at its higher point of comparison. */
  value: number;
  outcome: Outcome;
}

const byName = new Intl.Collator('en', { numeric: true }).compare;

export function axisValue(compiled: CompiledPlan, criterion: Criterion, steps: readonly Step[]): AxisValue {
  const { network, model } = compiled;
  const certain = (label: string, unit: string, value: number): AxisValue => ({
    listed: value,
    value,
    outcome: { label, unit, nominal: value, worst: value, setbacks: [] },
  });
  const extreme = (word: string, of: string, pick: (a: number, b: number) => number): AxisValue => {
    const { name, values } = findColumn(compiled, of, 'tradeOff');
    const met = steps.map(({ arc }) => values[arc]);
    return certain(
      `${word} ${name}`,
      model.unit(name),
      met.reduce((a, b) => pick(a, b), met[0] ?? 0),
    );
  };

  if ('largest' in criterion) return extreme('largest', criterion.largest, Math.max);
  if ('smallest' in criterion) return extreme('smallest', criterion.smallest, Math.min);
  if ('set' in criterion) {
    const { name, cell } = setColumn(network, criterion.set, 'tradeOff');
    const members = [...new Set(steps.flatMap(({ arc }) => membersOf(cell(arc))))].sort(byName);
    return { ...certain(`kinds of ${name}`, '', members.length), listed: members };
  }
  if ('arrival' in criterion) {
    const periods = periodsOf(compiled, criterion.arrival, 'tradeOff');
    return certain('arrival', model.unit(periods[0].column.name), arrivalOf(compiled, periods, steps));
  }
  if ('low' in criterion) {
    const [low, high] = [criterion.low, criterion.high].map((of) => outcomeOf(compiled, { of }, steps));
    const share = comparedShares(criterion)[1];
    return {
      listed: [low.nominal, high.nominal],
      value: (1 - share) * low.nominal + share * high.nominal,
      outcome: { ...low, label: `${low.label} to ${high.label}`, worst: high.nominal },
    };
  }
  const outcome = outcomeOf(compiled, criterion, steps);
  return { listed: outcome.worst, value: outcome.worst, outcome };
}

function arrivalOf(compiled: CompiledPlan, periods: readonly Period[], steps: readonly Step[]): number {
  const times = periods.map(({ column }) => valuesAlong(column, steps));
  let time = compiled.timeline.depart;
  for (let leg = 0, step = 0; leg < compiled.trip.stops.length - 1; leg++) {
    time = leaveStop(compiled, leg, time);
    for (; steps[step]?.leg === leg; step++) time += travelTime(periods, time, (period) => times[period][step]);
  }
  return time;
}
