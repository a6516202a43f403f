// Trips with every restriction lifted, for finding out which of them are in the way.
import type { Network } from '../../network/network';
import { roadRules, withoutRules, type RoadRules } from '../rules/road-rules';
import { CLOSED, isPermanent, OPEN, restrictionsIn, STOPS_ONLY, UNRESTRICTED, type Ruling } from '../rules/ruling';
import { TurnTable } from '../rules/turns';
import type { TripRequest } from '../trip';
import { layMapTrip } from './map-leg';
import { nodeAtPlace } from './places';
import { RoadGraph, roadGraph } from './road-graph';
import { snapPlaces } from './snap';
import type { Spot } from './spot';
import { stopZones } from './stop-zones';
import { layTableTrip } from './table-trip';
import type { TripLayout } from './trip-builder';
import { uTurnBans } from './u-turns';

/** A restriction that a move breaks, and where: along the arc, at the turn into it, or at the node at its end. */
export interface Breach {
  restriction: string;
  at: 'turn' | 'road' | 'node';
}

interface TracedTrip extends TripLayout {
  history(state: number): readonly number[];
  /** A quick test that nearly all moves of a map pass: those that can break nothing. */
  isFree(move: number): boolean;
}

/** One leg, between the same points as the real trip's. */
export interface RelaxedLeg {
  /** Its ends, on a map. */
  readonly spots?: readonly [from: Spot, to: Spot];
  legal(): TripLayout;
  /** Without any rule, but with states that know the arcs driven last, as far as any restriction depends on them. */
  traced(): TracedTrip;
  /** What a truck breaks by driving `arc`, up to the share `end`, after `history`. `timed` counts bans at some hours. */
  breaches(history: readonly number[], arc: number, end: number, timed?: boolean): Breach[];
}

export function relaxedLegs(network: Network, request: TripRequest): RelaxedLeg[] {
  const { places, fields, edits } = request;
  const rules = roadRules(network, request);
  if (network.map) {
    const spots = snapPlaces(network, rules, roadGraph(network, rules), request).map(({ spot }) => spot);
    return spots.slice(1).map((to, leg) => relaxedMapLeg(network, rules, spots[leg], to));
  }
  const nodes = places.map((place, i) => nodeAtPlace(network, place, fields[i]));
  return nodes.slice(1).map((to, leg) => ({
    legal: () => layTableTrip(network, [nodes[leg], to], edits),
    traced: () => ({ ...layTableTrip(network, [nodes[leg], to]), history: () => [], isFree: () => false }),
    breaches: (_, arc) => breachesOf(rules.along(arc), 'road', false, false),
  }));
}

function relaxedMapLeg(network: Network, rules: RoadRules, from: Spot, to: Spot): RelaxedLeg {
  const lay = (rules: RoadRules, roads = roadGraph(network, rules)): TripLayout =>
    layMapTrip(network, rules, roads, [from, to]);
  const zones = stopZones(network, rules, roadGraph(network, rules), from, to);
  return {
    spots: [from, to],
    legal: () => lay(rules),
    traced: () => {
      const lifted = withoutRules(
        network,
        new TurnTable(rules.turns.all.map((turn) => ({ ...turn, ruling: UNRESTRICTED }))),
      );
      // A state for every arc would double a graph that may be a country's.
      const bans = [rules, lifted].map((own) => uTurnBans(network, own));
      const remembers = (arc: number): boolean => rules.access[arc] !== OPEN || bans[0](arc) || bans[1](arc);
      const roads = new RoadGraph(network, lifted, remembers);
      const trip = lay(lifted, roads);
      const isBound = new Uint8Array(trip.graph.nodeCount);
      for (const state of roads.turningStates) isBound[state] = 1;
      return {
        ...trip,
        isFree: (move) => rules.access[trip.arcOf[move]] === OPEN && !isBound[trip.graph.tail[move]],
        history: (state) => (state < roads.layer.graph.nodeCount ? roads.history(state) : []),
      };
    },
    breaches: (history, arc, end, timed = false) => {
      const breaches = rules.turns
        .brokenBy(history, arc)
        .flatMap(({ ruling }) => breachesOf(ruling, 'turn', false, timed));
      if (rules.access[arc] === OPEN) return breaches;
      const forStops =
        zones.leaving.has(arc) ||
        zones.arriving.has(arc) ||
        network.arcRoad[arc] === from.road ||
        network.arcRoad[arc] === to.road;
      breaches.push(...breachesOf(rules.along(arc), 'road', forStops, timed));
      return end < 1 ? breaches : [...breaches, ...breachesOf(rules.atEnd(arc), 'node', forStops, timed)];
    },
  };
}

function breachesOf({ access, bans }: Ruling, at: Breach['at'], forStops: boolean, timed: boolean): Breach[] {
  if (!timed && access < (forStops ? CLOSED : STOPS_ONLY)) return [];
  const binding = bans.filter(({ exceptStops }) => !(exceptStops && (forStops || access === CLOSED)));
  const permanent = binding.filter(isPermanent);
  return restrictionsIn(permanent.length > 0 ? permanent : binding).map((restriction) => ({ restriction, at }));
}
