import type { Page } from 'playwright-core';
import { longestOf, longestTask, type TaskTimes } from './long-tasks';

const ZOOM_MS = 1000;

/** Pans after each change of zoom. */
export async function longestPanningTask(
  page: Page,
  zoomChanges: number[],
  drags: number,
  settle: (page: Page) => Promise<void>,
): Promise<TaskTimes> {
  const { x, y, width, height } = (await page.getByRole('application').boundingBox())!;
  const pane = page.locator('.leaflet-map-pane');

  async function pan(): Promise<void> {
    for (let drag = 0; drag < drags; drag++) {
      const [across, down] = [Math.cos(drag * 2.4), Math.sin(drag * 2.4)].map((part) => 0.35 * part);
      const before = await pane.getAttribute('style');
      await page.mouse.move(
        ...(await page.evaluate(clearSpot, [x + width * (0.5 - across), y + height * (0.5 - down)])),
      );
      await page.mouse.down();
      await page.mouse.move(x + width * (0.5 + across), y + height * (0.5 + down), { steps: 20 });
      await page.mouse.up();
      await settle(page);
      if ((await pane.getAttribute('style')) === before) throw new Error('A drag did not move the map.');
    }
  }

  const tasks: TaskTimes[] = [];
  for (const change of zoomChanges) {
    for (let step = 0; step < Math.abs(change); step++) {
      await page.getByRole('button', { name: change < 0 ? 'Zoom out' : 'Zoom in' }).click({ delay: 400 });
    }
    // Leaflet takes a drag for a click while a zoom is still being animated.
    await page.waitForTimeout(ZOOM_MS);
    await settle(page);
    tasks.push(await longestTask(page, pan));
  }
  return longestOf(tasks);
}

/** Runs in the page. A drag that starts on a pin or on the legend would not pan, so it starts just to the right. */
function clearSpot([x, y]: number[]): [number, number] {
  while (document.elementFromPoint(x, y)?.closest('.map-marker, .floating')) x += 10;
  return [x, y];
}
