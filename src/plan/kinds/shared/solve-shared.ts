import { roadLine } from '../../../network/geometry';
import type { Network } from '../../../network/network';
import { roadWarnings } from '../../../roads/rules/warnings';
import { stepsOf } from '../../../roads/steps';
import { solveShared } from '../../../solve/shared-capacity/methods';
import type { Assignment } from '../../../solve/shared-capacity/problem';
import { outcomeOf } from '../../evaluate/outcome';
import { STOP_REASONS } from '../../explain/no-route';
import { planEstimates, planWarnings } from '../../explain/route-notes';
import { loadLinearSolver } from '../../solving/linear-solver';
import { placesOf } from '../../solving/solve-plan';
import type { WithRows } from '../../tables/rows';
import type { Answer, KindControls } from '../kind';
import { compileShared, type CompiledShared } from './compile';
import { evaluateFleet } from './evaluate';
import { quantityOf } from './kind';
import { explainNoPlan, explainStranded } from './no-plan';
import type { CapacityPlace, FleetRoutes, SharedResult } from './result';
import { TRUCKS, type SharedPlan } from './schema';
import { longWayWarnings, overloadsInWords, summaryOf, tripName } from './sentences';
import { zoneName } from './zones';

export async function solveSharedPlan(
  plan: WithRows<SharedPlan>,
  network: Network | undefined,
  { effort, improve, geometry = false }: KindControls<SharedResult>,
): Promise<Answer<SharedResult>> {
  const compiled = compileShared(plan, network!);
  const capacities = capacityPlaces(compiled, geometry);
  const quantities = [
    plan.minimize!,
    ...compiled.counters.flatMap((each) => (each.countsTrucks ? [] : quantityOf(each.capacity))),
  ];
  const base = {
    routes: [],
    loads: [],
    capacities,
    nominal: null,
    closest: null,
    places: compiled.trips.flatMap(({ trip }) => placesOf({ network: compiled.network, trip })),
    estimates: [...new Set(compiled.kinds.flatMap((single) => planEstimates(single, quantities)))],
    warnings: warningsOf(compiled, []),
  };

  const compare = (trucks: Assignment, alone: Assignment, fits = true): [FleetRoutes, FleetRoutes] => {
    const own = evaluateFleet(compiled, alone, {}).routes;
    const fleet = evaluateFleet(compiled, trucks, { own, hasGeometry: () => geometry && fits });
    const rerouted = new Set(fleet.routes.flatMap(({ trip, isRerouted }) => (isRerouted ? trip : [])));
    return [
      fleet,
      evaluateFleet(compiled, alone, { hasGeometry: (trip) => geometry && (!fits || rerouted.has(trip)) }),
    ];
  };
  const answerOf = (best: Assignment, alone: Assignment, bound: number): Answer<SharedResult> => {
    const [fleet, nominal] = compare(best, alone);
    const overloads = overloadsInWords(fleet.loads, capacities);
    if (overloads) throw new Error(`The search returned routes that overload ${overloads}.`);
    if (bound > fleet.value * (1 + 1e-7))
      throw new Error(`The search gave a bound of ${bound} for routes worth ${fleet.value}.`);
    const summary = summaryOf(fleet, nominal, capacities);
    return { ...base, ...fleet, status: 'feasible', bound: Math.min(bound, fleet.value), nominal, summary };
  };

  const solution = solveShared(
    compiled.problem,
    {
      effort,
      linear: await loadLinearSolver(),
      onProgress: (best, bound, alone) => improve(bound, best && (() => answerOf(best, alone, bound))),
    },
    plan.method ?? 'auto',
  );
  const { best, nominal: alone, closest, bound, proven, method } = solution;
  if (!alone) return { ...base, ...explainStranded(compiled, solution, effort), method };
  if (!best) {
    const [least, nominal] = compare(closest!, alone, false);
    const reason = explainNoPlan(compiled, solution, least, capacities, effort);
    const verdict = proven ? ({ status: 'infeasible' } as const) : ({ status: 'unknown', bound } as const);
    return { ...base, ...verdict, reason, nominal, closest: least, method };
  }
  const answer = { ...answerOf(best, alone, bound), method, warnings: warningsOf(compiled, best) };
  if (compiled.counters.some(({ capacity }) => capacity.period)) {
    answer.warnings.push(...longWayWarnings(plan, answer.routes, answer.nominal!));
  }
  if (proven) return { ...answer, status: 'optimal', bound: answer.value };
  const unproven =
    plan.method === 'matheuristic'
      ? 'The matheuristic ended without a proof.'
      : 'Too many routes come close for all to be ruled out.';
  return { ...answer, reason: effort.stopped ? STOP_REASONS[effort.stopped] : unproven };
}

function capacityPlaces({ network, counters, kinds }: CompiledShared, geometry: boolean): CapacityPlace[] {
  return counters.map(({ capacity, countsTrucks, zone }) => {
    const { name, max, polygon } = capacity;
    const { label, unit } = countsTrucks
      ? { label: TRUCKS, unit: TRUCKS }
      : outcomeOf(kinds[0], quantityOf(capacity), []);
    const place = zone ? zoneName(network, capacity, zone) : 'Total';
    const roads = zone && !polygon && geometry && new Set([...zone.arcs].map((arc) => network.arcRoad[arc]));
    return {
      name: String(name ?? '').trim() || (countsTrucks ? place : `${place} ${label}`),
      label,
      unit,
      max,
      isLocal: zone !== undefined,
      ...(polygon && { polygon }),
      ...(roads && { lines: [...roads].map((road) => roadLine(network, road)) }),
    };
  });
}

function warningsOf({ network, plan, trips, kinds, counters }: CompiledShared, trucks: Assignment): string[] {
  const onRoads = kinds.flatMap(({ request, trip: { graph } }) => {
    const own = [...new Set(trucks)].filter(({ trip }) => trips[trip].trip.graph === graph);
    const steps = own.flatMap(({ trip, path }) => stepsOf(trips[trip].trip, path));
    return roadWarnings(network, request, [...new Map(steps.map((step) => [step.arc, step])).values()]);
  });
  const timing = counters.some(({ capacity }) => capacity.period)
    ? ['Trucks are counted in the period in which they reach a road if they leave on time and nothing delays them.']
    : [];
  const onPlaces = kinds
    .flatMap(planWarnings)
    .map((warning) =>
      warning.replace(
        /^"trips\[(\d+)\]\.(from|to)"/,
        (_, trip, end) => `The ${end === 'from' ? 'origin' : 'destination'} of ${tripName(plan, Number(trip))}`,
      ),
    );
  return [...new Set([...onPlaces, ...onRoads, ...timing])];
}
