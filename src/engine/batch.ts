import { loadNetwork } from '../import/load';
import type { ReadProgress } from '../import/reader';
import type { Network } from '../network/network';
import { answerPlan, sourceFor } from '../plan/answer-plan';
import { readPlans, type PlanEntry } from '../plan/files/plan-file';
import { networkWarnings } from '../plan/files/project-file';
import type { AnyResult, SolveProgress } from '../plan/result';
import type { AnyPlan } from '../plan/schema';
import { errorResult } from '../plan/solving/solve-plan';
import { failureOf } from './failure';
import { sourceKey } from './files/source-files';
import type { Failure } from './protocol';
import { hireCrew } from './threads/tours-crew';

export type Answer = { place: string; result: AnyResult } & (
  { plan: AnyPlan; network?: Network } | { failure: Failure }
);

export interface BatchOptions {
  geometry?: boolean;
  onRead?: ReadProgress;
  onProgress?: (progress: SolveProgress) => void;
}

export async function entriesIn(files: readonly string[]): Promise<PlanEntry[]> {
  const perFile: PlanEntry[][] = [];
  for (const file of files) perFile.push(await readPlans(file));
  return perFile.flat();
}

/** Answers every entry, in order. Each network loads once, and is let go after the last plan that names it. */
export async function* solveBatch(entries: readonly PlanEntry[], options: BatchOptions = {}): AsyncGenerator<Answer> {
  const { onRead, ...solveOptions } = options;
  const sources = entries.map((entry) => ('plan' in entry ? sourceFor(entry.plan) : undefined));
  const keys = sources.map((source) => (source ? sourceKey(source) : ''));
  const lastUse = new Map(keys.map((key, index) => [key, index]));
  const networks = new Map<string, Promise<Network>>();

  async function answer(index: number): Promise<Answer> {
    const [entry, source, key] = [entries[index], sources[index], keys[index]];
    const { place } = entry;
    const failed = (failure: Failure): Answer => ({ place, failure, result: errorResult(failure.message) });
    if ('error' in entry) return failed({ kind: 'input', message: entry.error });
    try {
      if (source && !networks.has(key)) networks.set(key, loadNetwork(source, onRead));
      const network = await networks.get(key);
      const result = await answerPlan(network, entry.plan, { ...solveOptions, hireCrew });
      result.warnings.push(...networkWarnings(network, entry.checksum));
      return { ...entry, network, result };
    } catch (error) {
      const { kind, message } = failureOf(error);
      return failed({ kind, message: `${place}: ${message}` });
    }
  }

  for (const index of entries.keys()) {
    yield await answer(index);
    if (lastUse.get(keys[index]) === index) networks.delete(keys[index]);
  }
}
