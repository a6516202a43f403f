import { entriesIn, solveBatch, type Answer } from '../engine/batch';
import type { Network } from '../network/network';
import { uncertainSums } from '../plan/analysis/dials';
import { stressTest } from '../plan/analysis/stress-test';
import type { KindResult, Result, SolveProgress } from '../plan/result';
import { isKindPlan, routesToTest, type Plan } from '../plan/schema';
import { confidenceText } from './analysis-text';
import { figure } from './layout';
import { resultText } from './result-text';
import { print, reportFailure, showProgress } from './terminal';

export async function runSolve(files: string[], options: { json?: boolean; geometry?: boolean }): Promise<void> {
  const entries = await entriesIn(files);
  let answered = 0;
  let value: number | undefined;

  function onProgress({ elapsedMs, route, best: found, bound }: SolveProgress): void {
    value = route?.value ?? found?.value ?? value;
    const best = value === undefined ? '' : `, best ${figure(value)}`;
    const proven = bound === null ? '' : `, bound ${figure(bound)}`;
    showProgress(`Solving ${answered + 1} of ${entries.length}: ${(elapsedMs / 1000).toFixed(1)} s${best}${proven}`);
  }

  // A simulation follows the steps that come with the geometry.
  const geometry = options.geometry || !options.json;
  for await (const answer of solveBatch(entries, { geometry, onRead: showProgress, onProgress })) {
    if ('failure' in answer) reportFailure(answer.failure);
    if (options.json) await print([JSON.stringify(answer.result)]);
    else if ('plan' in answer) await print([...(answered > 0 ? [''] : []), ...(await textOf(answer))]);
    [answered, value] = [answered + 1, undefined];
  }
}

async function textOf({ place, plan, network, result }: Extract<Answer, { plan: unknown }>): Promise<string[]> {
  if (isKindPlan(plan)) return (await import('./kind-text')).kindText(place, plan, network, result as KindResult);
  const answer = { place, plan, network: network!, result: result as Result };
  return [...resultText(answer), ...simulatedRates(answer)];
}

function simulatedRates({ plan, network, result }: { plan: Plan; network: Network; result: Result }): string[] {
  if (result.routes.length === 0 || !uncertainSums(plan).some(({ sum }) => sum.confidence)) return [];
  return confidenceText(stressTest(network, plan, routesToTest(plan, result)));
}
