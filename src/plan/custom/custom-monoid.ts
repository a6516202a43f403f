import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { resourceOf, type Monoid } from '../../solve/stochastic/monoid';
import { MONOID_METHODS, searchMonoid, type MonoidMethod } from '../../solve/stochastic/monoid-search';
import { routeProblem } from '../problem/route-problem';
import { CustomTrip, type CustomResult, type Road, type Trip } from './custom-trip';

/** Weights that add up along a route. `plus` and `cost` must keep the order of `dominates`. */
export interface OrderedMonoid<Weight> {
  /** The weight of no road at all. It dominates that of every road. */
  neutral: Weight;
  ofRoad(road: Road): Weight;
  /** Associative. `first` is driven before `second`. */
  plus(first: Weight, second: Weight): Weight;
  /** True if `weight` is at least as good as `other`, equality included. */
  dominates(weight: Weight, other: Weight): boolean;
  /** The poorest weight that dominates both. Without it there are no bounds, and searches are far slower. */
  meet?(first: Weight, second: Weight): Weight;
  /** What to minimise. It is not negative, and `Infinity` marks a weight as infeasible. */
  cost(weight: Weight): number;
}

export interface MonoidResult<Weight> extends CustomResult<Weight> {
  /** The route's cost, and a cost that no route beats. Null where there is none. */
  value: number | null;
  bound: number | null;
}

/** The route of least cost. */
export function searchOrderedMonoid<Weight>(
  network: Network,
  trip: Trip,
  given: OrderedMonoid<Weight>,
  asked: MonoidMethod | 'auto',
): MonoidResult<Weight> {
  const method = asked !== 'auto' ? asked : given.meet ? 'lattice-labels' : 'dominance-labels';
  if (!Object.hasOwn(MONOID_METHODS, method)) {
    throw new InputError(`method: expected auto or one of ${Object.keys(MONOID_METHODS).join(', ')}.`);
  }
  if (!given.meet && MONOID_METHODS[method].setSize > 0) {
    throw new InputError(`method: ${method} needs the monoid's meet for its bounds, unlike dominance-labels.`);
  }
  const custom = new CustomTrip(network, trip);
  const monoid = onArcs(custom, given);
  const problem = routeProblem(custom.compiled);
  const guide = problem.objective.nominal.map((_, arc) => monoid.rank(monoid.ofArc(arc)));
  const guided = { ...problem, objective: { kind: 'sum', nominal: guide } } as const;
  const { paths, bound, proven } = searchMonoid(guided, { monoid }, { effort: custom.effort }, method);
  const found = paths.map((path) => ({ path, weight: resourceOf(monoid, path) }));
  return {
    ...custom.result(found, proven, method),
    value: found.length > 0 ? given.cost(found[0].weight) : null,
    bound: Number.isFinite(bound) ? bound : null,
  };
}

function onArcs<Weight>(custom: CustomTrip, given: OrderedMonoid<Weight>): Monoid<Weight> {
  const weights = Array.from(custom.compiled.trip.arcOf, (_, arc) => {
    const road = custom.road(arc);
    const weight = road ? given.ofRoad(road) : given.neutral;
    if (!road || given.dominates(given.neutral, weight)) return weight;
    throw new InputError(
      `monoid.neutral: it must dominate every road's weight, and does not dominate that of road ${road.id}.`,
    );
  });
  const cost = (weight: Weight): number => {
    const value = given.cost(weight);
    if (value >= 0) return value;
    throw new InputError(`monoid.cost: it gave ${value}, and must give a number that is not negative.`);
  };
  return {
    neutral: given.neutral,
    ofArc: (arc) => weights[arc],
    plus: (first, second) => given.plus(first, second),
    dominates: (weight, other) => given.dominates(weight, other),
    meet: (first, second) => given.meet!(first, second),
    costOfSum: (first, second) => cost(given.plus(first, second)),
    rank: cost,
    // The size of a caller's weight is not known, so the label store's own allowance must do.
    bytes: () => 0,
  };
}
