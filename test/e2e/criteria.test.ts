import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { audit } from './audit';
import { THREE_WAYS_NODES, UNCERTAIN_DAYS, UNCERTAIN_WAYS } from './networks';
import { startPlanner } from './planner';

const { write } = scratchFolder();
const network = { file: write('roads.csv', UNCERTAIN_WAYS), nodes: write('places.csv', THREE_WAYS_NODES) };
const plan = write('plan.json', { network, from: 'Depot', to: 'Plant', minimize: { of: 'time' } });

it('plans on past days, ranges, odds and accidents, and compares the goals of each', { timeout: 400_000 }, async () => {
  const planner = await startPlanner(plan);
  const { page, results } = planner;
  const select = (field: string, label: string) => page.getByLabel(field, { exact: true }).selectOption({ label });
  const row = (table: string, name: RegExp) => results.getByRole('table', { name: table }).getByRole('row', { name });
  const figures = (goal: RegExp) =>
    expect.poll(() =>
      row('Routes by goal', goal)
        .getByRole('cell')
        .allTextContents()
        .then((texts) => texts.map((text) => text.trim())),
    );
  await planner.sees(/time is 20\b/);

  await select('Kind of knowledge', 'Past days, observed or simulated');
  await planner.choose('From a file');
  await planner.chooseFiles([write('days.csv', UNCERTAIN_DAYS)]);
  await planner.button('Choose a file of days…').click();
  await page.getByText('days.csv', { exact: true }).waitFor();
  await planner.choose("Never far behind the day's best");
  await planner.sees('On "Mon", the rival takes 20 and this route 28.');
  await page.locator('.map-canvas path.rival').waitFor({ state: 'attached' });

  await planner.unfold('Compare the goals');
  await planner.setNumber('Late is over', 25);
  await figures(/^Fewest late days/).toEqual(['1 day, chosen', '4 days', '4 days']);
  await figures(/^Quickest on average/).toEqual(['27.5, chosen', '34', '30']);
  await figures(/^Never far behind/).toEqual(['16', '14', '8, chosen']);
  expect(await page.locator('.map-canvas path.contender').count()).toBe(2);
  await planner.button('Use: Least bad worst day').click();
  await planner.sees(/worst time is 34\b/);

  // On a usual day, Hills takes 34. With one of its roads closed for an hour, Ring has the least bad worst day.
  await planner.button('Closed road').click();
  const [depot, plant] = await Promise.all(
    [/^Origin:/, /^Destination:/].map(async (name) => (await page.getByRole('img', { name }).boundingBox())!),
  );
  const hills = (await page.locator('.map-canvas path.robust').boundingBox())!;
  await page.mouse.click(depot.x + depot.width / 2 + (plant.x - depot.x) / 4, hills.y + hills.height / 2);
  await planner.sees(/worst time is 36\b/);
  await figures(/^Least bad worst day/).toEqual(['50', '36, chosen']);
  await audit(planner, 'past days');
  await page.getByRole('button', { name: /^Remove: / }).click();

  await select('Kind of knowledge', 'A best and a worst time for each road');
  await planner.sees(/largest regret is 14\b/);
  await page.getByLabel('Work the times out from past days').check();
  await planner.sees(/time on the best day is worked out road by road/);
  await planner.choose('Least share lost: true relative regret');
  await row('Comparison', /^Largest relative regret 70%/).waitFor();
  await audit(planner, 'ranges');
  await planner.unfold('Expert settings');
  await select('Method', 'Path ranking');

  await select('Kind of knowledge', "The odds of each road's time");
  await select("How a road's time varies", 'Either a good day or a bad one');
  await planner.choose('Least chance of being late');
  await planner.setNumber('Deadline', 33);
  await row('Comparison', /^Chance of taking over 33 4% 36%/).waitFor();
  expect(await results.getByText(/worst case|road by road/).count()).toBe(0);
  await audit(planner, 'odds');

  await select('Kind of knowledge', 'The chance of a rare, severe accident');
  await planner.choose('Smallest possible disaster');
  await figures(/^Smallest possible disaster/).toEqual(['1,000', '50, chosen']);
  await results.getByRole('img', { name: 'Chance of a worse accident' }).waitFor();

  await planner.unfold('Limits and windows');
  await planner.button('On time on most days').click();
  await planner.sees('at most 5%');
  await planner.setNumber('On this share of days', 80);
  await planner.setNumber('Trip takes at most', 33);
  await planner.sees(/largest consequence is 200\b/);
  await planner.sees('at most 20%');
  await audit(planner, 'accidents');
});
