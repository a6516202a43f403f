import { checkedAnyPlan } from '../engine/arguments';
import { onlyPlanIn } from '../engine/files/plan-files';
import { reportJob } from '../engine/report-job';
import { runReportJobs } from '../engine/run-report';
import type { ReportOptions } from '../report/options';
import { showProgress, warn } from './terminal';

export async function runReport(
  file: string,
  { output, ...options }: ReportOptions & { output: string[] },
): Promise<void> {
  const entry = await onlyPlanIn(file, 'A report covers one.');
  const plan = checkedAnyPlan(entry.plan);
  const jobs = await Promise.all(output.map((path) => reportJob(plan, path, options)));
  const { warnings } = await runReportJobs(jobs, {
    checksum: entry.checksum,
    onRead: showProgress,
    onProgress: ({ elapsedMs }) => showProgress(`Solving: ${(elapsedMs / 1000).toFixed(1)} s`),
  });
  warn(warnings);
}
