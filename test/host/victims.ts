// Each host, started so that it or its engine can be killed. `gone` settles once the victim and all it ran have ended.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished } from 'vitest';
import { packagePath } from '../../src/engine/package-path';
import type { Link } from '../../src/engine/protocol';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { addressOf, start } from '../cli/run';
import type { LinkEvent } from '../electron/main-process';
import { socketTo } from '../engine/socket';

export interface Victim {
  openLink(): Promise<Link>;
  kill(): unknown;
  gone?: Promise<unknown>;
}

export async function browserEngine(home: string): Promise<Victim> {
  const host = await startBrowserHost({ home });
  onTestFinished(host.close);
  const engine = await host.supervisor.running();
  return { openLink: () => socketTo(host.url), kill: () => engine.kill('SIGKILL') };
}

export async function browserHost(home: string): Promise<Victim> {
  const temporary = mkdtempSync(`${home}-temporary-`);
  const host = start(['app', '--browser', '--no-open'], { HEDGEWAY_HOME: home, TMPDIR: temporary, TEMP: temporary });
  onTestFinished(() => void host.kill());
  const url = await addressOf(host);
  // The engine shares the host's stderr, which ends only when both have gone. It clears the uploads as it goes.
  const gone = text(host.stderr).then(() => expect(readdirSync(temporary)).toEqual([]));
  return { openLink: () => socketTo(url), kill: () => host.kill('SIGKILL'), gone };
}

export async function desktopEngine(home: string): Promise<Victim> {
  const { main, openLink } = startDesktop(home);
  let first: number | undefined;
  let killed = false;
  main.on('message', (event: LinkEvent) => 'pid' in event && (first ??= event.pid));
  return { openLink, kill: () => (killed ||= process.kill(first!, 'SIGKILL')) };
}

export async function desktopHost(home: string): Promise<Victim> {
  const { main, openLink } = startDesktop(home);
  return { openLink, kill: () => main.kill('SIGKILL'), gone: text(main.stderr!) };
}

function startDesktop(home: string) {
  const main = fork(packagePath('test/electron/main-process.ts'), {
    execArgv: ['--import', 'tsx'],
    env: { ...process.env, HEDGEWAY_HOME: home },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  let isOver = false;
  onTestFinished(() => void ((isOver = true), main.kill()));
  main.on('message', (event: LinkEvent) => main.emit(Object.keys(event)[0], ...Object.values(event)));
  main.on('disconnect', () => isOver || main.emit('closed'));

  async function openLink(): Promise<Link> {
    main.removeAllListeners('bytes').send('open');
    await once(main, 'pid');
    return {
      send: (bytes) => main.send(bytes, () => {}),
      onMessage: (listener) => main.on('bytes', listener),
      onClose: (listener) => main.once('closed', listener),
      close: () => main.disconnect(),
    };
  }
  return { main, openLink };
}
