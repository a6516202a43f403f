import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { audit } from './audit';
import { startPlanner } from './planner';

const scratch = scratchFolder();

it('shares a bridge among a fleet, says when it cannot, and takes trips from a table', async () => {
  const planner = await startPlanner('resources/examples/gothenburg-shared.json');
  const { page, button, sees } = planner;
  await sees('would overload');
  await sees('5 of 5 trucks');
  expect(await page.locator('.map-canvas path.series').count()).toBeGreaterThan(0);
  await audit(planner, 'shared capacity');

  const capacities = page.getByRole('list', { name: 'Capacities', exact: true });
  await capacities.getByRole('button', { name: /^Risk in the centre/ }).click();
  expect(await capacities.getByLabel('Counts').locator('option:checked').innerText()).toBe('Risk');
  expect(await planner.number('Trucks count per').count()).toBe(0);
  await planner.setNumber('At most', 0.001);
  await sees('cannot all keep within Risk in the centre');

  const table = 'Trip;From;To;Trucks\nEarly run;11.8893 57.6985;11.9329 57.6768;7';
  await planner.chooseFiles([scratch.write('trips.csv', table)]);
  await button('Import trips from a CSV or Excel table').click();
  await sees('Early run');
  await sees(/overload Älvsborgsbron at 07:00–08:00 \(7 trucks against 5\)/);
}, 300_000);
