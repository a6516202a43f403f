// How the built window feels on a whole region. Times are by the wall clock, so run it on an idle machine.
import { existsSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { packagePath } from '../src/engine/package-path';
import { dataFile, hasData } from './support/data';
import { longestPanningTask } from './support/panning';
import { printTable } from './support/table';
import { settled, withWindow } from './support/window';

const SLIDER_TARGET_MS = 200;
const TASK_TARGET_MS = 50;

const ALLOWANCE = { budget: 3, budgetOf: 'length' };
/** A tanker from Mannheim to Heidelberg. */
const PLAN = {
  network: dataFile('osm/rhein-neckar.osm.pbf'),
  from: [8.4833, 49.4794],
  to: [8.6821, 49.4036],
  vehicle: { preset: 'eu-tanker' },
  load: { preset: 'petrol' },
  minimize: { of: 'time', deviation: 'delay', ...ALLOWANCE },
  clock: { of: 'time', deviation: 'delay', ...ALLOWANCE },
};

export async function benchmarkApp({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('app')) return;
  if (!existsSync(packagePath('out/renderer'))) return console.log('\napp: skipped. Run "npm run build" first.');

  const rows = await withWindow(writePlan, async (page) => {
    await settled(page);
    const moves = (await timeSlider(page, quick ? 10 : 100)).sort((a, b) => a - b);
    const panning = await longestPanningTask(page, [0, -2], quick ? 2 : 8, settled);
    const percentile = (share: number): number => moves[Math.ceil(share * moves.length) - 1];
    return [
      [`Slider to redrawn route, median of ${moves.length}`, percentile(0.5), ''],
      ['Slider to redrawn route, 95th percentile', percentile(0.95), SLIDER_TARGET_MS],
      ['Longest main-thread task while panning', panning.wall, TASK_TARGET_MS],
    ];
  });
  printTable('The window on Rhein-Neckar, in Chromium at 1366×768', ['Measure', 'ms', 'Target'], rows);
}

async function writePlan(folder: string): Promise<string> {
  const file = join(folder, 'plan.json');
  await writeFile(file, JSON.stringify(PLAN));
  return file;
}

async function timeSlider(page: Page, count: number): Promise<number[]> {
  const times: number[] = [];
  for (let move = 1; move <= count; move++) {
    // Steps of the golden ratio cover the range evenly, and never stay in one place.
    times.push(
      await page
        .getByRole('slider')
        .first()
        .evaluate(timeMove, (move * 0.618034) % 1),
    );
    await settled(page);
  }
  return times;
}

/** Runs in the page. From the slider's event to the end of the first frame that holds the answer. */
function timeMove(slider: HTMLInputElement, share: number): Promise<number> {
  return new Promise((resolve) => {
    const results = document.querySelector('aside[aria-busy]')!;
    const start = performance.now();
    const observer = new MutationObserver(() => {
      if (results.getAttribute('aria-busy') === 'true') return;
      observer.disconnect();
      requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
    });
    observer.observe(results, { attributeFilter: ['aria-busy'] });
    slider.valueAsNumber = Number(slider.min) + share * (Number(slider.max) - Number(slider.min));
    slider.dispatchEvent(new Event('input', { bubbles: true }));
  });
}
