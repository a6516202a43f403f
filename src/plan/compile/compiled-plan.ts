import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { compileTrip, releaseTrip } from '../../roads/compile';
import type { RoadModel } from '../../roads/model/road-model';
import { preferredArcs } from '../../roads/rules/preferences';
import type { Place, TripGraph, TripRequest } from '../../roads/trip';
import { Effort } from '../../solve/search/effort';
import { withDerivedColumns } from '../criteria/scenarios/derived-columns';
import type { Plan, PlanPlace, Sum } from '../schema';
import { settingOf } from './setting';
import type { Timeline } from './timeline';
import { resolveWindows, type PlanWindows } from './windows';

/** A plan bound to its network: what the solvers' problem is built from, and what the evaluator scores against. */
export interface CompiledPlan {
  readonly network: Network;
  readonly plan: Plan;
  readonly request: TripRequest;
  readonly trip: TripGraph;
  readonly model: RoadModel;
  /** About the columns that the plan derives. */
  readonly warnings: readonly string[];
  readonly timeline: Timeline;
  /** The plan's clock, or else the time column; undefined where the plan needs none and the network has none. */
  readonly clock: Sum | undefined;
  readonly windows: PlanWindows;
  /** The network arcs on which the objective counts only `weight` times its value. */
  readonly preference: { arcs: Uint8Array; weight: number } | undefined;
  /** A fresh allowance for a side task, such as finding the rival that scores a route's regret. */
  sideEffort(): Effort;
}

export const DEFAULT_SECONDS = 30;
export const PREFERRED_WEIGHT = 0.5;

export function toPlace(place: PlanPlace): Place {
  return typeof place === 'number' ? String(place) : place;
}

export function compilePlan(network: Network, plan: Plan, cancelled?: () => boolean): CompiledPlan {
  const { context, timeline, model: ownModel } = settingOf(network, plan);
  const { vehicle, loads, edits, departure } = context;
  const via = plan.via ?? [];
  const request: TripRequest = {
    vehicle,
    loads,
    edits,
    departure,
    places: [plan.from, ...via.map(({ at }) => at), plan.to].map(toPlace),
    fields: ['from', ...via.map((_, index) => `via[${index}].at`), 'to'],
    leadingConnector: Object.keys(network.nodeColumns).length > 0,
    ...(plan.revisits && { revisits: true }),
  };
  const { model, warnings } = withDerivedColumns({ network, plan, model: ownModel });
  const trip = compileTrip(network, request);
  const windows = resolveWindows(network, plan, request, trip, timeline);
  const arcs = !plan.minimize || 'criterion' in plan.minimize ? undefined : preferredArcs(network, request);
  const preference = arcs && { arcs, weight: plan.roads?.preferredWeight ?? PREFERRED_WEIGHT };
  const clock = clockOf(network, plan, model, windows);
  const seconds = Math.max(1, (plan.timeLimit ?? DEFAULT_SECONDS) / 2);
  const sideEffort = (): Effort => new Effort({ seconds, megabytes: plan.memoryLimit, cancelled });
  return { network, plan, request, trip, model, warnings, timeline, clock, windows, preference, sideEffort };
}

/** Works on a compiled plan and keeps nothing of its trip, whose arrays the next trip can then take over. */
export function withCompiled<Found>(
  network: Network,
  plan: Plan,
  cancelled: (() => boolean) | undefined,
  work: (compiled: CompiledPlan) => Found,
): Found {
  const compiled = compilePlan(network, plan, cancelled);
  try {
    return work(compiled);
  } finally {
    releaseTrip(compiled.trip);
  }
}

function clockOf(network: Network, plan: Plan, model: RoadModel, windows: PlanWindows): Sum | undefined {
  const isNeeded = windows.entries.length > 0 || plan.breaks !== undefined || typeof plan.depart === 'string';
  const time = matchName(model.columnNames, 'time');
  const hasTime = time !== undefined && (isNeeded || network.map !== undefined || plan.depart !== undefined);
  const clock = plan.clock ?? (hasTime ? { of: time } : undefined);
  if (!clock && isNeeded) {
    throw new InputError(`clock: this field is missing, and ${network.about.file} has no "time" column to stand in.`);
  }
  const unit = clock && model.unit(clock.of);
  if (unit && unit !== 'min' && (plan.breaks || typeof plan.depart === 'string')) {
    throw new InputError(`clock.of: dates and driver breaks need a clock in minutes, and "${clock.of}" is in ${unit}.`);
  }
  return clock;
}
