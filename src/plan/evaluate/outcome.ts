import { roadNameOf } from '../../network/network';
import type { Step } from '../../roads/trip';
import { budgetForConfidence } from '../../solve/budgeted/confidence';
import type { CompiledPlan } from '../compile/compiled-plan';
import { sumColumns, type Column } from '../compile/quantities';
import { boundCriterion } from '../criteria/families';
import type { Outcome, Setback } from '../result';
import type { Objective, Sum } from '../schema';
import { worstMixes, worstShares, type Gains } from './adversary';

const KEPT_COLUMNS = 12;

/** One sum along a route, read from the network's own columns. */
export interface StepValues {
  name: string;
  /** The amount at the origin. */
  start: number;
  nominal: readonly number[];
  deviations: readonly number[];
  /** Undefined where the budget counts arcs. */
  sizes: readonly number[] | undefined;
  /** The budget after this many steps. */
  budgetAt(count: number): number;
}

export function valuesAlong({ values, scale, isPerPoint }: Column, steps: readonly Step[]): number[] {
  const along: number[] = [];
  for (const { arc, start, end } of steps) along.push(scale * values[arc] * (isPerPoint ? 1 : end - start));
  return along;
}

export function total(values: readonly number[]): number {
  let sum = 0;
  for (let index = 0; index < values.length; index++) sum += values[index];
  return sum;
}

/** The objective, the limits and the clock often share columns, and the next step of a slider reads them all again. */
const valuesBySteps = new WeakMap<readonly Step[], { column: Column; along: readonly number[] }[]>();

function keptValuesAlong(column: Column, steps: readonly Step[]): readonly number[] {
  const kept = valuesBySteps.get(steps) ?? [];
  if (kept.length === 0) valuesBySteps.set(steps, kept);
  const { values, scale, isPerPoint } = column;
  let found = kept.find(
    ({ column: other }) => other.values === values && other.isPerPoint === isPerPoint && other.scale === scale,
  );
  if (!found) kept.push((found = { column, along: valuesAlong(column, steps) }));
  if (kept.length > KEPT_COLUMNS) kept.shift();
  return found.along;
}

/** `weights` scales each step's own value and deviation. */
export function stepValues(
  compiled: CompiledPlan,
  sum: Sum,
  steps: readonly Step[],
  { weights, withNodes = true }: { weights?: readonly number[]; withNodes?: boolean } = {},
): StepValues {
  const { nominal, atNodes, deviation, size } = sumColumns(compiled, sum, 'plan');
  const weighted = (column: Column): readonly number[] => {
    const values = keptValuesAlong(column, steps);
    return weights ? values.map((value, i) => value * weights[i]) : values;
  };
  const amounts = withNodes ? atNodes : undefined;
  const withAmount = (value: number, i: number): number =>
    steps[i].end === 1 ? value + amounts![compiled.network.head[steps[i].arc]] : value;
  const { confidence, budget = 0 } = sum;
  return {
    name: nominal.name,
    start: amounts?.[compiled.trip.places[0].node] ?? 0,
    nominal: amounts ? weighted(nominal).map(withAmount) : weighted(nominal),
    deviations: deviation ? weighted(deviation) : steps.map(() => 0),
    sizes: size && keptValuesAlong(size, steps),
    budgetAt: (count) => (confidence === undefined ? budget : budgetForConfidence(confidence, count)),
  };
}

export function outcomeOf(
  compiled: CompiledPlan,
  quantity: Objective,
  steps: readonly Step[],
  weights?: readonly number[],
  detail: { geometry?: boolean } = {},
): Outcome {
  if ('criterion' in quantity) {
    const criterion = boundCriterion(compiled, quantity);
    const { value, ...score } = criterion.score(steps, detail);
    const { name: label, unit } = criterion.standIn;
    const standIn = { label, unit, value: total(valuesAlong(criterion.standIn, steps)) };
    return { ...score, nominal: value, worst: value, setbacks: [], standIn };
  }
  const { network, model } = compiled;
  const withSetbacks = (nominal: number, extras: number[], sharesAt: (step: number) => number[]) => {
    const setbacks: Setback[] = [];
    for (let step = 0; step < extras.length; step++) {
      if (!(extras[step] > 0)) continue;
      const { arc } = steps[step];
      const road = roadNameOf(network, network.arcRoad[arc]);
      setbacks.push({ step, arc, road, shares: sharesAt(step), extra: extras[step] });
    }
    setbacks.sort((a, b) => b.extra - a.extra);
    return { nominal, worst: nominal + total(setbacks.map(({ extra }) => extra)), setbacks };
  };

  if ('of' in quantity) {
    const values = stepValues(compiled, quantity, steps, { weights });
    const { name: label, deviations } = values;
    const budget = values.budgetAt(steps.length);
    const shares = quantity.deviation === undefined ? [] : worstShares(deviations, values.sizes, budget);
    const extras = shares.map((share, step) => share * deviations[step]);
    const { nominal, worst, setbacks } = withSetbacks(values.start + total(values.nominal), extras, (step) => [
      shares[step],
    ]);
    const unit = model.unit(label);
    return quantity.confidence === undefined
      ? { label, unit, nominal, worst, setbacks }
      : { label, unit, budget, nominal, worst, setbacks };
  }

  const first = stepValues(compiled, quantity.product[0], steps, { weights, withNodes: false });
  const second = stepValues(compiled, quantity.product[1], steps, { withNodes: false });
  const gains = steps.map((_, step): Gains => {
    const [p, q, c, d] = [first.nominal[step], first.deviations[step], second.nominal[step], second.deviations[step]];
    return [0, q * c, p * d, q * c + p * d + q * d];
  });
  const mixes = worstMixes(gains, first.sizes ?? second.sizes, [first.budgetAt(0), second.budgetAt(0)]);
  const extras = mixes.map((mix, step) => mix[1] * gains[step][1] + mix[2] * gains[step][2] + mix[3] * gains[step][3]);
  const sharesAt = (step: number): number[] => [mixes[step][1] + mixes[step][3], mixes[step][2] + mixes[step][3]];
  const isRisk = network.map && [first.name, second.name].sort().join() === 'consequence,probability';
  return {
    label: isRisk ? 'risk' : `${first.name} × ${second.name}`,
    unit: isRisk ? model.unit('risk') : '',
    ...withSetbacks(total(first.nominal.map((value, step) => value * second.nominal[step])), extras, sharesAt),
  };
}
