// The best that sites alone can do, with every road open.
import type { Effort } from '../search/effort';
import { designValue } from './best-design';
import { Carriers } from './carriers';
import { carrierCostOf, TIE, type DesignProblem, type Routes } from './problem';
import { improveSites, subsetsOf } from './siting';
import { wholeNetwork } from './subnetwork';

const MOST_ENUMERATED = 8;

/** Carriers break ties by least nominal risk. With many sites the choice is a local optimum. None may be stranded. */
export function bestUnbanned(problem: DesignProblem, effort: Effort): Routes {
  const { roadCount, siteCosts, shipments, linkOf, risk } = problem;
  const carriers = new Carriers(problem, wholeNetwork(problem));
  const closed = new Uint8Array(problem.carrierCost.length);
  const offers = siteCosts.map((_, site) => {
    closed.fill(1, roadCount)[roadCount + site] = 0;
    return carriers
      .choose(closed)
      .safestRoutes()
      .map((route) => ({
        route,
        cost: route ? carrierCostOf(problem, route) : Infinity,
        risk: route?.reduce((sum, arc) => sum + risk.nominal[linkOf[arc]], 0) ?? Infinity,
      }));
  });

  let best: Routes | undefined;
  let least = Infinity;
  const valueOf = (open: number[]): number => {
    if (best && effort.shouldStop()) return Infinity;
    const routes = shipments.map((_, shipment) => {
      const own = open.map((site) => offers[site][shipment]);
      const cheapest = Math.min(...own.map(({ cost }) => cost));
      return own.filter(({ cost }) => cost * (1 - TIE) <= cheapest).reduce((a, b) => (b.risk < a.risk ? b : a)).route;
    });
    if (routes.includes(undefined)) return Infinity;
    const value = designValue(problem, routes as Routes, least);
    if (value < least) [best, least] = [routes as Routes, value];
    // Counting the sites that nobody uses lets the local search drop them.
    return value * (1 + 1e-12 * open.length);
  };
  if (siteCosts.length > MOST_ENUMERATED) improveSites(siteCosts.length, [...siteCosts.keys()], valueOf);
  else subsetsOf(siteCosts.length).forEach(valueOf);
  return best!;
}
