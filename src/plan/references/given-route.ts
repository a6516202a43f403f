// A given route under the present plan. It may use roads that the plan's own graph leaves out, so it gets a graph of
// its own, with no arcs but those that it drives, and the evaluator scores it there like any other.
import { graphOfSortedArcs } from '../../network/graph';
import { InputError } from '../../network/input-error';
import { Recent } from '../../roads/recent';
import type { Closure, Obstacle, Step, TripGraph } from '../../roads/trip';
import type { Path } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import { restrictionsAlong } from '../explain/restrictions';
import { cutIntoLegs, type Piece } from './legs';
import { MOST_REFERENCES, type Reference } from './schema';

export interface GivenRoute {
  trip: TripGraph;
  path: Path;
  /** The restrictions that it breaks at any hour. */
  obstacles: Obstacle[];
  /** How near it comes to each place of the plan. */
  misses: number[];
}

const laid = new Recent<GivenRoute>(2 * MOST_REFERENCES);

/** Throws `InputError` if the arcs are no route of this network. */
export function givenRoute(compiled: CompiledPlan, reference: Reference): GivenRoute {
  const { network, request, trip } = compiled;
  return laid.get(trip, { ...reference, name: undefined }, () => {
    const { steps, misses } = cutIntoLegs(network, piecesOf(compiled, reference), trip.places);
    const { obstacles, closures } = restrictionsAlong(network, request, steps);
    return { trip: tripAlong(compiled, steps, closures), path: [...steps.keys()], obstacles, misses };
  });
}

function piecesOf({ network }: CompiledPlan, { arcs, parts = [], unmatched = [] }: Reference): Piece[] {
  const unfit = (cause: string): InputError =>
    new InputError(`It is not a route of ${network.about.file}: ${cause}. Pin or import it again.`);
  const pieces = arcs.map((arc) => ({ arc, start: 0, end: 1 }));
  for (const { step, start, end } of parts) {
    if (step >= arcs.length || start >= end) throw unfit(`the part of step ${step} is not on it`);
    pieces[step] = { arc: arcs[step], start, end };
  }
  const breaks = new Set([0, ...unmatched.map(({ before }) => before)]);
  arcs.forEach((arc, step) => {
    if (arc >= network.tail.length) throw unfit(`there is no arc ${arc}`);
    const previous = arcs[step - 1];
    if (breaks.has(step) || network.head[previous] === network.tail[arc]) return;
    if (network.arcRoad[previous] !== network.arcRoad[arc]) throw unfit(`arc ${previous} does not lead to arc ${arc}`);
  });
  return pieces;
}

function tripAlong({ network, trip }: CompiledPlan, steps: Step[], closures: Closure[][]): TripGraph {
  const tail = Int32Array.from(steps.keys());
  const head = tail.map((state) => state + 1);
  const [first] = steps;
  const origin = !first ? trip.places[0].node : first.start === 0 ? network.tail[first.arc] : -1;
  return {
    graph: graphOfSortedArcs(steps.length + 1, tail, head),
    stops: trip.places.map((_, stop) => steps.filter(({ leg }) => leg < stop).length),
    places: trip.places.with(0, { ...trip.places[0], node: origin }),
    nodeOf: Int32Array.from([origin, ...steps.map(({ arc, end }) => (end === 1 ? network.head[arc] : -1))]),
    arcOf: Int32Array.from(steps, ({ arc }) => arc),
    legOf: Int32Array.from(steps, ({ leg }) => leg),
    parts: new Map(steps.map(({ start, end }, step) => [step, { start, end }])),
    closures: new Map(closures.entries()),
    warnings: [],
  };
}
