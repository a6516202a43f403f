// The files that the system asks the app to open: at launch, or later by a double click.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { app } from 'electron';

/** Unpackaged, the first argument that is not a switch is the app's own folder. Linux desktops may pass URLs. */
export function filesOnCommandLine(): string[] {
  const words = process.argv.slice(1).filter((word) => !word.startsWith('-'));
  return words
    .slice(process.defaultApp ? 1 : 0)
    .map((word) => (word.startsWith('file:///') ? fileURLToPath(word) : resolve(word)));
}

export class OpenedFiles {
  private readonly waiting = filesOnCommandLine();
  private open?: (file?: string) => void;

  /** macOS names the first file by an event before the app is ready, so this must be made before then. */
  constructor() {
    app.on('open-file', (event, file) => {
      event.preventDefault();
      this.arrive(file);
    });
    // Chromium reorders a second launch's arguments, so that launch reads its own and sends them as data.
    app.on('second-instance', (_event, _argv, _folder, data) => this.arrive((data as { file?: string } | null)?.file));
  }

  /** The file to start on. A window shows one at a time, so any others are dropped. */
  takeFirst(): string | undefined {
    return this.waiting.splice(0)[0];
  }

  /** Passes on a file that came while the page was loading, and each later one. A bare launch has no file. */
  deliverTo(open: (file?: string) => void): void {
    this.open = open;
    if (this.waiting.length > 0) open(this.takeFirst());
  }

  private arrive(file?: string): void {
    if (this.open) this.open(file);
    else if (file) this.waiting.push(file);
  }
}
