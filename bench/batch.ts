// `hedgeway batch` as built, from its start to its written table. Times are by the wall clock, so run it on an idle machine.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/engine/package-path';
import { loadNetwork } from '../src/import/load';
import { nodePoint } from '../src/network/geometry';
import { saveNetwork } from '../src/network/network-file';
import { seededRandom } from '../src/solve/random';
import { DEFAULT_MODEL } from './scale/trips';
import { dataFile, hasData } from './support/data';
import { printTable } from './support/table';

const CLI = packagePath('out/main/cli.js');
const LEAST_GAIN = 1.7;

export async function benchmarkBatch({ quick }: { quick: boolean }): Promise<void> {
  if (!hasData('Batch')) return;
  if (!existsSync(CLI)) return console.log('\nBatch: skipped. Run "npm run build" first.');
  const count = quick ? 100 : 1000;
  const folder = await mkdtemp(join(tmpdir(), 'hedgeway-'));
  try {
    await writeBatch(folder, count);
    const [one, two] = [1, 2].map((threads) => {
      const start = performance.now();
      const command = ['batch', 'plan.json', 'trips.csv', '--threads', `${threads}`, '-o', `${threads}.csv`];
      execFileSync(process.execPath, [CLI, ...command], { cwd: folder });
      return (performance.now() - start) / 1000;
    });
    const tables = await Promise.all(['1.csv', '2.csv'].map((name) => readFile(join(folder, name), 'utf8')));
    assert(tables[0] === tables[1], 'The answers depend on the number of threads.');
    printTable(
      `A batch of ${count} trips on Rhein-Neckar`,
      ['One thread, s', 'Two threads, s', 'Gain', 'Target'],
      [[one, two, one / two, LEAST_GAIN]],
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}

async function writeBatch(folder: string, count: number): Promise<void> {
  const network = await loadNetwork({ file: dataFile('osm/rhein-neckar.osm.pbf') });
  const random = seededRandom(1);
  const place = (): number[] => nodePoint(network, Math.floor(random() * network.x.length));
  const rows = Array.from({ length: count }, () => [...place(), ...place()].join());
  const plan = { network: 'roads.hwn', from: place(), to: place(), ...DEFAULT_MODEL };
  await saveNetwork(network, join(folder, plan.network));
  await writeFile(join(folder, 'plan.json'), JSON.stringify(plan));
  await writeFile(join(folder, 'trips.csv'), ['from lon,from lat,to lon,to lat', ...rows].join('\n'));
}
