import { spawnSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { loadNetwork } from '../src/import/load';
import { saveNetwork } from '../src/network/network-file';
import { dataFile, hasData } from './support/data';
import { median } from './support/timing';

const ROUNDS = 5;
const MOST_TIMES_OSMIUM = 8;
const LEAST_REOPENING_GAIN = 10;

/** Times the import of an OSM extract against osmium's decoding of it, and against reopening the saved network. */
export async function benchmarkImport(): Promise<void> {
  if (!hasData('import')) return;
  const file = dataFile('osm/rhein-neckar.osm.pbf');
  const folder = await mkdtemp(join(tmpdir(), 'hedgeway-'));
  try {
    const saved = join(folder, 'saved.hwn');
    await saveNetwork(await loadNetwork({ file }), saved);
    const osmium = (): boolean => spawnSync('osmium', ['cat', '-f', 'opl', file], { stdio: 'ignore' }).status === 0;
    const hasOsmium = osmium();
    const [importing, reopening, decoding] = await medianTimes([
      () => loadNetwork({ file }),
      () => loadNetwork({ file: saved }),
      ...(hasOsmium ? [osmium] : []),
    ]);

    const verdict = (met: boolean): string => (met ? 'met' : 'MISSED');
    const [cost, gain] = [importing / decoding, importing / reopening];
    console.log(`Import of ${basename(file)}: ${importing.toFixed(0)} ms, the median of ${ROUNDS} rounds`);
    console.log(
      hasOsmium
        ? `  osmium cat -f opl: ${decoding.toFixed(0)} ms; the import takes ${cost.toFixed(1)} times that ` +
            `(at most ${MOST_TIMES_OSMIUM}: ${verdict(cost <= MOST_TIMES_OSMIUM)})`
        : '  osmium cat -f opl: skipped, because osmium-tool is not installed',
    );
    console.log(
      `  saved network: ${reopening.toFixed(0)} ms; ${gain.toFixed(0)} times as fast as the import ` +
        `(at least ${LEAST_REOPENING_GAIN}: ${verdict(gain >= LEAST_REOPENING_GAIN)})`,
    );
  } finally {
    await rm(folder, { recursive: true });
  }
}

/** The tasks take turns, so that a change in the machine's load falls on all alike. */
async function medianTimes(tasks: (() => unknown)[]): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, task] of tasks.entries()) {
      const start = performance.now();
      await task();
      times[i].push(performance.now() - start);
    }
  }
  return times.map(median);
}
