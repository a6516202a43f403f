// Rare accidents: on each road of a trip, a release with some probability reaches some number of people.
import { InputError } from '../../network/input-error';
import type { Step } from '../../roads/trip';
import { hazmatLimit, solveHazmat, type Accidents } from '../../solve/hazmat/risk-measures';
import type { CompiledPlan } from '../compile/compiled-plan';
import { describeArc, findColumn, requireNotNegative, type Column } from '../compile/quantities';
import { total, valuesAlong } from '../evaluate/outcome';
import { onTrip } from '../problem/measures';
import type { BoundCriterion, Family, Score } from './family';
import { distributionOf, meanOfTail, parameterFaults, tailInWords, valueAtRisk, type Chance } from './outcomes';
import type { HazmatQuantity } from './schema';

export const hazmatFamily: Family<HazmatQuantity> = {
  faults: (quantity, field) =>
    parameterFaults(quantity, field, 'tail', {
      usedBy: ['var', 'cvar'],
      example: 'the worst share of trips, such as 1e-6',
    }),
  bind,
};

function bind(compiled: CompiledPlan, quantity: HazmatQuantity, field: string): BoundCriterion {
  const { trip, model } = compiled;
  const { criterion, tail = 0 } = quantity;
  const [probability, given] = (['probability', 'consequence'] as const).map((role) => {
    const column = findColumn(compiled, quantity[role], `${field}.${role}`);
    requireNotNegative(compiled, column, `${field}.${role}`, `a ${role}`);
    return column;
  });
  const consequence = { ...given, isPerPoint: true };
  const risk = riskColumn(compiled, probability, consequence, field);
  const accidents = (): Accidents => ({
    probability: onTrip(trip, probability),
    consequence: onTrip(trip, consequence),
    risk: onTrip(trip, risk),
  });
  const warnings: string[] = [];

  function score(steps: readonly Step[]): Score {
    const [probabilities, values] = [probability, consequence].map((column) => valuesAlong(column, steps));
    const chances = values.map((value, step) => ({ value, probability: probabilities[step] }));
    const incident = total(probabilities);
    if (tail > 0 && incident > 0 && incident <= tail) warnings.push(tailTooWide(field, tail));
    const unit = model.unit(consequence.name);
    const outcomes = [{ value: 0, probability: 1 - incident }, ...chances];
    return {
      unit: criterion === 'incident' ? model.unit(probability.name) : unit,
      ...measure(quantity, chances),
      distribution: distributionOf(consequence.name, unit, outcomes),
    };
  }

  return {
    standIn: { ...risk, unit: model.unit(consequence.name) },
    columns: [probability.name, consequence.name],
    warnings,
    solve: (problem, options) => solveHazmat(problem, accidents(), { criterion, tail }, options),
    score,
    atMost: (max) => [hazmatLimit(accidents(), { criterion, tail }, max)],
  };
}

function measure({ criterion, tail = 0 }: HazmatQuantity, chances: Chance[]): Pick<Score, 'label' | 'value'> {
  switch (criterion) {
    case 'expected':
      return { label: 'expected risk', value: total(chances.map(({ value, probability }) => value * probability)) };
    case 'incident':
      return { label: 'incident probability', value: total(chances.map(({ probability }) => probability)) };
    case 'exposure':
      return { label: 'population exposure', value: total(chances.map(({ value }) => value)) };
    case 'max':
      return { label: 'largest consequence', value: chances.reduce((most, { value }) => Math.max(most, value), 0) };
    case 'var':
      return { label: `VaR of the worst ${tailInWords(tail)} trips`, value: valueAtRisk(chances, tail) };
    case 'cvar':
      return { label: `CVaR of the worst ${tailInWords(tail)} trips`, value: meanOfTail(chances, tail) };
  }
}

function tailTooWide(field: string, tail: number): string {
  const effect = 'There VaR is 0 and CVaR only repeats the expected risk. Try a smaller tail.';
  return `${field}.tail: a route's chance of any incident is below the tail of ${tailInWords(tail)}. ${effect}`;
}

const risks = new WeakMap<Float64Array, { consequences: Float64Array; values: Float64Array }>();

/** Kept from one solve to the next, and with it the shortest-path trees that hang on it. */
function riskColumn(compiled: CompiledPlan, probability: Column, consequence: Column, field: string): Column {
  let kept = risks.get(probability.values);
  if (kept?.consequences !== consequence.values) {
    const arc = probability.values.findIndex((value) => value > 1);
    if (arc >= 0) {
      const fault = `"${probability.name}" is ${probability.values[arc]} on ${describeArc(compiled, arc)}`;
      throw new InputError(`${field}.probability: ${fault}, and a probability cannot be above 1.`);
    }
    const values = probability.values.map((value, index) => value * consequence.values[index]);
    risks.set(probability.values, (kept = { consequences: consequence.values, values }));
  }
  return { ...probability, name: 'expected risk', values: kept.values };
}
