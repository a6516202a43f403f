import { readFileSync } from 'node:fs';
import { packagePath } from '../engine/package-path';
import type { Licence } from '../engine/protocol';

export function runLicences(): void {
  const licences: Licence[] = JSON.parse(readFileSync(packagePath('out/renderer/licences.json'), 'utf8'));
  for (const { name, version, identifier, text } of licences) {
    console.log(`== ${version ? `${name} ${version}` : name} (${identifier})\n\n${text}\n`);
  }
}
