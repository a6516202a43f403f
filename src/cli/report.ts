import { checkedAnyPlan } from '../engine/arguments';
import { reportJob } from '../engine/report-job';
import { runReportJob } from '../engine/run-report';
import { InputError } from '../network/input-error';
import { readPlans } from '../plan/plan-file';
import type { ReportOptions } from '../report/options';
import { showProgress, warn } from './terminal';

export async function runReport(
  file: string,
  { output, ...options }: ReportOptions & { output: string[] },
): Promise<void> {
  const entries = await readPlans(file);
  if (entries.length !== 1) throw new InputError(`${file} holds ${entries.length} plans, and a report covers one.`);
  if ('error' in entries[0]) throw new InputError(entries[0].error);
  const plan = checkedAnyPlan(entries[0].plan);
  const [job, ...others] = await Promise.all(output.map((path) => reportJob(plan, path, options)));
  const { warnings } = await runReportJob(
    { ...job, checksum: entries[0].checksum },
    {
      onRead: showProgress,
      onProgress: ({ elapsedMs }) => showProgress(`Solving: ${(elapsedMs / 1000).toFixed(1)} s`),
    },
    others,
  );
  warn(warnings);
}
