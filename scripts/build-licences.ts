// Gathers the licence of everything that ships into one list, which the window and the command line show.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/engine/package-path';
import type { Licence } from '../src/engine/protocol';
import { missingText, otherLicences } from './licence-notices';

const LIST = packagePath('out/renderer/licences.json');

const json = (file: string) => JSON.parse(readFileSync(file, 'utf8'));

function licenceIn(folder: string): Licence {
  const { name, version, license } = json(join(folder, 'package.json'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n');
  return { name, version, identifier: license, text };
}

/** The engine's dependencies, and theirs. */
function installedPackages(): string[] {
  const { packages } = json(packagePath('package-lock.json')) as { packages: Record<string, { dev?: boolean }> };
  return Object.keys(packages).filter((path) => path && !packages[path].dev && existsSync(packagePath(path)));
}

/** Adds to the list that Vite has written of what the window bundles. */
export function buildLicences(): void {
  const installed = [...installedPackages(), 'node_modules/source-sans'].map((path) => licenceIn(packagePath(path)));
  const packages = new Map<string, Licence>([...json(LIST), ...installed].map((one) => [one.name + one.version, one]));
  const sorted = [...packages.values()].sort((a, b) => a.name.localeCompare(b.name, 'en'));
  for (const one of sorted) one.text ||= missingText(one, sorted);
  const own = { ...licenceIn(packagePath('.')), name: 'Hedgeway' };
  writeFileSync(LIST, JSON.stringify([own, ...otherLicences(sorted), ...sorted]));
}
