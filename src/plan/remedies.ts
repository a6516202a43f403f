// Why a plan is infeasible: the least value of a limit or a window at which it would not be.
import { solveRoute } from '../solve/methods';
import { withTolerance } from '../solve/problem';
import type { Effort } from '../solve/search/effort';
import { fieldName } from './check';
import { compilePlan, type CompiledPlan } from './compiled-plan';
import { capsIn } from './criteria/scenarios/caps';
import { evaluateCourse, evaluateRoute } from './evaluate/route';
import { measureOf } from './measures';
import { objectiveSolver } from './objective-solver';
import { givenRoutes } from './replan';
import type { Remedy, Result, Route } from './result';
import { routeProblem } from './route-problem';
import type { Limit, Objective, Plan, PlanLimit } from './schema';
import { shownUnit } from './shown-units';
import type { WindowEntry } from './windows';
import { amountInWords, listInWords, unitOf } from './wording';

/** A limit or a closing time. */
interface Constraint {
  path: Remedy['path'];
  stated: number;
  /** True for a lower limit, which is eased by lowering it. */
  isLower?: boolean;
  /** The tightest value at which `plan`, which lacks this constraint, has a route. */
  least(plan: Plan): { value: number; remedy: Remedy } | undefined;
}

/** Plans with a window at every node have thousands; those at stops are tried first. */
const MOST_CONSTRAINTS = 24;
const DIGITS = 4;
const MOST_DESCENTS = 50;

export function explainInfeasible(
  compiled: CompiledPlan,
  effort: Effort,
): Pick<Result, 'reason' | 'remedies' | 'jointRemedies'> {
  const { plan, windows } = compiled;
  const closing = windows.entries.filter(({ close }) => close < Infinity);
  const constraints = [
    ...(plan.limits ?? []).flatMap((limit, index) => [
      ...(limit.max === undefined ? [] : [limitConstraint(compiled, limit, ['limits', index, 'max'], effort)]),
      ...('min' in limit && limit.min !== undefined ? [lowerLimitConstraint(compiled, limit, index, effort)] : []),
    ]),
    ...capsIn(plan).map(({ limit, path }) => limitConstraint(compiled, limit, [...path, 'cap'], effort)),
    ...(plan.replan?.maxDetours === undefined ? [] : [detourConstraint(compiled, effort)]),
    ...closing
      .toSorted((a, b) => Number(b.isAtStop) - Number(a.isAtStop))
      .map((entry) => windowConstraint(compiled, entry, effort)),
  ].slice(0, MOST_CONSTRAINTS);

  const remedies = [
    ...constraints.flatMap((constraint) => constraint.least(without(plan, constraint))?.remedy ?? []),
    ...waitingRemedies(compiled, effort),
  ];
  if (remedies.length > 0) {
    const changes = remedies.map(({ message }, index) => (index > 0 ? `Or: ${message}` : message));
    return { reason: `No route meets the plan. ${changes.join(' ')}`, remedies };
  }

  // No one change will do, so the constraints are put back one at a time, each eased as far as it must be.
  let eased = constraints.reduce(without, plan);
  const jointRemedies: Remedy[] = [];
  for (const { path, stated, isLower, least } of constraints) {
    const found = least(eased);
    if (!found) return { reason: `No route meets ${listInWords(everyRule(compiled))}.`, remedies };
    const value = (isLower ? Math.min : Math.max)(stated, found.value);
    if (value !== stated) jointRemedies.push(found.remedy);
    eased = withField(eased, path, value);
  }
  if (jointRemedies.length === 0) return { reason: `No route meets ${listInWords(everyRule(compiled))}.`, remedies };
  const changes = jointRemedies.map(({ message }) => message).join(' ');
  return {
    reason: `No route meets the plan, and no one change is enough. These together are: ${changes}`,
    remedies,
    jointRemedies,
  };
}

function limitConstraint(compiled: CompiledPlan, limit: PlanLimit, path: Remedy['path'], effort: Effort): Constraint {
  return {
    path,
    stated: limit.max!,
    least(plan) {
      const found = bestRoute(compiled, plan, limit, effort);
      if (!found) return undefined;
      const { label, worst: value, mayBeUnderstated } = found.route.objective;
      const messages = inBothSystems(unitOf(found.route.objective), (unit, factor) => {
        const [stated, needed] = [limit.max! * factor, roundedUp(value * factor)].map((amount) =>
          amountInWords(amount, unit, DIGITS),
        );
        return `The limit on ${label} (${fieldName(path)}) is ${stated}; ${wouldWork(needed, found.proven && !mayBeUnderstated)}.`;
      });
      return { value, remedy: { path, value, ...messages } };
    },
  };
}

function lowerLimitConstraint(compiled: CompiledPlan, limit: Limit, index: number, effort: Effort): Constraint {
  const path = ['limits', index, 'min'];
  return {
    path,
    stated: limit.min!,
    isLower: true,
    least(plan) {
      // On a map the longest route is too hard to prove, so this search may not use up the time of the others.
      const greatest = (eased: CompiledPlan): Float64Array =>
        measureOf(eased, limit, 'limits').nominal.map((value) => -value);
      const found = routeOfLeast(compiled, plan, greatest, effort.share(0.25));
      if (!found) return undefined;
      const outcome = found.route?.limits[index];
      const value = outcome?.nominal ?? limit.min!;
      const messages = inBothSystems(outcome?.unit ?? '', (unit, factor) => {
        const [stated, needed] = [limit.min! * factor, -roundedUp(-value * factor)].map((amount) =>
          amountInWords(amount, unit, DIGITS),
        );
        const works = wouldWork(needed, found.proven, 'greatest');
        return `The lower limit on ${outcome?.label} (${fieldName(path)}) is ${stated}; ${works}.`;
      });
      return { value, remedy: { path, value, ...messages } };
    },
  };
}

function detourConstraint(compiled: CompiledPlan, effort: Effort): Constraint {
  const path = ['replan', 'maxDetours'];
  const stated = compiled.plan.replan!.maxDetours!;
  return {
    path,
    stated,
    least(plan) {
      const found = routeOfLeast(compiled, plan, (eased) => givenRoutes(eased).detours, effort);
      if (!found) return undefined;
      const value = found.route!.detours!;
      const message = `The limit on detours (${fieldName(path)}) is ${stated}; ${wouldWork(String(value), found.proven)}.`;
      return { value, remedy: { path, value, message } };
    },
  };
}

function waitingRemedies(compiled: CompiledPlan, effort: Effort): Remedy[] {
  const { plan, clock } = compiled;
  if (plan.waiting !== 'forbidden' || !clock || !bestRoute(compiled, { ...plan, waiting: 'free' }, clock, effort))
    return [];
  return [{ path: ['waiting'], value: 'free', message: 'Waiting is forbidden (waiting); allowing it would work.' }];
}

/** The quickest route need not be the first to arrive, since waits differ. So the window is closed in on step by step. */
function windowConstraint(compiled: CompiledPlan, entry: WindowEntry, effort: Effort): Constraint {
  const { timeline, clock, model } = compiled;
  const path = [...entry.path, 'close'];
  return {
    path,
    stated: entry.close,
    least(plan) {
      let value = Infinity;
      let proven = false;
      for (let descent = 0; descent < MOST_DESCENTS && !proven; descent++) {
        const close = value < Infinity ? value - 1e-8 * Math.max(1, Math.abs(value)) : Infinity;
        const isFloor = value <= Math.max(entry.open, entry.close);
        const found = isFloor ? undefined : bestRoute(compiled, withField(plan, path, close), clock!, effort);
        const needed = found ? closeNeeded(compiled, entry, close, found.route) : Infinity;
        if (needed < value) value = needed;
        else proven = true;
      }
      if (value === Infinity) return undefined;
      const inWords = (time: number): string =>
        timeline.isDated ? timeline.local(time).replace('T', ' ') : amountInWords(time, model.unit(clock!.of), DIGITS);
      const rounded = timeline.isDated ? Math.ceil(value - 1e-9) : roundedUp(value);
      const needed = wouldWork(inWords(Number.isFinite(rounded) ? rounded : entry.close), proven && !effort.stopped);
      const message = `The window at ${entry.label} (${fieldName(path)}) closes at ${inWords(entry.close)}; ${needed}.`;
      const isLocalTime = typeof fieldAt(compiled.plan, path) === 'string';
      return { value, remedy: { path, value: isLocalTime ? timeline.local(rounded) : value, message } };
    },
  };
}

/** How far a window that now closes at `close` can shrink while the route's schedule stays as it is. */
function closeNeeded({ windows }: CompiledPlan, entry: WindowEntry, close: number, { schedule }: Route): number {
  const { place } = entry;
  const isHere = (other: WindowEntry['place']): boolean => String(other) === String(place);
  const visits = schedule.filter(({ kind }) => kind !== 'break');
  const bound =
    typeof place === 'number'
      ? [visits.filter(({ kind }) => kind !== 'window')[place]]
      : visits.filter(({ point }) => isHere(point));
  const starts = bound.map(({ latest, open = latest }) => Math.max(latest, open));
  // Windows that overlap act as one, so the overlap with a later window may be what the route relies on.
  const joins = windows.entries.filter((other) => isHere(other.place)).map(({ open }) => open);
  return Math.max(entry.open, ...[...starts, ...joins].filter((time) => time <= withTolerance(close)));
}

function bestRoute(
  original: CompiledPlan,
  plan: Plan,
  objective: Objective,
  effort: Effort,
): { route: Route; proven: boolean } | undefined {
  const compiled = compileEased(original, plan, effort);
  if (!compiled) return undefined;
  const { paths, proven } = objectiveSolver(compiled, objective, routeProblem(compiled, objective)).solve({ effort });
  return paths[0] && { route: evaluateRoute(compiled, objective, paths[0]), proven };
}

/** The route with the least sum of some weights on the trip's arcs. It is absent where that sum has no floor. */
function routeOfLeast(
  original: CompiledPlan,
  plan: Plan,
  weightsOf: (compiled: CompiledPlan) => Float64Array,
  effort: Effort,
): { route?: Pick<Route, 'limits' | 'detours'>; proven: boolean } | undefined {
  const compiled = compileEased(original, plan, effort);
  if (!compiled) return undefined;
  const objective = { kind: 'sum', nominal: weightsOf(compiled) } as const;
  const { paths, proven, cycle } = solveRoute({ ...routeProblem(compiled), objective }, { effort });
  return cycle ? { proven } : paths[0] && { route: evaluateCourse(compiled, paths[0], {}), proven };
}

/** Without preferences and prices, which would blur the quantity in question. Undefined if there is no use in solving. */
function compileEased({ network }: CompiledPlan, plan: Plan, effort: Effort): CompiledPlan | undefined {
  const waiting = plan.waiting === 'forbidden' ? plan.waiting : undefined;
  const compiled = { ...compilePlan(network, { ...plan, waiting }), preference: undefined };
  return effort.shouldStop() || compiled.windows.atStops.some((windows) => windows?.length === 0)
    ? undefined
    : compiled;
}

function inBothSystems(
  metric: string,
  tell: (unit: string, factor: number) => string,
): Pick<Remedy, 'message' | 'usMessage'> {
  const { unit, factor } = shownUnit(metric, 'us');
  return { message: tell(metric, 1), ...(unit !== metric && { usMessage: tell(unit, factor) }) };
}

function wouldWork(amount: string, isProven: boolean, extreme = 'least'): string {
  return isProven ? `the ${extreme} that would work is ${amount}` : `${amount} would work`;
}

function everyRule({ plan, windows, trip }: CompiledPlan): string[] {
  const limits = (plan.limits ?? []).map(
    (limit, index) =>
      `the limit on ${'of' in limit ? limit.of : 'criterion' in limit ? `"${limit.criterion}"` : 'the product'} (limits[${index}])`,
  );
  const places = [...new Set(windows.entries.map(({ label }) => label))];
  const atPlaces = places.length > 5 ? ['its windows'] : places.map((label) => `the window at ${label}`);
  const others = [
    plan.replan?.maxDetours !== undefined && 'the limit on detours',
    plan.waiting === 'forbidden' && 'the ban on waiting',
    trip.closures.size > 0 && 'the timed restrictions on the way',
  ];
  return [...limits, ...atPlaces, ...others.filter((rule) => rule !== false)];
}

/** To `DIGITS` significant digits, upwards, so that the figure as told still works. */
function roundedUp(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const step = 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS);
  return step > 0 ? Math.ceil(value / step - 1e-6) * step : value;
}

type Fields = Record<string | number, unknown>;

function fieldAt(plan: Plan, path: Remedy['path']): unknown {
  return path.reduce<unknown>((part, key) => (part as Fields)[key], plan);
}

function without(plan: Plan, { path, isLower }: Constraint): Plan {
  return withField(plan, path, isLower ? -Infinity : Infinity);
}

function withField(plan: Plan, path: Remedy['path'], value: unknown): Plan {
  const copy = structuredClone(plan);
  (fieldAt(copy, path.slice(0, -1)) as Fields)[path.at(-1)!] = value;
  return copy;
}
