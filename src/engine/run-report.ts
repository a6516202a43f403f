import { loadNetwork } from '../import/load';
import type { ReadProgress } from '../import/reader';
import { writeAtomically } from '../network/write-atomically';
import { sourceFor } from '../plan/answer-plan';
import { networkWarnings } from '../plan/project-file';
import type { SolveProgress } from '../plan/result';
import type { WrittenReport } from '../report/options';
import type { ReportJob } from './report-job';
import { hireCrew } from './tours-crew';

/** Reads the network, solves the plan and writes its report, in the calling thread. `checksum` is a project's. */
export async function runReportJob(
  { plan, request, file, checksum }: ReportJob & { checksum?: string },
  { onRead, onProgress }: { onRead?: ReadProgress; onProgress?: (progress: SolveProgress) => void },
): Promise<WrittenReport> {
  const source = sourceFor(plan);
  const network = source && (await loadNetwork(source, onRead));
  const { renderReport } = await import('../report/render');
  const { content, warnings } = await renderReport(network, plan, request, { onProgress, hireCrew });
  await writeAtomically(file, content);
  return { warnings: [...networkWarnings(network, checksum), ...warnings] };
}
