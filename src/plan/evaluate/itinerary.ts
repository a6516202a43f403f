// What no budget changes about a route. A slider mostly meets the routes of the step before, so the last few are kept.
import type { Network } from '../../network/network';
import { isSameText, textsAt } from '../../network/texts';
import type { Site } from '../../roads/model/sites';
import { roadWarnings } from '../../roads/rules/warnings';
import { stepsOf, sumOver } from '../../roads/steps';
import type { Closure, Step, TripGraph } from '../../roads/trip';
import type { Path } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import type { Route } from '../result';

type Setting = Pick<CompiledPlan, 'network' | 'request' | 'trip' | 'model'>;
type Listing = Pick<Route, 'nodes' | 'arcs' | 'ways' | 'totals'>;

const KEPT = 4;

/** The latest is last. */
const itineraries = new WeakMap<TripGraph, Itinerary[]>();

export function itineraryOf({ network, request, trip, model }: Setting, path: Path): Itinerary {
  const kept = itineraries.get(trip) ?? [];
  if (kept.length === 0) itineraries.set(trip, kept);
  const index = kept.findIndex((known) => known.setting.model === model && isSameList(known.path, path));
  kept.push(index < 0 ? new Itinerary({ network, request, trip, model }, [...path]) : kept.splice(index, 1)[0]);
  if (kept.length > KEPT) kept.shift();
  return kept.at(-1)!;
}

export function isSameList(list: readonly number[], other: readonly number[]): boolean {
  let length = list.length;
  if (length !== other.length) return false;
  while (length > 0 && list[length - 1] === other[length - 1]) length--;
  return length === 0;
}

/** Its methods return copies, since a result is its caller's to change. */
export class Itinerary {
  readonly steps: readonly Step[];
  /** The timed bans on each step. */
  readonly closures: readonly (Closure[] | undefined)[];
  private readonly known: { listing?: Listing; sites?: Site[]; warnings?: string[] } = {};

  constructor(
    readonly setting: Setting,
    readonly path: Path,
  ) {
    const { arcOf, closures } = setting.trip;
    this.steps = stepsOf(setting.trip, path);
    this.closures = closures.size === 0 ? [] : path.filter((arc) => arcOf[arc] >= 0).map((arc) => closures.get(arc));
  }

  listing(): Listing {
    const { nodes, arcs, ways, totals } = (this.known.listing ??= listingOf(this.setting, this.steps));
    return { nodes: nodes.slice(), arcs: arcs.slice(), ...(ways && { ways: ways.slice() }), totals: { ...totals } };
  }

  sites(): Site[] {
    this.known.sites ??= this.setting.model.sitesAlong(this.steps);
    return this.known.sites.map(({ kind, name, point, metres }) => ({
      kind,
      name,
      point: [point[0], point[1]],
      metres,
    }));
  }

  warnings(): string[] {
    return (this.known.warnings ??= roadWarnings(this.setting.network, this.setting.request, this.steps)).slice();
  }
}

function listingOf(setting: Setting, steps: readonly Step[]): Listing {
  const { network, trip } = setting;
  const nodes = trip.places[0].node >= 0 ? [trip.places[0].node] : [];
  const arcs: number[] = [];
  for (const { arc, end } of steps) {
    arcs.push(arc);
    if (end === 1) nodes.push(network.head[arc]);
  }
  const ways = network.map && waysOf(network, arcs);
  return { nodes: textsAt(network.nodeId, nodes), arcs, ways, totals: totalsOf(setting, steps, nodes) };
}

function waysOf({ roadId, arcRoad }: Network, arcs: readonly number[]): string[] {
  const roads: number[] = [];
  for (let step = 0; step < arcs.length; step++) {
    const road = arcRoad[arcs[step]];
    if (step === 0 || !isSameText(roadId, road, arcRoad[arcs[step - 1]])) roads.push(road);
  }
  return textsAt(roadId, roads);
}

/** Columns with gaps on the route have no total. */
function totalsOf({ network, model }: Setting, steps: readonly Step[], nodes: number[]): Record<string, number> {
  const totals = model.totalNames.map((name): [string, number] => {
    const atNodes = Object.hasOwn(network.nodeColumns, name) ? network.nodeColumns[name] : undefined;
    const onArcs = sumOver(steps, model.column(name));
    return [name, atNodes ? nodes.reduce((sum, node) => sum + atNodes[node], onArcs) : onArcs];
  });
  return Object.fromEntries(totals.filter(([, total]) => Number.isFinite(total)));
}
