// Why a plan is infeasible: the least value of a limit or a window at which it would not be.
import type { Effort } from '../../solve/search/effort';
import type { CompiledPlan } from '../compile/compiled-plan';
import { capsIn } from '../criteria/scenarios/caps';
import { listInWords } from '../display/wording';
import type { Remedy, Result } from '../result';
import type { Plan } from '../schema';
import {
  detourConstraint,
  limitConstraint,
  lowerLimitConstraint,
  windowConstraint,
  type Constraint,
} from './constraints';
import { bestRoute, withField } from './eased-plan';

/** Plans with a window at every node have thousands; those at stops are tried first. */
const MOST_CONSTRAINTS = 24;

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

function waitingRemedies(compiled: CompiledPlan, effort: Effort): Remedy[] {
  const { plan, clock } = compiled;
  if (plan.waiting !== 'forbidden' || !clock || !bestRoute(compiled, { ...plan, waiting: 'free' }, clock, effort))
    return [];
  return [{ path: ['waiting'], value: 'free', message: 'Waiting is forbidden (waiting); allowing it would work.' }];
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

function without(plan: Plan, { path, isLower }: Constraint): Plan {
  return withField(plan, path, isLower ? -Infinity : Infinity);
}
