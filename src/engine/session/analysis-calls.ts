// Work beside the solve. Each kind has a lane of its own.
import { checked, checkedPath, checkedPlan, checkedSource } from '../arguments';
import { replyOf, unlessCancelled } from '../failure';
import type { AnalysisCalls, Lane, Result } from '../protocol';
import { runFileTask } from '../threads/file-task';
import { solveTrips } from '../trip-batch';
import type { Session } from './session';

export function analysisCalls({ networks, lanes, tell }: Session): AnalysisCalls {
  const inLane = <T>(lane: Lane, job: (signal: AbortSignal) => Promise<T>) =>
    lanes.run(lane, (signal) => unlessCancelled(job(signal), signal));

  return {
    budgetCurve: (given, dial, request = 0) =>
      inLane('curve', async (signal) => {
        const input = { plan: checkedPlan(given), dial: checked('dial', dial) ?? undefined };
        const loaded = await networks.get(input.plan.network, signal);
        return loaded.searchAside('curve', input.plan, signal, (thread, options) =>
          thread.run('budgetCurve', input, {
            ...options,
            onProgress: (draft) => tell('curveProgress', request, draft),
          }),
        );
      }),

    stressTest: (given, routes, options) =>
      inLane('stress', async (signal) => {
        const plan = checkedPlan(given);
        const input = { plan, routes: checked('routes', routes), options: checked('stress', options) };
        const loaded = await networks.get(plan.network, signal);
        return loaded.aside('stress', plan, signal, (thread, limits) => thread.run('stressTest', input, limits));
      }),

    solveEach: (given) =>
      inLane('goals', async (signal) => {
        const results: Result[] = [];
        for (const plan of checked('plans', given).map((plan) => checkedPlan(plan))) {
          const loaded = await networks.get(plan.network, signal);
          const result = await loaded.searchAside('goals', plan, signal, (thread, options) =>
            thread.run('solve', plan, options),
          );
          results.push(result as Result);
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
