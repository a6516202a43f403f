// Runs every example in the manual, and follows its links.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { beforeAll, describe, expect, test } from 'vitest';
import { z } from 'zod';
import { inspect, solve } from '../../src';
import { packagePath } from '../../src/engine/package-path';
import { planJsonSchema } from '../../src/plan/format/json-schema';
import { scratchFolder } from '../support/scratch';
import { manualFiles, ON_THE_MAP, ON_THE_TABLE } from './manual-files';

const scratch = scratchFolder();
const node = (args: string[], cwd: string) => promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 26 });
const schema = z.fromJSONSchema(planJsonSchema());

const pages = ['README.md', ...readdirSync('docs').flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []))];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\r?\n(.*?)^```/gms)].map(([, language, text], index) => ({
    name: `${page}, example ${index + 1}`,
    language,
    text,
  })),
);
const written = (...languages: string[]) => examples.filter(({ language }) => languages.includes(language));
const values = written('json', 'jsonc').map(({ name, text }) => ({
  name,
  value: JSON.parse(text.startsWith('{') ? text : `{${text}}`),
}));

beforeAll(async () => {
  for (const [name, content] of Object.entries(await manualFiles())) scratch.write(name, content);
  scratch.write('night-run.hedgeway', values.find(({ value }) => value.format)!.value);
  cpSync(packagePath('resources/examples'), scratch.path('resources/examples'), { recursive: true });
});

test('the manual has examples only in languages that are run here', () => {
  expect(new Set(examples.map(({ language }) => language))).toEqual(new Set(['json', 'jsonc', 'sh', 'js', 'csv']));
});

/** An example that shows a few fields is completed with a trip. */
function planOf(value, name: string) {
  if (value.kind) return { timeLimit: 5, ...value };
  if (value.format) return value.plan;
  const trip = name.includes('limits-and-loops') ? ON_THE_TABLE : ON_THE_MAP;
  if (value.scenarios) return { ...trip, minimize: { ...value, criterion: 'worst' } };
  return { ...trip, ...(!value.tradeOff && { minimize: { of: 'time' } }), ...value };
}

describe('the plan or network in', () => {
  test.each(values.filter(({ value }) => !value.file))(
    '$name fits the JSON Schema and is answered',
    async ({ name, value }) => {
      const plan = planOf(value, name);
      expect(schema.safeParse(plan).error).toBeUndefined();
      expect((await solve(plan, { folder: scratch.folder })).value).toBeTypeOf('number');
    },
  );

  test.each(values.filter(({ value }) => value.file))('$name is read', async ({ value }) => {
    const plan = { ...(value.file.endsWith('.pbf') ? ON_THE_MAP : { from: 'a', to: 'b' }), minimize: { of: 'time' } };
    expect((await solve({ ...plan, network: value }, { folder: scratch.folder })).status).toBe('optimal');
  });

  test.each(written('csv'))('$name is read', async ({ text }) => {
    expect((await inspect(scratch.write('example.csv', text))).arcs).toBe(text.trim().split('\n').length - 1);
  });
});

test('the JSON Schema refuses an unknown field', () => {
  expect(schema.safeParse({ ...ON_THE_MAP, colour: 'red' }).success).toBe(false);
});

/** The end-to-end tests and the install check run the others: `hedgeway app`, and npm's. */
const commands = written('sh').flatMap(({ text }) =>
  [...text.matchAll(/^(?:npx )?hedgeway (?!app)([^#>\r\n]+)/gm)].map(([, line]) => line.trim()),
);

test.each(commands)('hedgeway %s', async (line) => {
  const args = line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', ''));
  const { stdout } = await node([packagePath('out/main/cli.js'), ...args], scratch.folder);
  const output = args.includes('-o') ? readFileSync(scratch.path(args[args.indexOf('-o') + 1])) : stdout;
  expect(output.length).toBeGreaterThan(0);
});

test.each(written('js'))('the program in $name runs', async ({ text }) => {
  const found = /const result\b/.test(text) ? 'result.routes' : 'routes';
  const { stdout } = await node(
    ['--input-type=module', '--eval', `${text}\nconsole.log(${found}[0].nodes.at(-1));`],
    packagePath('.'),
  );
  expect(stdout).toMatch(/Harbour\n$/);
});

const linksOn = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/(?:\]\(|src=")(?!https?:)([^#)"]*)#?([^)"]*)/g)].map(([, path, anchor]) => ({
    file: path ? join(dirname(page), path) : page,
    anchor,
  }));
const anchorsOn = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test.each(pages)('every link in %s leads somewhere', (page) => {
  const broken = linksOn(page).filter(
    ({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOn(file).includes(anchor)),
  );
  expect(broken).toEqual([]);
});

test('the README leads to every page', () => {
  const linked = linksOn('README.md').map(({ file }) => file);
  expect(pages.slice(1).filter((page) => !linked.includes(join(page)))).toEqual([]);
});
