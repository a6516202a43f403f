// `hedgeway batch` as built, from its start to its table. Times are by the wall clock, so run it on an idle machine.
import assert from 'node:assert/strict';
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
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

/** `only` is a number of trips. */
export async function benchmarkBatch({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('Batch')) return;
  if (!existsSync(CLI)) return console.log('\nBatch: skipped. Run "npm run build" first.');
  for (const count of only ? [Number(only)] : quick ? [20] : [800, 3200]) await timeBatch(count);
}

async function timeBatch(count: number): Promise<void> {
  const folder = await mkdtemp(join(tmpdir(), 'hedgeway-'));
  try {
    await writeBatch(folder, count);
    // One thread still collects its garbage on a second core, unless it is pinned.
    const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;
    const setups = [
      ...(canPin ? [{ name: 'One thread, pinned to one core', prefix: ['taskset', '-c', '0'], threads: 1 }] : []),
      { name: 'One thread', prefix: [], threads: 1 },
      { name: 'Two threads', prefix: [], threads: 2 },
    ];
    const runs = setups.map(({ name, prefix, threads }) => {
      const command = [...prefix, process.execPath, CLI, 'batch', 'plan.json', 'trips.csv', '--threads', `${threads}`];
      const start = performance.now();
      const table = execFileSync(command[0], command.slice(1), {
        cwd: folder,
        encoding: 'utf8',
        stdio: 'pipe',
        maxBuffer: Infinity,
      });
      return { name, table, seconds: (performance.now() - start) / 1000 };
    });
    assert(new Set(runs.map(({ table }) => table)).size === 1, 'The answers depend on the number of threads.');
    printTable(
      `A batch of ${count} trips on Rhein-Neckar (target: ${LEAST_GAIN} times as long on one core as on two)`,
      ['Run', 's', 'Times that of two threads'],
      runs.map(({ name, seconds }) => [name, seconds, seconds / runs.at(-1)!.seconds]),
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
