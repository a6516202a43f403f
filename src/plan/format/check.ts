import type { z } from 'zod';
import { InputError } from '../../network/input-error';
import { sourceFaults } from '../criteria/scenarios/source';
import { kindOf, usesNetwork } from '../kinds/registry';
import { draftSchema, isKindPlan, kindSchema, KIND_NAMES, planSchema } from '../schema';
import type { AnyDraft, AnyPlan, Plan } from '../schema';
import { quantityFaults, sumFaults } from './quantity-faults';

export type FieldPath = readonly PropertyKey[];

/** As it would be written in code: `limits[0].max`. */
export function fieldName(path: FieldPath): string {
  return path
    .map((key, depth) => (typeof key === 'number' ? `[${key}]` : `${depth > 0 ? '.' : ''}${String(key)}`))
    .join('');
}

/** The plan, if it is well formed. Otherwise an `InputError` names each faulty field. */
export function checkAnyPlan(value: unknown): AnyPlan {
  const plan = parsed(namesOtherKind(value) ? kindSchema : planSchema, value);
  if (!isKindPlan(plan)) return refuse(ruleFaults(plan)) ?? plan;
  const lacksNetwork = !plan.network && usesNetwork(plan);
  return refuse(lacksNetwork ? ['network: this field is missing.'] : kindOf(plan).faults(plan)) ?? plan;
}

/** The same, for what can be done only with a single trip. */
export function checkPlan(value: unknown): Plan {
  const plan = checkAnyPlan(value);
  if (isKindPlan(plan)) throw new InputError(`kind: this takes the plan of one route, not a "${plan.kind}" plan.`);
  return plan;
}

/** Work in progress needs only the form of a plan: its ends may be missing, and its fields may disagree. */
export function checkDraft(value: unknown): AnyDraft {
  return parsed(namesOtherKind(value) ? kindSchema : draftSchema, value);
}

function namesOtherKind(value: unknown): boolean {
  const kind = (value as { kind?: unknown } | null)?.kind ?? 'route';
  if (kind === 'route') return false;
  if (KIND_NAMES.some((name) => name === kind)) return true;
  throw new InputError(`kind: expected one of ${['route', ...KIND_NAMES].map((name) => `"${name}"`).join(', ')}.`);
}

function parsed<Schema extends z.ZodType>(schema: Schema, value: unknown): z.infer<Schema> {
  const { data, error } = schema.safeParse(value, { reportInput: true });
  return refuse(error?.issues.flatMap((issue) => describe(issue, [])) ?? []) ?? data!;
}

export function refuse(faults: readonly string[]): undefined {
  if (faults.length > 0) throw new InputError(faults.slice(0, 5).join(' '));
}

function describe(issue: z.core.$ZodIssue, parent: FieldPath): string[] {
  const path = [...parent, ...issue.path];
  const field = fieldName(path) || 'The plan';
  if (issue.code === 'unrecognized_keys')
    return issue.keys.map((key) => `${fieldName([...path, key])}: unknown field.`);
  if (issue.input === undefined) return [`${field}: this field is missing.`];
  if (issue.code === 'invalid_union') {
    // The faults worth telling are those of the form that the value comes nearest to.
    const distance = (issues: z.core.$ZodIssue[]): number =>
      issues.reduce(
        (sum, { code, path: inner }) => sum + (inner.length > 0 ? 1 : code === 'invalid_type' ? 1000 : 2),
        0,
      );
    const [nearest] = issue.errors.toSorted((a, b) => distance(a) - distance(b));
    if (nearest && distance(nearest) < 1000) return nearest.flatMap((inner) => describe(inner, path));
    if (issue.message === 'Invalid input') return nearest.flatMap((inner) => describe(inner, path));
  }
  const cause = issue.message.replace(/^(Invalid input|Invalid option|Too small|Too big): /, '');
  return [`${field}: ${cause}.`];
}

function ruleFaults(plan: Plan): string[] {
  const faults: string[] = [];
  if (!plan.minimize && !plan.tradeOff) faults.push('minimize: this field is missing. Give it, or tradeOff.');
  if (plan.minimize && plan.tradeOff) faults.push('tradeOff: give either minimize or tradeOff, not both.');
  if (plan.minimize) faults.push(...quantityFaults(plan.minimize, 'minimize'));
  plan.scoreBy?.forEach((quantity, index) => faults.push(...quantityFaults(quantity, `scoreBy[${index}]`)));
  for (const [name, { scenarios }] of Object.entries(plan.derive ?? {}))
    faults.push(...sourceFaults(scenarios, `derive.${name}.scenarios`));
  if (plan.clock) faults.push(...sumFaults(plan.clock, 'clock'));
  plan.tradeOff?.forEach((criterion, index) => {
    if ('of' in criterion || 'product' in criterion) faults.push(...quantityFaults(criterion, `tradeOff[${index}]`));
  });
  plan.limits?.forEach((limit, index) => {
    const field = `limits[${index}]`;
    faults.push(...quantityFaults(limit, field));
    if ('criterion' in limit) return;
    if (limit.max === undefined && limit.min === undefined) faults.push(`${field}: a limit needs max, min or both.`);
    if ((limit.min ?? -Infinity) > (limit.max ?? Infinity)) faults.push(`${field}: min is above max.`);
  });
  return faults;
}
