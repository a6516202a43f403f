import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { THREE_WAYS, THREE_WAYS_NODES } from './networks';
import { startPlanner } from './planner';

const scratch = scratchFolder();

it('previews a table, takes corrections, sums up and saves a network that opens again', async () => {
  const islands = `${THREE_WAYS}Isle,Skerry,1,0,0\n`;
  const planner = await startPlanner(scratch.write('roads.csv', islands));
  const dialog = planner.page.getByRole('dialog');
  await dialog.getByRole('cell', { name: 'Bridge' }).first().waitFor();
  await dialog.getByLabel('Roads are').selectOption({ label: 'Two-way' });
  await planner.chooseFiles([scratch.write('places.csv', `${THREE_WAYS_NODES}Isle,8.6,49.5\nSkerry,8.7,49.5\n`)]);
  await dialog.getByRole('group', { name: 'Node file' }).getByRole('button', { name: 'Choose…' }).click();
  await dialog.getByText('places.csv').waitFor();
  await planner.button('Import').click();

  await dialog.getByText('No route can cross from one part to another').waitFor();
  expect(await dialog.getByRole('definition').allInnerTexts()).toEqual(['7', '7', '2']);
  await planner.saveTo(scratch.path('fast.hwn'), () => planner.button('Save fast-loading copy…').click());
  await planner.button('Plan a trip').click();

  await planner.open(scratch.path('fast.hwn'));
  await planner.finishImport();
  await planner.setPlace('Origin', 'Plant');
  await planner.setPlace('Destination', 'Depot');
  await planner.sees('Proven best');
});

it('says what is wrong with a file, and lets its columns be named', async () => {
  const planner = await startPlanner(scratch.write('odd.csv', THREE_WAYS.replace('from,to', 'here,there')));
  const dialog = planner.page.getByRole('dialog');
  await dialog.getByRole('alert').getByText('odd.csv').waitFor();
  expect(await planner.button('Import').isDisabled()).toBe(true);

  await dialog.getByLabel('Start node').selectOption({ label: 'here' });
  await dialog.getByLabel('End node').selectOption({ label: 'there' });
  await planner.finishImport();
  await planner.page.getByText('Click the map to set the origin.').waitFor();
});
