import { loadNetwork } from '../import/load';
import type { ReadProgress } from '../import/reader';
import { writeAtomically } from '../network/write-atomically';
import { sourceFor } from '../plan/answer-plan';
import { solveKind } from '../plan/kinds/solve-kind';
import { networkWarnings } from '../plan/project-file';
import type { SolveProgress } from '../plan/result';
import { isKindPlan } from '../plan/schema';
import type { WrittenReport } from '../report/options';
import type { ReportJob } from './report-job';
import { hireCrew } from './tours-crew';

/**
 * Reads the network, solves the plan and writes its report, in the calling thread. `checksum` is a project's. `others`
 * are further reports of the same answer.
 */
export async function runReportJob(
  { checksum, ...first }: ReportJob & { checksum?: string },
  { onRead, onProgress }: { onRead?: ReadProgress; onProgress?: (progress: SolveProgress) => void },
  others: ReportJob[] = [],
): Promise<WrittenReport> {
  const { plan } = first;
  const source = sourceFor(plan);
  const network = source && (await loadNetwork(source, onRead));
  const { renderReport } = await import('../report/render');
  const controls = { onProgress, hireCrew, geometry: true };
  const answer = isKindPlan(plan) && others.length > 0 ? (await solveKind(network, plan, controls)).result : undefined;
  const warnings = networkWarnings(network, checksum);
  for (const { request, file } of [first, ...others]) {
    const rendered = await renderReport(network, plan, request, { ...controls, answer });
    await writeAtomically(file, rendered.content);
    warnings.push(...rendered.warnings);
  }
  return { warnings };
}
