import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { Network } from '../../../network/network';
import type { Capacity, SharedProblem, Start } from '../../../solve/shared-capacity/problem';
import type { CompiledPlan } from '../../compile/compiled-plan';
import type { WithRows } from '../../tables/rows';
import { FleetClock } from './fleet-clock';
import { isLocal, POSTPONE_STEP } from './kind';
import { roadsOf, type Counter } from './roads';
import { TRUCKS, type SharedPlan } from './schema';
import { compileKind } from './truck-kind';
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
  const { capacities = [], minimize, postpone } = plan;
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
    const { whole, laid } = compileKind(plan, network, members, clock, counted);
    const { request, trip } = whole;
    const roads = roadsOf(whole, laid, counters, clock);
    members.forEach((index, member) => {
      const own = <T>(byPlace: readonly T[]): T[] => byPlace.slice(2 * member, 2 * member + 2);
      const [[source], [, target]] = [own(laid.starts), own(laid.ends)];
      const starts = delays.map((delay): Start => ({
        time: clock.departures[index] + delay,
        cost: delay * postponePrice,
      }));
      solverTrips[index] = { roads, source, target, count: plan.trips[index].count ?? 1, starts };
      trips[index] = {
        ...whole,
        request: { ...request, places: own(request.places), fields: own(request.fields) },
        trip: { ...trip, stops: [source, target], places: own(laid.places) },
      };
    });
  }
  const problem = { trips: solverTrips, capacities: capacities.map(solverCapacity) };
  const kinds = [...byTruck.values()].map(([first]) => trips[first]);
  return { network, plan, problem, clock, counters, trips, kinds, postponePrice };
}

/** A cap that admits no truck is the same in every period. Stated once, it cannot be dodged by arriving later. */
function solverCapacity({ max, period }: Counter['capacity']): Capacity {
  return period && max < 1 ? { max: 0 } : { max, period };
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
