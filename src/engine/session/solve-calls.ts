import { writeAtomically } from '../../network/write-atomically';
import type { AnyResult } from '../../plan/result';
import { isKindPlan } from '../../plan/schema';
import { checked, checkedAnyPlan, checkedSource } from '../arguments';
import type { SolveCalls } from '../protocol';
import { reportJob } from '../report-job';
import type { Session } from './session';
import { solveUntilCancelled } from './solve-request';

const REDRAW =
  "The network's files have changed, and this route follows the new ones. Open it again to redraw the map.";

export function solveCalls({ networks, lanes, tell }: Session): SolveCalls {
  /** A search that a time limit stopped may end elsewhere the next time, and a report must be of the answer on screen. */
  let shown: { plan: string; stamp?: string; answer?: AnyResult } | undefined;

  return {
    solve: (given, request) =>
      lanes.run('solve', async (signal) => {
        checked('request', request);
        const plan = checkedAnyPlan(given);
        // A solve that is replaced ends later, and must not pass for the one on screen.
        const own = (shown = { plan: JSON.stringify(plan) });
        const loading = networks.get(checkedSource(plan.network), signal);
        const result = await solveUntilCancelled(plan, loading, signal, (at) => tell('solveProgress', request, at));
        const used = await loading.catch(() => undefined);
        // A route's search that had to be ended gives no places, and a report needs them.
        if ('kind' in result || result.places.length > 0) Object.assign(own, { stamp: used?.stamp, answer: result });
        return used && networks.needsRedraw(used) ? { ...result, warnings: [...result.warnings, REDRAW] } : result;
      }),

    writeReport: (plan, file, options) =>
      lanes.run('report', async (signal) => {
        const job = await reportJob(checkedAnyPlan(plan), file, options);
        const loaded = await networks.get(checkedSource(job.plan.network), signal);
        if (shown?.plan === JSON.stringify(job.plan) && shown.stamp === loaded.stamp) job.answer = shown.answer;
        const truck = isKindPlan(job.plan) ? undefined : job.plan;
        // The thread writes nothing, so a cancelled report leaves nothing behind.
        const { content, warnings } = await loaded.aside('report', truck, signal, (thread, options) =>
          thread.run('report', job, options),
        );
        await writeAtomically(job.file, content);
        return { warnings };
      }),
  };
}
