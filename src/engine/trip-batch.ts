import { availableParallelism } from 'node:os';
import { extname } from 'node:path';
import { InputError } from '../network/input-error';
import type { Network } from '../network/network';
import { writeAtomically } from '../network/write-atomically';
import { templateOf, type TripAnswer } from '../plan/batch/solve-trip';
import type { TripRow } from '../plan/batch/trip-table';
import { roadContextOf } from '../plan/context';
import type { Plan } from '../plan/schema';
import type { Table } from '../report/table';
import { tripResults } from '../report/trip-results';
import { roadModel } from '../roads/model/road-model';
import { failureOf } from './failure';
import { packagePath } from './package-path';
import type { TripBatch } from './protocol';
import { runFileTask } from './threads/file-task';
import type { NetworkTasks } from './threads/network-worker';
import { TaskThread } from './threads/task-thread';

export interface TripBatchOptions {
  threads?: number;
  /** Once it aborts, the trips that are not yet answered are marked as cancelled. */
  signal?: AbortSignal;
  onProgress?(answered: number, total: number): void;
}

const CANCELLED: TripAnswer = { status: 'cancelled', message: 'The batch was cancelled before this trip was solved.' };
const REPORT_EVERY_MS = 100;

/** Solves a table of trips on threads of its own, each of which takes the next row as soon as it is free. */
export async function solveTrips(
  network: Network,
  plan: Plan,
  file: string,
  { threads = availableParallelism(), signal, onProgress }: TripBatchOptions = {},
): Promise<TripBatch> {
  const { template, warnings } = templateOf(plan);
  const model = roadModel(network, roadContextOf(template));
  const { rows, warnings: tableWarnings } = await runFileTask('readTrips', file, { signal });
  const answers = rows.map(() => CANCELLED);
  let [next, answered, reported] = [0, 0, 0];
  onProgress?.(0, rows.length);

  async function answer(thread: TaskThread<NetworkTasks>, row: TripRow): Promise<TripAnswer> {
    if ('error' in row) return { status: 'error', message: row.error };
    try {
      return await thread.run('solveTrip', { template, trip: row.trip }, { signal });
    } catch (error) {
      const { kind, message } = failureOf(error);
      return kind === 'cancelled' ? CANCELLED : { status: 'error', message: `${row.place}: ${message}` };
    }
  }

  async function work(): Promise<void> {
    const thread = new TaskThread<NetworkTasks>(packagePath('out/main/network-worker.js'), network);
    while (next < rows.length && !signal?.aborted) {
      const row = next++;
      answers[row] = await answer(thread, rows[row]);
      if (++answered < rows.length && performance.now() - reported < REPORT_EVERY_MS) continue;
      reported = performance.now();
      if (!signal?.aborted) onProgress?.(answered, rows.length);
    }
    await thread.close();
  }

  await Promise.all(Array.from({ length: Math.min(threads, rows.length) }, work));
  return {
    table: tripResults(rows, answers, (column) => model.unit(column)),
    outcomes: answers.map(({ status, message }) => ({ status, message })),
    warnings: [...tableWarnings, ...warnings],
  };
}

/** The function that writes a table to `file`, in the format that its extension names. */
export function tableWriter(file: string): (table: Table) => Promise<void> {
  const extension = extname(file).toLowerCase();
  if (extension !== '.csv' && extension !== '.xlsx') throw new InputError(`${file} must end in .xlsx or .csv.`);
  return async (table) => {
    const { csvOf, workbookOf } = await import('../report/writers/spreadsheet');
    await writeAtomically(file, extension === '.csv' ? csvOf(table) : await workbookOf([table]));
  };
}
