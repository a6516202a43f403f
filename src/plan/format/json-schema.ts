import { z } from 'zod';
import { kindSchema, planSchema } from '../schema';

/** The form of a plan of any kind, for editors and other programs. The rules between its fields are not in it. */
export function planJsonSchema(): object {
  const anyPlan = z.union([planSchema, ...kindSchema.options]).meta({ title: 'A Hedgeway plan' });
  return z.toJSONSchema(anyPlan, { io: 'input', reused: 'ref', target: 'draft-7' });
}
