import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { packagePath } from '../../src/engine/package-path';
import { projectCalls } from '../../src/engine/projects/project-calls';
import { scratchFolder } from '../support/scratch';

const scratch = scratchFolder();
const FIXTURE = packagePath('test/fixtures/project-v1/night-run.hedgeway');
const stored = JSON.parse(readFileSync(FIXTURE, 'utf8'));
const UNSAVED = { name: '', download: false };

let root: string;
const path = (name: string) => scratch.path(join(root, name));
const write = (name: string, content: string | object) => scratch.write(join(root, name), content);
const json = (file: string) => JSON.parse(readFileSync(file, 'utf8'));
const projectOn = (network: object, fields = {}) => ({
  checksum: 'sha256:1',
  plan: { ...stored.plan, network, ...fields },
});

function openWindow(home = 'home') {
  let close = () => {};
  const calls = projectCalls({ onClose: (listener) => (close = listener) }, path('uploads'), path(home));
  return {
    ...calls,
    close: async () => (close(), calls.recentProjects()),
    open: async (file: string) => valueOf(await calls.openProject(file)).project,
    save: async (project, file: string, before = UNSAVED) => valueOf(await calls.saveProject(project, file, before)),
  };
}

beforeEach(() => void (root = randomUUID()));

describe('a project file', () => {
  test.each([
    [1, 'night-run.hedgeway'],
    [2, 'spring-stock.hedgeway'],
  ])('of version %i opens, and is written back the same', async (version, name) => {
    cpSync(packagePath(`test/fixtures/project-v${version}`), path('work'), { recursive: true });
    const project = await openWindow().open(path(`work/${name}`));
    expect(project).toMatchObject({ missing: [], plan: { network: { file: path('work/roads.csv') } } });
    await openWindow().save(project, path('work/again.hedgeway'));
    expect(json(path('work/again.hedgeway'))).toEqual(json(path(`work/${name}`)));
  });

  test('holds work that is unfinished, or contradicts itself', async () => {
    const fields = { from: undefined, to: undefined, limits: [{ of: 'time', min: 9, max: 1 }] };
    const project = projectOn({ file: write('roads.csv', '') }, fields);
    await openWindow().save(project, path('a.hedgeway'));
    expect((await openWindow().open(path('a.hedgeway'))).plan).toEqual(project.plan);
  });

  test.each([
    ['newer', { ...stored, version: 3, plan: 'of another shape' }, 'saved by a newer Hedgeway'],
    ['cut short', JSON.stringify(stored).slice(0, 140), 'cut short'],
    ['empty', '', 'is empty'],
    ['a plan', stored.plan, 'not a Hedgeway project'],
    ['added to', { ...stored, run: 'this' }, 'damaged'],
    ['faulty', { ...stored, plan: { ...stored.plan, colour: 1 } }, 'colour: unknown field'],
  ])('that is %s is refused, and nothing is written', async (_kind, content, words) => {
    const file = write('a.hedgeway', content);
    const before = readFileSync(file);
    const failure = { kind: 'input', message: expect.stringMatching(`a.hedgeway.*${words}`) };
    expect(await openWindow().openProject(file)).toEqual({ ok: false, failure });
    expect([readFileSync(file), readdirSync(path('.'))]).toEqual([before, ['a.hedgeway']]);
  });

  test('that would be too large to open is not saved over the last good one', async () => {
    const named = (name: string) => projectOn({ file: write('roads.csv', '') }, { name });
    await openWindow().save(named('Good'), path('a.hedgeway'));
    const saving = openWindow().save(named('é'.repeat(2 ** 25)), path('a.hedgeway'));
    await expect(saving).rejects.toThrow(/a.hedgeway cannot be written.*64 MB/);
    expect((await openWindow().open(path('a.hedgeway'))).plan.name).toBe('Good');
  });

  test('from someone else leaves only its path in the list of recent projects', async () => {
    write('theirs/roads.csv', '');
    await openWindow().open(write('theirs/a.hedgeway', stored));
    expect(readdirSync(path('theirs'))).toEqual(['a.hedgeway', 'roads.csv']);
    expect(readdirSync(path('home'))).toEqual(['recent.json']);
  });

  test('is saved and opened even where the home folder cannot be written', async () => {
    write('home', 'a file in the way');
    const { warning } = await openWindow().save(projectOn({ file: write('roads.csv', '') }), path('a.hedgeway'));
    expect(warning).toContain('cannot be written');
    expect((await openWindow().open(path('a.hedgeway'))).missing).toEqual([]);
  });
});

describe('the files of a project', () => {
  test('move with it, scenarios included', async () => {
    const minimize = { scenarios: write('Büro/days.csv', ''), criterion: 'mean' };
    write('Büro/trips/keep', '');
    const project = projectOn({ file: write('Büro/my maps/roads.csv', '') }, { minimize });
    await openWindow().save(project, path('Büro/trips/a.hedgeway'));
    expect(json(path('Büro/trips/a.hedgeway')).plan.network.file).toBe('../my maps/roads.csv');
    renameSync(path('Büro'), path('laptop'));
    expect((await openWindow('other home').open(path('laptop/trips/a.hedgeway'))).plan).toMatchObject({
      network: { file: path('laptop/my maps/roads.csv') },
      minimize: { scenarios: path('laptop/days.csv') },
    });
  });

  test.each([
    ['D:\\maps\\roads.csv', () => write('roads.csv', '')],
    ['../elsewhere/resources/examples/valley.csv', () => packagePath('resources/examples/valley.csv')],
  ])('are found beside it, or among the examples: %s', async (file, actual) => {
    const expected = actual();
    const { plan } = await openWindow().open(write('a.hedgeway', { ...stored, ...projectOn({ file }) }));
    expect(plan.network).toEqual({ file: expected });
  });

  test('are relinked under a new name, with their companions', async () => {
    const window = openWindow();
    const project = await window.open(
      write('a.hedgeway', { ...stored, ...projectOn({ file: 'r.csv', nodes: 'n.csv' }) }),
    );
    expect(project.missing).toEqual([path('r.csv'), path('n.csv')]);
    const network = { file: write('new/renamed.csv', ''), nodes: write('new/n.csv', '') };
    const relinked = valueOf(await window.relinkProject(project, path('r.csv'), network.file));
    expect(relinked).toMatchObject({ missing: [], plan: { network } });
  });
});

describe('in the browser host', () => {
  async function download() {
    write('uploads/one/roads.dbf', 'fields');
    write('uploads/two/keep', '');
    const project = projectOn({ file: write('uploads/one/roads.shp', 'lines') });
    return { project, ...(await openWindow().save(project, path('uploads/two/a.hedgeway'))) };
  }

  test('a download names its network alone, and a copy of both outlasts the host', async () => {
    const { place } = await download();
    const downloaded = json(path('uploads/two/a.hedgeway'));
    expect(downloaded.plan.network).toEqual({ file: 'roads.shp' });
    rmSync(path('uploads'), { recursive: true });

    const later = openWindow();
    expect(valueOf(await later.recentProjects())).toMatchObject([{ name: 'a', download: true }]);
    const network = { file: path('home/uploads/one/roads.shp') };
    expect((await later.open(place.file!)).plan.network).toEqual(network);
    expect(readdirSync(path('home/uploads/one'))).toEqual(['roads.dbf', 'roads.shp']);
    expect((await later.open(write('uploads/three/a.hedgeway', downloaded))).plan.network).toEqual(network);
    const onAnother = write('uploads/three/b.hedgeway', { ...downloaded, checksum: 'sha256:2' });
    expect((await later.open(onAnother)).missing).toHaveLength(1);
  });

  test('saving again replaces the copy, and clears out only old uploads that nothing uses', async () => {
    const { project, place } = await download();
    for (const name of ['old', 'young']) write(`home/uploads/${name}/roads.csv`, '');
    for (const name of ['old', 'one']) utimesSync(path(`home/uploads/${name}`), 0, 0);
    expect((await openWindow().save(project, path('uploads/two/a.hedgeway'), place)).place).toEqual(place);
    expect(readdirSync(path('home/uploads'))).toEqual(['one', 'young']);
  });
});

test('the recent projects are the last ten, and forgetting one leaves its file', async () => {
  const window = openWindow();
  write('home/recent.json', '{"version');
  for (const name of 'abcdefghijkc') await window.save(projectOn({ file: 'r.csv' }), path(`${name}.hedgeway`));
  await window.forgetProject(path('k.hedgeway'));
  expect(valueOf(await window.recentProjects()).map(({ name }) => name)).toEqual([...'cjihgfedb']);
  expect(existsSync(path('k.hedgeway'))).toBe(true);
});

describe('unsaved work', () => {
  test('is offered only once its window has gone, and until it is discarded', async () => {
    const [first, second, id] = [openWindow(), openWindow(), randomUUID()];
    const project = projectOn({ file: write('roads.csv', '') });
    valueOf(await first.autosave(id, project, UNSAVED));
    write(`home/unsaved/${randomUUID()}.json`, '{"pid');
    expect(valueOf(await second.recoveries())).toEqual([]);
    await first.close();
    expect(valueOf(await second.recoveries())).toMatchObject([{ id, project }]);
    await second.discardAutosave(id);
    expect(valueOf(await second.recoveries())).toEqual([]);
  });

  test('of a running process is offered once its heartbeat has stopped', async () => {
    const record = { pid: process.ppid, savedAt: 1, place: UNSAVED, project: stored };
    const file = write(`home/unsaved/${randomUUID()}.json`, record);
    expect(valueOf(await openWindow().recoveries())).toEqual([]);
    utimesSync(file, 0, 0);
    expect(valueOf(await openWindow().recoveries())).toHaveLength(1);
  });
});
