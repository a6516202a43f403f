import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { audit } from './audit';
import { startPlanner } from './planner';

const scratch = scratchFolder();

const STOPS = `Customer,Lon,Lat,Quantity,Service,From,Until
<b>Mill</b>,11.9262,57.69432,4,10,08:00,08:20
Dairy,11.98735,57.69213,4,10,08:00,08:28
Quarry,11.95257,57.72477,40,10,,
`;

it('plans tours from a table and the map, compares them with the nominal ones, and exports them', async () => {
  const planner = await startPlanner();
  const { page, button, results } = planner;
  const tours = results.getByRole('list', { name: 'Tours' });
  await button('Kind of plan: One route').click();
  await page.getByRole('menuitem', { name: /^Delivery tours/ }).click();
  await planner.sees('First set the depot');
  await planner.setPlace('Depot', 'Oljevägen');
  await button(/^3 × Truck/).click();
  await planner.setNumber('Capacity', 10);
  await button(/^3 × Truck/).click();

  await planner.chooseFiles([scratch.write('stops.csv', STOPS)]);
  await button('Import stops from a CSV or Excel table').click();
  await planner.sees('Its demand of 40 is more than any vehicle carries');
  await planner.sees('takes 1 more vehicle');
  expect(await page.locator('.map-canvas path.series').count()).toBe(2);

  await planner.choose('Show nominal');
  await tours.getByRole('button', { name: /1 at risk/ }).click();
  await tours.getByRole('row', { name: /Dairy/ }).hover();
  await page.getByRole('tooltip', { name: /^Dairy: Truck 1 arrives .* late/ }).waitFor();
  await page.locator('.gantt .line.hovered', { hasText: '2. Dairy' }).waitFor();
  await audit(planner, 'tours');

  await page.getByRole('slider', { name: 'Late legs per vehicle' }).press('Home');
  await planner.sees('In all');
  expect(await tours.getByRole('listitem').count()).toBe(1);

  await button('Add a stop').click();
  await page.getByRole('application').click();
  await planner.setNumber('Demand', 1);
  await planner.sees('3 stops');

  await planner.saveTo(scratch.path('tours.csv'), async () => {
    await planner.menu('Export', 'CSV table');
    await page.getByRole('menuitem', { name: 'Stops', exact: true }).click();
  });
  expect(readFileSync(scratch.path('tours.csv'), 'utf8')).toMatch(/Truck 1,\d,<b>Mill<\/b>/);
});
