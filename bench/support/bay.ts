import { readFileSync } from 'node:fs';
import { loadNetwork } from '../../src/import/load';
import type { Network } from '../../src/network/network';
import { seededRandom } from '../../src/solve/random';
import { dataFile } from './data';

export interface BayQuery {
  from: string;
  to: string;
  timeLimit: number;
  leastDistance: number;
}

/** Part of the San Francisco Bay Area, with seeded delays and risks. */
export async function loadBay(): Promise<{ network: Network; queries: BayQuery[] }> {
  const network = await loadNetwork({ file: dataFile('dimacs/bay5.txt.gz') });
  const lines = readFileSync(dataFile('dimacs/bay5-queries.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
  const queries = lines.map((line) => {
    const [from, to, , timeLimit, leastDistance] = line.split(',');
    return { from, to, timeLimit: Number(timeLimit), leastDistance: Number(leastDistance) };
  });
  return { network: withSeededRisks(network, network.columns.distance, network.columns.time), queries };
}

export function withSeededRisks(network: Network, distance: Float64Array, time: Float64Array): Network {
  const random = seededRandom(1);
  const delay = time.map((value) => random() * value);
  const probability = distance.map((value) => 1e-6 * value * (0.5 + random()));
  const consequence = distance.map(() => 100 * Math.exp(3 * random()));
  const [probabilityDeviation, consequenceDeviation] = [probability, consequence].map((factor) =>
    factor.map((value) => random() * value),
  );
  const columns = { distance, time, delay, probability, probabilityDeviation, consequence, consequenceDeviation };
  return { ...network, columns };
}
