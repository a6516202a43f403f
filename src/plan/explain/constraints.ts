// For each kind of constraint, how far it must be eased, and how that is told.
import { withTolerance } from '../../solve/problem';
import type { Effort } from '../../solve/search/effort';
import type { CompiledPlan } from '../compile/compiled-plan';
import type { WindowEntry } from '../compile/windows';
import { shownUnit } from '../display/shown-units';
import { amountInWords, unitOf } from '../display/wording';
import { fieldName } from '../format/check';
import { measureOf } from '../problem/measures';
import { givenRoutes } from '../problem/replan';
import type { Remedy, Route } from '../result';
import type { Limit, Plan, PlanLimit } from '../schema';
import { bestRoute, fieldAt, routeOfLeast, withField } from './eased-plan';

/** A limit or a closing time. */
export interface Constraint {
  path: Remedy['path'];
  stated: number;
  /** True for a lower limit, which is eased by lowering it. */
  isLower?: boolean;
  /** The tightest value at which `plan`, which lacks this constraint, has a route. */
  least(plan: Plan): { value: number; remedy: Remedy } | undefined;
}

const DIGITS = 4;
const MOST_DESCENTS = 50;

export function limitConstraint(
  compiled: CompiledPlan,
  limit: PlanLimit,
  path: Remedy['path'],
  effort: Effort,
): Constraint {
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

export function lowerLimitConstraint(compiled: CompiledPlan, limit: Limit, index: number, effort: Effort): Constraint {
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

export function detourConstraint(compiled: CompiledPlan, effort: Effort): Constraint {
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

/** The quickest route need not be the first to arrive, since waits differ. So the window is closed in on step by step. */
export function windowConstraint(compiled: CompiledPlan, entry: WindowEntry, effort: Effort): Constraint {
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

/** To `DIGITS` significant digits, upwards, so that the figure as told still works. */
function roundedUp(value: number): number {
  if (value === 0 || !Number.isFinite(value)) return value;
  const step = 10 ** Math.min(0, Math.floor(Math.log10(Math.abs(value))) + 1 - DIGITS);
  return step > 0 ? Math.ceil(value / step - 1e-6) * step : value;
}
