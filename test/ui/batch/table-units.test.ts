import { expect, it } from 'vitest';
import { tableOf } from '../../../src/report/table';
import { batchIn } from '../../../src/ui/batch/table-units';

it('gives the figures and messages of a batch in miles, and leaves names and minutes alone', () => {
  const row = ['Run of 16 km', 1.609344, 5, 'It is 16 km too long.'];
  const table = tableOf('Trips', ['Trip', 'Length (km)', 'Time (min)', 'Message'], [row]);
  const { columns, rows } = batchIn('us', { table, outcomes: [], warnings: [] }).table;
  expect(columns.map(({ heading }) => heading)).toEqual(['Trip', 'Length (mi)', 'Time (min)', 'Message']);
  expect(rows).toEqual([['Run of 16 km', expect.closeTo(1, 12), 5, 'It is 9.9 mi too long.']]);
});
