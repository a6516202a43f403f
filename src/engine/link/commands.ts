/** What the menus and shortcuts of both hosts can ask of the window. Keys are written as Electron's accelerators. */
export const COMMANDS = {
  start: { label: 'Start screen', keys: [] },
  open: { label: 'Open…', keys: ['CmdOrCtrl+O'] },
  save: { label: 'Save', keys: ['CmdOrCtrl+S'] },
  'save-as': { label: 'Save as…', keys: ['CmdOrCtrl+Shift+S'] },
  export: { label: 'Export…', keys: ['CmdOrCtrl+E'] },
  undo: { label: 'Undo', keys: ['CmdOrCtrl+Z'] },
  redo: { label: 'Redo', keys: ['CmdOrCtrl+Shift+Z', 'CmdOrCtrl+Y'] },
  find: { label: 'Find a place', keys: ['CmdOrCtrl+F'] },
  shortcuts: { label: 'Keyboard shortcuts', keys: ['F1'] },
  about: { label: 'About and licences', keys: [] },
} as const satisfies Record<string, { label: string; keys: string[] }>;

export type Command = keyof typeof COMMANDS;

/** `close` asks a window with unsaved work whether it may go. A file comes from the recent ones, or from the system. */
export type MenuCommand = Command | 'close' | { file: string };

/** What the desktop's title bar and menus show of the window's work. */
export interface WindowState {
  edited: boolean;
  recent: { name: string; file: string }[];
}
