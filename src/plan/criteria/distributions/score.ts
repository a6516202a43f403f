// A finished route's distribution, built from the roads' own outcomes and apart from the searches' arithmetic.
import type { Step } from '../../../roads/trip';
import { SAME_VALUE } from '../../../solve/stochastic/grid-distribution';
import { LEAST_CHANCE } from '../../../solve/stochastic/random-times';
import { amountInWords } from '../../display/wording';
import { total } from '../../evaluate/outcome';
import type { Score } from '../family';
import { distributionOf, meanOfTail, tailInWords, valueAtRisk, type Chance } from '../outcomes';
import type { DistributionQuantity } from '../schema';
import { rounded, type Rounded } from './grid';
import type { RoadTimes } from './road-times';

const NEGLIGIBLE = 1e-22;
/** The chart ends where less than this chance is left, which its last point takes. */
const CHARTED = 1e-5;

/** Also gives the route's true mean, and what the grid adds to it. */
export function scoreDistribution(
  roads: RoadTimes,
  { criterion, tail = 1, deadline = 0 }: DistributionQuantity,
  steps: readonly Step[],
  step: number,
): Score & { mean: number; rounding: number } {
  const { name, unit } = roads;
  const sum = steps.reduce<Rounded>((before, part) => add(before, rounded(roads, part, step), step), {
    first: 0,
    chances: Float64Array.of(1),
  });
  const chances = Array.from(sum.chances, (probability, place) => ({ value: sum.first + place * step, probability }));
  const mean = total(steps.map(({ arc, start, end }) => (end - start) * roads.mean[arc]));
  const rounding = meanOfTail(chances, 1) - mean;
  const shared = { unit, mean, rounding, distribution: distributionOf(name, unit, charted(chances)) };
  const worst = `the worst ${tailInWords(tail)} of days`;
  switch (criterion) {
    case 'mean':
      return { ...shared, label: `mean ${name}`, value: mean };
    case 'quantile':
      return { ...shared, label: `${name} on all but ${worst}`, value: valueAtRisk(chances, tail) };
    case 'cvar':
      return { ...shared, label: `mean ${name} on ${worst}`, value: meanOfTail(chances, tail) };
    case 'late': {
      const late = chances.filter(({ value }) => value > deadline + SAME_VALUE * step);
      const chance = Math.min(1, total(late.map(({ probability }) => probability)));
      const label = `chance of taking over ${amountInWords(deadline, unit, 6)}`;
      return { ...shared, label, unit: '', isShare: true, value: chance < LEAST_CHANCE ? 0 : chance };
    }
  }
}

function add(route: Rounded, road: Rounded, step: number): Rounded {
  const before = route.chances;
  const chances = new Float64Array(before.length + road.chances.length - 1);
  road.chances.forEach((chance, shift) => {
    if (chance > 0)
      for (let place = 0; place < before.length; place++) chances[place + shift] += chance * before[place];
  });
  const isLikely = (chance: number): boolean => chance > NEGLIGIBLE;
  const start = chances.findIndex(isLikely);
  return {
    first: route.first + road.first + start * step,
    chances: chances.subarray(start, chances.findLastIndex(isLikely) + 1),
  };
}

function charted(chances: readonly Chance[]): Chance[] {
  const end = valueAtRisk(chances, CHARTED);
  const beyond = total(chances.flatMap(({ value, probability }) => (value >= end ? probability : [])));
  return [...chances.filter(({ value }) => value < end), { value: end, probability: beyond }];
}
