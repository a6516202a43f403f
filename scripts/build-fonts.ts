// Copies the reports' four font files out of a package of 20 MB, which then need not be installed.
import { copyFileSync, mkdirSync } from 'node:fs';
import { basename } from 'node:path';
import { packagePath } from '../src/engine/package-path';
import { fontSource } from '../src/report/drawing/font';

export function buildFonts(): void {
  mkdirSync(packagePath('out/main/fonts'), { recursive: true });
  const fonts = [false, true].flatMap((bold) => [fontSource(bold, 'ttf'), fontSource(bold, 'woff2')]);
  for (const file of [...fonts, 'source-sans/LICENSE.md']) {
    copyFileSync(packagePath(`node_modules/${file}`), packagePath(`out/main/fonts/${basename(file)}`));
  }
}
