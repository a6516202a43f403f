import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { preparePlan } from '../criteria/families';
import type { Outcome, Route, Status } from '../result';
import type { Moment, Plan } from '../schema';
import { solvePlan } from '../solving/solve-plan';
import { placeIn } from '../tables/cells';
import type { Trip } from './trip-table';

/** What a table of results shows of a route. */
export interface RouteFigures extends Pick<Route, 'totals'> {
  objective: Pick<Outcome, 'label' | 'unit' | 'nominal' | 'worst'>;
  /** Local times after a dated departure. */
  arrival?: { earliest: Moment; latest: Moment; slack?: number };
  breaks: string[];
}

export interface TripAnswer {
  status: Status | 'cancelled';
  message: string;
  warnings?: string[];
  robust?: RouteFigures;
  nominal?: RouteFigures;
}

/** Spreadsheets count days from 1900. As minutes after departure, such a number would quietly lift the deadline. */
const LEAST_SERIAL_DATE = 30_000;

/** The plan without what belongs to its own trip, and a warning if the planner might miss that. */
export function templateOf(plan: Plan): { template: Plan; warnings: string[] } {
  if (plan.tradeOff) throw new InputError('A batch gives one route a trip, so its plan needs minimize, not tradeOff.');
  const own = [plan.from, plan.to, ...(plan.via ?? []).map(({ at }) => at)].map(String);
  const windows = plan.windows?.filter(({ at }) => !own.includes(String(at)));
  const dropped = { via: undefined, references: undefined, replan: undefined, alternatives: undefined };
  const isLess = plan.via?.length || plan.replan || windows?.length !== plan.windows?.length;
  return {
    template: { ...plan, ...dropped, windows },
    warnings: isLess
      ? ["The plan's stops, deadline and approved route belong to its own trip, and were not applied."]
      : [],
  };
}

export async function solveTrip(network: Network, template: Plan, trip: Trip): Promise<TripAnswer> {
  const plan = planFor(network, template, trip);
  await preparePlan(network, plan);
  const { status, routes, nominal, reason, warnings } = solvePlan(network, plan, { figuresOnly: true });
  // The row's deadline is no field that the planner wrote.
  const message = trip.deadline === undefined ? reason : reason.replaceAll(' (windows[0].close)', '');
  return { status, message, warnings, robust: figuresOf(routes[0]), nominal: figuresOf(nominal) };
}

function planFor(network: Network, template: Plan, trip: Trip): Plan {
  const [from, to] = [trip.from, trip.to].map((place) => placeIn(network, place));
  const { vehicle, load, deadline } = trip;
  const depart = departureOf(template, trip);
  if (typeof depart === 'string' && typeof deadline === 'number' && deadline > LEAST_SERIAL_DATE) {
    throw new InputError(
      `the deadline ${deadline} looks like a spreadsheet's date. Format its cell as a date and time.`,
    );
  }
  return {
    ...template,
    from,
    to,
    depart,
    ...(deadline !== undefined && { windows: [{ at: to, close: deadline }, ...(template.windows ?? [])] }),
    ...(vehicle && { vehicle: { preset: vehicle } }),
    ...(load && { load: load === 'none' ? undefined : { preset: load } }),
  };
}

/** A bare time of day is on the day of the plan's own departure. */
function departureOf({ depart: usual }: Plan, { depart }: Trip): Moment | undefined {
  if (typeof depart === 'number' && typeof usual === 'string') {
    throw new InputError(`the departure is ${depart}, but the plan has dates. Write it like "2027-03-02 07:00".`);
  }
  if (typeof depart !== 'string' || depart.includes('-')) return depart ?? usual;
  if (typeof usual === 'string') return `${usual.trim().slice(0, 10)}T${depart}`;
  throw new InputError(`the departure "${depart}" needs a date, here or in the plan.`);
}

function figuresOf(route: Route | null | undefined): RouteFigures | undefined {
  if (!route) return undefined;
  const { label, unit, nominal, worst } = route.objective;
  const visit = route.schedule.at(-1);
  const times = visit?.local ?? visit;
  return {
    objective: { label, unit, nominal, worst },
    totals: route.totals,
    arrival: times && { earliest: times.earliest, latest: times.latest, slack: visit?.slack },
    breaks: route.violations.map(({ message }) => message),
  };
}
