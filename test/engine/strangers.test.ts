import { readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { scratchFolder } from '../support/scratch';
import { openSession } from './session';

const { folder, path, write } = scratchFolder();
const host = await startBrowserHost();
afterAll(host.close);

const code = `process.getBuiltinModule('fs').writeFileSync(${JSON.stringify(path('ran'))}, '')`;
const script = write('roads.mjs', code);
const sound = { network: write('roads.csv', 'from,to,time\na,b,1\n'), from: 'a', to: 'b', minimize: { of: 'time' } };
const contents = () => readdirSync(folder).map((name) => [name, readFileSync(path(name), 'utf8')]);

test.each([
  ['a script as its network', { network: script }, false],
  ["a script's URL as its network", { network: pathToFileURL(script).href }, false],
  ['a script as its scenarios', { minimize: { scenarios: script, criterion: 'mean' } }, false],
  ['code as a column', { minimize: { of: code } }, false],
  ['a built-in property as a column', { minimize: { of: 'constructor' } }, false],
  ['code as its name', { name: `\${${code}}` }, true],
])("someone else's project with %s runs nothing and writes nothing", async (_what, fields, isAnswered) => {
  const stored = { format: 'hedgeway-project', version: 1, checksum: 'sha256:1', plan: { ...sound, ...fields } };
  const file = write('theirs.hedgeway', stored);
  const before = contents();
  const { engine } = await openSession(host);
  const { project } = valueOf(await engine.openProject(file));
  const reply = await engine.solve(project.plan as never, 1);
  expect(reply).toMatchObject(isAnswered ? { value: { value: 1 } } : { failure: { kind: 'input' } });
  expect(contents()).toEqual(before);
});
