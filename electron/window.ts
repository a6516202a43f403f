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
  const show = (): unknown => window.isVisible() || window.show();
  window.once('ready-to-show', show);
  // Under Wayland a hidden window may never be painted, and so never be ready to show.
  window.webContents.once('did-finish-load', show);
  return window;
}
