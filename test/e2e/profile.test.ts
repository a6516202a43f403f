import { expect, it } from 'vitest';
import { audit } from './audit';
import { startPlanner } from './planner';

it('revises the speeds along a route, within the departure allowed', async () => {
  const planner = await startPlanner('resources/examples/gothenburg-profile.json');
  const { page, sees } = planner;
  const curve = (name: string) => page.getByRole('region', { name: 'Chart' }).locator(`path.${name}`).getAttribute('d');
  await sees('less risk');
  expect(await curve('revised')).not.toBe(await curve('approved'));
  await page.getByRole('list', { name: 'Legend' }).getByText('60 km/h').waitFor();
  await audit(planner, 'speed profile');

  await planner.setNumber('Allowance for change', 0);
  await sees('The approved profile stays as it is');
  expect(await curve('revised')).toBe(await curve('approved'));
}, 300_000);
