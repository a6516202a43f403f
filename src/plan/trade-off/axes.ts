// The criteria of a trade-off as the solvers' axes.
import { InputError } from '../../network/input-error';
import { weightedSum } from '../../solve/search/linear-problem';
import type { Axis } from '../../solve/tradeoff/front-problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import { describeArc, findColumn, requireNotNegative, sumColumns } from '../compile/quantities';
import { measureOf, sumMeasure } from '../problem/measures';
import type { Criterion } from '../schema';
import { arrivalAxis, periodsOf } from './arrival';
import { setAxis, setColumn } from './sets';

export type Interval = Extract<Criterion, { low: string }>;

/** The shares of the way from an interval's low end to its high end at which it is compared, the lower first. */
export function comparedShares({ compareAt = [-1, 1] }: Interval): number[] {
  return compareAt.map((point) => (point + 1) / 2).sort((a, b) => a - b);
}

export function axesOf(compiled: CompiledPlan, criterion: Criterion, field: string): Axis[] {
  if ('largest' in criterion) return [peakAxis(compiled, criterion.largest, 1, `${field}.largest`)];
  if ('smallest' in criterion) return [peakAxis(compiled, criterion.smallest, -1, `${field}.smallest`)];
  if ('set' in criterion) return [setAxis(compiled, setColumn(compiled.network, criterion.set, `${field}.set`))];
  if ('low' in criterion) return intervalAxes(compiled, criterion, field);
  if ('arrival' in criterion) {
    const at = `${field}.arrival`;
    return [arrivalAxis(compiled, periodsOf(compiled, criterion.arrival, at), at)];
  }
  if ('of' in criterion) requireGrowing(compiled, criterion.of, `${field}.of`);
  return [measureOf(compiled, criterion, field)];
}

function requireGrowing(compiled: CompiledPlan, of: string, field: string): void {
  requireNotNegative(compiled, findColumn(compiled, of, field), field, 'a sum in a trade-off');
  if (sumColumns(compiled, { of }, field).atNodes?.some((amount) => amount < 0)) {
    throw new InputError(
      `${field}: the node file has a negative "${of}", and a sum in a trade-off cannot be negative.`,
    );
  }
}

function peakAxis(compiled: CompiledPlan, name: string, sign: number, field: string): Axis {
  const { values } = findColumn(compiled, name, field);
  return {
    kind: 'peak',
    values: Float64Array.from(compiled.trip.arcOf, (arc) => (arc < 0 ? -Infinity : sign * values[arc])),
  };
}

/** Each point of comparison is a sum of its own. The higher comes first, as it is the route's value. */
function intervalAxes(compiled: CompiledPlan, interval: Interval, field: string): Axis[] {
  if (interval.compareAt?.some((point) => Math.abs(point) > 1)) {
    throw new InputError(`${field}.compareAt: each point must lie from -1, the low end, to 1, the high end.`);
  }
  const [low, high] = (['low', 'high'] as const).map((end) => {
    requireGrowing(compiled, interval[end], `${field}.${end}`);
    const column = findColumn(compiled, interval[end], `${field}.${end}`);
    return { ...column, onTrip: sumMeasure(compiled, { of: interval[end] }, field).nominal };
  });
  const arc = low.values.findIndex((value, at) => value > high.values[at]);
  if (arc >= 0) {
    throw new InputError(
      `${field}: "${low.name}" is ${low.values[arc]} on ${describeArc(compiled, arc)}, above "${high.name}" at ${high.values[arc]}.`,
    );
  }
  const zero = new Float64Array(low.onTrip.length);
  return [...new Set(comparedShares(interval).reverse())].map((share) => ({
    kind: 'sum',
    nominal: weightedSum(zero, [low.onTrip, high.onTrip], [1 - share, share], zero.length),
  }));
}
