// For each kind of axis: what a label remembers of it, and the least value that it can still come to.
import { robustSumRider } from '../budgeted/robust-labels';
import {
  certainProfile,
  extendProfile,
  isProfileBelow,
  worstOfProfile,
  type DeviationProfile,
} from '../budgeted/deviation-profile';
import { priceProduct } from '../budgeted/worst-sum';
import { withTolerance, type BudgetedMeasure, type ConfidenceMeasure, type ProductMeasure } from '../problem';
import { wholeGraph } from '../search/corridor';
import type { Rider } from '../search/rider';
import { distancesToTarget } from '../search/trees';
import { isPlain, type ArrivalAxis, type Axis, type FrontProblem, type PlainAxis, type SetAxis } from './front-problem';
import { boundedAxis } from './plain-axes';
import { EMPTY_PRODUCT, extendProduct, isProductBelow, type ProductProfile } from './product-profile';
import { worstCaseBound } from './worst-case-bound';

/** Follows one axis along a path. */
export interface Tracker<State = unknown> extends Rider<State> {
  /** The least value with which the state can reach the target, and its own value there. For a set, its size. */
  least(state: State, node: number): number;
}

export function trackerOf(problem: FrontProblem, axis: Axis): Tracker {
  if (isPlain(axis)) return plainTracker(problem, axis);
  if (axis.kind === 'set') return setTracker(axis);
  if (axis.kind === 'arrival') return arrivalTracker(problem, axis);
  if (axis.kind === 'confidence') return confidenceTracker(problem, axis);
  return axis.kind === 'product' ? productTracker(problem, axis) : budgetedTracker(problem, axis);
}

export function isSubset(set: bigint, other: bigint): boolean {
  return (set | other) === other;
}

function isAtMost(value: number, other: number): boolean {
  return value <= withTolerance(other);
}

function plainTracker(problem: FrontProblem, axis: PlainAxis): Tracker<number> {
  const { isPeak, start, steps } = boundedAxis(problem, axis);
  return {
    start,
    extend: (value, arc) => (isPeak ? Math.max(value, steps[arc]) : value + steps[arc]),
    dominates: isAtMost,
    least: (value) => value,
  };
}

function setTracker({ members }: SetAxis): Tracker<bigint> {
  return {
    start: 0n,
    extend: (set, arc) => set | members(arc),
    dominates: isSubset,
    least(set) {
      let size = 0;
      for (let rest = set; rest > 0n; rest &= rest - 1n) size++;
      return size;
    },
  };
}

function arrivalTracker(problem: FrontProblem, { leave, quickest }: ArrivalAxis): Tracker<number> {
  const left = distancesToTarget(wholeGraph(problem), quickest);
  return { start: 0, extend: leave, dominates: isAtMost, least: (time, node) => time + left[node] };
}

function budgetedTracker(problem: FrontProblem, measure: BudgetedMeasure): Tracker<DeviationProfile> {
  return {
    start: certainProfile(0),
    extend: (profile, arc) => extendProfile(profile, measure, arc),
    dominates: isProfileBelow,
    least: worstCaseBound(problem, measure),
  };
}

function confidenceTracker(
  problem: FrontProblem,
  measure: ConfidenceMeasure,
): Tracker<{ profile: DeviationProfile; count: number }> {
  const left = distancesToTarget(wholeGraph(problem), measure.nominal);
  return {
    ...robustSumRider(measure, () => Infinity),
    least: ({ profile, count }, node) => worstOfProfile(profile, measure, count) + left[node],
  };
}

/** Short of the target, the bound is that of an adversary who spends both budgets on the same roads. */
function productTracker(problem: FrontProblem, measure: ProductMeasure): Tracker<[ProductProfile, DeviationProfile]> {
  const { nominal, first, second, both, budgets, size } = measure;
  const shared = Math.min(...budgets);
  const deviation = shared > 0 ? both : budgets[0] > 0 ? first : second;
  const budget = shared || Math.max(...budgets);
  const simpler = budgetedTracker(problem, { kind: 'budgeted', nominal, deviation, budget, size });
  return {
    start: [EMPTY_PRODUCT, certainProfile(0)],
    extend: (state, arc) => [extendProduct(state[0], measure, arc), simpler.extend(state[1], arc)!],
    dominates: (state, other) => isProductBelow(state[0], other[0], measure),
    least: ([{ base, arcs }, profile], node) =>
      node === problem.target ? base + priceProduct(measure, arcs).extra : simpler.least(profile, node),
  };
}
