// What the window asks of its host, besides a link to the engine.
import type { MenuCommand, WindowState } from './commands';

export interface FileFilter {
  name: string;
  extensions: string[];
}

/** What differs between the desktop and the browser, besides the transport. */
export interface Platform {
  readonly host: 'desktop' | 'browser';
  /** Paths that the engine can read; empty if the planner cancels. Files chosen together stay in one folder. */
  chooseFiles(filters: FileFilter[]): Promise<string[]>;
  /** The same for files dropped on the window. */
  acceptFiles(files: File[]): Promise<string[]>;
  /** Asks where to save, has `write` fill that path, and delivers the file. False if the planner cancels. */
  saveFile(suggestedName: string, filters: FileFilter[], write: (path: string) => Promise<void>): Promise<boolean>;
  onMenu(listener: (command: MenuCommand) => void): void;
  /** While the work is edited, the host asks before the window closes. */
  showState(state: WindowState): void;
  /** Closes the window without asking again. */
  closeWindow(): void;
}

/** What the desktop host's preload script gives the page, as `window.hedgeway`. */
export interface DesktopBridge {
  /** Resolves once a port to the engine is on its way. It arrives as the window message `ENGINE_PORT`. */
  requestEnginePort(): Promise<void>;
  onEngineStopped(listener: () => void): void;
  chooseFiles(filters: FileFilter[]): Promise<string[]>;
  /** Null if the planner cancels. */
  chooseSavePath(suggestedName: string, filters: FileFilter[]): Promise<string | null>;
  /** Empty for a file that is not on disk. */
  pathOf(file: File): string;
  showState(state: WindowState): Promise<void>;
  closeWindow(): Promise<void>;
  onMenu(listener: (command: MenuCommand) => void): void;
}

export const ENGINE_PORT = 'hedgeway:engine-port';

/** The one outside address from which the window may load anything: pictures, once the planner asks for them. */
export const ONLINE_TILES = 'https://tile.openstreetmap.org';

/** An entry of `licences.json`, which the build writes beside the page. */
export interface Licence {
  name: string;
  version?: string;
  identifier: string;
  text: string;
}
