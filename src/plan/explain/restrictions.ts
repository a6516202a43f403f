// Which restrictions leave a trip without a route, or force it onto a detour.
import { arcLine } from '../../network/geometry';
import { roadNameOf, type Network } from '../../network/network';
import { textAt } from '../../network/texts';
import { readTrip } from '../../roads/compile';
import { roadRules } from '../../roads/rules/road-rules';
import { stepsOf, sumOver } from '../../roads/steps';
import type { Closure, Obstacle, Step, TripGraph, TripRequest } from '../../roads/trip';
import { cutOffEnd } from '../../roads/trip/connectivity';
import { relaxedLegs, type RelaxedLeg } from '../../roads/trip/relaxed-trip';
import type { TripLayout } from '../../roads/trip/trip-builder';
import { ShortestPathTree } from '../../solve/search/shortest-path-tree';
import { idealSteps } from './ideal-route';

const ROUNDING = 1e-9;

interface LaidTrip {
  network: Network;
  request: TripRequest;
  trip: TripGraph;
}

interface IdealLeg {
  cost: number;
  /** Worked out on first use, since most routes make no detour. */
  obstacles(): Obstacle[];
}

const idealLegs = new WeakMap<TripGraph, { weight: Float64Array; legs: IdealLeg[] }>();

/** The fewest restrictions whose lifting would give each leg a route. Empty if the roads just do not connect. */
export function obstaclesToTrip(network: Network, request: TripRequest): Obstacle[] {
  if (isUnrestricted(network, request)) return [];
  const cutOff = readTrip(network, request, ({ graph, stops }) =>
    stops.slice(1).map((state, leg) => cutOffEnd(graph, stops[leg], state)),
  );
  const obstacles: Obstacle[] = [];
  for (const [index, leg] of legsOf(network, request).entries()) {
    if (!cutOff[index]) continue;
    const { trip, weight } = leg.lifted();
    // From the other end, the search would settle every legal road before it broke a restriction.
    const steps = bestSteps(trip, weight, leg.spots && cutOff[index] === 'arriving');
    if (!steps) return [];
    obstacles.push(...obstaclesOn(network, leg, steps, false));
  }
  return distinct(obstacles);
}

/**
 * The restrictions on the best route that ignores them, for each leg on which `steps`, the best legal route, costs
 * more. `weight` is per network arc, and not negative. Give the same array again, and the search is not repeated.
 */
export function obstaclesBehindDetour(laid: LaidTrip, weight: Float64Array, steps: readonly Step[]): Obstacle[] {
  if (idealLegs.get(laid.trip)?.weight !== weight)
    idealLegs.set(laid.trip, { weight, legs: idealRoutes(laid, weight) });
  const dearer = idealLegs.get(laid.trip)!.legs.filter(({ cost }, index) => {
    const own = laid.trip.stops.length === 2 ? steps : steps.filter(({ leg }) => leg === index);
    return sumOver(own, weight) > cost * (1 + ROUNDING);
  });
  return distinct(dearer.flatMap(({ obstacles }) => obstacles())).map((obstacle) => ({
    ...obstacle,
    point: [...obstacle.point],
  }));
}

/** What a given route breaks at any hour, and the timed bans on each of its steps. */
export function restrictionsAlong(
  network: Network,
  request: TripRequest,
  steps: readonly Step[],
): { obstacles: Obstacle[]; closures: Closure[][] } {
  if (isUnrestricted(network, request)) return { obstacles: [], closures: [] };
  const rules = roadRules(network, request);
  const legs = legsOf(network, request).map((leg, i) => ({ leg, own: steps.filter((step) => step.leg === i) }));
  const closures = legs.flatMap(({ leg, own }) => {
    const history: number[] = [];
    return own.map(({ arc, end }) => {
      const [always, atTimes] = [false, true].map((timed) =>
        leg.breaches.of(history, arc, end, timed).map(({ restriction }) => restriction),
      );
      const rulings = [rules.through(arc), ...rules.turns.brokenBy(history, arc).map(({ ruling }) => ruling)];
      history.push(arc);
      const bans = rulings.flatMap((ruling) => ruling.bans);
      return bans.filter(({ restriction }) => atTimes.includes(restriction) && !always.includes(restriction));
    });
  });
  return { obstacles: distinct(legs.flatMap(({ leg, own }) => obstaclesOn(network, leg, own, false))), closures };
}

function legsOf(network: Network, request: TripRequest): RelaxedLeg[] {
  return readTrip(network, request, (trip) => relaxedLegs(network, request, trip));
}

function isUnrestricted(network: Network, request: TripRequest): boolean {
  const { edits } = request;
  if (!network.map) return !edits?.closed?.length && !edits?.avoid?.length;
  return !roadRules(network, request).restricts;
}

function idealRoutes({ network, request, trip }: LaidTrip, weight: Float64Array): IdealLeg[] {
  if (isUnrestricted(network, request)) return [];
  return relaxedLegs(network, request, trip).map((leg) => {
    const steps = leg.spots ? idealSteps(network, weight, ...leg.spots) : cheapestSteps(leg.lifted().trip, weight);
    const find = (): Obstacle[] => {
      const permanent = obstaclesOn(network, leg, steps, false);
      return permanent.length > 0 ? permanent : obstaclesOn(network, leg, steps, true);
    };
    let obstacles: Obstacle[] | undefined;
    return { cost: sumOver(steps, weight), obstacles: () => (obstacles ??= find()) };
  });
}

function obstaclesOn(network: Network, leg: RelaxedLeg, steps: Step[], timed: boolean): Obstacle[] {
  const history: number[] = [];
  const obstacles: Obstacle[] = [];
  for (const { arc, start, end } of steps) {
    const road = network.arcRoad[arc];
    for (const { restriction, at } of leg.breaches.entered(history, arc, end, timed)) {
      const share = { turn: start, road: (start + end) / 2, node: end }[at];
      const [point] = arcLine(network, arc, share, share);
      obstacles.push({
        restriction,
        roadId: textAt(network.roadId, road),
        roadName: roadNameOf(network, road),
        arc,
        point,
      });
    }
    history.push(arc);
  }
  return obstacles;
}

function bestSteps(trip: TripLayout, weight: Float64Array, isBackward = false): Step[] | undefined {
  const [root, goal] = isBackward ? trip.stops.toReversed() : trip.stops;
  // A shared tree would keep the trip's graph alive.
  const tree = new ShortestPathTree().start({
    graph: trip.graph,
    weight,
    root,
    direction: isBackward ? 'backward' : 'forward',
  });
  return tree.growTo(goal) < Infinity ? stepsOf(trip, tree.path(goal)) : undefined;
}

function cheapestSteps(trip: TripLayout, weight: Float64Array): Step[] {
  return bestSteps(trip, tripWeights(trip, weight)) ?? [];
}

function tripWeights({ arcOf, parts }: TripLayout, weight: Float64Array): Float64Array {
  const weights = new Float64Array(arcOf.length);
  for (let move = 0; move < weights.length; move++) {
    const value = arcOf[move] < 0 ? 0 : weight[arcOf[move]];
    weights[move] = Number.isNaN(value) ? Infinity : value;
  }
  for (const [move, { start, end }] of parts) if (weights[move] < Infinity) weights[move] *= end - start;
  return weights;
}

/** A truck may meet one restriction on several legs. */
function distinct(obstacles: Obstacle[]): Obstacle[] {
  return obstacles.filter(
    ({ restriction, roadId }, i) =>
      obstacles.findIndex((other) => other.restriction === restriction && other.roadId === roadId) === i,
  );
}
