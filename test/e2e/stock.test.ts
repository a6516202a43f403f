import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { startPlanner } from './planner';

const scratch = scratchFolder();

it('plans stock from an imported table, undoes an edit, and exports it', async () => {
  const planner = await startPlanner();
  const { page, button, results } = planner;
  const worstToday = results.getByRole('row', { name: 'Cost at worst' }).getByRole('cell').last();
  await planner.menu('Kind of plan: One route', 'Depot stock How much to deliver when demand is uncertain');
  await planner.sees('Add the demand of each period');

  await planner.chooseFiles([scratch.write('bad.csv', 'demand,deviation\n10,2\nten,3\n')]);
  await button('Import demands from a CSV or Excel table').click();
  await page.getByText('bad.csv, line 3, column "demand"').waitFor();

  const table = 'period,demand,deviation,planned\n<b>1</b>,10,2,12\n=1+1,10,3,10\n3,10,4,9\n';
  await planner.chooseFiles([scratch.write('demand.csv', table)]);
  await button('Import demands from a CSV or Excel table').click();
  await planner.sees('<b>1</b>');
  await planner.setNumber('Storing a unit', 2);
  await planner.setNumber('Lacking a unit', 3);
  await expect.poll(() => worstToday.textContent()).toContain('34');

  await page.getByRole('checkbox', { name: 'Demand may also fall short' }).uncheck();
  await expect.poll(() => worstToday.textContent()).toContain('25');
  await button('Undo').click();
  await expect.poll(() => worstToday.textContent()).toContain('34');

  await planner.saveTo(scratch.path('stock.csv'), async () => {
    await planner.menu('Export', 'CSV table');
    await page.getByRole('menuitem', { name: 'Deliveries' }).click();
  });
  expect(readFileSync(scratch.path('stock.csv'), 'utf8')).toContain(`"'=1+1",`);

  await planner.saveTo(scratch.path('plan.json'), () => planner.menu('Export', 'Plan for the command line'));
  expect(JSON.parse(readFileSync(scratch.path('plan.json'), 'utf8'))).not.toHaveProperty('network');
  const again = await startPlanner(scratch.path('plan.json'));
  await again.sees('These deliveries cost at most');
});
