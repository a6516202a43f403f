// The app runs with all its folders on a small disk of its own, a tmpfs in a private mount namespace, which is filled.
import { spawn, spawnSync, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { packagePath } from '../../src/engine/package-path';
import type { EngineCalls, Reply } from '../../src/engine/protocol';
import { addressOf } from '../cli/run';
import { gridTable } from '../engine/session';
import { engineAt } from '../engine/socket';
import { scratchFolder } from '../support/scratch';

const DISK_BYTES = 2 ** 22;
const PAGE_BYTES = 4096;
const UNSAVED = { name: '', download: false };

const { path, write } = scratchFolder();
const disk = path('disk');
mkdirSync(disk);
const mountThenRun = `mount -t tmpfs -o size=${DISK_BYTES} tmpfs "$0" && exec "$@"`;
const onDisk = ['--user', '--map-root-user', '--mount', 'sh', '-c', mountThenRun, disk];
const mayMount = spawnSync('unshare', [...onDisk, 'true']).status === 0;

const network = { file: write('grid.csv', gridTable(20)) };
const plan = { name: 'Night run '.repeat(1000), network, from: '0', to: '399', minimize: { of: 'time' } };
const project = { plan, checksum: 'sha256:1' };
const id = randomUUID();

describe('on a disk that is really full', () => {
  let host: ChildProcessWithoutNullStreams | undefined;
  let url: string;
  let engine: EngineCalls;
  /** The way into the host's namespace. */
  const seen = (file: string) => `/proc/${host!.pid}/root${file}`;
  const filler = () => seen(join(disk, 'filler'));

  beforeAll(async () => {
    if (!mayMount) return;
    const app = [process.execPath, packagePath('out/main/cli.js'), 'app', '--browser', '--no-open'];
    const env = { ...process.env, HEDGEWAY_HOME: join(disk, 'home'), TMPDIR: disk };
    host = spawn('unshare', [...onDisk, ...app], { env });
    url = await addressOf(host);
    engine = await engineAt(url);
  });
  beforeEach(({ skip }) => skip(!mayMount, 'This system does not permit a private mount namespace.'));
  afterEach(() => host && rmSync(filler(), { force: true }));
  afterAll(async () => void (host?.kill() && (await once(host, 'exit'))));

  /** Leaves one page, so that a write starts and then fails. */
  function fill() {
    expect(() => writeFileSync(filler(), Buffer.alloc(DISK_BYTES + 1))).toThrow('ENOSPC');
    truncateSync(filler(), statSync(filler()).size - PAGE_BYTES);
  }

  test.each<[string, string, (file: string) => Promise<Reply<unknown>>]>([
    ['a project', 'project/run.hedgeway', (file) => engine.saveProject(project, file, UNSAVED)],
    ['an autosave', `home/unsaved/${id}.json`, () => engine.autosave(id, project, UNSAVED)],
    ['a network', 'network/roads.hwn', (file) => engine.saveNetwork(network, file)],
    ['a plan', 'plan/run.json', (file) => engine.savePlan(plan, file)],
    ['a report', 'report/route.pdf', (file) => engine.writeReport({ ...plan, name: 'Night run' }, file, {})],
  ])('saving %s says so, keeps the last save, and works again once there is room', async (_, name, save) => {
    const file = join(disk, name);
    mkdirSync(seen(dirname(file)), { recursive: true });
    valueOf(await save(file));
    const stored = () => [readFileSync(seen(file)), readdirSync(seen(dirname(file)))];
    const before = stored();
    fill();
    const failure = { kind: 'input', message: `${file} cannot be written: the disk is full.` };
    expect(await save(file)).toEqual({ ok: false, failure });
    expect(stored()).toEqual(before);
    rmSync(filler());
    valueOf(await save(file));
  });

  test('a project that is saved elsewhere still saves and opens', async () => {
    fill();
    writeFileSync(seen(join(disk, 'last page')), 'x');
    const { warning } = valueOf(await engine.saveProject(project, path('elsewhere.hedgeway'), UNSAVED));
    expect(warning).toMatch(/^It is not among the recent projects.*the disk is full/);
    expect(valueOf(await engine.openProject(path('elsewhere.hedgeway'))).project.plan.name).toBe(plan.name);
  });

  test('an upload says so, and leaves no part of itself', async () => {
    fill();
    const address = `${url}files/${randomUUID()}/roads.csv`;
    const response = await fetch(address, {
      method: 'PUT',
      headers: { origin: new URL(url).origin },
      body: gridTable(),
    });
    expect([response.status, await response.text()]).toEqual([
      507,
      expect.stringMatching(/roads.csv.*the disk is full/),
    ]);
    expect((await fetch(address)).status).toBe(404);
  });
});
