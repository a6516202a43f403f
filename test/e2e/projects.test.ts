import { readdirSync, readFileSync, renameSync } from 'node:fs';
import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { THREE_WAYS, townMap } from './networks';
import { audit } from './audit';
import { startPlanner, type Planner } from './planner';

const scratch = scratchFolder();
const ALLOWANCE = 'Higher time: exact allowance';
const stored = JSON.parse(readFileSync('test/fixtures/project-v1/night-run.hedgeway', 'utf8'));
const ROADS = readFileSync('test/fixtures/project-v1/roads.csv', 'utf8');

const mark = ({ page }: Planner) => page.getByText('Unsaved changes');
const allowance = (planner: Planner) => expect.poll(() => planner.number(ALLOWANCE).inputValue());
const savedBudget = (file: string) => JSON.parse(readFileSync(file, 'utf8')).plan.minimize.budget;

function projectIn(folder: string) {
  scratch.write(`${folder}/roads.csv`, ROADS);
  return scratch.write(`${folder}/night.hedgeway`, stored);
}

async function planOnUpload(planner: Planner) {
  await planner.finishImport();
  await planner.open(scratch.write('upload/ways.csv', THREE_WAYS));
  await planner.page.getByRole('dialog', { name: 'Import ways.csv' }).waitFor();
  await planner.finishImport();
  await planner.setPlace('Origin', 'Depot');
  await planner.setPlace('Destination', 'Plant');
  await planner.setNumber(ALLOWANCE, 1.5);
}

it('goes from a map file to a PDF, and says what the report could not hold', async () => {
  const planner = await startPlanner(scratch.write('town.osm', townMap('東通り')));
  await planner.finishImport();
  await planner.setPlace('Origin', 'West Street');
  await planner.setPlace('Destination', 'East Street');
  await planner.sees('Proven best');
  await planner.saveTo(scratch.path('town.pdf'), () => planner.menu('Export', 'Route report: PDF document'));
  expect(readFileSync(scratch.path('town.pdf'), 'latin1')).toMatch(/^%PDF-[^]*%%EOF\s*$/);
  await planner.page.getByText(/The report is saved.*font/).waitFor();
  await planner.saveTo(scratch.path('town.gpx'), () => planner.menu('Export', 'GPX for navigation'));
  expect(readFileSync(scratch.path('town.gpx'), 'utf8')).toContain('<trkpt');
});

it('saves, quits and reopens from the recent projects', async () => {
  const home = scratch.path('reopening');
  const first = await startPlanner(scratch.write('first.csv', ROADS), home);
  await planOnUpload(first);
  await mark(first).waitFor();
  await first.saveTo(scratch.path('ways.hedgeway'), async () => {
    await first.page.keyboard.press('ControlOrMeta+s');
    if (first.host === 'browser') await first.button('Download').click();
  });
  await mark(first).waitFor({ state: 'detached' });
  await expect.poll(() => readdirSync(home, { recursive: true }).join()).not.toMatch(/unsaved.[\w-]+\.json/);
  await first.close();

  const second = await startPlanner(projectIn('other'), home);
  await second.sees('Proven best');
  await second.button('Start screen').click();
  await second.page.getByRole('list', { name: 'Recent projects' }).getByText('ways', { exact: true }).click();
  await allowance(second).toBe('1.5');
  await second.sees('Proven best');
  expect([await second.page.title(), await mark(second).count()]).toEqual(['ways – Hedgeway', 0]);
});

it('recovers unsaved work after a crash', async () => {
  const home = scratch.path('crashing');
  const first = await startPlanner(scratch.write('first.csv', ROADS), home);
  await planOnUpload(first);
  await allowance(first).toBe('1.5');
  await first.page.getByTitle('A copy is kept in case of a crash.').waitFor();
  await first.crash();
  await first.close();

  const second = await startPlanner(projectIn('other'), home);
  await second.page.getByRole('dialog').getByText('ways.csv').waitFor();
  await audit(second, 'recovery');
  await second.button('Recover').click();
  await allowance(second).toBe('1.5');
  await second.sees('Proven best');
  await mark(second).waitFor();
});

it('undoes a whole drag in one step, and asks before unsaved work is lost', async () => {
  const file = projectIn('undoing');
  const planner = await startPlanner(file);
  const { page } = planner;
  await planner.sees('Proven best');
  const slider = page.getByRole('slider');
  const { width, height } = (await slider.boundingBox())!;
  await slider.hover({ position: { x: width - 2, y: height / 2 } });
  await page.mouse.down();
  for (const x of [width / 2, width / 4, 1]) await slider.hover({ position: { x, y: height / 2 } });
  await page.mouse.up();
  await allowance(planner).toBe('0');

  await page.keyboard.press('ControlOrMeta+z');
  await allowance(planner).toBe('2');
  expect([await planner.button('Undo').isDisabled(), await mark(planner).count()]).toEqual([true, 0]);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await allowance(planner).toBe('0');

  await planner.open(scratch.write('next.csv', THREE_WAYS));
  await planner.button('Cancel').click();
  await allowance(planner).toBe('0');
  await planner.open(scratch.path('next.csv'));
  await page.getByRole('dialog').getByRole('button', { name: 'Save', exact: true }).click();
  await page.getByRole('dialog', { name: 'Import next.csv' }).waitFor();
  expect(savedBudget(file)).toBe(0);
});

it('loses nothing when a save fails, and saves what is still being typed', async () => {
  const file = projectIn('stick');
  const planner = await startPlanner(file);
  await planner.sees('Proven best');
  await planner.setNumber(ALLOWANCE, 1);
  renameSync(scratch.path('stick'), scratch.path('unplugged'));
  await planner.button('Save').click();
  await planner.page.getByText(/was not saved.*no such file or folder/).waitFor();
  await allowance(planner).toBe('1');
  expect([await mark(planner).count(), savedBudget(scratch.path('unplugged/night.hedgeway'))]).toEqual([1, 2]);

  renameSync(scratch.path('unplugged'), scratch.path('stick'));
  await planner.number(ALLOWANCE).fill('0.5');
  await planner.page.keyboard.press('ControlOrMeta+s');
  await planner.page.getByText('night is saved').waitFor();
  expect([savedBudget(file), readdirSync(scratch.path('stick'))]).toEqual([0.5, ['night.hedgeway', 'roads.csv']]);
});

it('notices a missing network, then a changed one, and is relinked', async () => {
  const planner = await startPlanner(scratch.write('moved/night.hedgeway', stored));
  const dialog = (name: string) => planner.page.getByRole('dialog', { name });
  await dialog('A file of this project is missing').waitFor();
  await planner.chooseFiles([scratch.write('newer/roads.csv', THREE_WAYS)]);
  await planner.button('Locate roads.csv').click();
  await dialog('The network has changed').waitFor();
  await planner.chooseFiles([scratch.write('archive/last-year.csv', ROADS)]);
  await planner.button('Locate roads.csv').click();
  await planner.page.getByText('4 roads').waitFor();
  await planner.sees('Proven best');
  expect([await planner.page.getByRole('dialog').count(), await mark(planner).count()]).toEqual([0, 1]);
});
