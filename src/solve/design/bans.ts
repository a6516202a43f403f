// Few bans that hold carriers to given routes. The fewest are a hitting set of all the rival routes, which is NP-hard;
// this bans a road of each rival until none is left, lifts every ban that it can, and keeps the best of several tries.
import { gather } from '../../network/graph';
import type { Path } from '../problem';
import type { Effort } from '../search/effort';
import { ShortestPathTree } from '../search/shortest-path-tree';
import { Carriers } from './carriers';
import { carrierCostOf, linksOf, TIE, type DesignProblem, type Routes } from './problem';
import { subnetwork, type Subnetwork } from './subnetwork';
import { findTies } from './ties';

export interface Bans {
  /** In rising order. */
  roads: number[];
  /** Lifting any one would give a carrier a cheaper route, or a tied one that may add risk. False if time ran out. */
  isMinimal: boolean;
}

const TRIES = 8;

export function fewBans(problem: DesignProblem, routes: Routes, effort: Effort): Bans {
  const search = new BanSearch(problem, routes, effort);
  let roads = search.lift(search.exits());
  const isMinimal = roads.length === 0 || !effort.stopped;
  for (let attempt = 0; attempt < TRIES && roads.length > 1; attempt++) {
    const hit = search.hitRivals(attempt % 2 === 0, 4 * roads.length + 20);
    const lifted = hit && search.lift(hit);
    if (effort.stopped) break;
    if (lifted && lifted.length < roads.length) roads = lifted;
  }
  return { roads: roads.sort((a, b) => a - b), isMinimal };
}

/** Per link: 1 for the banned roads, and for the sites at which no route ends. */
export function closedLinks(problem: DesignProblem, routes: Routes, bans: readonly number[]): Uint8Array {
  const closed = new Uint8Array(problem.carrierCost.length).fill(1, problem.roadCount);
  for (const route of routes) closed[problem.linkOf[route.at(-1)!]] = 0;
  for (const road of bans) closed[road] = 1;
  return closed;
}

class BanSearch {
  private readonly used: Set<number>;
  private readonly carriers: Carriers;
  /** By road: on how many of the rivals met so far it lies, a short rival counting for more. */
  private readonly hits = new Map<number, number>();
  private unavoidableRisk: number | undefined;

  constructor(
    private readonly problem: DesignProblem,
    private readonly routes: Routes,
    private readonly effort: Effort,
  ) {
    this.used = linksOf(problem, routes);
    this.carriers = new Carriers(problem, temptingArcs(problem, routes));
  }

  /** Every tempting road that leaves the routes. Banning them all is enough. */
  exits(): number[] {
    const { graph, linkOf, origins } = this.carriers.network;
    const reached = new Set(origins);
    const exits = new Set<number>();
    for (const node of reached) {
      for (let arc = graph.firstOut[node]; arc < graph.firstOut[node + 1]; arc++) {
        if (this.used.has(linkOf[arc])) reached.add(graph.head[arc]);
        else exits.add(linkOf[arc]);
      }
    }
    return [...exits];
  }

  /** Bans the most frequent road of each rival, the first or last of equals. Undefined if that takes too many. */
  hitRivals(prefersLast: boolean, most: number): number[] | undefined {
    const bans: number[] = [];
    while (bans.length <= most && !this.effort.shouldStop()) {
      const rivals = this.rivals(bans);
      if (rivals.length === 0) return bans;
      const before = bans.length;
      for (const roads of rivals) {
        if (bans.slice(before).some((road) => roads.includes(road))) continue;
        if (prefersLast) roads.reverse();
        bans.push(roads.reduce((a, b) => (this.hits.get(b)! > this.hits.get(a)! ? b : a)));
      }
    }
    return undefined;
  }

  /** Lifting a ban only adds routes, so one that is needed stays needed, and one pass is enough. */
  lift(bans: readonly number[]): number[] {
    let kept = [...bans];
    for (const road of bans) {
      if (this.effort.shouldStop()) break;
      const others = kept.filter((other) => other !== road);
      if (this.rivals(others).length === 0 || this.areRivalsHarmless()) kept = others;
    }
    return kept;
  }

  /** For each carrier that has a cheapest route off the design's roads: the roads of it that may be banned. */
  private rivals(bans: readonly number[]): number[][] {
    const { problem, routes, carriers, used, hits } = this;
    carriers.choose(closedLinks(problem, routes, bans));
    const bannable = (path: Path): number[] => path.map((arc) => problem.linkOf[arc]).filter((link) => !used.has(link));
    const rivals = routes.flatMap((_, shipment) => {
      const rival = carriers.routeOutside(shipment, used);
      return rival ? [bannable(rival)] : [];
    });
    for (const roads of rivals) for (const road of roads) hits.set(road, (hits.get(road) ?? 0) + 1 / roads.length);
    return rivals;
  }

  /** Whether the rivals last found merely tie, and cannot add to the risk. */
  private areRivalsHarmless(): boolean {
    const { problem, routes, carriers } = this;
    if (routes.some((route, shipment) => carriers.rival(shipment, route))) return false;
    this.unavoidableRisk ??= findTies(problem, Carriers.confinedTo(problem, routes), routes).risk;
    const { risk, isComplete } = findTies(problem, carriers, routes);
    return isComplete && risk <= this.unavoidableRisk * (1 + 1e-12);
  }
}

/** The arcs on some way to an open site that costs a carrier no more than its route. No other arc needs a ban. */
function temptingArcs(problem: DesignProblem, routes: Routes): Subnetwork {
  const { graph, linkOf, sink, shipments } = problem;
  const closed = closedLinks(problem, routes, []);
  const weight = gather(problem.carrierCost, linkOf).map((cost, arc) => (closed[linkOf[arc]] ? Infinity : cost));
  const rest = new ShortestPathTree().start({ graph, weight, root: sink, direction: 'backward' }).growWithin().distance;
  const isTempting = new Uint8Array(graph.arcCount);
  const tree = new ShortestPathTree();
  routes.forEach((route, shipment) => {
    const cutoff = carrierCostOf(problem, route) * (1 + TIE);
    const root = shipments[shipment].origin;
    const { distance } = tree
      .start({ graph, weight, root, direction: 'forward', potential: rest, cutoff })
      .growWithin();
    for (let arc = 0; arc < graph.arcCount; arc++) {
      if (distance[graph.tail[arc]] + weight[arc] + rest[graph.head[arc]] <= cutoff) isTempting[arc] = 1;
    }
  });
  return subnetwork(
    problem,
    linkOf.map((_, arc) => arc).filter((arc) => isTempting[arc]),
  );
}
