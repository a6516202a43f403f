// Sites and road bans (Liu and Kwon 2020). Each candidate site is an arc into one sink, as in Melkote and Daskin (2001),
// so that closing a site and banning a road are the same act: closing a *link*.
import type { Graph } from '../../network/graph';
import type { Path } from '../problem';

export interface Shipment {
  readonly origin: number;
  readonly trucks: number;
  readonly extraTrucks: number;
}

/** The risk of one truck on each link, and how an adversary may raise it. */
export interface LinkRisk {
  readonly nominal: Float64Array;
  /**
   * The ways to raise a link: what it gains, and the budgets that each pay the link's size for it. There is none, one,
   * or for a product three: the first factor, the second, and both.
   */
  readonly raises: readonly { gain: Float64Array; budgets: readonly number[] }[];
  readonly budgets: readonly number[];
  /** Without it, every link has size 1. */
  readonly size?: Float64Array;
  /** What one truck's risk gains on each of these links in the worst case, when they carry these numbers of trucks. */
  worstGains(links: readonly number[], loads: Float64Array): ArrayLike<number>;
}

/** No number in it is negative. */
export interface DesignProblem {
  readonly graph: Graph;
  readonly sink: number;
  /** Per arc. Links below `roadCount` are roads, which several arcs may share; the rest are the sites, in order. */
  readonly linkOf: Int32Array;
  readonly roadCount: number;
  readonly siteCosts: readonly number[];
  /** Per link, and 0 at sites. */
  readonly carrierCost: Float64Array;
  readonly risk: LinkRisk;
  readonly shipments: readonly Shipment[];
  /** How many shipments may send their extra trucks at once: a whole number. */
  readonly shipmentBudget: number;
  readonly riskPrice: number;
  /** Every route must be its carrier's only cheapest one. Otherwise a carrier takes the tied route that it is asked to. */
  readonly forbidsTies?: boolean;
}

/** A path to the sink for each shipment. The sites they end at are open, and any road that none uses may be banned. */
export type Routes = readonly Path[];

/** Carrier costs that differ by less than this share are tied. */
export const TIE = 1e-9;

export function linksOf({ linkOf }: DesignProblem, routes: Routes): Set<number> {
  return new Set(routes.flatMap((route) => route.map((arc) => linkOf[arc])));
}

export function siteOf({ linkOf, roadCount }: DesignProblem, route: Path): number {
  return linkOf[route.at(-1)!] - roadCount;
}

export function openSites(problem: DesignProblem, routes: Routes): number[] {
  return [...new Set(routes.map((route) => siteOf(problem, route)))].sort((a, b) => a - b);
}

export function openingCost(problem: DesignProblem, routes: Routes): number {
  return openSites(problem, routes).reduce((sum, site) => sum + problem.siteCosts[site], 0);
}

export function carrierCostOf({ linkOf, carrierCost }: DesignProblem, path: Path): number {
  return path.reduce((sum, arc) => sum + carrierCost[linkOf[arc]], 0);
}

/** By link: the trucks that these paths put on it. */
export function loadsOf({ linkOf }: DesignProblem, paths: Routes, trucks: readonly number[]): Map<number, number> {
  const loads = new Map<number, number>();
  paths.forEach((path, shipment) => {
    for (const arc of path) loads.set(linkOf[arc], (loads.get(linkOf[arc]) ?? 0) + trucks[shipment]);
  });
  return loads;
}

/** The least that a unit of budget gains on the raised links. With two budgets, both factors count as raised. */
export function budgetPrice({ raises, size }: LinkRisk, loads: Map<number, number>, raised: Iterable<number>): number {
  let price = Infinity;
  for (const link of raised) {
    if (size?.[link] !== 0)
      price = Math.min(price, (loads.get(link)! * raises.at(-1)!.gain[link]) / (size?.[link] ?? 1));
  }
  return price;
}

export function certainRisk(nominal: Float64Array): LinkRisk {
  return { nominal, raises: [], budgets: [], worstGains: (links) => new Float64Array(links.length) };
}

/** Links of total size `budget` take their deviation: first those that add most for their size. */
export function budgetedRisk(
  nominal: Float64Array,
  deviation: Float64Array,
  budget: number,
  size?: Float64Array,
): LinkRisk {
  const worstGains = (links: readonly number[], loads: Float64Array): Float64Array => {
    const [gains, density] = [new Float64Array(links.length), new Float64Array(links.length)];
    const order: number[] = [];
    links.forEach((link, index) => {
      if (!(loads[index] * deviation[link] > 0)) return;
      if (size?.[link] === 0) gains[index] = deviation[link];
      else density[order[order.push(index) - 1]] = (loads[index] * deviation[link]) / (size?.[link] ?? 1);
    });
    let left = budget;
    for (const index of order.sort((a, b) => density[b] - density[a])) {
      if (left <= 0) break;
      const needed = size?.[links[index]] ?? 1;
      gains[index] = deviation[links[index]] * Math.min(1, left / needed);
      left -= needed;
    }
    return gains;
  };
  return { nominal, raises: [{ gain: deviation, budgets: [0] }], budgets: [budget], size, worstGains };
}

/** The same problem with nothing uncertain. */
export function nominalDesignProblem(problem: DesignProblem): DesignProblem {
  return { ...problem, risk: certainRisk(problem.risk.nominal), shipmentBudget: 0 };
}
