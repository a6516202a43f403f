import { roadNameOf } from '../../network/network';
import type { Step } from '../../roads/trip';
import { budgetForConfidence } from '../../solve/budgeted/confidence';
import type { CompiledPlan } from '../compiled-plan';
import { boundCriterion } from '../criteria/families';
import { sumColumns, type Column } from '../quantities';
import type { Outcome, Setback } from '../result';
import type { Objective, Sum } from '../schema';
import { worstMixes, worstShares, type Gains } from './adversary';

/** One sum along a route, read from the network's own columns. */
export interface StepValues {
  name: string;
  /** The amount at the origin. */
  start: number;
  nominal: number[];
  deviations: number[];
  /** Undefined where the budget counts arcs. */
  sizes: number[] | undefined;
  /** The budget after this many steps. */
  budgetAt(count: number): number;
}

export function valuesAlong({ values, scale, isPerPoint }: Column, steps: readonly Step[]): number[] {
  return steps.map(({ arc, start, end }) => scale * values[arc] * (isPerPoint ? 1 : end - start));
}

export function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** `weights` scales each step's own value and deviation. */
export function stepValues(
  compiled: CompiledPlan,
  sum: Sum,
  steps: readonly Step[],
  { weights, withNodes = true }: { weights?: readonly number[]; withNodes?: boolean } = {},
): StepValues {
  const { nominal, atNodes, deviation, size } = sumColumns(compiled, sum, 'plan');
  const weighted = (column: Column): number[] => {
    const values = valuesAlong(column, steps);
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
    sizes: size && valuesAlong(size, steps),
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
    for (let step = 0; step < steps.length; step++) {
      if (!(extras[step] > 0)) continue;
      const { arc } = steps[step];
      const road = roadNameOf(network, network.arcRoad[arc]);
      setbacks.push({ step, arc, road, shares: sharesAt(step), extra: extras[step] });
    }
    setbacks.sort((a, b) => b.extra - a.extra);
    return { nominal, worst: nominal + total(setbacks.map(({ extra }) => extra)), setbacks };
  };

  if ('of' in quantity) {
    const { name, start, nominal, deviations, sizes, budgetAt } = stepValues(compiled, quantity, steps, { weights });
    const budget = budgetAt(steps.length);
    const shares = worstShares(deviations, sizes ?? steps.map(() => 1), budget);
    const extras = shares.map((share, step) => share * deviations[step]);
    const derived = quantity.confidence === undefined ? {} : { budget };
    return {
      label: name,
      unit: model.unit(name),
      ...derived,
      ...withSetbacks(start + total(nominal), extras, (step) => [shares[step]]),
    };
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
