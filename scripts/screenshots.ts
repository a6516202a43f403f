// Makes the pictures of the README and the walk-through, from the demo in the built app.
import { copyFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { settled, withWindow } from '../bench/support/window';
import { packagePath } from '../src/engine/package-path';

const MAP_FILE = createRequire(import.meta.url).resolve('geojson-path-finder/test/large-network.json');

async function shoot(subject: Page | Locator, name: string): Promise<void> {
  await subject.screenshot({ path: packagePath(`docs/images/${name}.png`), animations: 'disabled' });
  console.log(`docs/images/${name}.png`);
}

async function walkThrough(page: Page, folder: string): Promise<void> {
  const button = (name: string): Locator => page.getByRole('button', { name, exact: true });
  await settled(page);
  await shoot(page, 'hedgeway');
  await shoot(page.getByRole('complementary', { name: 'Trip' }), 'trip');
  await shoot(page.getByRole('complementary', { name: 'Results' }), 'results');
  await button('Export').click();
  await shoot(page.getByRole('menu'), 'export');
  await page.keyboard.press('Escape');

  const file = join(folder, 'gothenburg.geojson');
  await copyFile(MAP_FILE, file);
  page.once('filechooser', (chooser) => chooser.setFiles(file));
  await button('Open…').click();
  await button('Import').click();
  await button('Plan a trip').waitFor();
  await shoot(page.getByRole('dialog'), 'import');
}

await withWindow(async () => undefined, walkThrough);
await withWindow(
  async () => packagePath('resources/examples/gothenburg-tours.json'),
  async (page) => {
    await settled(page);
    await shoot(page, 'tours');
  },
);
