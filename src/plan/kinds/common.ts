// What the plans and results of every kind have.
import { z } from 'zod';
import { departureFields, effortFields, network, roadFields, schemaField } from '../format/fields';
import type { Result } from '../result';

export const commonFields = {
  ...schemaField,
  name: z.string().optional(),
  network: network.optional(),
  ...departureFields,
  ...roadFields,
  ...effortFields,
};

/** A kind adds `kind`, its answer, and `nominal`. One that has no `routes` of its own gives an empty list. */
export type CommonResult = Omit<Result, 'routes' | 'nominal' | 'references'>;
