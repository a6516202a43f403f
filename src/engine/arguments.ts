// Types vanish at run time, so whatever a window sends is checked here.
import { resolve } from 'node:path';
import { z } from 'zod';
import { networkSourceSchema, type NetworkSource } from '../import/source';
import { InputError } from '../network/input-error';
import { stressOptionsSchema } from '../plan/analysis/draws';
import { tripSchema } from '../plan/custom/custom-trip';
import { resolveSource } from '../plan/files/plan-file';
import { withPlanPaths, type Located } from '../plan/files/plan-paths';
import { checkAnyPlan, checkPlan, fieldName } from '../plan/format/check';
import { MOST_REFERENCES, referenceSchema } from '../plan/references/schema';
import { KIND_NAMES, kindSchema, planSchema, type AnyPlan, type Plan } from '../plan/schema';
import { reportOptionsSchema } from '../report/options';

const { network, vehicle, load, roads, assumptions, depart, timeZone } = planSchema.shape;

export const placeSchema = z.object({ name: z.string(), file: z.string().optional(), download: z.boolean() });

const MOST_RANGE_BYTES = 64 * 2 ** 20;

const SCHEMAS = {
  source: networkSourceSchema,
  context: z.object({ network, vehicle, load, roads, assumptions, depart, timeZone }),
  trip: tripSchema,
  kind: z.enum(KIND_NAMES).nullish(),
  kindPlan: kindSchema,
  file: z.string().min(1),
  request: z.number(),
  lane: z.enum(['import', 'solve', 'report', 'curve', 'stress', 'match', 'batch', 'goals']),
  plans: z.array(z.unknown()).max(16),
  point: z.tuple([z.number(), z.number()]),
  options: reportOptionsSchema,
  layer: z.string().min(1),
  files: z.array(z.string().min(1)),
  id: z.uuid(),
  place: placeSchema,
  project: z.object({ plan: z.unknown(), checksum: z.string().min(1) }),
  offset: z.int().min(0),
  length: z.int().min(0).max(MOST_RANGE_BYTES),
  dial: z.string().nullish(),
  routes: z
    .array(referenceSchema)
    .min(1)
    .max(MOST_REFERENCES + 2),
  stress: stressOptionsSchema,
  table: z.object({
    title: z.string(),
    columns: z.array(z.object({ heading: z.string(), decimals: z.int().optional() })),
    rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
  }),
};

type Argument = keyof typeof SCHEMAS;

export function checked<Name extends Argument>(name: Name, value: unknown): z.infer<(typeof SCHEMAS)[Name]> {
  const parsed = SCHEMAS[name].safeParse(value);
  if (parsed.success) return parsed.data as z.infer<(typeof SCHEMAS)[Name]>;
  const [{ path, message }] = parsed.error.issues;
  throw new InputError(`${fieldName([name, ...path])}: ${message}.`);
}

export function checkedPath(value: unknown): string {
  return resolve(checked('file', value));
}

/** A source, or the bare path of one, with its paths made absolute. */
export function checkedSource(value: unknown, folder = '.'): NetworkSource {
  const source = checked('source', typeof value === 'string' ? { file: value } : value);
  return resolveSource(source, folder);
}

export function checkedPlan(value: unknown, folder = '.'): Located<Plan> {
  return withPlanPaths(checkPlan(value), (path) => resolve(folder, path));
}

export function checkedAnyPlan(value: unknown, folder = '.'): Located<AnyPlan> {
  return withPlanPaths(checkAnyPlan(value), (path) => resolve(folder, path));
}
