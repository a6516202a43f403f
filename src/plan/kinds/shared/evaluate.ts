// Scores a fleet's finished routes from the network's own columns. It takes only paths and starts from the search.
import { stepsOf } from '../../../roads/steps';
import type { Step } from '../../../roads/trip';
import { periodAt, type Assignment, type Candidate } from '../../../solve/shared-capacity/problem';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { worstShares } from '../../evaluate/adversary';
import { outcomeOf, stepValues, total, valuesAlong } from '../../evaluate/outcome';
import { evaluateRoute } from '../../evaluate/route';
import type { Sum } from '../../schema';
import type { CompiledShared } from './compile';
import { quantityOf } from './kind';
import type { CapacityLoad, FleetRoutes, SharedRoute } from './result';
import { timeColumn, type Counter } from './roads';

type Driven = Pick<Candidate, 'trip' | 'start' | 'path'>;

/** Wider than the search's own tolerance, so that rounding cannot make the two disagree. */
const CAPACITY_TOLERANCE = 1e-9;

export interface Comparison {
  /** Each trip's own best route, with its value. */
  own?: readonly Pick<SharedRoute, 'arcs' | 'value'>[];
  hasGeometry?(trip: number): boolean;
}

export function evaluateFleet(
  compiled: CompiledShared,
  trucks: Assignment,
  { own, hasGeometry }: Comparison,
): FleetRoutes {
  const { plan, problem, clock, counters, postponePrice } = compiled;
  const used = counters.map(
    ({ capacity }) => new Map<number | undefined, number>(capacity.period ? [] : [[undefined, 0]]),
  );
  const routes = grouped(trucks).map(({ trip, start, path, count }): SharedRoute => {
    const single = compiled.trips[trip];
    const route = evaluateRoute(single, plan.minimize!, path, { geometry: hasGeometry?.(trip) });
    const steps = stepsOf(single.trip, path);
    const depart = problem.trips[trip].starts[start].time;
    const postponed = depart - clock.departures[trip];
    const time = clock.isGiven || problem.trips[trip].roads.duration ? timeColumn(single) : undefined;
    const times = [depart];
    for (const minutes of time ? valuesAlong(time, steps) : []) times.push(times.at(-1)! + minutes);
    checkClosures(compiled, { trip, start, path }, times);

    const uses = counters.map((counter, index) => {
      const { period } = counter.capacity;
      const amounts = amountsTaken(single, counter, steps);
      for (const { step, amount } of amounts) {
        const key = period && periodAt(times[step], period);
        used[index].set(key, (used[index].get(key) ?? 0) + count * amount);
      }
      return total(amounts.map(({ amount }) => amount));
    });
    const value = route.value + postponePrice * postponed;
    return {
      ...route,
      value,
      trip,
      name: String(plan.trips[trip].name ?? `Trip ${trip + 1}`),
      trucks: count,
      uses,
      isRerouted: own !== undefined && own[trip].arcs.join() !== route.arcs.join(),
      extra: own ? value - own[trip].value : 0,
      postponed,
      ...(time && { times: { depart: clock.text(depart), arrive: clock.text(times.at(-1)!) } }),
    };
  });

  const loads = counters.flatMap(({ capacity: { max, period: length } }, capacity) =>
    [...used[capacity]]
      .sort(([a = 0], [b = 0]) => a - b)
      .map(([period, amount]): CapacityLoad => ({
        capacity,
        ...(period !== undefined && { period, when: clock.span(period * length!, (period + 1) * length!) }),
        used: amount,
        isOver: amount > max * (1 + CAPACITY_TOLERANCE),
      })),
  );
  return { value: total(routes.map(({ value, trucks: count }) => value * count)), routes, loads };
}

/** Trucks that do the same, by trip and then the earliest and cheapest first. */
function grouped(trucks: Assignment): (Driven & { count: number })[] {
  const groups = new Map<string, Driven & { count: number }>();
  for (const { trip, start, path } of trucks.toSorted(
    (a, b) => a.trip - b.trip || a.start - b.start || a.cost - b.cost,
  )) {
    const key = `${trip} ${start} ${path.join()}`;
    groups.set(key, { trip, start, path, count: (groups.get(key)?.count ?? 0) + 1 });
  }
  return [...groups.values()];
}

function amountsTaken(single: CompiledPlan, counter: Counter, steps: Step[]): { step: number; amount: number }[] {
  const { capacity, countsTrucks, zone } = counter;
  if (!zone) return [{ step: 0, amount: outcomeOf(single, quantityOf(capacity), steps).worst }];
  const shares = steps.map(({ arc, start, end }) => zone.shareOf(arc, start, end));
  if (countsTrucks) return shares.flatMap((share, step) => (share > 0 && !shares[step - 1] ? { step, amount: 1 } : []));
  const { nominal, deviations, sizes, budgetAt } = stepValues(single, quantityOf(capacity) as Sum, steps);
  const cut = (values: readonly number[]): number[] => values.map((value, step) => value * shares[step]);
  const raised = worstShares(cut(deviations), sizes ? cut(sizes) : steps.map(() => 1), budgetAt(0));
  return [{ step: 0, amount: total(cut(nominal.map((value, step) => value + raised[step] * deviations[step]))) }];
}

function checkClosures({ trips, clock }: CompiledShared, { trip, path }: Driven, times: number[]): void {
  if (!clock.first) return;
  const { arcOf, closures } = trips[trip].trip;
  path
    .filter((arc) => arcOf[arc] >= 0)
    .forEach((arc, step) => {
      const since = times[step] - clock.first!.time;
      const ban = closures.get(arc)?.find(({ start, end }) => since >= start + 1e-6 && since < end - 1e-6);
      if (ban) throw new Error(`The search sent trip ${trip + 1} into a timed restriction: ${ban.restriction}.`);
    });
}
