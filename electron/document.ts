// Ties the native window to the page's work: its menus, its mark of unsaved changes, and the question on closing.
import type { BrowserWindow } from 'electron';
import type { MenuCommand, WindowState } from '../src/engine/link/commands';
import { CHANNELS } from './channels';
import { installMenu } from './menu';

export class WindowDocument {
  private state: WindowState = { edited: false, recent: [] };
  private responsive = true;
  private heardFromPage!: () => void;
  /** A command sent before the page first shows its state would be lost. */
  readonly listening = new Promise<void>((resolve) => (this.heardFromPage = resolve));

  constructor(private readonly window: BrowserWindow) {
    installMenu(this.send);
    // A page that hangs cannot be asked, and must not hold the window open. Its work is in the autosave.
    window.on('unresponsive', () => (this.responsive = false));
    window.on('responsive', () => (this.responsive = true));
    window.on('close', (event) => {
      if (!this.state.edited || !this.responsive) return;
      event.preventDefault();
      this.send('close');
    });
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      const hadWork = this.state.edited;
      this.state.edited = false;
      // The new page offers to recover the work. One that dies before any is made would only die again.
      if (hadWork && reason !== 'clean-exit') window.webContents.reload();
    });
  }

  readonly send = (command: MenuCommand): void => {
    if (!this.window.isDestroyed()) this.window.webContents.send(CHANNELS.menu, command);
  };

  readonly bringUp = (file?: string): void => {
    if (this.window.isDestroyed()) return;
    if (this.window.isMinimized()) this.window.restore();
    this.window.focus();
    if (file) this.send({ file });
  };

  show(state: WindowState): void {
    this.heardFromPage();
    if (JSON.stringify(state.recent) !== JSON.stringify(this.state.recent)) installMenu(this.send, state.recent);
    if (process.platform === 'darwin') this.window.setDocumentEdited(state.edited);
    this.state = state;
  }

  /** The planner has saved the work, or given it up. */
  close(): void {
    this.state.edited = false;
    this.window.close();
  }
}
