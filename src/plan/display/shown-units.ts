// Plans and results are metric. This is how their amounts and sentences are shown, in the window and in reports alike.
import type { KindResult, Outcome, Remedy, Result, Route } from '../result';
import { amountInWords, unitOf } from './wording';

export type UnitSystem = 'metric' | 'us';

/** A unit as shown, and what one of the plan's own units is in it. */
interface ShownUnit {
  unit: string;
  factor: number;
}

const POUNDS_PER_KILOGRAM = 1 / 0.45359237;
const MILES_PER_KILOMETRE = 1 / 1.609344;
const GALLONS_PER_LITRE = 1 / 3.785411784;

const US_UNITS = new Map<string, ShownUnit>([
  ['km', { unit: 'mi', factor: MILES_PER_KILOMETRE }],
  ['km/h', { unit: 'mph', factor: MILES_PER_KILOMETRE }],
  ['m', { unit: 'ft', factor: 1 / 0.3048 }],
  ['t', { unit: 'lb', factor: 1000 * POUNDS_PER_KILOGRAM }],
  ['kg', { unit: 'lb', factor: POUNDS_PER_KILOGRAM }],
  ['l', { unit: 'gal', factor: GALLONS_PER_LITRE }],
  ['per l', { unit: 'per gal', factor: 1 / GALLONS_PER_LITRE }],
  ['l per 100 km', { unit: 'gal per 100 mi', factor: GALLONS_PER_LITRE / MILES_PER_KILOMETRE }],
  ['per km', { unit: 'per mi', factor: 1 / MILES_PER_KILOMETRE }],
  ['km per min', { unit: 'mi per min', factor: MILES_PER_KILOMETRE }],
  ['per km²', { unit: 'per sq mi', factor: MILES_PER_KILOMETRE ** -2 }],
]);

/** Quoted text is the planner's or the map's, and a capital after the unit is the rest of a name: "5 km Road". */
const QUOTED_OR_AMOUNT =
  /"[^"]*"|“[^”]*”|(?<![\w.,=-])(\d+(?:,\d{3})*(?:\.\d+)?) (km\/h|per km²|km|kg|m|t|l per 100 km|l)(?![\p{L}\d/²]| \p{Lu})/gu;

export function shownUnit(unit: string, system: UnitSystem): ShownUnit {
  return (system === 'us' && US_UNITS.get(unit)) || { unit, factor: 1 };
}

/** A setting in the unit shown: as it was typed in that unit, or else without the idle digits of its conversion. */
export function shownSetting(value: number, unit: string, system: UnitSystem): number {
  const { factor } = shownUnit(unit, system);
  if (factor === 1) return Number(value.toPrecision(12));
  const [converted, typed] = [9, 6].map((digits) => Number((value * factor).toPrecision(digits)));
  if (converted === typed) return typed;
  // Upwards, so that no truck is shown as lighter than it is.
  return converted >= 10_000 ? 100 * Math.ceil(converted / 100) : Number(converted.toPrecision(3));
}

/** One of the engine's sentences, with each amount converted. */
export function sentenceIn(system: UnitSystem, sentence: string): string {
  if (system === 'metric') return sentence;
  return sentence.replace(QUOTED_OR_AMOUNT, (whole, figure: string | undefined, metric: string) => {
    if (figure === undefined) return whole;
    const { unit, factor } = shownUnit(metric, system);
    const value = Number(figure.replaceAll(',', '')) * factor;
    // A sign's height or weight needs its digits; a distance has no more than it came with.
    const given = figure.replace(/\D/g, '').replace(/^0+/, '').length;
    const digits = unit === 'lb' || (unit === 'ft' && value < 100) ? 4 : Math.min(4, Math.max(2, given));
    return amountInWords(Number(value.toPrecision(digits)), unit, digits);
  });
}

/** A result with its sentences converted. Its numbers stay metric, and a share gets a unit that says so. */
export function resultIn(system: UnitSystem, result: Result): Result {
  const told = (sentence: string): string => sentenceIn(system, sentence);
  const named = <Own extends Outcome>(outcome: Own): Own => ({ ...outcome, unit: unitOf(outcome) });
  const routeIn = (route: Route): Route => ({
    ...route,
    objective: named(route.objective),
    limits: route.limits.map(named),
    scores: route.scores?.map(named),
    violations: route.violations.map((violation) => ({ ...violation, message: told(violation.message) })),
  });
  const obstaclesIn = (obstacles: Result['obstacles']): Result['obstacles'] =>
    obstacles.map((obstacle) => ({ ...obstacle, restriction: told(obstacle.restriction) }));
  const messageOf = ({ message, usMessage }: Remedy): string => (system === 'us' && usMessage) || told(message);
  const remediesIn = (remedies: Remedy[]): Remedy[] =>
    remedies.map((remedy) => ({ ...remedy, message: messageOf(remedy) }));
  const reason = [...result.remedies, ...(result.jointRemedies ?? [])].reduce(
    (text, remedy) => text.replace(remedy.message, () => messageOf(remedy)),
    result.reason,
  );

  return {
    ...result,
    routes: result.routes.map(routeIn),
    nominal: result.nominal && routeIn(result.nominal),
    references: result.references?.map((scored) => ({
      ...scored,
      route: scored.route && routeIn(scored.route),
      obstacles: obstaclesIn(scored.obstacles),
      notes: scored.notes.map(told),
    })),
    summary: told(result.summary),
    reason: told(reason),
    remedies: remediesIn(result.remedies),
    jointRemedies: result.jointRemedies && remediesIn(result.jointRemedies),
    obstacles: obstaclesIn(result.obstacles),
    estimates: result.estimates.map(told),
    warnings: result.warnings.map(told),
  };
}

/** The same for the other kinds of plan. */
export function kindResultIn(system: UnitSystem, result: KindResult): KindResult {
  const told = (sentence: string): string => sentenceIn(system, sentence);
  const { summary, reason, estimates, warnings } = result;
  return {
    ...result,
    summary: told(summary),
    reason: told(withoutFieldNames(reason)),
    estimates: estimates.map(told),
    warnings: warnings.map(told),
  };
}

/** The engine names fields for those who write plan files. Elsewhere they would only puzzle. */
export function withoutFieldNames(sentence: string): string {
  return sentence
    .replace(/ \((\w+\[\d+\][^ )]*|replan\.maxDetours|minimize\.cap|waiting)\)/g, '')
    .replace(/(?<=larger )(time|memory)Limit/g, '$1 limit')
    .replace(/^"(from|to)"/, (_, end) => (end === 'from' ? 'The origin' : 'The destination'))
    .replace(/^"via\[(\d+)\]\.at"/, (_, stop) => `Stop ${Number(stop) + 1}`);
}

/** The reason, less what the remedies listed beside it say again. */
export function plainReason({ reason, remedies, jointRemedies = [] }: Result): string {
  const rest = [...remedies, ...jointRemedies].reduce(
    (text, { message }) => text.replace(`Or: ${message}`, '').replace(message, ''),
    jointRemedies.length > 0 ? reason.replace(' These together are:', '') : reason,
  );
  return withoutFieldNames(rest).replace(/ {2,}/g, ' ').trim();
}
