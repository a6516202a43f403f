import { z } from 'zod';
import { amount, column, place, quantity } from '../../format/fields';
import { rowsOrTable, type RowList } from '../../tables/rows';
import { commonFields } from '../common';

const figure = amount.max(1e15);
const name = z.union([z.string(), z.int()]).optional();

const shipments = {
  field: 'shipments',
  noun: 'shipment',
  most: 200,
  row: z.strictObject({ name, from: place, trucks: figure, extraTrucks: figure.optional() }),
  columns: [
    { key: 'name', label: 'Name', type: 'text', names: ['shipment', 'shipper', 'id'] },
    { key: 'from', label: 'From', type: 'place', names: ['origin', 'node', 'at', 'place'], required: true },
    { key: 'trucks', label: 'Trucks', type: 'number', names: ['demand', 'loads', 'trips'], required: true },
    { key: 'extraTrucks', label: 'Extra trucks', type: 'number', names: ['extra', 'deviation'] },
  ],
} satisfies RowList;

const sites = {
  field: 'sites',
  noun: 'site',
  most: 100,
  row: z.strictObject({ name, at: place, cost: figure }),
  columns: [
    { key: 'name', label: 'Name', type: 'text', names: ['site', 'facility', 'id'] },
    { key: 'at', label: 'Place', type: 'place', names: ['node', 'location'], required: true },
    { key: 'cost', label: 'Cost', type: 'number', names: ['openingcost', 'fixedcost'], required: true },
  ],
} satisfies RowList;

export const DESIGN_LISTS = [shipments, sites] as const;
const DESIGN_METHODS = ['auto', 'cutting-planes', 'single-milp', 'local-search'] as const;

export const designSchema = z.strictObject({
  kind: z.literal('design'),
  ...commonFields,
  /** The column that carriers minimise. */
  carrierCost: column,
  /** Of one truck. Its budget is spent on roads, and a raised road is raised for every truck on it. */
  risk: quantity,
  shipments: rowsOrTable(shipments),
  /** How many shipments may send their extra trucks at once. */
  shipmentBudget: z.int().min(0).optional(),
  /** The candidates. */
  sites: rowsOrTable(sites),
  /** What one unit of risk is worth, in the unit of the sites' costs. */
  riskPrice: figure,
  /** `allow` takes a carrier with equally cheap routes to drive the planned one. `forbid` leaves it only one. */
  ties: z.enum(['allow', 'forbid']).optional(),
  /** The search stops once no design can be better by more than this share. */
  tolerance: amount.max(1).optional(),
  method: z.enum(DESIGN_METHODS).optional(),
});

export type DesignPlan = z.infer<typeof designSchema>;
