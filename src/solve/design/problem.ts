// Sites and road bans (Liu and Kwon 2020). Each candidate site is an arc into one sink, as in Melkote and Daskin (2001),
// so that closing a site and banning a road are the same act: closing a *link*.
import type { Graph } from '../../network/graph';
import type { Path } from '../problem';
import { certainRisk, type LinkRisk } from './link-risk';

export interface Shipment {
  readonly origin: number;
  readonly trucks: number;
  readonly extraTrucks: number;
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

/** The same problem with nothing uncertain. */
export function nominalDesignProblem(problem: DesignProblem): DesignProblem {
  return { ...problem, risk: certainRisk(problem.risk.nominal), shipmentBudget: 0 };
}
