import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { writeReport } from '../../src/index';
import { hedgeway } from '../cli/run';
import { scratchFolder } from '../support/scratch';
import { endlessPlan, gridTable, openSession } from './session';

const { folder, path, write } = scratchFolder();
const host = await startBrowserHost();
afterAll(host.close);

const ROADS = 'from,to,time,delay\na,b,1,9\nb,d,1,9\na,c,2,1\nc,d,2,1\n';
write('roads.csv', ROADS);
const plan = { network: 'roads.csv', from: 'a', to: 'd', minimize: { of: 'time', deviation: 'delay', budget: 1 } };
const planFile = write('plan.json', plan);

test('the app, the command line and the library write the same bytes', async () => {
  const { engine } = await openSession(host);
  const options = { paper: 'letter', units: 'us' } as const;
  const [reply, printed] = await Promise.all([
    engine.writeReport(valueOf(await engine.readPlan(planFile)), path('app.pdf'), options),
    hedgeway('report', planFile, '-o', path('command.PDF'), '--paper', 'letter', '--units', 'us'),
    writeReport(plan, 'library.pdf', { folder, ...options }),
  ]);
  expect([valueOf(reply), printed]).toEqual([{ warnings: [] }, { code: 0, stdout: '', stderr: '' }]);
  const [app, command, library] = ['app.pdf', 'command.PDF', 'library.pdf'].map((name) => readFileSync(path(name)));
  expect([app.toString('latin1', 0, 5), app.equals(command), app.equals(library)]).toEqual(['%PDF-', true, true]);
});

test('a report neither holds up a solve nor is replaced by it, and cancelling it leaves the old file', async () => {
  const { engine } = await openSession(host);
  const endless = endlessPlan(write('grid.csv', gridTable()));
  const file = write('out/report.pdf', 'the old report');
  let isAnswered = false;
  const writing = engine.writeReport(endless, file).finally(() => (isAnswered = true));
  for (const request of [1, 2]) {
    expect(valueOf(await engine.solve({ ...endless, to: '41' }, request)).status).toBe('optimal');
  }
  expect(isAnswered).toBe(false);
  await engine.cancel('report');
  expect(await writing).toMatchObject({ ok: false, failure: { kind: 'cancelled' } });
  expect([readdirSync(path('out')), readFileSync(file, 'utf8')]).toEqual([['report.pdf'], 'the old report']);
});

test.each([
  ['report.docx', {}, 'must end in one of .pdf, .html'],
  ['roads.csv', {}, 'is one of the plan’s own files'],
  ['report.pdf', { paper: 'a3' }, 'options.paper'],
  ['missing/report.csv', {}, 'report.csv'],
])('%s with %o is refused', async (file, options, message) => {
  const failure = await writeReport(plan, file, { folder, ...options }).catch((error) => error);
  expect([failure.constructor.name, failure.message]).toEqual(['InputError', expect.stringContaining(message)]);
  expect(readFileSync(path('roads.csv'), 'utf8')).toBe(ROADS);
});

test('the command line takes one plan, and exits with 2 on a batch', async () => {
  const batch = write('batch.jsonl', `${JSON.stringify(plan)}\n`.repeat(2));
  expect(await hedgeway('report', batch, '-o', path('batch.pdf'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('holds 2 plans'),
  });
});

const tours = { kind: 'tours', network: 'roads.csv', depot: 'a', returns: false, vehicles: [{}], stops: [{ at: 'd' }] };

test('a report of tours is of the answer on screen, and not of another search', async () => {
  const { engine } = await openSession(host);
  // The table changes behind the plan, so a second solve would be told apart.
  const asked = { ...tours, network: path('roads.csv'), stops: write('stops.csv', 'name,at\nFirst,d\n') };
  valueOf(await engine.solve(asked, 1));
  write('stops.csv', 'name,at\nSecond,d\n');
  valueOf(await engine.writeReport(asked, path('same.csv')));
  valueOf(await engine.writeReport({ ...asked, seed: 2 }, path('other.csv')));
  expect(readFileSync(path('same.csv'), 'utf8')).toContain('First');
  expect(readFileSync(path('other.csv'), 'utf8')).toContain('Second');
});

test('a report of a route is of the search that was cancelled on screen', async () => {
  const { engine, heard } = await openSession(host);
  const endless = endlessPlan(write('cancelled-grid.csv', gridTable()));
  const solving = engine.solve(endless, 1);
  await expect
    .poll(() => heard.solveProgress.mock.calls.some(([, { route }]) => route), { timeout: 60_000 })
    .toBe(true);
  await engine.cancel('solve');
  const { reason } = valueOf(await solving);
  valueOf(await engine.writeReport(endless, path('cancelled.csv'), { table: 'summary' }));
  expect(reason).toContain('cancelled');
  expect(readFileSync(path('cancelled.csv'), 'utf8')).toContain(reason);
});

test('no file is written if the network rules out the format of another', async () => {
  const { code, stderr } = await hedgeway('report', planFile, '-o', path('first.csv'), '-o', path('second.gpx'));
  expect([code, stderr, existsSync(path('first.csv'))]).toEqual([2, expect.stringContaining('no longitudes'), false]);
});

test('the command line writes several files of one answer', async () => {
  const { code } = await hedgeway('report', write('tours.json', tours), '-o', path('one.csv'), '-o', path('one.html'));
  expect(code).toBe(0);
  expect(readFileSync(path('one.csv'), 'utf8')).toContain('Vehicle,1,d');
  expect(readFileSync(path('one.html'), 'utf8')).toContain('Directions for Vehicle');
});
