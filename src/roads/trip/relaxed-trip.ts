// Trips with every restriction lifted, for finding out which of them are in the way.
import type { Network } from '../../network/network';
import { directionsOf } from '../road-references';
import { roadRules, withoutRules, type RoadRules } from '../rules/road-rules';
import { OPEN, UNRESTRICTED } from '../rules/ruling';
import { TurnTable } from '../rules/turns';
import type { TripGraph, TripRequest } from '../trip';
import { Breaches } from './breaches';
import { LayerCopy } from './layer-copy';
import { mapLegPatch } from './map-leg';
import { RoadGraph, roadGraph } from './road-graph';
import type { Spot } from './spot';
import { stopZones } from './stop-zones';
import { layTableTrip } from './table-trip';
import type { TripLayout } from './trip-builder';
import { uTurnBans } from './u-turns';

/** One leg, between the same points as the real trip's. */
export interface RelaxedLeg {
  /** Its ends, on a map. */
  readonly spots?: readonly [from: Spot, to: Spot];
  readonly breaches: Breaches;
  /** Without any rule. Each move weighs as many restrictions as it enters, and a little more. Valid until the next call. */
  lifted(): { trip: TripLayout; weight: Float64Array };
}

/** Among routes that break equally many restrictions, the shortest is the one to explain. */
const TIE_BREAK = 1e-7;
/** On a larger map, lifted roads would hold hundreds of megabytes for the sake of a rare trip. */
const MOST_KEPT_ARCS = 1e6;

const liftedByRules = new WeakMap<RoadRules, LiftedRoads>();

export function relaxedLegs(network: Network, request: TripRequest, { spots, places }: TripGraph): RelaxedLeg[] {
  const rules = roadRules(network, request);
  if (spots) return spots.slice(1).map((to, leg) => relaxedMapLeg(network, rules, spots[leg], to));
  const breaches = new Breaches(rules);
  return places.slice(1).map((to, leg) => ({
    breaches,
    lifted() {
      const trip = layTableTrip(network, [places[leg].node, to.node]);
      const weigh = (arc: number): number => (arc < 0 ? 0 : TIE_BREAK + breaches.of([], arc, 1).length);
      return { trip, weight: Float64Array.from(trip.arcOf, weigh) };
    },
  }));
}

function relaxedMapLeg(network: Network, rules: RoadRules, from: Spot, to: Spot): RelaxedLeg {
  let known: Set<number> | undefined;
  const stopArcs = (): Set<number> => (known ??= arcsForStops(network, rules, from, to));
  const breaches = new Breaches(rules, (arc) => stopArcs().has(arc));
  return {
    spots: [from, to],
    breaches,
    lifted() {
      const roads = liftedByRules.get(rules) ?? new LiftedRoads(network, rules);
      if (network.tail.length <= MOST_KEPT_ARCS) liftedByRules.set(rules, roads);
      return roads.lay(from, to, stopArcs(), breaches);
    },
  };
}

function arcsForStops(network: Network, rules: RoadRules, from: Spot, to: Spot): Set<number> {
  const { leaving, arriving } = stopZones(network, rules, roadGraph(network, rules), from, to);
  const ownArcs = [from, to].flatMap(({ road }) => (road < 0 ? [] : directionsOf(network, road)));
  return new Set([...leaving, ...arriving, ...ownArcs]);
}

/** A map without any rule, but with states that know the arcs driven last, as far as any restriction depends on them. */
class LiftedRoads {
  private readonly lifted: RoadRules;
  private readonly roads: RoadGraph;
  private readonly copy: LayerCopy;
  /** Per move of the layer, for through traffic. */
  private readonly weight: Float64Array;

  constructor(
    private readonly network: Network,
    rules: RoadRules,
  ) {
    const turns = new TurnTable(rules.turns.all.map((turn) => ({ ...turn, ruling: UNRESTRICTED })));
    this.lifted = withoutRules(network, turns);
    // A state for every arc would double a graph that may be a country's.
    const bans = [rules, this.lifted].map((own) => uTurnBans(network, own));
    const remembers = (arc: number): boolean => rules.access[arc] !== OPEN || bans[0](arc) || bans[1](arc);
    this.roads = new RoadGraph(network, this.lifted, remembers);
    this.copy = new LayerCopy(this.roads.layer);

    const { graph, arcOf } = this.roads.layer;
    const isTurning = new Uint8Array(graph.nodeCount);
    for (const state of this.roads.turningStates) isTurning[state] = 1;
    const breaches = new Breaches(rules);
    this.weight = new Float64Array(arcOf.length);
    for (let move = 0; move < arcOf.length; move++) {
      const state = graph.tail[move];
      const isFree = rules.access[arcOf[move]] === OPEN && !isTurning[state];
      this.weight[move] = this.weigh(isFree ? undefined : breaches, state, arcOf[move], 1);
    }
  }

  lay(from: Spot, to: Spot, stopArcs: Iterable<number>, breaches: Breaches): ReturnType<RelaxedLeg['lifted']> {
    const { network, roads } = this;
    const trip = this.copy.lay(mapLegPatch(network, this.lifted, roads, from, to));
    const { graph, arcOf, parts } = trip;
    const weight = new Float64Array(graph.arcCount);
    weight.set(this.weight);
    const reweigh = (first: number, end: number): void => {
      for (let move = first; move < end; move++) {
        if (arcOf[move] < 0) continue;
        weight[move] = this.weigh(breaches, trip.unmoved(graph.tail[move]), arcOf[move], parts.get(move)?.end ?? 1);
      }
    };
    reweigh(this.weight.length, graph.arcCount);
    for (const node of new Set([...stopArcs].flatMap((arc) => [network.tail[arc], network.head[arc]]))) {
      for (const state of roads.statesAt(node)) reweigh(graph.firstOut[state], graph.firstOut[state + 1]);
    }
    return { trip, weight };
  }

  private weigh(breaches: Breaches | undefined, state: number, arc: number, end: number): number {
    const { network, roads } = this;
    const entered = breaches?.entered(state < roads.layer.graph.nodeCount ? roads.history(state) : [], arc, end);
    return TIE_BREAK * network.columns.length[arc] + (entered?.length ?? 0);
  }
}
