import { app, dialog, utilityProcess, type UtilityProcess } from 'electron';
import { packagePath } from '../src/engine/package-path';
import { Supervisor } from '../src/host/supervisor';
import { APP_ORIGIN, registerAppScheme, serveRenderer } from './app-protocol';
import { WindowDocument } from './document';
import { serveWindow } from './ipc';
import { lockNavigation, refusePermissions } from './lock-down';
import { filesOnCommandLine, OpenedFiles } from './opened-files';
import { createWindow } from './window';

/** The installer's `appId`. Windows joins a window to its pinned shortcut by it. */
const APP_ID = 'app.hedgeway';

function forkEngine(file?: string): UtilityProcess {
  const script = packagePath('out/main/engine-utility.js');
  const engine = utilityProcess.fork(script, file ? [file] : [], { serviceName: 'Hedgeway engine' });
  // A fatal error is followed by `exit`, which restarts the engine. Unheard, it would be thrown here.
  return engine.on('error', () => {});
}

async function start(files: OpenedFiles): Promise<void> {
  refusePermissions();
  serveRenderer();
  const first = files.takeFirst();
  const supervisor = new Supervisor(() => forkEngine(first));
  app.on('will-quit', () => supervisor.stop());
  const window = createWindow();
  const document = new WindowDocument(window);
  serveWindow(window, document, supervisor);
  void document.listening.then(() => files.deliverTo(document.bringUp));
  // Closing the window while it loads fails the load, and is no fault.
  await window.loadURL(`${APP_ORIGIN}/`).catch((error) => window.isDestroyed() || Promise.reject(error));
}

function launch(): void {
  const files = new OpenedFiles();
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  registerAppScheme();
  lockNavigation();
  app.on('window-all-closed', () => app.quit());
  // Electron is ready only after this module has run, so awaiting it here would wait for ever.
  app
    .whenReady()
    .then(() => start(files))
    .catch((error: Error) => {
      dialog.showErrorBox('Hedgeway could not start', error.message);
      app.quit();
    });
}

// Two instances cannot share the page's storage, so a second hands its file to the first.
if (app.requestSingleInstanceLock({ file: filesOnCommandLine()[0] })) launch();
else app.quit();
