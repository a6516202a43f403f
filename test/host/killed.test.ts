// The engine or its host is killed in the middle of its work. The window hears why, and the last good save opens.
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, watch } from 'node:fs';
import { createInterface } from 'node:readline';
import { text } from 'node:stream/consumers';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { loadNetwork } from '../../src/import/load';
import { saveNetwork } from '../../src/network/network-file';
import { sharedArray } from '../../src/network/shared-arrays';
import { readProject } from '../../src/plan/project-file';
import { start } from '../cli/run';
import { endlessPlan, gridTable, openSession } from '../engine/session';
import { scratchFolder } from '../support/scratch';

const { path, write } = scratchFolder();
const small = write('small.csv', 'from,to,time\na,b,1\n');
const grid = write('grid.csv', gridTable());
const large = write('large.csv', gridTable(400));
const trip = { network: small, from: 'a', to: 'b', minimize: { of: 'time' } };
const UNSAVED = { name: '', download: false };

beforeAll(async () => {
  const network = await loadNetwork({ file: small });
  const people = sharedArray(Float64Array, 2 ** 21).fill(1);
  await saveNetwork(network, path('good.hwn'));
  await saveNetwork(
    { ...network, population: { file: 'people', x: people, y: people, count: people } },
    path('heavy.hwn'),
  );
});

async function engineToKill() {
  const host = await startBrowserHost();
  onTestFinished(host.close);
  const engine = await host.supervisor.running();
  return { url: host.url, kill: () => engine.kill('SIGKILL'), gone: once(engine, 'exit') };
}

async function hostToKill() {
  const temporary = path(`temporary-${Math.random()}`);
  mkdirSync(temporary);
  const host = start(['app', '--browser', '--no-open'], { TMPDIR: temporary, TEMP: temporary });
  onTestFinished(() => void host.kill());
  const [url] = await once(createInterface(host.stdout), 'line');
  // The engine shares the host's stderr, which ends only when both have gone. It clears the uploads as it goes.
  const gone = text(host.stderr).then(() => expect(readdirSync(temporary)).toEqual([]));
  return { url, kill: () => host.kill('SIGKILL'), gone };
}

describe.each([
  ['engine', engineToKill],
  ['host', hostToKill],
])('when the %s is killed', (victim, launch) => {
  type Session = Awaited<ReturnType<typeof openSession>>;

  /** `work` starts a call, and arranges for `kill` to be called while it runs. */
  async function interrupt(work: (session: Session, kill: () => unknown) => Promise<unknown>) {
    const { url, kill, gone } = await launch();
    const session = await openSession({ url });
    const failure = { kind: 'engine', message: 'The engine stopped before it could answer.' };
    expect(await work(session, kill)).toEqual({ ok: false, failure });
    await gone;
    const next = await session.engine.solve(trip, 9);
    if (victim === 'engine') expect(valueOf(next).value).toBe(1);
    else expect(next).toMatchObject({ failure: { message: 'The connection to Hedgeway is lost. Start it again.' } });
    expect(session.heard[victim === 'engine' ? 'engineRestarted' : 'connectionLost']).toHaveBeenCalledOnce();
  }

  /** The first change in a folder is the start of the save. */
  function onFirstWrite(folder: string, kill: () => unknown) {
    const watcher = watch(path(folder), () => (kill(), watcher.close()));
  }

  test('during an import, the window is told', () =>
    interrupt(({ engine, heard }, kill) => {
      heard.importProgress.mockImplementation(kill);
      return engine.openNetwork({ file: large });
    }));

  test('during a solve, the window is told', () =>
    interrupt(({ engine, heard }, kill) => {
      heard.solveProgress.mockImplementation(kill);
      return engine.solve(endlessPlan(grid), 1);
    }));

  test('while a network is saved, the file is whole', async () => {
    const file = write(`${victim}-network/roads.hwn`, '');
    copyFileSync(path('good.hwn'), file);
    await interrupt(({ engine }, kill) => {
      onFirstWrite(`${victim}-network`, kill);
      return engine.saveNetwork({ file: path('heavy.hwn') }, file);
    });
    expect((await loadNetwork({ file })).tail).toHaveLength(1);
  });

  test('while a project is saved, the file is whole', async () => {
    const file = write(`${victim}-project/run.hedgeway`, '');
    const project = (name: string) => ({ checksum: 'sha256:1', plan: { ...trip, name } });
    await interrupt(async ({ engine }, kill) => {
      valueOf(await engine.saveProject(project('Good'), file, UNSAVED));
      onFirstWrite(`${victim}-project`, kill);
      // However late the kill comes, some save is under way.
      for (;;) {
        const reply = await engine.saveProject(project('Long '.repeat(500_000)), file, UNSAVED);
        if (!reply.ok) return reply;
      }
    });
    expect([4, 2_500_000]).toContain((await readProject(file)).plan.name!.length);
  });
});
