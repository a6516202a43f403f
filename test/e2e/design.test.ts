import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { audit } from './audit';
import { startPlanner } from './planner';

const scratch = scratchFolder();
const ROADS = 'from,to,cost,risk\nA,J,1,1\nB,J,1,1\nJ,X,2,6\nJ,Y,3,2\nA,X,4,3\nB,Y,3,5\n';

it('designs sites and bans from imported tables, compares the designs, and exports the bans', async () => {
  scratch.write('roads.csv', ROADS);
  const trip = { network: 'roads.csv', from: 'A', to: 'Y', minimize: { of: 'cost' } };
  const planner = await startPlanner(scratch.write('trip.json', JSON.stringify(trip)));
  const { page, button, results } = planner;
  const totals = () => results.getByRole('row', { name: 'Total at worst' }).getByRole('cell').allInnerTexts();
  await button('Kind of plan: One route').click();
  await page.getByRole('menuitem', { name: /^Sites and road bans/ }).click();
  await planner.sees('Add the places that ship');

  await planner.chooseFiles([
    scratch.write('shipments.csv', 'Name;From;Trucks;Extra trucks\n<b>Works</b>;A;3;3\nPort;B;2;2\n'),
  ]);
  await button('Import shipments from a CSV or Excel table').click();
  await planner.sees('Add the places where a facility could open');
  await planner.chooseFiles([scratch.write('sites.csv', 'at,cost\nX,10\nY,14\n')]);
  await button('Import sites from a CSV or Excel table').click();
  await planner.setNumber('Percentage', 100);
  await planner.setNumber('Higher risk: exact allowance', 1);
  await planner.sees('Open Y and ban 1 road. Sites and risk then cost 54 at worst.');
  await planner.sees('<b>Works</b>');
  expect(await totals()).toEqual(['54', '54', '63']);
  await page.getByRole('img', { name: 'Y: open' }).waitFor();
  await page.getByRole('img', { name: 'X: not opened' }).waitFor();
  await page.getByRole('img', { name: 'Ban on Road 6' }).waitFor();
  await audit(planner, 'sites and bans');

  await planner.choose('No bans');
  await page.getByRole('img', { name: 'Ban on Road 6' }).waitFor({ state: 'detached' });
  await planner.choose('Robust');

  await planner.saveTo(scratch.path('bans.csv'), async () => {
    await planner.menu('Export', 'CSV table');
    await page.getByRole('menuitem', { name: 'Bans' }).click();
  });
  expect(readFileSync(scratch.path('bans.csv'), 'utf8')).toContain('Road 6,B,Y,5');

  await button('Add a site').click();
  const origin = (await page.getByRole('img', { name: /^Port/ }).boundingBox())!;
  await page.mouse.click(origin.x + origin.width / 2, origin.y + origin.height + 4);
  await page.getByRole('img', { name: 'B: not opened' }).waitFor();
  await planner.setNumber('Cost', 1);
  await planner.sees('Open Y and B and ban no road. Sites and risk then cost 45');
});
