// Work beside the solve. Each kind has a lane and a thread of its own, so none waits for a solve or holds one up.
import { checked, checkedPath, checkedPlan, checkedSource } from '../arguments';
import { replyOf, unlessCancelled } from '../failure';
import type { AnalysisCalls, Lane, Result } from '../protocol';
import { runFileTask } from '../threads/file-task';
import { solveTrips } from '../trip-batch';
import type { Session } from './session';

/** A thread that stops in time keeps its caches for the next request. */
const GRACE_MS = 2000;

export function analysisCalls({ networks, lanes, tell }: Session): AnalysisCalls {
  const inLane = <T>(lane: Lane, job: (signal: AbortSignal) => Promise<T>) =>
    lanes.run(lane, (signal) => unlessCancelled(job(signal), signal));

  return {
    budgetCurve: (given, dial, request = 0) =>
      inLane('curve', async (signal) => {
        const input = { plan: checkedPlan(given), dial: checked('dial', dial) ?? undefined };
        const thread = (await networks.get(input.plan.network, signal)).sideThread('curve');
        return thread.run('budgetCurve', input, {
          signal,
          graceMs: GRACE_MS,
          onProgress: (draft) => tell('curveProgress', request, draft),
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
        const file = checkedPath(path);
        const { network } = await networks.get(checkedSource(source), signal);
        return runFileTask('match', { network, file }, { signal });
      }),

    solveTrips: (given, path) =>
      lanes.run('batch', async (signal) => {
        const [plan, file] = [checkedPlan(given), checkedPath(path)];
        const onProgress = (answered: number, total: number): void => tell('batchProgress', answered, total);
        return solveTrips((await networks.get(plan.network, signal)).network, plan, file, { signal, onProgress });
      }),

    saveTable: (table, path) =>
      replyOf(async () => {
        await runFileTask('saveTable', { table: checked('table', table), file: checkedPath(path) });
        return null;
      }),
  };
}
