// A thin stand-in for the parts of Electron's API that the app uses. It enforces the rules of order that Electron's
// documentation states. The utility process is a child process that runs the real built engine.
import { fork, type ChildProcess } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import { vi } from 'vitest';

type Handler = (...args: never[]) => unknown;

let ready = false;

function only<T extends Handler>(when: 'before' | 'after', act: T = (() => {}) as T) {
  return vi.fn((...args: Parameters<T>) => {
    if (ready !== (when === 'after')) throw new Error(`Electron allows this only ${when} the app is ready.`);
    return act(...args);
  });
}

export const handlers = new Map<string, (event: object, ...args: unknown[]) => Promise<unknown>>();
export const windows: BrowserWindow[] = [];
export const engines: ChildProcess[] = [];

let onLoad: (window: BrowserWindow) => void;
/** The first window, once its page has loaded. */
export const loaded = new Promise<BrowserWindow>((resolve) => (onLoad = resolve));

export const app = Object.assign(new EventEmitter(), {
  whenReady: () => new Promise((resolve) => setTimeout(() => resolve((ready = true)))),
  requestSingleInstanceLock: vi.fn(() => true),
  setAppUserModelId: vi.fn(),
  quit: vi.fn(() => void app.emit('will-quit')),
});
export const protocol = { registerSchemesAsPrivileged: only('before'), handle: only('after') };
export const ipcMain = { handle: (channel: string, handler: never) => handlers.set(channel, handler) };
export const dialog = { showOpenDialog: vi.fn(), showSaveDialog: vi.fn(), showErrorBox: vi.fn() };
export const Menu = { buildFromTemplate: (template: unknown) => template, setApplicationMenu: vi.fn() };
export const MessageChannelMain = MessageChannel;
export const session = {
  defaultSession: {
    setPermissionRequestHandler: only('after'),
    setPermissionCheckHandler: only('after'),
    setSpellCheckerEnabled: only('after'),
  },
};

export const utilityProcess = {
  fork: only('after', (script: string, argv: string[]) => {
    const entry = join(import.meta.dirname, 'utility-stand-in.js');
    const child = fork(entry, [script, ...argv], { serialization: 'advanced', execArgv: [] });
    const ports: MessagePort[] = [];
    child.on('message', ({ id, data }: { id: number; data: unknown }) => ports[id].postMessage(data));
    engines.push(child);
    // Node cannot hand a port to another process, so its messages are passed on.
    function postMessage(_data: null, [port]: MessagePort[]) {
      const id = ports.push(port) - 1;
      const pass = (event: string, data?: unknown) => child.send({ id, event, data }, () => {});
      pass('open');
      port.on('message', (data) => pass('message', data)).once('close', () => pass('close'));
    }
    return Object.assign(child, { postMessage });
  }),
};

export class BrowserWindow extends EventEmitter {
  private readonly ipcRenderer = Object.assign(new EventEmitter(), {
    invoke: async (channel: string, ...args: unknown[]) => {
      const event = { sender: this.webContents, senderFrame: this.webContents.mainFrame };
      return structuredClone(await handlers.get(channel)!(event, ...structuredClone(args)));
    },
  });

  readonly webContents = Object.assign(new EventEmitter(), {
    mainFrame: { parent: null, origin: '' },
    setWindowOpenHandler: vi.fn(),
    isDestroyed: () => false,
    reload: vi.fn(),
    send: (channel: string, ...args: unknown[]) => this.ipcRenderer.emit(channel, {}, ...args),
    postMessage: (channel: string, data: unknown, ports: unknown[]) => this.ipcRenderer.emit(channel, { ports }, data),
  });

  /** The page's `window`. */
  readonly page = Object.assign(new EventTarget(), {
    postMessage: (data: unknown, _origin: string, ports: unknown[]) =>
      setTimeout(() =>
        this.page.dispatchEvent(Object.assign(new Event('message'), { source: this.page, data, ports })),
      ),
  });

  url = '';
  closed = false;
  readonly setDocumentEdited = vi.fn();
  readonly isMinimized = vi.fn(() => false);
  readonly restore = vi.fn();
  readonly focus = vi.fn();
  readonly show = vi.fn();
  readonly isVisible = () => this.show.mock.calls.length > 0;

  constructor(readonly options: { webPreferences: { preload: string } }) {
    super();
    only('after')();
    windows.push(this);
    app.emit('web-contents-created', {}, this.webContents);
  }

  isDestroyed() {
    return this.closed;
  }

  /** As the close button does: a listener may cancel it. */
  close() {
    let cancelled = false;
    this.emit('close', { preventDefault: () => (cancelled = true) });
    this.closed = !cancelled;
  }

  /** Runs the preload script as the sandbox does: as plain JavaScript that can require nothing but Electron. */
  async loadURL(url: string) {
    const electron = {
      ipcRenderer: this.ipcRenderer,
      contextBridge: { exposeInMainWorld: (name: string, api: object) => Object.assign(this.page, { [name]: api }) },
      webUtils: { getPathForFile: (file: File) => `/dropped/${file.name}` },
    };
    const require = (name: string) => {
      if (name !== 'electron') throw new Error(`A sandboxed preload script cannot require ${name}.`);
      return electron;
    };
    this.webContents.mainFrame.origin = /^\w+:\/\/[^/]+/.exec(url)![0];
    runInNewContext(readFileSync(this.options.webPreferences.preload, 'utf8'), { require, window: this.page });
    this.url = url;
    this.webContents.emit('did-finish-load');
    onLoad(this);
  }
}
