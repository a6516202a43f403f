import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { townMap } from './networks';
import { startPlanner } from './planner';

const { write } = scratchFolder();

it('tells changes that work together in the chosen units, applies them at once and undoes them at once', async () => {
  const limits = [
    { of: 'length', max: 0.1609344 },
    { of: 'time', max: 0.1 },
  ];
  const network = write('town.osm', townMap('High Street'));
  const planner = await startPlanner(
    write('plan.json', { network, from: '1', to: '2', minimize: { of: 'time' }, limits }),
  );
  await planner.sees(/length is 0\.1609 km; the least that would work is [\d.]+ km/);
  await planner.choose('US');
  await planner.sees(/length is 0\.1 mi; the least that would work is [\d.]+ mi/);

  await planner.button('Apply all').click();
  await planner.sees('Proven best');
  await planner.button('Undo').click();
  await planner.sees('These changes together give a route');
  expect(await planner.results.getByText(/\d km/).count()).toBe(0);
});
