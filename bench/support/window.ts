// The built app in Chromium, for the benchmark and the screenshots.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, type Page } from 'playwright-core';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { CHROMIUM_FLAGS, findBrowser } from '../../test/e2e/support/find-browser';

/** Runs `use` on a laptop's window. `prepare` may write to a temporary folder, and names the file to open. */
export async function withWindow<T>(
  prepare: (folder: string) => Promise<string | undefined>,
  use: (page: Page, folder: string) => Promise<T>,
): Promise<T> {
  const folder = await mkdtemp(join(tmpdir(), 'hedgeway-'));
  const host = await startBrowserHost({ file: await prepare(folder), home: join(folder, 'home') });
  try {
    const browser = await chromium.launch({ executablePath: findBrowser(), args: CHROMIUM_FLAGS });
    try {
      const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, locale: 'en-GB' });
      page.setDefaultTimeout(300_000);
      await page.goto(host.url);
      return await use(page, folder);
    } finally {
      await browser.close();
    }
  } finally {
    await host.close();
    await rm(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}

/** Waits until the plan as it stands has a proven answer, and the map is painted. */
export async function settled(page: Page): Promise<void> {
  await page.locator('aside[aria-busy=false]').getByText('Proven best').first().waitFor();
  await painted(page);
}

export async function painted(page: Page): Promise<void> {
  await page.locator('.leaflet-tile:not(.leaflet-tile-loaded)').first().waitFor({ state: 'detached' });
}
