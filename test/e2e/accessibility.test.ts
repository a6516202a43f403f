import { expect, it } from 'vitest';
import { scratchFolder } from '../support/scratch';
import { audit } from './audit';
import { THREE_WAYS, townMap } from './networks';
import { startPlanner } from './planner';

const scratch = scratchFolder();

it('has no serious violation in the workbench, its menus and dialogs, or the start screen', async () => {
  const planner = await startPlanner();
  const { page, button } = planner;
  async function visit(view: string, role: 'menu' | 'dialog', open: () => Promise<unknown>) {
    await open();
    await page.getByRole(role).waitFor();
    await audit(planner, view);
    await page.keyboard.press('Escape');
    await page.getByRole(role).waitFor({ state: 'detached' });
  }

  await planner.sees('Proven best');
  const folded = page.getByRole('main').locator('h2 > button[aria-expanded=false]');
  while (await folded.count()) await folded.first().click();
  await page.getByRole('application').press('Enter');
  await button(/^Close/)
    .first()
    .waitFor();
  await page.getByRole('progressbar').first().waitFor({ state: 'detached', timeout: 200_000 });
  await audit(planner, 'workbench');
  await visit('Project menu', 'menu', () => button('Project').click());
  await visit('Export menu', 'menu', () => page.keyboard.press('ControlOrMeta+e'));
  await page.keyboard.press('ControlOrMeta+e');
  await page.getByRole('menuitem', { name: /CSV/ }).press('ArrowRight');
  await page.getByRole('menuitem', { name: 'Directions' }).waitFor();
  await audit(planner, 'CSV submenu');
  await page.keyboard.press('Escape');
  await page.getByRole('menu').first().waitFor({ state: 'detached' });
  await visit('layers', 'dialog', () => button('Layers').click());
  await visit('map menu', 'menu', () => page.getByRole('application').press('Space'));
  await visit('shortcuts', 'dialog', () => page.keyboard.press('F1'));
  await visit('about', 'dialog', async () => {
    await button('Project').click();
    await page.getByRole('menuitem', { name: 'About and licences' }).click();
    await page.getByText(/^source-sans/).click();
    await page.getByText(/Reserved Font Name .Source/).waitFor();
  });
  await visit('batch', 'dialog', () => button('Batch…').click());
  await visit('assumptions', 'dialog', () => button(/^Assumptions/).click());
  if (planner.host === 'browser') await visit('name', 'dialog', () => button('Save').click());
  await visit('import', 'dialog', async () => {
    await planner.open(scratch.write('roads.csv', THREE_WAYS));
    await page.getByRole('cell', { name: 'Bridge' }).first().waitFor();
  });
  const plan = { network: 'gone.csv', minimize: { of: 'time' } };
  const project = scratch.write('a.hedgeway', { format: 'hedgeway-project', version: 1, checksum: '1', plan });
  await visit('relink', 'dialog', () => planner.open(project));
  await page.getByRole('slider').first().press('ArrowRight');
  await visit('unsaved work', 'dialog', () => planner.open(project));
  await button('Start screen').click();
  await audit(planner, 'start screen');
}, 600_000);

it('plans a trip, draws an area and exports by keyboard alone', async () => {
  const planner = await startPlanner(scratch.write('town.osm', townMap('High Street')));
  const { page, button } = planner;
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  async function tabTo(target: ReturnType<typeof button>, key = 'Tab') {
    await target.and(page.locator(':not(:disabled)')).waitFor();
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(100);
      await press(key);
    }
  }

  for (const name of ['Import', 'Plan a trip']) await tabTo(button(name)).then(() => press('Enter'));
  for (const [street, item] of [
    ['West Street', 'Start here'],
    ['East Street', 'End here'],
  ]) {
    await press('ControlOrMeta+f', 'ControlOrMeta+a');
    await page.keyboard.type(street);
    await press('Enter');
    await page.getByRole('menuitem', { name: `Close ${street}` }).waitFor();
    await tabTo(page.getByRole('menuitem', { name: item }), 'ArrowDown');
    await press('Enter');
  }
  await planner.sees('Proven best');

  await tabTo(button('Draw an area to avoid'));
  await press('Enter');
  await tabTo(page.getByRole('application'), 'Shift+Tab');
  await press('ArrowUp', 'Enter', 'ArrowUp', 'Enter', 'ArrowLeft', 'Enter', 'Enter');
  await button(/^Your changes to roads\s*1 change/).waitFor();

  await press('ControlOrMeta+e');
  await tabTo(page.getByRole('menuitem', { name: 'GeoJSON for GIS' }), 'ArrowDown');
  await planner.saveTo(scratch.path('route.geojson'), () => press('Enter'));
});
