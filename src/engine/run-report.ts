import { loadNetwork } from '../import/load';
import type { ReadProgress } from '../import/reader';
import { writeAtomically } from '../network/write-atomically';
import { answerPlan, sourceFor } from '../plan/answer-plan';
import { networkWarnings } from '../plan/files/project-file';
import type { SolveControls } from '../plan/solving/progress';
import { checkFormatFits } from '../report/format';
import type { WrittenReport } from '../report/options';
import type { ReportJob } from './report-job';
import { hireCrew } from './threads/tours-crew';

interface ReportControls extends Pick<SolveControls, 'onProgress'> {
  /** Of the network on which a project was saved. */
  checksum?: string;
  onRead?: ReadProgress;
}

/** Reads the network, solves the jobs' one plan and writes each report of that answer, in the calling thread. */
export async function runReportJobs(
  jobs: readonly ReportJob[],
  { checksum, onRead, onProgress }: ReportControls,
): Promise<WrittenReport> {
  const [{ plan }] = jobs;
  const source = sourceFor(plan);
  const network = source && (await loadNetwork(source, onRead));
  for (const { request } of jobs) checkFormatFits(network, request.format);
  const answer = await answerPlan(network, plan, { onProgress, hireCrew, geometry: true });
  const { renderReport } = await import('../report/render');
  const warnings = networkWarnings(network, checksum);
  for (const { request, file } of jobs) {
    const rendered = await renderReport(network, plan, request, { answer });
    await writeAtomically(file, rendered.content);
    warnings.push(...rendered.warnings);
  }
  return { warnings: [...new Set(warnings)] };
}
