// Every way of saving meets a disk that fills up and a folder that is read-only. What was there must stay as it was.
import { chmodSync, readdirSync, readFileSync, statSync, truncateSync, utimesSync } from 'node:fs';
import { dirname } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { savePlan } from '../../src/engine/files/save-plan';
import { projectCalls } from '../../src/engine/projects/project-calls';
import { loadNetwork } from '../../src/import/load';
import { importNetwork, InputError, writeReport } from '../../src/index';
import { readProject } from '../../src/plan/files/project-file';
import { scratchFolder } from '../support/scratch';

const disk = vi.hoisted(() => ({ isFull: false, busyRenames: 0 }));

// A full disk takes the first few bytes, and then no more.
vi.mock('node:fs/promises', async (original) => {
  const fs = await original<typeof import('node:fs/promises')>();
  const writeFile: typeof fs.writeFile = async (file, content, options) => {
    if (!disk.isFull) return fs.writeFile(file, content, options);
    await fs.writeFile(file, 'the start');
    throw Object.assign(new Error('ENOSPC'), { code: 'ENOSPC', syscall: 'write' });
  };
  const rename: typeof fs.rename = async (from, to) => {
    if (disk.busyRenames-- > 0) throw Object.assign(new Error('EBUSY'), { code: 'EBUSY', syscall: 'rename' });
    await fs.rename(from, to);
  };
  return { ...fs, writeFile, rename };
});
afterEach(() => void Object.assign(disk, { isFull: false, busyRenames: 0 }));

const NOBODY = 65_534;
const { folder, path, write } = scratchFolder();
const network = write('roads.csv', 'from,to,time\na,b,1\n');
const plan = { network, from: 'a', to: 'b', minimize: { of: 'time' } };
const projects = projectCalls({ onClose() {} }, undefined, path('home'));

const SAVES = {
  'run.hedgeway': async (file: string) =>
    valueOf(await projects.saveProject({ plan, checksum: 'sha256:1' }, file, { name: '', download: false })),
  'roads.hwn': (file: string) => importNetwork(network, file),
  'plan.json': (file: string) => savePlan(plan, file),
  'route.csv': (file: string) => writeReport(plan, file),
};

/** Permissions do not bind root, who therefore acts as another user. */
async function withoutPrivilege(act: () => Promise<unknown>) {
  if (process.geteuid?.() !== 0) return act();
  process.seteuid!(NOBODY);
  return act().finally(() => process.seteuid!(0));
}

describe.each(Object.entries(SAVES))('saving %s', (name, save) => {
  async function savedIn(place: string) {
    const file = write(`${place}-${name}/${name}`, '');
    await save(file);
    const before = readFileSync(file);
    const expectKept = () => expect([readFileSync(file), readdirSync(dirname(file))]).toEqual([before, [name]]);
    return { file, expectKept };
  }

  test('on a full disk says so, keeps the last save, and works again once there is room', async () => {
    const { file, expectKept } = await savedIn('full');
    disk.isFull = true;
    await expect(save(file)).rejects.toStrictEqual(new InputError(`${file} cannot be written: the disk is full.`));
    expectKept();
    disk.isFull = false;
    await save(file);
  });

  test.skipIf(process.platform === 'win32')('in a read-only folder says so, and keeps the last save', async () => {
    const { file, expectKept } = await savedIn('locked');
    chmodSync(folder, 0o755);
    chmodSync(dirname(file), 0o555);
    const refusal = new InputError(`${file} cannot be written: permission is denied.`);
    await expect(withoutPrivilege(() => save(file))).rejects.toStrictEqual(refusal);
    expectKept();
    // So the refusal was for the folder alone.
    chmodSync(dirname(file), 0o777);
    await withoutPrivilege(() => save(file));
  });
});

test.each([
  ['run.hedgeway', readProject],
  ['roads.hwn', (file: string) => loadNetwork({ file })],
])('%s says that it is cut short, wherever the cut is', async (name, open) => {
  const file = write(`cut/${name}`, '');
  await SAVES[name](file);
  // A project's last byte is a line break.
  for (let length = statSync(file).size - 2; length > 0; length--) {
    truncateSync(file, length);
    await expect(open(file)).rejects.toThrow(new RegExp(`${name}.*cut short`));
  }
});

test('a save clears what a killed one left an hour ago, but no save in progress and no other file', async () => {
  const [left, current] = ['0', '1'].map((digit) => `.hedgeway-${digit.repeat(36)}.tmp`);
  for (const name of [left, '.theirs.tmp']) utimesSync(write(`littered/${name}`, ''), 0, 0);
  write(`littered/${current}`, '');
  await savePlan(plan, path('littered/plan.json'));
  expect(readdirSync(path('littered'))).toEqual([current, '.theirs.tmp', 'plan.json']);
});

test('a save waits for another program to let go of the file, but not for ever', async () => {
  disk.busyRenames = 2;
  await savePlan(plan, path('held.json'));
  disk.busyRenames = Infinity;
  await expect(savePlan(plan, path('held.json'))).rejects.toThrow('another program is using it');
});
