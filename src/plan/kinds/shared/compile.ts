import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { Network } from '../../../network/network';
import { roadModel } from '../../../roads/model/road-model';
import { compilePlaces } from '../../../roads/place-graph';
import { preferredArcs } from '../../../roads/rules/preferences';
import { roadRules } from '../../../roads/rules/road-rules';
import { ruleWarnings } from '../../../roads/rules/warnings';
import type { SharedProblem, Start } from '../../../solve/fleet/shared/problem';
import { Effort } from '../../../solve/search/effort';
import { PREFERRED_WEIGHT, toPlace, type CompiledPlan } from '../../compiled-plan';
import { roadContextOf } from '../../context';
import type { Plan } from '../../schema';
import type { WithRows } from '../../tables/rows';
import { Timeline } from '../../timeline';
import { withEntries } from './entries';
import { FleetClock } from './fleet-clock';
import { isLocal, POSTPONE_STEP } from './kind';
import { roadsOf, type Counter } from './roads';
import { TRUCKS, type SharedPlan } from './schema';
import { zoneOf } from './zones';

export interface CompiledShared {
  readonly network: Network;
  readonly plan: WithRows<SharedPlan>;
  readonly problem: SharedProblem;
  readonly clock: FleetClock;
  readonly counters: readonly Counter[];
  /** Each trip as a plan of its own, on the graph of all trips with its vehicle and load. */
  readonly trips: readonly CompiledPlan[];
  /** The first trip of each vehicle and load. */
  readonly kinds: readonly CompiledPlan[];
  /** What a minute's postponement adds to the objective. */
  readonly postponePrice: number;
}

export function compileShared(plan: WithRows<SharedPlan>, network: Network): CompiledShared {
  const { capacities = [], minimize, postpone, roads: edits, assumptions, timeZone } = plan;
  const clock = new FleetClock(plan);
  const counters = capacities.map((capacity, index) => counterOf(network, capacity, `capacities[${index}]`));
  const counted = counters.flatMap(({ countsTrucks, zone }) => (countsTrucks ? zone! : []));

  const byTruck = new Map<string, number[]>();
  plan.trips.forEach(({ vehicle = plan.vehicle, load = plan.load }, index) => {
    const key = JSON.stringify([vehicle, load]);
    byTruck.set(key, [...(byTruck.get(key) ?? []), index]);
  });
  const isInMinutes = 'of' in minimize! && matchName(['time'], minimize.of) !== undefined;
  const postponePrice = postpone?.price ?? Number(isInMinutes);
  const step = postpone?.step ?? Math.min(POSTPONE_STEP, postpone?.most || POSTPONE_STEP);
  const delays = Array.from(
    { length: Math.floor((postpone?.most ?? 0) / step + 1e-9) + 1 },
    (_, later) => later * step,
  );

  const [trips, solverTrips]: [CompiledPlan[], SharedProblem['trips'][number][]] = [[], []];
  for (const members of byTruck.values()) {
    const { vehicle = plan.vehicle, load = plan.load, from, to } = plan.trips[members[0]];
    const depart = clock.first?.depart;
    const own: Plan = {
      network: '',
      from: from!,
      to: to!,
      minimize,
      vehicle,
      load,
      roads: edits,
      assumptions,
      depart,
      timeZone,
    };
    const context = roadContextOf(own);
    const ends = members.flatMap((index) =>
      (['from', 'to'] as const).map((end) => ({
        place: toPlace(plan.trips[index][end]!),
        field: `trips[${index}].${end}`,
      })),
    );
    const distinct = [...new Map(ends.toReversed().map((end) => [JSON.stringify(end.place), end]))].reverse();
    const positions = new Map(distinct.map(([key], position) => [key, position]));
    const request = {
      ...context,
      places: distinct.map(([, { place }]) => place),
      fields: distinct.map(([, { field }]) => field),
    };
    const laid = withEntries(compilePlaces(network, request), counted);
    const warnings = laid.places.flatMap(({ warning }) => warning ?? []);
    if (network.map) warnings.push(...ruleWarnings(network, roadRules(network, request)));

    const [trip, timeline] = [{ ...laid, stops: [], warnings }, new Timeline(own)];
    const preferred = preferredArcs(network, request);
    const whole: CompiledPlan = {
      network,
      plan: own,
      request,
      trip,
      model: roadModel(network, context),
      warnings: [],
      timeline,
      clock: undefined,
      windows: { entries: [], atStops: [], atNodes: new Map() },
      preference: preferred && { arcs: preferred, weight: edits?.preferredWeight ?? PREFERRED_WEIGHT },
      sideEffort: () => new Effort(),
    };
    const roads = roadsOf(whole, laid, counters, clock);
    members.forEach((index, member) => {
      const pair = ends.slice(2 * member, 2 * member + 2);
      const [first, last] = pair.map(({ place }) => positions.get(JSON.stringify(place))!);
      const [source, target] = [laid.starts[first], laid.ends[last]];
      const starts = delays.map((delay): Start => ({
        time: clock.departures[index] + delay,
        cost: delay * postponePrice,
      }));
      solverTrips[index] = { roads, source, target, count: plan.trips[index].count ?? 1, starts };
      trips[index] = {
        ...whole,
        request: { ...request, places: pair.map(({ place }) => place), fields: pair.map(({ field }) => field) },
        trip: { ...trip, stops: [source, target], places: [laid.places[first], laid.places[last]] },
      };
    });
  }
  const problem = { trips: solverTrips, capacities: capacities.map(({ max, period }) => ({ max, period })) };
  const kinds = [...byTruck.values()].map(([first]) => trips[first]);
  return { network, plan, problem, clock, counters, trips, kinds, postponePrice };
}

function counterOf(network: Network, capacity: Counter['capacity'], field: string): Counter {
  const { of, product, period, deviation } = capacity;
  const namesTrucks = of !== undefined && matchName([TRUCKS], of) && !matchName(Object.keys(network.columns), of);
  const countsTrucks = !product && (of === undefined || Boolean(namesTrucks));
  if (countsTrucks && !isLocal(capacity)) {
    throw new InputError(`${field}.road: this field is missing. Say on which road, or in which polygon, trucks count.`);
  }
  if (countsTrucks && deviation) throw new InputError(`${field}.deviation: a count of trucks is certain.`);
  if (period && !countsTrucks) throw new InputError(`${field}.period: only a count of trucks can have a period.`);
  return { capacity, field, countsTrucks, zone: isLocal(capacity) ? zoneOf(network, capacity, field) : undefined };
}
