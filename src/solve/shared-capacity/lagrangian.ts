// The Lagrangian bound on the capacities, at the prices of column generation (Dantzig and Wolfe 1960).
import type { Offer, Pricing } from './pricing';
import { isCertain, maxOf, priceOf, type Amounts } from './problem';
import { solveRouteModel } from './route-model';
import type { SearchState } from './search-state';

const MOST_ROUNDS = 200;
/** Where cost is to be ignored, quick searches still give it this weight, so that their routes do not wander. */
const SLIGHT = 1e-6;

/**
 * Raises the bound and fills the pool. Without a plan it first prices overload alone: a bound above 0 on that proves
 * that nothing fits. `onRound` lets the caller look for plans in the growing pool.
 */
export function priceCapacities(state: SearchState, onRound: (round: number) => void): void {
  const { problem, pool } = state;
  const canBeQuick = problem.trips.some(({ roads }) => roads.duration || !isCertain(roads));
  let ignoresCost = !state.best;
  for (let round = 0; round < MOST_ROUNDS && !state.isOver; round++) {
    const master = solveRouteModel(state, pool.byTrip, { isRelaxed: true, ignoresCost });
    if (!master) return;
    if (ignoresCost && master.value < 1e-10) {
      ignoresCost = false;
      continue;
    }
    const { prices } = master;
    const least = pool.byTrip.map((candidates) =>
      candidates.reduce((low, each) => Math.min(low, (ignoresCost ? 0 : each.cost) + priceOf(each, prices)), Infinity),
    );
    const improves = (offers: readonly Offer[]): boolean =>
      offers.some(({ candidate: found }, trip) => {
        return found && (ignoresCost ? 0 : found.cost) + priceOf(found, prices) < least[trip] * (1 - 1e-10);
      });

    if (canBeQuick || ignoresCost) {
      const factor = ignoresCost ? state.costUnit / SLIGHT : 1;
      const offers = priceTrips(state, { prices: scaled(prices, factor), isQuick: true });
      // Every few rounds the search is exact even so, or a solve that is stopped would have no bound to show.
      if (!offers || (improves(offers) && round % 6 < 5)) continue;
    }
    const offers = priceTrips(state, { prices, ignoresCost });
    if (!offers) return;
    // No price makes a trip cheaper than it is alone.
    const floors = offers.map(({ floor }, trip) => Math.max(floor, ignoresCost ? 0 : state.alone[trip].floor));
    const paid = floors.reduce((sum, floor, trip) => sum + problem.trips[trip].count * floor, 0);
    const bound = [...prices].reduce((sum, [resource, price]) => sum - price * maxOf(problem, resource), paid);
    if (ignoresCost && bound > 1e-8 * paid) {
      state.conflict = [...prices.keys()];
      return state.raiseBound(Infinity);
    }
    if (!ignoresCost) {
      if (bound > state.priced!.bound) state.priced = { prices, floors, bound };
      state.raiseBound(bound);
      onRound(round);
    }
    if (!improves(offers)) return;
  }
}

/** Undefined if it was stopped. */
function priceTrips(state: SearchState, pricing: Pricing): Offer[] | undefined {
  const offers: Offer[] = [];
  for (let trip = 0; trip < state.problem.trips.length; trip++) {
    if (state.effort.shouldStop()) return undefined;
    offers.push(state.cheapest(trip, pricing));
  }
  return offers;
}

function scaled(prices: Amounts, factor: number): Amounts {
  return new Map([...prices].map(([resource, price]) => [resource, price * factor]));
}
