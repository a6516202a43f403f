// electron-builder itself packages the build, around a stand-in for Electron's binary. The engine then runs from there.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { packagePath } from '../../src/engine/package-path';
import type { Licence } from '../../src/engine/protocol';
import { addressOf } from '../cli/run';
import { openSession } from '../engine/session';
import { geoPackage, line } from '../import/gis/samples';
import { scratchFolder } from '../support/scratch';

const BUILDER = packagePath('packaging/node_modules/electron-builder/cli.js');
const CONFIG = packagePath('packaging/electron-builder.json');
/** Electron's fuses follow this mark in its binary: their version, their count, and a digit each. */
const FUSES = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

const { path, write } = scratchFolder();
const config = JSON.parse(readFileSync(CONFIG, 'utf8'));
const unpacked = path('på väg/linux-unpacked');
const packaged = (file: string) => join(unpacked, 'resources/app', file);
const node = (...args: string[]) => promisify(execFile)(process.execPath, args);

test('each system has its icon, and Windows knows the window by the id of the installer', () => {
  const signature = (system: string) => readFileSync(join(config.directories.buildResources, config[system].icon));
  const signatures = ['win', 'mac', 'linux'].map((system) => signature(system).toString('latin1', 0, 4));
  expect(signatures).toEqual(['\0\0\x01\0', 'icns', '\x89PNG']);
  expect(readFileSync(packagePath('out/main/desktop.js'), 'utf8')).toContain(JSON.stringify(config.appId));
});

test("each licence comes with its holder and its terms, and the map with OpenStreetMap's notice", () => {
  const licences: Licence[] = JSON.parse(readFileSync(packagePath('out/renderer/licences.json'), 'utf8'));
  const needNotice = licences.filter(({ identifier }) => /^(MIT|ISC|BSD-.*|Apache-2.0|OFL-1.1)$/.test(identifier));
  const isWhole = ({ text }: Licence) => /copyright|©/i.test(text) && /warrant/i.test(text);
  expect(needNotice.map(({ name }) => name)).toEqual(expect.arrayContaining(['saxes', 'pmtiles', 'source-sans']));
  expect(needNotice.filter((licence) => !isWhole(licence))).toEqual([]);
  expect(licences.find(({ identifier }) => identifier === 'ODbL-1.0')?.text).toMatch(/© OpenStreetMap.*odbl\/1-0/);
});

// `npm ci --prefix packaging` installs the builder.
describe.runIf(existsSync(BUILDER) && process.platform === 'linux')('the packaged app', () => {
  let host: ReturnType<typeof spawn>;
  let url: string;
  let engine: Awaited<ReturnType<typeof openSession>>['engine'];

  beforeAll(async () => {
    write('electron/electron', `${FUSES}10110001`);
    write('electron/resources/default_app.asar', '');
    const places = [`-c.electronDist=${path('electron')}`, `-c.directories.output=${path('på väg')}`];
    await node(BUILDER, '--config', CONFIG, '--linux', '--x64', '--dir', ...places);
    const args = [packaged('out/main/cli.js'), 'app', '--browser', '--no-open'];
    host = spawn(process.execPath, args, { cwd: path('.'), stdio: ['ignore', 'pipe', 'inherit'] });
    url = await addressOf(host);
    ({ engine } = await openSession({ url }));
  });
  afterAll(async () => void (host?.kill() && (await once(host, 'exit'))));

  test("is configured within electron-builder's schema, for all three systems", async () => {
    const { validateConfiguration } = createRequire(BUILDER)('app-builder-lib/out/util/config/config');
    const validate = (changes: object) => validateConfiguration({ ...config, ...changes }, { isEnabled: false });
    await validate({});
    await expect(validate({ mac: { ...config.mac, icons: 'icon.icns' } })).rejects.toThrow('configuration.mac');
  });

  test('cannot be made to run as Node, take options for Node or open its inspector', () => {
    expect(readFileSync(join(unpacked, 'hedgeway'), 'latin1')).toBe(`${FUSES}00000000`);
  });

  test('holds every built file and example, and no source or development tool', () => {
    for (const folder of ['out/main', 'out/preload', 'out/renderer', 'resources/examples']) {
      const files = (root: typeof packaged) => readdirSync(root(folder), { recursive: true }).sort();
      expect(files(packaged)).toEqual(files(packagePath));
    }
    expect(readdirSync(packaged('.'))).toEqual(['LICENSE', 'node_modules', 'out', 'package.json', 'resources']);
    expect(readdirSync(packaged('node_modules'))).not.toContain('vite');
  });

  test('can load each package that its code imports', async () => {
    const scripts = readdirSync(packaged('out/main')).filter((name) => name.endsWith('.js'));
    const code = scripts.map((name) => readFileSync(packaged(`out/main/${name}`), 'utf8')).join('\n');
    const imports = code.matchAll(/(?:^import .*|\bimport\()"([@a-z][^":]*)"/gm);
    const names = new Set([...imports].map(([, name]) => name).filter((name) => name !== 'electron'));
    expect([...names]).toEqual(expect.arrayContaining(['highs', 'pdfkit']));
    const loader = [...names].map((name) => `await import('${name}');`).join('');
    await node(write('på väg/linux-unpacked/resources/app/out/load.js', loader));
  });

  test('lists the licence of each of its packages, its fonts and its map', async () => {
    const licences = await (await fetch(`${url}licences.json`)).json();
    const manifests = readdirSync(packaged('node_modules'), { recursive: true, encoding: 'utf8' }).filter((file) =>
      /(^|node_modules\/)(@[^/]+\/)?[^/]+\/package\.json$/.test(file),
    );
    const packages = manifests.map((file) => JSON.parse(readFileSync(packaged(`node_modules/${file}`), 'utf8')).name);
    const others = ['source-sans', '@fontsource-variable/inter', 'leaflet', 'Map of Gothenburg'];
    expect(licences.map(({ name }) => name)).toEqual(expect.arrayContaining([...packages, ...others]));
  });

  test('solves the demo in a worker thread, and sets its reports in its own fonts', async () => {
    const { network, from, to } = valueOf(await engine.readPlan(packaged('resources/examples/gothenburg.json')));
    expect(valueOf(await engine.solve({ network, from, to, minimize: { of: 'time' } }, 1)).status).toBe('optimal');
    const valley = valueOf(await engine.readPlan(packaged('resources/examples/valley.json')));
    for (const name of ['report.pdf', 'report.html']) valueOf(await engine.writeReport(valley, path(name), {}));
    expect(readFileSync(path('report.pdf'), 'latin1')).toContain('SourceSans3');
    expect(readFileSync(path('report.html'), 'utf8')).toContain('data:font/woff2;base64,d09GMg');
  });

  test('finds its WebAssembly: SQLite for a GeoPackage, and HiGHS', async () => {
    const file = write('city.gpkg', await geoPackage({ roads: [line({ name: 'Quay' }, 0, 0, 100, 0)] }));
    expect(valueOf(await engine.openNetwork({ file })).summary.arcs).toBe(2);
    const network = write('roads.csv', 'from,to,low,high\na,b,1,5\na,b,2,3\n');
    const minimize = { low: 'low', high: 'high', criterion: 'regret' } as const;
    expect(valueOf(await engine.solve({ network, from: 'a', to: 'b', minimize }, 2)).value).toBe(2);
  });
});
