import { z } from 'zod';
import { roadReference } from '../../../roads/edits';
import { amount, column, moment, place, productFields, quantity, roadFields, sumFields } from '../../format/fields';
import { rowsOrTable, type RowList } from '../../tables/rows';
import { commonFields } from '../common';

export const MOST_TRUCKS = 5000;
/** As a capacity's `of`, it counts trucks, unless the network has a column of this name. */
export const TRUCKS = 'trucks';

const name = z.union([z.string(), z.int()]).optional();

const trips = {
  field: 'trips',
  noun: 'trip',
  most: 2000,
  row: z.strictObject({
    name,
    from: place.optional(),
    to: place.optional(),
    /** The number of trucks. They may be given different routes. */
    count: z.int().min(1).max(MOST_TRUCKS).optional(),
    /** These three replace the plan's own. */
    depart: moment.optional(),
    vehicle: roadFields.vehicle,
    load: roadFields.load,
  }),
  columns: [
    { key: 'name', label: 'Trip', type: 'text', names: ['id', 'order', 'reference'] },
    { key: 'from', label: 'From', type: 'place', names: ['origin', 'start', 'source'], required: true },
    { key: 'to', label: 'To', type: 'place', names: ['destination', 'end', 'target'], required: true },
    { key: 'count', label: 'Trucks', type: 'number', names: ['vehicles', 'number'] },
    { key: 'depart', label: 'Departure', type: 'moment', names: ['leave', 'time'] },
    { key: 'vehicle', label: 'Vehicle', type: 'vehicle', names: ['truck'] },
    { key: 'load', label: 'Load', type: 'load', names: ['cargo', 'product'] },
  ],
} satisfies RowList;

const road = z.union([roadReference, z.int()]);

const capacities = {
  field: 'capacities',
  noun: 'cap',
  most: 500,
  row: z.strictObject({
    name,
    ...sumFields,
    of: column.optional(),
    product: productFields.product.optional(),
    max: amount.max(1e15),
    /** These three narrow it to some roads: by name or id, to tunnels, and to what lies within a district. */
    road: z.union([road, z.array(road).min(1)]).optional(),
    tunnels: z.boolean().optional(),
    polygon: z
      .array(z.tuple([z.number(), z.number()]))
      .min(3)
      .max(10_000)
      .optional(),
    /** Minutes. A count of trucks then holds afresh in each such span from midnight. */
    period: z.number().min(1).optional(),
  }),
  columns: [
    { key: 'name', label: 'Name', type: 'text', names: ['id', 'capacity', 'district'] },
    { key: 'of', label: 'Counts', type: 'text', names: ['quantity', 'column'] },
    { key: 'road', label: 'Road', type: 'text', names: ['tunnel', 'street', 'way', 'bridge'] },
    { key: 'max', label: 'At most', type: 'number', names: ['limit', 'cap', 'maximum'], required: true },
    { key: 'period', label: 'Trucks count per', type: 'number', names: ['per', 'minutes'], unit: 'min' },
    { key: 'deviation', label: 'Deviation', type: 'text' },
    { key: 'budget', label: 'Budget', type: 'number' },
    { key: 'budgetOf', label: 'Budget of', type: 'text' },
  ],
} satisfies RowList;

export const SHARED_LISTS = [trips, capacities] as const;

export const sharedSchema = z.strictObject({
  kind: z.literal('shared'),
  ...commonFields,
  trips: rowsOrTable(trips),
  /** Summed over the fleet. Each truck counts at its own worst. */
  minimize: quantity.optional(),
  capacities: rowsOrTable(capacities).optional(),
  /** Lets trucks leave up to `most` minutes late, in steps, at a price per minute. */
  postpone: z
    .strictObject({ most: amount, step: z.number().positive().optional(), price: amount.max(1e15).optional() })
    .optional(),
  method: z.enum(['auto', 'exact', 'matheuristic']).optional(),
});

export type SharedPlan = z.infer<typeof sharedSchema>;
export type SharedTrip = z.infer<typeof trips.row>;
export type SharedCapacity = z.infer<typeof capacities.row>;
