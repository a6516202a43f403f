// The engine or its host is killed in the middle of its work. The last good save opens, and no work is lost.
import { randomUUID } from 'node:crypto';
import { copyFileSync, watch } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { loadNetwork } from '../../src/import/load';
import { saveNetwork } from '../../src/network/network-file';
import { sharedArray } from '../../src/network/shared-arrays';
import { readProject } from '../../src/plan/files/project-file';
import { endlessPlan, gridTable, sessionOver } from '../engine/session';
import { scratchFolder } from '../support/scratch';
import { browserEngine, browserHost, desktopEngine, desktopHost } from './victims';

const { path, write } = scratchFolder();
const small = write('small.csv', 'from,to,time\na,b,1\n');
const grid = write('grid.csv', gridTable());
const large = write('large.csv', gridTable(400));
const trip = { network: small, from: 'a', to: 'b', minimize: { of: 'time' } };
const project = (name: string) => ({ checksum: 'sha256:1', plan: { ...trip, name } });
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

describe.each([
  ["browser host's engine", browserEngine],
  ['browser host', browserHost],
  ["desktop host's engine", desktopEngine],
  ['desktop host', desktopHost],
])('when the %s is killed', (victim, launch) => {
  type Session = Awaited<ReturnType<typeof sessionOver>>;

  /** `work` starts a call, and arranges for `kill` to be called while it runs. */
  async function interrupt(work: (session: Session, kill: () => unknown) => Promise<unknown>) {
    const home = path(randomUUID());
    const { openLink, kill, gone } = await launch(home);
    const session = await sessionOver(openLink);
    valueOf(await session.engine.autosave(randomUUID(), project('Unsaved'), UNSAVED));
    const failure = { kind: 'engine', message: 'The engine stopped before it could answer.' };
    expect(await work(session, kill)).toEqual({ ok: false, failure });
    await gone;
    if (launch === browserHost) {
      const message = 'The connection to Hedgeway is lost. Start it again.';
      expect(await session.engine.solve(trip, 9)).toMatchObject({ failure: { message } });
      expect(session.heard.connectionLost).toHaveBeenCalledOnce();
    }

    // A host replaces its engine, and the planner starts a host again.
    const { engine } = gone ? await sessionOver((await launch(home)).openLink) : session;
    expect(valueOf(await engine.solve(trip, 9)).value).toBe(1);
    expect(session.heard.engineRestarted).toHaveBeenCalledTimes(gone ? 0 : 1);
    expect(valueOf(await engine.recoveries())).toMatchObject([{ project: { plan: { name: 'Unsaved' } } }]);
  }

  /** The first change in a folder is the start of the save. */
  function onFirstWrite(folder: string, kill: () => unknown) {
    const watcher = watch(path(folder), () => (kill(), watcher.close()));
  }

  test('during an import, the call fails and the unsaved work is kept', () =>
    interrupt(({ engine, heard }, kill) => {
      heard.importProgress.mockImplementation(kill);
      return engine.openNetwork({ file: large });
    }));

  test('during a solve, the call fails and the unsaved work is kept', () =>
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
