import type { Network } from '../../network/network';
import type { RoadRules } from '../rules/road-rules';
import { CLOSED, STOPS_ONLY_AT_TIMES } from '../rules/ruling';
import { adjacency, arcsAt, type Adjacency, type Travel } from './adjacency';
import type { Part } from './connectivity';
import type { RoadGraph } from './road-graph';
import { accessAtSpot, arcsOfSpot, type Spot } from './spot';

/** The arcs on which a truck counts as destination traffic: as it leaves a leg's start, and as it nears its end. */
export type StopZones = Record<Travel, ReadonlySet<number>>;

/**
 * A stop's zone is the destination-only roads between it and the through network. A stop that ordinary roads serve
 * has none. A yard or side street that lies behind destination-only roads belongs to the zone, whatever its own tags.
 */
export function stopZones(network: Network, rules: RoadRules, roads: RoadGraph, from: Spot, to: Spot): StopZones {
  const leaving = new ZoneSearch(network, rules, roads.throughNetwork, from, 'leaving');
  const arriving = new ZoneSearch(network, rules, roads.throughNetwork, to, 'arriving');
  while (!leaving.meets(arriving)) {
    const [smaller] = [leaving, arriving].filter((side) => side.isShutIn).sort((a, b) => a.size - b.size);
    if (!smaller) break;
    smaller.widen();
  }
  return { leaving: leaving.zone, arriving: arriving.zone };
}

/** The zone of a stop that is driven to or from many others, and so must open on to the through network. */
export function stopZone(
  network: Network,
  rules: RoadRules,
  roads: RoadGraph,
  spot: Spot,
  travel: Travel,
): ReadonlySet<number> {
  const search = new ZoneSearch(network, rules, roads.throughNetwork, spot, travel);
  while (search.isShutIn) search.widen();
  return search.zone;
}

/** Spreads out from a stop, over ordinary and destination-only roads by turns, until it finds through traffic. */
class ZoneSearch {
  readonly zone = new Set<number>();
  private readonly adjacent: Adjacency;
  private readonly nodes = new Set<number>();
  private readonly crossed: number[] = [];
  /** The arcs met and not yet crossed. */
  private readonly ordinary: number[] = [];
  private readonly restricted: number[] = [];
  private isOut = false;

  constructor(
    network: Network,
    private readonly rules: RoadRules,
    private readonly through: Part,
    spot: Spot,
    travel: Travel,
  ) {
    this.adjacent = adjacency(network)[travel];
    const arcs = arcsOfSpot(network, spot, travel);
    for (const arc of arcs) this.meet(arc, accessAtSpot(rules, spot, travel, arc));
    if (spot.node >= 0) this.nodes.add(spot.node);
    const liesInZone =
      spot.node >= 0 ? this.ordinary.length === 0 : arcs.some((arc) => isForStops(rules.along(arc).access));
    if (liesInZone) this.widen();
    else this.spread();
  }

  get size(): number {
    return this.nodes.size;
  }

  get isShutIn(): boolean {
    return !this.isOut && this.restricted.length > 0;
  }

  meets(other: ZoneSearch): boolean {
    return [...this.nodes].some((node) => other.nodes.has(node));
  }

  widen(): void {
    while (this.restricted.length > 0) this.cross(this.restricted.pop()!);
    for (const arc of this.crossed.splice(0)) this.zone.add(arc);
    this.spread();
  }

  private spread(): void {
    // A part as large as the through network is through network too, though it may not be joined to it.
    const enough = Math.max(2, this.through.size);
    for (let found = 0; this.ordinary.length > 0 && !this.isOut;) {
      if (this.cross(this.ordinary.shift()!)) found++;
      this.isOut ||= found + 1 >= enough;
    }
  }

  /** Returns whether the arc led to a new node. */
  private cross(arc: number): boolean {
    const node = this.adjacent.farEnd[arc];
    this.crossed.push(arc);
    if (this.nodes.has(node)) return false;
    this.nodes.add(node);
    if (this.through.has[node]) this.isOut = true;
    else for (const next of arcsAt(this.adjacent, node)) this.meet(next, this.rules.access[next]);
    return true;
  }

  private meet(arc: number, access: number): void {
    if (access !== CLOSED) (isForStops(access) ? this.restricted : this.ordinary).push(arc);
  }
}

/** Whether through traffic is barred, always or at times, where destination traffic is not. */
export function isForStops(access: number): boolean {
  return access >= STOPS_ONLY_AT_TIMES && access < CLOSED;
}
