// Side by side with other solvers, in one run and in processor time.
import { raceBoost } from './rivals/boost';
import { racePlainPaths } from './rivals/plain-paths';
import { hasData } from './support/data';

export async function benchmarkRivals({ quick, only }: { quick: boolean; only?: string }): Promise<void> {
  if (!hasData('Rivals')) return;
  if (only !== 'plain') await raceBoost(quick);
  if (only !== 'boost') await racePlainPaths(quick);
}
