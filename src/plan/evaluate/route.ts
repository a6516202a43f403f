// The evaluator. Every figure of a result comes from here: it scores a finished route from the network's own columns,
// and takes nothing from the searches but the route.
import { arcLine } from '../../network/geometry';
import type { Network } from '../../network/network';
import { isSameText, textAt } from '../../network/texts';
import { stepsOf, sumOver } from '../../roads/compile';
import type { Step } from '../../roads/trip';
import type { Path } from '../../solve/problem';
import type { CompiledPlan } from '../compiled-plan';
import { capsIn } from '../criteria/scenarios/caps';
import { countDetours } from '../replan';
import type { LimitOutcome, Outcome, Route, Violation } from '../result';
import type { Objective, PlanLimit } from '../schema';
import { amountInWords } from '../wording';
import { outcomeOf } from './outcome';
import { scheduleOf } from './schedule';

/** Wider than the searches' own tolerance, so that rounding cannot make the two disagree. */
const LIMIT_TOLERANCE = 1e-9;

export interface Detail {
  geometry?: boolean;
  sites?: boolean;
}

export function evaluateRoute(compiled: CompiledPlan, objective: Objective, path: Path, detail: Detail = {}): Route {
  const { trip, preference } = compiled;
  const steps = stepsOf(trip, path);
  const outcome = outcomeOf(compiled, objective, steps, undefined, detail);
  const weights = preference && steps.map(({ arc }) => (preference.arcs[arc] ? preference.weight : 1));
  const value = weights ? outcomeOf(compiled, objective, steps, weights).worst : outcome.worst;
  const course = evaluateCourse(compiled, path, detail, steps);
  return { value: value + (course.waiting?.cost ?? 0), objective: outcome, ...course };
}

/** The figures of a route that do not depend on what is minimised. */
export function evaluateCourse(
  compiled: CompiledPlan,
  path: Path,
  detail: Detail,
  steps = stepsOf(compiled.trip, path),
): Omit<Route, 'value' | 'objective'> {
  const { network, plan, trip, model, clock } = compiled;
  const outcomeIn = (quantity: Objective): Outcome => outcomeOf(compiled, quantity, steps, undefined, detail);
  const limits = (plan.limits ?? []).map((limit) => limitOutcome(compiled, limit, steps));
  const caps = capsIn(plan).map(({ limit }) => limitOutcome(compiled, limit, steps));
  const closures = path.filter((arc) => trip.arcOf[arc] >= 0).map((arc) => trip.closures.get(arc));
  const schedule = clock && scheduleOf(compiled, clock, steps, closures);
  const nodes = nodesOf(compiled, steps);
  return {
    nodes: nodes.map((node) => textAt(network.nodeId, node)),
    arcs: steps.map(({ arc }) => arc),
    ...(network.map && { ways: waysOf(network, steps) }),
    totals: totalsOf(compiled, steps, nodes),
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
    ...(detail.sites && network.map && compiled.request.loads.length > 0 && { sites: model.sitesAlong(steps) }),
    ...(detail.geometry && { geometry: steps.map(({ arc, start, end }) => arcLine(network, arc, start, end)), steps }),
  };
}

function nodesOf({ network, trip }: CompiledPlan, steps: readonly Step[]): number[] {
  const nodes = trip.places[0].node >= 0 ? [trip.places[0].node] : [];
  for (const { arc, end } of steps) if (end === 1) nodes.push(network.head[arc]);
  return nodes;
}

function waysOf({ roadId, arcRoad }: Network, steps: readonly Step[]): string[] {
  return steps
    .filter(({ arc }, step) => step === 0 || !isSameText(roadId, arcRoad[arc], arcRoad[steps[step - 1].arc]))
    .map(({ arc }) => textAt(roadId, arcRoad[arc]));
}

/** Columns with gaps on the route have no total. */
function totalsOf({ network, model }: CompiledPlan, steps: readonly Step[], nodes: number[]): Record<string, number> {
  const totals = model.totalNames.map((name): [string, number] => {
    const atNodes = Object.hasOwn(network.nodeColumns, name) ? network.nodeColumns[name] : undefined;
    const onArcs = sumOver(steps, model.column(name));
    return [name, atNodes ? nodes.reduce((sum, node) => sum + atNodes[node], onArcs) : onArcs];
  });
  return Object.fromEntries(totals.filter(([, total]) => Number.isFinite(total)));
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
