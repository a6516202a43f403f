import { expect, test, vi } from 'vitest';
import { packagePath } from '../../src/engine/package-path';
import { app, engines, windows } from './stand-in';

vi.mock('electron', () => import('./stand-in'));

test('a second launch of the installed app hands its file to the first, and starts nothing', async () => {
  process.argv = ['hedgeway', '--allow-file-access-from-files', 'på väg.hedgeway'];
  app.requestSingleInstanceLock.mockReturnValue(false);
  await import(packagePath('out/main/desktop.js'));
  await app.whenReady();
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: packagePath('på väg.hedgeway') });
  expect([app.quit.mock.calls.length, windows, engines]).toEqual([1, [], []]);
});
