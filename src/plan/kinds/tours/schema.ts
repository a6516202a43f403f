import { z } from 'zod';
import { TOURS_METHODS } from '../../../solve/tours/problem';
import { amount, moment, place, roadFields, sum } from '../../format/fields';
import { rowsOrTable, type RowList } from '../../tables/rows';
import { commonFields } from '../common';

export { isSamePlan, stopIds, stopLabel, vehicleIds } from './ids';
export { departureFrom, hasWindow, isLate, timeScale, timeText, windowText } from './times';

const figure = amount.max(1e12);
const AMOUNTS = [
  'quantity',
  'amount',
  'weight',
  'volume',
  'litres',
  'liters',
  'gallons',
  'kg',
  'tonnes',
  'tons',
  'pallets',
];
/** "Order (kg)" is a demand, although "Order" alone is an id. */
const ORDERS = [...AMOUNTS, 'size', 'qty', 'units', 'l', 'gal', 'm3', 't', 'lb', 'lbs'].map((name) => `order${name}`);
const id = z.union([z.string().min(1), z.int()]);

export const VEHICLE_LIST = {
  field: 'vehicles',
  noun: 'vehicle',
  most: 200,
  row: z.strictObject({
    id: id.optional(),
    count: z.int().min(0).max(10_000).optional(),
    /** In the unit of the stops' demands. */
    capacity: figure.optional(),
    /** By default the plan's. */
    depot: place.optional(),
    /** Where its tours end, if not at the depot. */
    end: place.optional(),
    /** False ends each tour at its last stop. */
    returns: z.boolean().optional(),
    shiftStart: moment.optional(),
    shiftEnd: moment.optional(),
    /** For using one, in the unit of `minimize`. */
    fixedCost: figure.optional(),
    /** Makes `shiftEnd` soft, at this cost for each unit of the clock. */
    overtimeCost: figure.optional(),
    /** In place of the plan's. */
    vehicle: roadFields.vehicle,
    load: roadFields.load,
  }),
  columns: [
    { key: 'id', label: 'Name', type: 'text', names: ['vehicleid', 'plate', 'driver'] },
    { key: 'count', label: 'How many', type: 'number', names: ['number', 'available'] },
    { key: 'capacity', label: 'Capacity', type: 'number', names: ['payload'] },
    { key: 'depot', label: 'Depot', type: 'place', names: ['base', 'home'] },
    { key: 'end', label: 'Ends at', type: 'place', names: ['enddepot'] },
    { key: 'shiftStart', label: 'Shift starts', type: 'moment', names: ['open', 'from', 'earliest'] },
    { key: 'shiftEnd', label: 'Shift ends', type: 'moment', names: ['close', 'until', 'latest'] },
    { key: 'fixedCost', label: 'Fixed cost', type: 'number' },
    { key: 'overtimeCost', label: 'Overtime cost', type: 'number' },
    { key: 'vehicle', label: 'Truck', type: 'vehicle', names: ['type'] },
    { key: 'load', label: 'Load', type: 'load', names: ['goods'] },
  ],
} satisfies RowList;

export const STOP_LIST = {
  field: 'stops',
  noun: 'stop',
  most: 2000,
  row: z.strictObject({
    /** By default its name, or else its node, or else its number in the list. */
    id: id.optional(),
    name: z.string().min(1).optional(),
    at: place,
    demand: figure.optional(),
    service: figure.optional(),
    /** Bounds on the start of service. */
    open: moment.optional(),
    close: moment.optional(),
    /** Makes `close` soft, at this cost for each unit of the clock. */
    lateCost: figure.optional(),
    /** The only vehicles that may serve it: their ids, as a list or separated by ";". */
    vehicles: z.union([z.string().min(1), z.array(id)]).optional(),
  }),
  columns: [
    { key: 'name', label: 'Name', type: 'text', names: ['customer', 'stop', 'label'] },
    { key: 'at', label: 'Place', type: 'place', names: ['node', 'location', 'position'], required: true },
    { key: 'demand', label: 'Demand', type: 'number', names: [...AMOUNTS, ...ORDERS] },
    {
      key: 'service',
      label: 'Service',
      type: 'number',
      names: ['servicetime', 'duration', 'unloading', 'unloadingtime'],
    },
    {
      key: 'open',
      label: 'Opens',
      type: 'moment',
      names: ['from', 'deliverfrom', 'earliest', 'ready', 'readytime', 'windowstart'],
    },
    {
      key: 'close',
      label: 'Closes',
      type: 'moment',
      names: ['to', 'until', 'deliverby', 'arriveby', 'latest', 'due', 'deadline', 'windowend'],
    },
    { key: 'lateCost', label: 'Cost of lateness', type: 'number', names: ['penalty'] },
    { key: 'vehicles', label: 'Only by', type: 'text', names: ['vehicle'] },
    { key: 'id', label: 'Id', type: 'text', names: ['stopid', 'order', 'orderid', 'orderno', 'no', 'number'] },
  ],
} satisfies RowList;

export const TOURS_LISTS = [VEHICLE_LIST, STOP_LIST] as const;

export const toursSchema = z.strictObject({
  kind: z.literal('tours'),
  ...commonFields,
  /** A file in Solomon's layout, in place of the network, the vehicles and the stops. */
  solomon: z.string().min(1).optional(),
  /** These two are for the vehicles that do not say. */
  depot: place.optional(),
  returns: z.boolean().optional(),
  vehicles: rowsOrTable(VEHICLE_LIST).optional(),
  stops: rowsOrTable(STOP_LIST).optional(),
  minimize: sum.optional(),
  /** Its budget counts the late legs of each vehicle. */
  clock: sum.optional(),
  /** For the stops that have none of their own. */
  lateCost: figure.optional(),
  /** Minimise the cost of lateness, and only then the rest. */
  latenessFirst: z.boolean().optional(),
  method: z.enum(TOURS_METHODS).optional(),
  seed: z
    .int()
    .min(0)
    .max(2 ** 31)
    .optional(),
});

export type ToursPlan = z.infer<typeof toursSchema>;
export type VehicleRow = z.infer<typeof VEHICLE_LIST.row>;
export type StopRow = z.infer<typeof STOP_LIST.row>;
