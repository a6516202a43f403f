import { expect, it } from 'vitest';
import { z } from 'zod';
import { moment, place, roadFields } from '../../../src/plan/format/fields';
import { SHARED_LISTS, STOP_LIST, VEHICLE_LIST } from '../../../src/plan/schema';
import { readRows } from '../../../src/plan/tables/read-rows';
import type { RowList } from '../../../src/plan/tables/rows';
import { scratchFolder } from '../../support/scratch';
import { workbook } from '../../support/workbook';

const scratch = scratchFolder();
const list: RowList = {
  field: 'stops',
  noun: 'stop',
  most: 3,
  row: z.strictObject({
    name: z.string().optional(),
    at: place,
    depot: place.optional(),
    trucks: z.int().min(1).optional(),
    close: moment.optional(),
    vehicle: roadFields.vehicle,
    load: roadFields.load,
  }),
  columns: [
    { key: 'name', label: 'Name', type: 'text', names: ['customer'] },
    { key: 'at', label: 'Place', type: 'place', required: true },
    { key: 'depot', label: 'Depot', type: 'place' },
    { key: 'trucks', label: 'Trucks', type: 'number' },
    { key: 'close', label: 'Closes', type: 'moment' },
    { key: 'vehicle', label: 'Vehicle', type: 'vehicle' },
    { key: 'load', label: 'Load', type: 'load' },
  ],
};
const read = async (content, name = 'stops.csv') => (await readRows(scratch.write(name, content), list)).rows;

const rows = [
  { name: 'Åby', at: [11.5, 57.25], depot: '7', trucks: 2, close: '14:30', vehicle: { preset: 'eu-tanker' }, load: [] },
  { at: [12, 58], close: 90, load: { preset: 'petrol' } },
];

it.each([
  [
    'a clean file',
    'name,lon,lat,depot,trucks,close,vehicle,load\nÅby,11.5,57.25,7,2,14:30,eu-tanker,none\n,12,58,,,90,,petrol\n',
  ],
  [
    'a spreadsheet’s export',
    Buffer.from(
      'Stops for May;;;;;;;\r\nCUSTOMER;Latitude (°);Longitude (°);Depot ID;Trucks;Closes;Vehicle;Load\r\n' +
        'Åby;57,25;11,5;7;2;2:30 PM;EU-Tanker;Not dangerous\r\n;;;;;;;\r\n;58;12;;;90;;Petrol\r\nTotal;;;;2;;;\r\n',
      'latin1',
    ),
  ],
])('reads %s', async (_, content) => {
  expect(await read(content)).toEqual(rows);
});

it('finds its sheet in a workbook', async () => {
  const sheets = {
    Notes: [['Made in May']],
    Stops: [
      ['place', 'depot_lon', 'depot_lat'],
      ['4', 11.5, 57],
    ],
  };
  expect(await read(workbook(sheets), 'stops.xlsx')).toEqual([{ at: '4', depot: [11.5, 57] }]);
});

it.each([
  ['name,trucks\na,1', 'stops.csv needs the column "at", or "at_lon" and "at_lat". It has "name", "trucks".'],
  ['at,trucks\n', 'stops.csv has a header, but no stops.'],
  ['at,trucks\n1,1\n2,1\n3,1\n4,1', 'stops.csv has more than 3 stops.'],
  ['at,trucks\n1,1\n,1', 'stops.csv, line 3: "at" is empty.'],
  ['at,trucks\n1,0', 'stops.csv, line 2, column "trucks": expected number to be >=1.'],
  ['at,trucks\n1,two', 'stops.csv, line 2, column "trucks": "two" is not a number'],
  ['lon,lat,trucks\n11,,1', 'stops.csv, line 2: the place has only one coordinate.'],
  ['at,close\n1,noon', 'stops.csv, line 2, column "close": "noon" is not a time'],
  ['at,vehicle\n1,bicycle', 'stops.csv, line 2, column "vehicle": there is no preset "bicycle"'],
])('names the place and cause of a fault in %j', async (content, words) => {
  await expect(read(content)).rejects.toThrow(words);
});

it('takes a column of number plates for the names, or leaves it out if there are names', async () => {
  const trips = await readRows(
    scratch.write('trips.csv', 'From,To,Truck\n1,2,ABC 12T\n1,3,\n1,4,HD-X 7'),
    SHARED_LISTS[0],
  );
  expect(trips.rows.map(({ name }) => name)).toEqual(['ABC 12T', undefined, 'HD-X 7']);
  expect(trips.warnings).toEqual([expect.stringMatching(/"Truck" names no preset.*the plan’s own vehicle/)]);
  const fleet = await readRows(scratch.write('fleet.csv', 'Truck,Type\nABC 123,eu-van'), VEHICLE_LIST);
  expect(fleet).toEqual({ rows: [{ id: 'ABC 123', vehicle: { preset: 'eu-van' } }], warnings: [] });
  expect(await read('vehicle,at,customer\nABC 123,1,Åby')).toEqual([{ name: 'Åby', at: '1' }]);
});

it.each(['Tanker 40 t', '7.5T', 'ABC 123\n1,eu-van'])('takes no vehicles such as %j for number plates', (cells) =>
  expect(read(`at,vehicle\n1,${cells}`)).rejects.toThrow('line 2, column "vehicle": there is no preset'),
);

it('takes the label of a preset for that preset, whatever its digits', async () => {
  expect(await read('at,vehicle\n1,"VAN, 3.5 T (EUROPE)"')).toEqual([{ at: '1', vehicle: { preset: 'eu-van' } }]);
});

it('keeps a last stop that is called Total', async () => {
  expect(await read('name,at,trucks\nShell,1,1\nTotal,2,1')).toHaveLength(2);
  expect(await read('name,lon,lat\nShell,11,57\nTotal,12,58')).toHaveLength(2);
});

it.each(['Order (litres)', 'Order [m³]', 'Order qty', 'Litres'])(
  'takes %j for the demand, not for the id',
  async (heading) => {
    const orders = scratch.write('orders.csv', `Place,${heading},Order,Unloading (min),Deliver by\n1,300,A7,15,10:00`);
    expect(await readRows(orders, STOP_LIST)).toEqual({
      rows: [{ at: '1', demand: 300, id: 'A7', service: 15, close: '10:00' }],
      warnings: [],
    });
  },
);

it('says under which headings a column that it left out would be read', async () => {
  const { warnings } = await readRows(
    scratch.write('stops.csv', 'name,lon,lat,depot,trucks,vehicle,Last call\nA,1,2,,,,9'),
    list,
  );
  expect(warnings).toEqual([
    'stops.csv: no use was made of "Last call". Columns are also read under "Closes", "Load".',
  ]);
});
