// What a planner should know about a route besides its figures.
import { loadWarnings } from '../../roads/presets';
import { preferredArcs } from '../../roads/rules/preferences';
import type { Obstacle } from '../../roads/trip';
import type { Path } from '../../solve/problem';
import { BREAK_RULES } from '../compile/break-rules';
import type { CompiledPlan } from '../compile/compiled-plan';
import { sumColumns, sumsOf } from '../compile/quantities';
import { boundCriteria, boundCriterion } from '../criteria/families';
import { amountInWords } from '../display/wording';
import { itineraryOf } from '../evaluate/itinerary';
import type { Route } from '../result';
import type { Objective } from '../schema';
import { obstaclesBehindDetour } from './restrictions';

export function planWarnings(compiled: CompiledPlan): string[] {
  const { network, plan, request, trip, preference } = compiled;
  const warnings = [...trip.warnings, ...(network.map ? loadWarnings(plan.load) : [])];
  if (preference) {
    warnings.push(
      `Preferred roads count ${preference.weight} times their value in "value"; every other figure is in full.`,
    );
  }
  if (!preference && preferredArcs(network, request)) {
    warnings.push('Preferred roads have no effect on a quantity with a criterion.');
  }
  warnings.push(...new Set([compiled, ...boundCriteria(compiled)].flatMap((part) => part.warnings)));
  if (!network.map && (plan.vehicle || plan.load)) {
    warnings.push(`${network.about.file} has no restrictions, so the vehicle and the load do not affect the route.`);
  }
  return warnings;
}

export function routeWarnings(compiled: CompiledPlan, path: Path, route: Route): string[] {
  const warnings = itineraryOf(compiled, path).warnings();
  const rule = compiled.plan.breaks && BREAK_RULES[compiled.plan.breaks];
  if (rule && route.clock!.worst > rule.dailyDriving) {
    const [driven, allowed] = [route.clock!.worst, rule.dailyDriving].map((minutes) =>
      amountInWords(minutes / 60, 'hours'),
    );
    warnings.push(
      `Driving may take ${driven}, more than the ${allowed} a day of ${rule.source}. Daily rest is not planned.`,
    );
  }
  return warnings;
}

/** Which of the plan's columns are estimates, and from what. */
export function planEstimates(compiled: CompiledPlan, quantities: readonly Objective[]): string[] {
  const { plan, model, clock } = compiled;
  const names: string[] = [];
  for (const quantity of [...quantities, ...(plan.limits ?? []), ...(plan.scoreBy ?? []), ...(clock ? [clock] : [])]) {
    for (const { of, deviation } of sumsOf(quantity)) names.push(...(deviation ? [of, deviation] : [of]));
  }
  for (const { columns } of boundCriteria(compiled)) names.push(...columns);
  return model.estimates(names);
}

const products = new WeakMap<Float64Array, { other: Float64Array; product: Float64Array }>();

/** The restrictions that keep the truck off the route that it would take without them. */
export function detourObstacles(compiled: CompiledPlan, objective: Objective, path: Path): Obstacle[] {
  const { network, plan } = compiled;
  if (!network.map && !plan.roads) return [];
  const columns =
    'criterion' in objective
      ? [boundCriterion(compiled, objective).standIn]
      : sumsOf(objective).map((sum) => sumColumns(compiled, sum, 'minimize').nominal);
  if (columns.some(({ isEverNegative }) => isEverNegative)) return [];
  const [values, other] = columns.map((column) => column.values);
  if (other && products.get(values)?.other !== other) {
    products.set(values, { other, product: values.map((value, arc) => value * other[arc]) });
  }
  return obstaclesBehindDetour(
    compiled,
    other ? products.get(values)!.product : values,
    itineraryOf(compiled, path).steps,
  );
}
