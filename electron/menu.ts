import { Menu, type MenuItemConstructorOptions } from 'electron';
import { COMMANDS, type Command, type MenuCommand, type WindowState } from '../src/engine/link/commands';

const SEPARATOR = { type: 'separator' } as const;

/** Electron's menus cannot be changed once they are set, so a new list of recent projects makes new ones. */
export function installMenu(send: (command: MenuCommand) => void, recent: WindowState['recent'] = []): void {
  const onMac = process.platform === 'darwin';
  // The page handles the keys, as it does in a browser. Registered here too, they could act twice.
  const item = (command: Command): MenuItemConstructorOptions => ({
    label: COMMANDS[command].label,
    accelerator: COMMANDS[command].keys[0],
    registerAccelerator: false,
    click: () => send(command),
  });
  // A single ampersand would mark the next letter as the item's key.
  const recentItems = recent.map(({ name, file }) => ({
    label: name.replaceAll('&', '&&'),
    click: () => send({ file }),
  }));

  const template: MenuItemConstructorOptions[] = [
    ...(onMac ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('start'),
        item('open'),
        { label: 'Open recent', enabled: recent.length > 0, submenu: recentItems },
        SEPARATOR,
        item('save'),
        item('save-as'),
        item('export'),
        SEPARATOR,
        { role: onMac ? 'close' : 'quit' },
      ],
    },
    // The standard Edit menu would undo only typing.
    {
      label: '&Edit',
      submenu: [
        item('undo'),
        item('redo'),
        SEPARATOR,
        { role: 'cut' },
        { role: 'copy' },
        { role: 'paste' },
        { role: 'selectAll' },
        SEPARATOR,
        item('find'),
      ],
    },
    // The standard View menu has Reload, which would close the planner's project.
    {
      label: '&View',
      submenu: [
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        SEPARATOR,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    { role: 'help', submenu: [item('shortcuts'), item('about')] },
  ];
  Menu.setApplicationMenu(Menu.buildFromTemplate(template));
}
