// Installs Hedgeway as a user would, from `npm pack` and from this repository's last commit, and tries it.
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { valueOf } from '../src/engine/failure';
import { packagePath } from '../src/engine/package-path';
import { engineAt } from '../test/engine/socket';

const EXAMPLES = 'node_modules/hedgeway/resources/examples';
const LIBRARY_USER = `
import { solveAll, type Result } from 'hedgeway';
for await (const result of solveAll(['${EXAMPLES}/valley.json'])) console.log(result.status satisfies Result['status']);
// @ts-expect-error A plan needs places, so the types are not \`any\`.
solveAll([{ network: 'roads.csv' }]);
`;

function node(folder: string, ...args: string[]): string {
  return execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

/** Through Node, because on Windows `npm` itself is a batch file. */
function npm(folder: string, ...args: string[]): string {
  assert(process.env.npm_execpath, 'Run this as "npm run check-install".');
  return node(folder, process.env.npm_execpath, '--loglevel=error', ...args);
}

async function checkBrowserHost(folder: string): Promise<void> {
  const args = ['node_modules/hedgeway/out/main/cli.js', 'app', '--browser', '--no-open'];
  const app = spawn(process.execPath, args, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  try {
    const [url] = await once(createInterface(app.stdout), 'line', { signal: AbortSignal.timeout(60_000) });
    assert.match(await (await fetch(url)).text(), /<title>Hedgeway/);
    const engine = await engineAt(url);
    const plan = valueOf(await engine.readPlan(join(folder, EXAMPLES, 'valley.json')));
    assert.equal(valueOf(await engine.solve(plan, 1)).status, 'optimal');
  } finally {
    if (app.kill()) await once(app, 'exit');
  }
}

async function check(folder: string, specifier: string): Promise<void> {
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', specifier);

  for (const example of ['valley', 'gothenburg']) {
    const printed = npm(folder, 'exec', '--no', '--', 'hedgeway', 'solve', `${EXAMPLES}/${example}.json`, '--json');
    assert.equal(JSON.parse(printed).status, 'optimal');
  }
  for (const report of ['report.pdf', 'report.html', 'report.xlsx']) {
    npm(folder, 'exec', '--no', '--', 'hedgeway', 'report', `${EXAMPLES}/valley.json`, '-o', report);
    assert(readdirSync(folder).includes(report));
  }
  assert.match(npm(folder, 'exec', '--no', '--', 'hedgeway', 'licences'), /OpenStreetMap[^]*SIL OPEN FONT LICENSE/);
  await checkBrowserHost(folder);

  writeFileSync(join(folder, 'user.ts'), LIBRARY_USER);
  node(folder, packagePath('node_modules/typescript/bin/tsc'), '--strict', '--module', 'nodenext', 'user.ts');
  assert.equal(node(folder, 'user.js').trim(), 'optimal');
}

const scratch = mkdtempSync(join(tmpdir(), 'hedgeway-install-'));
try {
  npm(packagePath('.'), 'pack', '--pack-destination', scratch);
  const packed = join(scratch, readdirSync(scratch)[0]);
  await check(join(scratch, 'packed på väg'), packed);
  console.log('The packed package installs and works.');
  await check(join(scratch, 'cloned på väg'), `git+${pathToFileURL(packagePath('.'))}`);
  console.log('The git repository installs and works.');
} finally {
  rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
}
