import { BrowserWindow } from 'electron';
import { packagePath } from '../src/engine/package-path';

export function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    title: 'Hedgeway',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 600,
    show: false,
    // The other systems take the icon from the program itself.
    ...(process.platform === 'linux' && { icon: packagePath('resources/icons/icon.png') }),
    webPreferences: {
      preload: packagePath('out/preload/preload.cjs'),
      contextIsolation: true,
      sandbox: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });
  window.once('ready-to-show', () => window.show());
  return window;
}
