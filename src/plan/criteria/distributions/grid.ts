// Putting times on a grid. They are only ever rounded up, so no figure is too hopeful. Each road's likeliest time stays
// exact and only its others move, so the rounding does not pile up over hundreds of short roads.
import { InputError } from '../../../network/input-error';
import { stepsOf } from '../../../roads/steps';
import type { Step } from '../../../roads/trip';
import { wholeGraph } from '../../../solve/search/corridor';
import { keptTreeToTarget } from '../../../solve/search/trees';
import { CERTAIN_ZERO, distributionFrom, SAME_VALUE } from '../../../solve/stochastic/grid-distribution';
import type { GridDistribution } from '../../../solve/stochastic/grid-distribution';
import type { RandomTimes } from '../../../solve/stochastic/random-times';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { describeArc } from '../../compile/quantities';
import { amountInWords } from '../../display/wording';
import { total } from '../../evaluate/outcome';
import { onTrip } from '../../problem/measures';
import { madeColumn } from '../made-column';
import type { RoadTimes } from './road-times';

/** One road's time: `chances[k]` is that of `first` plus k steps. */
export interface Rounded {
  first: number;
  chances: Float64Array;
}

/** The default step rounds the quickest route's mean up by at most this share, if it can within `MOST_POINTS`. */
export const ROUNDING_SHARE = 0.005;
const MOST_POINTS = 4000;
const POINTS_FOR_EXACTNESS = 1000;
const MOST_POINTS_ON_A_ROAD = 100_000;

export function rounded(times: RoadTimes, { arc, start, end }: Omit<Step, 'leg'>, step: number): Rounded {
  const outcomes = times.outcomes(arc, end - start, step);
  const likeliest = outcomes.reduce((best, other) => (other.probability > best.probability ? other : best)).value;
  const places = outcomes.map(({ value }) => Math.ceil((value - likeliest) / step - SAME_VALUE));
  const lowest = places.reduce((a, b) => Math.min(a, b));
  const chances = new Float64Array(places.reduce((a, b) => Math.max(a, b)) - lowest + 1);
  outcomes.forEach(({ probability }, index) => (chances[places[index] - lowest] += probability));
  return { first: Math.max(0, likeliest + lowest * step), chances };
}

/** What the grid adds to the mean time of a route. */
function roundingOn(times: RoadTimes, steps: readonly Step[], step: number): number {
  return total(
    steps.map((part) => {
      const { first, chances } = rounded(times, part, step);
      const mean = chances.reduce((sum, chance, place) => sum + chance * place * step, first);
      return mean - (part.end - part.start) * times.mean[part.arc];
    }),
  );
}

/** The times on the arcs of a trip, on a grid of `asked` or else of a step that suits the trip. */
export function randomTimes(
  compiled: CompiledPlan,
  times: RoadTimes,
  asked: number | undefined,
  field: string,
): RandomTimes {
  const { trip } = compiled;
  const [least, mean, variance] = [times.least, times.mean, times.variance].map((values) =>
    onTrip(trip, madeColumn(times.name, values)),
  );
  const square = variance.map((value, arc) => value + (mean[arc] - least[arc]) ** 2);
  const [source, target] = [trip.stops[0], trip.stops.at(-1)!];
  const tree = keptTreeToTarget(wholeGraph({ graph: trip.graph, source, target }), mean);
  const quickest = tree.growTo(source) < Infinity ? tree.path(source) : [];

  const widest = times.spread.reduce((best, spread, arc) => (spread > times.spread[best] ? arc : best), 0);
  const finest = times.spread[widest] / MOST_POINTS_ON_A_ROAD;
  if (asked !== undefined && asked < finest) {
    const span = amountInWords(times.spread[widest], times.unit);
    throw new InputError(
      `${field}.step: the times of ${describeArc(compiled, widest)} span ${span}, too many steps. Give at least ${roundSteps(finest, 10 * finest).at(-1)}.`,
    );
  }
  const step = asked ?? defaultStep(times, stepsOf(trip, quickest), finest);

  const made = new Map<number, GridDistribution>();
  const ofArc = (arc: number): GridDistribution => {
    if (trip.arcOf[arc] < 0) return CERTAIN_ZERO;
    if (!made.has(arc)) made.set(arc, inSteps(rounded(times, stepsOf(trip, [arc])[0], step), step));
    return made.get(arc)!;
  };
  return { step, ofArc, least, mean, square, typicalSquare: total(quickest.map((arc) => square[arc])) };
}

function inSteps({ first, chances }: Rounded, step: number): GridDistribution {
  const above = new Float64Array(chances.length - 1);
  for (let place = above.length - 1, chance = 0; place >= 0; place--) above[place] = chance += chances[place + 1];
  return distributionFrom(first / step, 0, above);
}

/** The coarsest round step that leaves the quickest route exact, or else nearly so. */
function defaultStep(times: RoadTimes, route: readonly Step[], finest: number): number {
  const sum = (values: Float64Array): number => total(route.map(({ arc, start, end }) => (end - start) * values[arc]));
  const mean = sum(times.mean) || 1;
  const span = Math.min(sum(times.spread), 16 * Math.sqrt(sum(times.variance))) || mean;
  const coarsest = Math.max(mean / 200, 3 * finest);
  const steps = roundSteps(Math.max(finest, Math.min(span / MOST_POINTS, coarsest / 3)), coarsest);
  const isWithin = (share: number) => (step: number) => roundingOn(times, route, step) <= share * mean;
  return (
    steps.filter((step) => span / step <= POINTS_FOR_EXACTNESS).find(isWithin(1e-9)) ??
    steps.find(isWithin(ROUNDING_SHARE)) ??
    steps.at(-1)!
  );
}

/** Steps such as 0.5, 0.2 and 0.1, from `most` down to `least`. */
function roundSteps(least: number, most: number): number[] {
  const steps: number[] = [];
  for (let power = Math.floor(Math.log10(most)); 5 * 10 ** power >= least; power--) {
    steps.push(
      ...[5, 2, 1].map((digit) => Number(`${digit}e${power}`)).filter((step) => step >= least && step <= most),
    );
  }
  return steps;
}
