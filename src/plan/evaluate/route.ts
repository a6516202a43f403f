// The evaluator. Every figure of a result comes from here: it scores a finished route from the network's own columns,
// and takes nothing from the searches but the route.
import { arcLine } from '../../network/geometry';
import type { Step } from '../../roads/trip';
import type { Path } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import { capsIn } from '../criteria/scenarios/caps';
import { amountInWords } from '../display/wording';
import { countDetours } from '../problem/replan';
import type { LimitOutcome, Outcome, Route, Violation } from '../result';
import type { Objective, PlanLimit } from '../schema';
import { itineraryOf, type Itinerary } from './itinerary';
import { outcomeOf } from './outcome';
import { scheduleOf } from './schedule';

/** Wider than the searches' own tolerance, so that rounding cannot make the two disagree. */
const LIMIT_TOLERANCE = 1e-9;

type Course = Omit<Route, 'value' | 'objective'>;

export interface Detail {
  geometry?: boolean;
  sites?: boolean;
}

export function evaluateRoute(compiled: CompiledPlan, objective: Objective, path: Path, detail: Detail = {}): Route {
  const { preference } = compiled;
  const itinerary = itineraryOf(compiled, path);
  const { steps } = itinerary;
  const outcome = outcomeOf(compiled, objective, steps, undefined, detail);
  const weights = preference && steps.map(({ arc }) => (preference.arcs[arc] ? preference.weight : 1));
  const value = weights ? outcomeOf(compiled, objective, steps, weights).worst : outcome.worst;
  const course = courseOf(compiled, itinerary, detail);
  return { value: value + (course.waiting?.cost ?? 0), objective: outcome, ...course };
}

/** The figures of a route that do not depend on what is minimised. */
export function evaluateCourse(compiled: CompiledPlan, path: Path, detail: Detail): Course {
  return courseOf(compiled, itineraryOf(compiled, path), detail);
}

function courseOf(compiled: CompiledPlan, itinerary: Itinerary, detail: Detail): Course {
  const { network, plan, clock } = compiled;
  const { steps, closures } = itinerary;
  const outcomeIn = (quantity: Objective): Outcome => outcomeOf(compiled, quantity, steps, undefined, detail);
  const limits = (plan.limits ?? []).map((limit) => limitOutcome(compiled, limit, steps));
  const caps = capsIn(plan).map(({ limit }) => limitOutcome(compiled, limit, steps));
  const schedule = clock && scheduleOf(compiled, clock, steps, closures);
  return {
    ...itinerary.listing(),
    limits,
    ...(plan.scoreBy && { scores: plan.scoreBy.map(outcomeIn) }),
    ...(clock && { clock: outcomeOf(compiled, clock, steps) }),
    schedule: schedule?.visits ?? [],
    ...(schedule &&
      typeof plan.waiting === 'object' && {
        waiting: { time: schedule.waited, cost: plan.waiting.price * schedule.waited },
      }),
    ...(plan.replan && { detours: countDetours(compiled, steps) }),
    violations: [...(schedule?.violations ?? []), ...[...limits, ...caps].flatMap(limitViolation)],
    ...(detail.sites && network.map && compiled.request.loads.length > 0 && { sites: itinerary.sites() }),
    ...(detail.geometry && {
      geometry: steps.map(({ arc, start, end }) => arcLine(network, arc, start, end)),
      steps: steps.map((step) => ({ ...step })),
    }),
  };
}

function limitOutcome(compiled: CompiledPlan, limit: PlanLimit, steps: readonly Step[]): LimitOutcome {
  const { max, min }: { max?: number; min?: number } = limit;
  const outcome = outcomeOf(compiled, limit, steps);
  const isAtMost = (value: number, most: number): boolean => value <= most + LIMIT_TOLERANCE * Math.abs(most);
  const met =
    (max === undefined || isAtMost(outcome.worst, max)) && (min === undefined || isAtMost(-outcome.nominal, -min));
  return { ...outcome, ...(max !== undefined && { max }), ...(min !== undefined && { min }), met };
}

function limitViolation({
  label,
  unit,
  isShare,
  nominal,
  worst,
  max = Infinity,
  min = -Infinity,
  met,
}: LimitOutcome): Violation[] {
  if (met) return [];
  const by = Math.max(worst - max, min - nominal);
  const amount = isShare ? amountInWords(100 * by, 'percentage points', 2) : amountInWords(by, unit, 2);
  const message =
    worst > max
      ? `would pass its limit on ${label} by ${amount}${worst > nominal ? ' in the worst case' : ''}`
      : `would fall short of its least ${label} by ${amount}`;
  return [{ kind: 'limit', by, message }];
}
