// Work beside the solve. Each kind has a lane and a thread of its own, so none waits for a solve or holds one up.
import { resolve } from 'node:path';
import { checked, checkedPlan, checkedSource } from './arguments';
import { replyOf, unlessCancelled } from './failure';
import { runFileTask } from './file-task';
import type { JobLane } from './lane';
import type { NetworkStore } from './network-store';
import type { AnalysisCalls, Lane, Result, WindowCalls } from './protocol';
import { solveTrips } from './trip-batch';

/** A thread that stops in time keeps its caches for the next request. */
const GRACE_MS = 2000;

export function analysisCalls(
  networks: NetworkStore,
  lanes: Record<Lane, JobLane>,
  onProgress: WindowCalls['batchProgress'],
  onDraft: WindowCalls['curveProgress'],
): AnalysisCalls {
  const inLane = <T>(lane: Lane, job: (signal: AbortSignal) => Promise<T>) =>
    replyOf(() => lanes[lane].run((signal) => unlessCancelled(job(signal), signal)));

  return {
    budgetCurve: (given, dial, request = 0) =>
      inLane('curve', async (signal) => {
        const input = { plan: checkedPlan(given), dial: checked('dial', dial) ?? undefined };
        const thread = (await networks.get(input.plan.network, signal)).sideThread('curve');
        return thread.run('budgetCurve', input, {
          signal,
          graceMs: GRACE_MS,
          onProgress: (draft) => onDraft(request, draft),
        });
      }),

    stressTest: (given, routes, options) =>
      inLane('stress', async (signal) => {
        const plan = checkedPlan(given);
        const input = { plan, routes: checked('routes', routes), options: checked('stress', options) };
        const thread = (await networks.get(plan.network, signal)).sideThread('stress');
        return thread.run('stressTest', input, { signal, graceMs: GRACE_MS });
      }),

    solveEach: (given) =>
      inLane('goals', async (signal) => {
        const results: Result[] = [];
        for (const plan of checked('plans', given).map((plan) => checkedPlan(plan))) {
          const thread = (await networks.get(plan.network, signal)).sideThread('goals');
          results.push((await thread.run('solve', plan, { signal, graceMs: GRACE_MS })) as Result);
        }
        return results;
      }),

    matchRoutes: (source, path) =>
      inLane('match', async (signal) => {
        const file = resolve(checked('file', path));
        const { network } = await networks.get(checkedSource(source), signal);
        return runFileTask('match', { network, file }, { signal });
      }),

    solveTrips: (given, path) =>
      replyOf(() =>
        lanes.batch.run(async (signal) => {
          const [plan, file] = [checkedPlan(given), resolve(checked('file', path))];
          return solveTrips((await networks.get(plan.network, signal)).network, plan, file, { signal, onProgress });
        }),
      ),

    saveTable: (table, path) =>
      replyOf(async () => {
        await runFileTask('saveTable', { table: checked('table', table), file: resolve(checked('file', path)) });
        return null;
      }),
  };
}
