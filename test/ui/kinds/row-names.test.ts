import { expect, it } from 'vitest';
import { ROW_LISTS } from '../../../src/plan/schema';
import { withRowNames } from '../../../src/ui/kinds/rows/row-names';

it.each([
  ['capacities[0].road: no such road.', 'Cap 1, “Road”: no such road.'],
  ['trips[11].to: too far.\ntrips[2].count: too many.', 'Trip 12, “To”: too far.\nTrip 3, “Trucks”: too many.'],
  ['capacities[0].polygon: holds no road.', 'capacities[0].polygon: holds no road.'],
])('tells %j by the names in the window', (message, told) => {
  expect(withRowNames(message, ROW_LISTS.shared)).toBe(told);
});
