// Builds everything, or only the parts named: `npm run build -- renderer`.
import { chmod } from 'node:fs/promises';
import { resolveConfig } from 'electron-vite';
import { build } from 'vite';
import { packagePath } from '../src/engine/package-path';
import { buildFonts } from './build-fonts';
import { buildLicences } from './build-licences';

async function bundle(part: 'main' | 'preload' | 'renderer'): Promise<void> {
  // Vitest sets NODE_ENV, and the tests must run what is shipped.
  process.env.NODE_ENV = 'production';
  const { config } = await resolveConfig({ logLevel: 'warn' }, 'build', 'production');
  await build(config?.[part]);
}

const PARTS: Record<string, () => Promise<void>> = {
  async main() {
    await bundle('main');
    await chmod(packagePath('out/main/cli.js'), 0o755);
    buildFonts();
  },
  preload: () => bundle('preload'),
  renderer: () => bundle('renderer').then(buildLicences),
  demo: async () => (await import('./build-demo')).buildDemo(),
  types: async () => (await import('./build-types')).buildTypes(),
};

const named = process.argv.slice(2);
const unknown = named.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) {
  console.error(`"${unknown}" is not a part of the build. Choose from ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}

for (const name of named.length > 0 ? named : Object.keys(PARTS)) {
  const started = performance.now();
  await PARTS[name]();
  // Not on stdout, where `npm pack` prints the name of its file.
  console.error(`Built ${name} in ${((performance.now() - started) / 1000).toFixed(1)} s`);
}
