// The built main process, preload script and engine, and the window's own connection, around a stand-in for Electron.
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { valueOf } from '../../src/engine/failure';
import { COMMANDS } from '../../src/engine/link/commands';
import { packagePath } from '../../src/engine/package-path';
import { connect } from '../../src/ui/connection/connect';
import { scratchFolder } from '../support/scratch';
import { app, dialog, engines, handlers, loaded, Menu, protocol, session, windows } from './stand-in';

vi.mock('electron', () => import('./stand-in'));

const scratch = scratchFolder();
const heard = { importProgress: vi.fn(), solveProgress: vi.fn(), engineRestarted: vi.fn(), connectionLost: vi.fn() };
let connection: Awaited<ReturnType<typeof connect>>;

beforeAll(async () => {
  const argv = ['electron', '--inspect=0', '.', pathToFileURL('resources/examples/valley.json').href];
  Object.assign(process, { argv, defaultApp: true });
  await import(packagePath('out/main/desktop.js'));
  expect((await loaded).url).toBe('hedgeway://app/');
  vi.stubGlobal('window', windows[0].page);
  connection = await connect(heard);
});
afterAll(() => app.quit());

async function startingPlan() {
  const start = valueOf(await connection.engine.startingPoint());
  return 'plan' in start ? start.plan : expect.unreachable();
}

describe('the engine', () => {
  test('opens the plan named on the command line, draws its network and solves it', async () => {
    const plan = await startingPlan();
    const { drawing } = valueOf(await connection.engine.openNetwork(plan.network as never));
    expect(drawing.x).toBeInstanceOf(Float64Array);
    expect(drawing.nodes?.id).toContain('Harbour');
    expect(valueOf(await connection.engine.solve(reactive(plan), 1))).toMatchObject({ status: 'optimal', value: 48 });
  });
});

describe('the platform', () => {
  const filters = reactive([{ name: 'Tables', extensions: ['csv'] }]);

  test('gives the paths of chosen and dropped files', async () => {
    dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/roads.csv'] });
    expect(await connection.platform.chooseFiles(filters)).toEqual(['/roads.csv']);
    expect(dialog.showOpenDialog).toHaveBeenCalledWith(windows[0], expect.objectContaining({ filters }));
    expect(await connection.platform.acceptFiles([new File([], 'a.csv')])).toEqual(['/dropped/a.csv']);
  });

  test.each([true, false])('writes a file unless the dialog is cancelled (%s)', async (canceled) => {
    const write = vi.fn();
    dialog.showSaveDialog.mockResolvedValue({ canceled, filePath: canceled ? '' : '/roads.csv' });
    expect(await connection.platform.saveFile('roads.csv', filters, write)).toBe(!canceled);
    expect(write.mock.calls).toEqual(canceled ? [] : [['/roads.csv']]);
  });

  test('adds an extension that the dialog left out, and asks again before replacing that file', async () => {
    const write = vi.fn();
    scratch.write('taken.csv', '');
    for (const name of ['taken', 'free']) dialog.showSaveDialog.mockResolvedValueOnce({ filePath: scratch.path(name) });
    await connection.platform.saveFile('roads.csv', filters, write);
    expect(dialog.showSaveDialog.mock.lastCall![1].defaultPath).toBe(scratch.path('taken.csv'));
    expect(write.mock.calls).toEqual([[scratch.path('free.csv')]]);
  });
});

test('a file that the system opens while the page loads waits until the page listens', async () => {
  const listener = vi.fn();
  app.emit('open-file', { preventDefault() {} }, '/early.hedgeway');
  connection.platform.onMenu(listener);
  connection.platform.showState({ edited: false, recent: [] });
  await expect.poll(() => listener.mock.calls).toEqual([[{ file: '/early.hedgeway' }]]);
});

describe('the menus', () => {
  const listener = vi.fn();
  const items = () => Menu.setApplicationMenu.mock.lastCall![0].flatMap(({ submenu = [] }) => submenu);
  const item = (name: string) => items().find(({ label }) => label === name);
  beforeAll(() => connection.platform.onMenu(listener));
  beforeEach(() => void listener.mockClear());

  test.each(Object.entries(COMMANDS))('pass on %s, and leave its keys to the page', (command, { label, keys }) => {
    expect(item(label)).toMatchObject({ accelerator: keys[0], registerAccelerator: false });
    item(label).click();
    expect(listener.mock.calls).toEqual([[command]]);
  });

  test('list the recent projects', () => {
    expect(item('Open recent').enabled).toBe(false);
    connection.platform.showState(reactive({ edited: false, recent: [{ name: 'Oil & gas', file: '/a.hedgeway' }] }));
    const { enabled, submenu } = item('Open recent');
    submenu[0].click();
    expect([enabled, submenu[0].label]).toEqual([true, 'Oil && gas']);
    expect(listener.mock.calls).toEqual([[{ file: '/a.hedgeway' }]]);
  });

  test('pass on a file that the system opens while the app runs', () => {
    app.emit('open-file', { preventDefault() {} }, '/b.hedgeway');
    expect(listener.mock.calls).toEqual([[{ file: '/b.hedgeway' }]]);
  });

  test('pass on the file of a second launch, and bring the window up with or without one', () => {
    expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ file: packagePath('resources/examples/valley.json') });
    windows[0].isMinimized.mockReturnValue(true);
    for (const data of [{ file: '/c.hwn' }, {}]) app.emit('second-instance', {}, [], '/', data);
    expect(windows[0].restore).toHaveBeenCalledTimes(2);
    expect(listener.mock.calls).toEqual([[{ file: '/c.hwn' }]]);
  });

  describe('with unsaved work', () => {
    beforeEach(() => connection.platform.showState({ edited: true, recent: [] }));
    afterEach(() => void (windows[0].closed = false));

    test('leave closing to the page', () => {
      windows[0].close();
      expect([windows[0].closed, listener.mock.calls]).toEqual([false, [['close']]]);
      connection.platform.closeWindow();
      expect(windows[0].closed).toBe(true);
    });

    test('do not wait for a page that hangs', () => {
      windows[0].emit('unresponsive');
      windows[0].close();
      windows[0].emit('responsive');
      expect(windows[0].closed).toBe(true);
    });

    test('reload a page that crashed, once', () => {
      const { webContents } = windows[0];
      for (const reason of ['oom', 'crashed']) webContents.emit('render-process-gone', {}, { reason });
      expect(webContents.reload).toHaveBeenCalledOnce();
    });
  });
});

describe('the window', () => {
  test('is sandboxed and isolated, without Node', () => {
    const expected = { sandbox: true, contextIsolation: true, nodeIntegration: false };
    expect(windows[0].options.webPreferences).toMatchObject(expected);
  });

  test('is shown once it has loaded, even where a hidden window is never painted', () => {
    expect(windows[0].isVisible()).toBe(true);
    windows[0].emit('ready-to-show');
    expect(windows[0].show).toHaveBeenCalledOnce();
  });

  test('gets its own files from its scheme, and no others', async () => {
    const [[, serve]] = protocol.handle.mock.calls;
    const page = await serve({ url: 'hedgeway://app/' });
    expect(page.headers.get('content-security-policy')).toContain("default-src 'none'");
    expect(await page.text()).toContain('<title>Hedgeway');
    expect(protocol.registerSchemesAsPrivileged.mock.calls[0][0][0].privileges.supportFetchAPI).toBe(true);
    expect((await (await serve({ url: 'hedgeway://app/licences.json' })).json())[0].name).toBe('Hedgeway');
    for (const url of ['hedgeway://app/..%2Fmain%2Fcli.js', 'hedgeway://app/../main/cli.js', 'hedgeway://other/']) {
      expect((await serve({ url })).status).toBe(404);
    }
  });

  test('cannot navigate away, open windows or gain permissions', () => {
    const { webContents } = windows[0];
    const [preventDefault, answer] = [vi.fn(), vi.fn()];
    webContents.emit('will-frame-navigate', { url: 'file:///dropped/page.html', preventDefault });
    webContents.emit('will-attach-webview', { preventDefault });
    expect(preventDefault).toHaveBeenCalledTimes(2);
    expect(webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
    session.defaultSession.setPermissionRequestHandler.mock.calls[0][0](webContents, 'geolocation', answer);
    expect(answer.mock.calls).toEqual([[false]]);
    expect(session.defaultSession.setPermissionCheckHandler.mock.calls[0][0]()).toBe(false);
  });

  test('is the only sender that any channel answers', async () => {
    const { webContents: sender } = windows[0];
    const strangers = [
      { sender: {}, senderFrame: sender.mainFrame },
      { sender, senderFrame: null },
      { sender, senderFrame: { parent: null, origin: 'null' } },
      { sender, senderFrame: { ...sender.mainFrame, parent: sender.mainFrame } },
    ];
    expect(handlers.size).toBeGreaterThan(0);
    for (const handler of handlers.values()) {
      for (const stranger of strangers) await expect(handler(stranger)).rejects.toThrow('Refused');
    }
  });

  test('takes the engine with it when it closes', async () => {
    await Promise.all([once(engines.at(-1)!, 'exit'), app.emit('window-all-closed')]);
    expect(app.quit).toHaveBeenCalledOnce();
    expect(dialog.showErrorBox).not.toHaveBeenCalled();
  });
});
