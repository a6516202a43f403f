// The fields that several kinds of plan have in common.
import { z } from 'zod';
import { networkSourceSchema } from '../../import/source';
import { roadEditsSchema } from '../../roads/edits';
import { loadSchema, vehicleSchema } from '../../roads/truck';

export const column = z.string().min(1);
export const amount = z.number().min(0);

/** A node id, or [longitude, latitude]. */
export const place = z.union([z.string().min(1), z.int(), z.tuple([z.number(), z.number()])], {
  error: 'expected a node id or [longitude, latitude]',
});

/** A number on the clock or, after a dated departure, a local time such as "2027-03-02T09:30" or "09:30". */
export const moment = z.union([z.number(), z.string().min(1)], { error: 'expected a number or a local time' });

export const sumFields = {
  of: column,
  /** A column, or a share of the nominal value such as "25%". */
  deviation: column.optional(),
  budget: amount.optional(),
  /** The budget is an amount of this column, not a count of arcs. */
  budgetOf: column.optional(),
  confidence: z.number().gt(0).lt(1).optional(),
};
export const sum = z.strictObject(sumFields);
export const productFields = { product: z.tuple([sum, sum]) };
export const quantity = z.union([sum, z.strictObject(productFields)]);

/** Lets an editor check a plan as it is typed. It is never read. */
export const schemaField = { $schema: z.string().optional() };

export const network = z.union([z.string().min(1), networkSourceSchema]);

/** What decides which roads are open, and what they cost. */
export const roadFields = {
  vehicle: vehicleSchema.optional(),
  load: z.union([loadSchema, z.array(loadSchema)]).optional(),
  roads: roadEditsSchema.optional(),
  /** Values in place of the defaults of the delay and risk model, by key. */
  assumptions: z.record(z.string(), amount).optional(),
};

export const departureFields = { depart: moment.optional(), timeZone: z.string().optional() };

export const effortFields = {
  /** Seconds. */
  timeLimit: z.number().positive().optional(),
  /** Megabytes for one search. */
  memoryLimit: z.number().positive().optional(),
};
