import { z } from 'zod';
import { amount, place, quantity } from '../../format/fields';
import { rowsOrTable, type RowList } from '../../tables/rows';
import { commonFields } from '../common';

export const MOST_SEGMENTS = 100_000;

const figure = z.number().min(-1e100).max(1e100);
const level = z.number().min(-1e9).max(1e9);
const length = z.number().positive().max(1e9);
const speed = z.number().positive().max(300);

const segments = {
  field: 'segments',
  noun: 'segment',
  most: MOST_SEGMENTS,
  row: z.strictObject({ current: level, slope: figure, length: length.optional() }),
  columns: [
    { key: 'current', label: 'Current level', type: 'number', names: ['level', 'x'], required: true },
    { key: 'slope', label: 'Slope', type: 'number', names: ['slopes', 'gradient', 'c'], required: true },
    { key: 'length', label: 'Length', type: 'number', names: ['lengths'] },
  ],
} satisfies RowList;

const approved = {
  field: 'approved',
  noun: 'approved speed',
  most: 5000,
  row: z.strictObject({ start: amount, speed }),
  columns: [
    { key: 'start', label: 'From', type: 'number', names: ['km', 'fromkm', 'distance'], unit: 'km', required: true },
    { key: 'speed', label: 'Speed', type: 'number', names: ['band', 'approved'], unit: 'km/h', required: true },
  ],
} satisfies RowList;

export const PROFILE_LISTS = [approved, segments] as const;

/** What a plan along a route assumes where it does not say. Prices are in any one currency. */
export const PROFILE_DEFAULTS = {
  hourPrice: 60,
  fuelPrice: 1.6,
  riskPrice: 0,
  fuelUse: 32,
  riskExponent: 3,
  latePrice: 1,
  segmentLength: 0.1,
} as const;

const figureFields = {
  levels: z.array(level).max(256).optional(),
  current: z.array(level).max(MOST_SEGMENTS).optional(),
  slopes: z.array(figure).max(MOST_SEGMENTS).optional(),
  lengths: z.array(length).max(MOST_SEGMENTS).optional(),
  /** In place of the three lists above. */
  segments: rowsOrTable(segments).optional(),
};

const routeFields = {
  from: place.optional(),
  to: place.optional(),
  via: z
    .array(z.strictObject({ at: place }))
    .max(100)
    .optional(),
  /** What chooses the route; by default its time. */
  minimize: quantity.optional(),
  /** In km/h. */
  bands: z.array(speed).max(32).optional(),
  /** Each holds from its kilometre up to the next one's. Before the first, the highest legal band is approved. */
  approved: rowsOrTable(approved).optional(),
  hourPrice: amount.max(1e12).optional(),
  /** For a litre. */
  fuelPrice: amount.max(1e12).optional(),
  /** For one unit of the risk column. */
  riskPrice: amount.max(1e15).optional(),
  /** Litres per 100 km at 80 km/h. */
  fuelUse: amount.max(1000).optional(),
  /** Risk grows with this power of the speed. */
  riskExponent: amount.max(10).optional(),
  /** Minutes of driving. Going over costs `latePrice` times the square of the excess. */
  arriveWithin: amount.optional(),
  latePrice: amount.max(1e12).optional(),
  /** In km. */
  segmentLength: z.number().min(0.01).optional(),
};

const FIGURE_FIELDS = Object.keys(figureFields) as (keyof typeof figureFields)[];
export const ROUTE_FIELDS = Object.keys(routeFields) as (keyof typeof routeFields)[];

export const profileSchema = z.strictObject({
  kind: z.literal('profile'),
  ...commonFields,
  ...figureFields,
  ...routeFields,
  /** The price of a jump of one level or, along a route, of one band. */
  switchCost: amount.max(1e100).optional(),
  /** The most that Σ length × |new − current| may be. Along a route, in bands × km. By default there is no limit. */
  budget: amount.optional(),
  method: z.enum(['auto', 'dynamic-program', 'a-star']).optional(),
});

export type ProfilePlan = z.infer<typeof profileSchema>;

/** Whether the plan revises speeds along a route, and not a profile given by its figures. */
export function isAlongRoute(plan: ProfilePlan): boolean {
  return FIGURE_FIELDS.every((field) => plan[field] === undefined);
}
