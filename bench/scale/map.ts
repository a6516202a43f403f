import { existsSync } from 'node:fs';
import { packagePath } from '../../src/engine/package-path';
import { longestOf, longestTask, type TaskTimes } from '../support/long-tasks';
import { longestPanningTask } from '../support/panning';
import { printTable } from '../support/table';
import { painted, withWindow } from '../support/window';

const TASK_TARGET_MS = 50;
/** From the whole region down to the streets of one town. */
const ZOOMS = [0, 2, 4, 6];

export async function timeMap({ name, saved }: { name: string; saved: string }, drags: number): Promise<void> {
  if (!existsSync(packagePath('out/renderer'))) return console.log('\nMap: skipped. Run "npm run build" first.');
  const rows = await withWindow(
    async () => saved,
    async (page) => {
      let openingMs = 0;
      const opening = await longestTask(page, async () => {
        await page.getByRole('dialog').getByRole('button', { name: 'Import', exact: true }).click();
        const start = performance.now();
        await page.locator('.leaflet-tile-loaded').first().waitFor();
        await painted(page);
        openingMs = performance.now() - start;
      });
      await page.getByRole('button', { name: 'Plan a trip' }).click();
      const tasks: TaskTimes[] = [];
      for (const zoom of ZOOMS) {
        // The drags of a distant view end far outside the region.
        await page.getByRole('button', { name: 'Show the whole trip' }).click();
        tasks.push(await longestPanningTask(page, [zoom], drags, painted));
      }
      const { wall, processor } = longestOf(tasks);
      return [
        ['From the saved network to its painted map', openingMs, ''],
        ['Longest main-thread task while opening', opening.wall, TASK_TARGET_MS],
        ['The same, in processor time', opening.processor, ''],
        ['Longest main-thread task while panning', wall, TASK_TARGET_MS],
        ['The same, in processor time', processor, ''],
      ];
    },
  );
  printTable(`The map of ${name}, in Chromium at 1366×768`, ['Measure', 'ms', 'Target'], rows);
}
