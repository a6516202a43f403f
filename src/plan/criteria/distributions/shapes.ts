// Named distributions, from a road's least time and what a bad day adds to it.
import { InputError } from '../../../network/input-error';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { findColumn, requireNotNegative, sumColumns } from '../../compile/quantities';
import type { Chance } from '../outcomes';
import { listedTimes, momentColumns, type Moments, type RoadTimes } from './road-times';
import type { Shaped } from './source';

const DEFAULT_CHANCE = 0.2;
const DEFAULT_STRETCH = 1;
/** Counts of hold-ups that are rarer than this are left out. */
const RAREST = 1e-17;
/** A road that expects more hold-ups than this has its `length` in another unit than `stretch`. */
const MOST_HOLD_UPS = 200;

/** Each continuous shape on the span from 0 to 1. */
const CONTINUOUS = {
  uniform: { mean: 1 / 2, variance: 1 / 12, chanceAbove: (point: number) => 1 - point },
  triangular: { mean: 1 / 3, variance: 1 / 18, chanceAbove: (point: number) => (1 - point) ** 2 },
};

type Shape = Pick<RoadTimes, keyof Moments | 'outcomes'>;

export function shapedTimes(compiled: CompiledPlan, source: Shaped, field: string): RoadTimes {
  const { shape, of = 'time', deviation = 'delay', chance = DEFAULT_CHANCE, stretch = DEFAULT_STRETCH } = source;
  const { nominal, atNodes, deviation: added } = sumColumns(compiled, { of, deviation }, field);
  requireNotNegative(compiled, nominal, `${field}.of`, 'a travel time');
  if (nominal.isPerPoint || atNodes) {
    const fault = atNodes ? 'also has amounts at nodes' : 'does not add up along a route';
    throw new InputError(`${field}.of: "${nominal.name}" ${fault}, so it cannot have a distribution.`);
  }
  const times = nominal.values;
  const delays = added!.values.map((value) => added!.scale * value);
  const about = { name: nominal.name, unit: compiled.model.unit(nominal.name), columns: [nominal.name, added!.name] };
  const isAssumed = source.chance === undefined && (shape === 'hold-ups' || shape === 'two-point');
  const warnings = isAssumed ? [`${field}.chance: it is not given, so ${chance} is assumed.`] : [];
  if (shape === 'hold-ups') {
    const rates = holdUpRates(compiled, chance / stretch, field);
    return { ...about, warnings, ...holdUps(times, delays, rates, chance) };
  }
  const cutting = `${field}: every road varies on its own, so the more finely the map cuts its roads, the more their delays cancel. The shape "hold-ups" does not depend on the cuts.`;
  return {
    ...about,
    warnings: compiled.network.map ? [...warnings, cutting] : warnings,
    ...(shape === 'two-point'
      ? listedTimes(times.length, (arc) => twoPoint(times[arc], delays[arc], chance))
      : continuous(times, delays, CONTINUOUS[shape])),
  };
}

function twoPoint(time: number, delay: number, chance: number): Chance[] {
  const bad = { value: time + delay, probability: chance };
  return chance < 1 ? [{ value: time, probability: 1 - chance }, bad] : [bad];
}

function continuous(times: Float64Array, delays: Float64Array, shape: (typeof CONTINUOUS)['uniform']): Shape {
  return {
    ...momentColumns(times.length, (arc) => ({
      least: times[arc],
      mean: times[arc] + shape.mean * delays[arc],
      variance: shape.variance * delays[arc] ** 2,
      spread: delays[arc],
    })),
    outcomes(arc, share, step) {
      const [time, delay] = [share * times[arc], share * delays[arc]];
      const pieces = Math.max(1, Math.ceil(delay / step - 1e-9));
      const above = (piece: number): number =>
        piece === 0 ? 0 : piece === pieces ? 1 : shape.chanceAbove(1 - (piece * step) / delay);
      return Array.from({ length: pieces }, (_, piece) => ({
        value: time + delay - piece * step,
        probability: above(piece + 1) - above(piece),
      }));
    },
  };
}

/** The mean number of hold-ups on each arc. */
function holdUpRates(compiled: CompiledPlan, perLength: number, field: string): Float64Array {
  const length = findColumn(compiled, 'length', `${field}: hold-ups need each road's length`);
  requireNotNegative(compiled, length, field, 'a length');
  const rates = length.values.map((value) => perLength * value);
  if (rates.some((rate) => rate > MOST_HOLD_UPS)) {
    throw new InputError(
      `${field}.stretch: one road would have over ${MOST_HOLD_UPS} hold-ups. Give the stretch in the unit of "${length.name}".`,
    );
  }
  return rates;
}

/**
 * Hold-ups fall along the roads at random, and each costs a bad day's delay over one stretch. Their number is a Poisson
 * count, so cutting a road in two changes nothing. They are also few and large, so rounding them up adds little.
 */
function holdUps(times: Float64Array, delays: Float64Array, rates: Float64Array, chance: number): Shape {
  // A road of no length, such as a gate, is held up as often as one stretch.
  const rateOf = (arc: number): number => rates[arc] || chance;
  const sizeOf = (arc: number): number => (chance * delays[arc]) / rateOf(arc);
  return {
    ...momentColumns(times.length, (arc) => ({
      least: times[arc],
      mean: times[arc] + chance * delays[arc],
      variance: rateOf(arc) * sizeOf(arc) ** 2,
      spread: sizeOf(arc) * (8 + rateOf(arc) + 10 * Math.sqrt(rateOf(arc))),
    })),
    outcomes(arc, share) {
      const rate = share * rateOf(arc);
      const chances: Chance[] = [];
      for (let count = 0, probability = Math.exp(-rate); count <= rate || probability > RAREST;) {
        chances.push({ value: share * times[arc] + count * sizeOf(arc), probability });
        probability *= rate / ++count;
      }
      return chances;
    },
  };
}
