import type { Page } from 'playwright-core';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the wall clock, and of processor time. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

/** Milliseconds. */
export interface TaskTimes {
  wall: number;
  processor: number;
}

const ZOOM_MS = 1000;

/** From a trace, because the page's own observer sees no task under 50 ms. Pans after each change of zoom. */
export async function longestPanningTask(
  page: Page,
  zoomChanges: number[],
  drags: number,
  settle: (page: Page) => Promise<void>,
): Promise<TaskTimes> {
  const browser = page.context().browser()!;
  const { x, y, width, height } = (await page.getByRole('application').boundingBox())!;
  const pane = page.locator('.leaflet-map-pane');
  const tasks: TraceEvent[] = [];
  for (const change of zoomChanges) {
    for (let step = 0; step < Math.abs(change); step++) {
      await page.getByRole('button', { name: change < 0 ? 'Zoom out' : 'Zoom in' }).click({ delay: 400 });
    }
    // Leaflet takes a drag for a click while a zoom is still being animated.
    await page.waitForTimeout(ZOOM_MS);
    await settle(page);
    await browser.startTracing(page, { categories: ['toplevel'] });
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
    const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
    const threads = events.filter(({ args }) => args?.name === 'CrRendererMain');
    const isOnMain = (event: TraceEvent): boolean =>
      threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
    for (const event of events) if (event.dur && isOnMain(event)) tasks.push(event);
  }
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  const longest = (key: 'dur' | 'tdur'): number => tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0);
  return { wall: longest('dur') / 1000, processor: longest('tdur') / 1000 };
}

/** Runs in the page. A drag that starts on a pin or on the legend would not pan, so it starts just to the right. */
function clearSpot([x, y]: number[]): [number, number] {
  while (document.elementFromPoint(x, y)?.closest('.map-marker, .floating')) x += 10;
  return [x, y];
}
