// Each host, as the end-to-end tests drive it.
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, chromium, type Page } from 'playwright-core';
import { expect, inject } from 'vitest';
import { packagePath } from '../../../src/engine/package-path';
import { startBrowserHost } from '../../../src/host/browser/browser-host';
import { CHROMIUM_FLAGS } from './find-browser';

export interface DrivenHost {
  host: 'desktop' | 'browser';
  page: Page;
  /** Ends the engine's process as a crash would. */
  killEngine(): Promise<void>;
  /** Ends the window and the engine at once, with no chance to tidy up. */
  crash(): Promise<void>;
  /** Sets the answer of the next Open dialog. Call it before the click that opens the dialog. */
  chooseFiles(paths: string[]): Promise<void>;
  /** Runs `act`, which makes the app save a file, and has that file written to `path`. */
  saveTo(path: string, act: () => Promise<unknown>): Promise<void>;
  close(): Promise<void>;
}

const VIEWPORT = { width: 1440, height: 900 };

type Launch = { file?: string; home: string };
type Watch = (page: Page) => void;

export async function driveBrowser(launch: Launch, watch: Watch): Promise<DrivenHost> {
  const browser = await chromium.launch({ executablePath: inject('browser'), args: CHROMIUM_FLAGS });
  const host = await startBrowserHost(launch);
  const page = await browser.newPage({ viewport: VIEWPORT });
  let chosen: string[] = [];
  page.on('filechooser', (chooser) => chooser.setFiles(chosen));
  watch(page);
  await page.goto(host.url);
  return {
    host: 'browser',
    page,
    killEngine: async () => void (await host.supervisor.running()).kill('SIGKILL'),
    async crash() {
      const engine = await host.supervisor.running();
      engine.kill('SIGKILL');
      host.supervisor.stop();
      await once(engine, 'exit');
      await browser.close();
    },
    chooseFiles: async (paths) => void (chosen = paths),
    async saveTo(path, act) {
      const [download] = await Promise.all([page.waitForEvent('download'), act()]);
      await download.saveAs(path);
    },
    close: () => browser.close().finally(host.close),
  };
}

export async function driveElectron(binary: string, { file, home }: Launch, watch: Watch): Promise<DrivenHost> {
  // A packaged app holds its own code.
  const code = process.env.HEDGEWAY_APP ? [] : [packagePath('.')];
  const args = [`--user-data-dir=${join(home, 'electron')}`, ...code, ...(file ? [file] : [])];
  const app = await _electron.launch({ executablePath: binary, args, env: { ...process.env, HEDGEWAY_HOME: home } });
  // Unlike `close`, this does not stop to ask about unsaved work.
  const exit = async () => {
    if (!page.isClosed())
      await Promise.all([app.waitForEvent('close'), app.evaluate(({ app }) => app.exit()).catch(() => {})]);
  };
  const page = await app.firstWindow();
  watch(page);
  // The screen may be smaller than the window that the tests expect.
  await page.setViewportSize(VIEWPORT);
  return {
    host: 'desktop',
    page,
    async killEngine() {
      const processes = await app.evaluate(({ app }) => app.getAppMetrics());
      process.kill(processes.find(({ name }) => name === 'Hedgeway engine')!.pid, 'SIGKILL');
    },
    crash: exit,
    chooseFiles: (paths) =>
      app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: filePaths.length === 0, filePaths });
      }, paths),
    async saveTo(path, act) {
      await app.evaluate(({ dialog }, filePath) => {
        dialog.showSaveDialog = async () => ({ canceled: false, filePath });
      }, path);
      await act();
      await expect.poll(() => existsSync(path)).toBe(true);
    },
    close: exit,
  };
}
