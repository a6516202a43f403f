import { STOP_REASONS } from '../../plan/explain/no-route';
import type { AnyResult, SolveProgress } from '../../plan/result';
import { isKindPlan, type AnyPlan } from '../../plan/schema';
import { errorResult } from '../../plan/solving/solve-plan';
import { Cancelled } from '../failure';
import type { LoadedNetwork } from './loaded-network';

/** Terminating a thread loses its caches, so a solve that is slow to notice the flag is given some time. */
const GRACE_MS = 3000;

/** Solves in the network's warm thread. Once cancelled it still answers, with the best route so far. */
export async function solveUntilCancelled(
  plan: AnyPlan,
  loading: Promise<LoadedNetwork>,
  signal: AbortSignal,
  report: (progress: SolveProgress) => void,
): Promise<AnyResult> {
  let latest: SolveProgress = { elapsedMs: 0, bound: null };
  const onProgress = (progress: SolveProgress): void => {
    latest = { ...progress, route: progress.route ?? latest.route, best: progress.best ?? latest.best };
    if (!signal.aborted) report(progress);
  };
  try {
    const truck = isKindPlan(plan) ? undefined : plan;
    return await (
      await loading
    ).solve(truck, signal, (thread) => thread.run('solve', plan, { signal, graceMs: GRACE_MS, onProgress }));
  } catch (error) {
    const hasAnswer = latest.best !== undefined || !isKindPlan(plan);
    if (error instanceof Cancelled && signal.aborted && hasAnswer) return stoppedResult(latest);
    throw error;
  }
}

/** The answer of a solve that was ended before it could give its own. */
function stoppedResult({ route, best, bound, elapsedMs }: SolveProgress): AnyResult {
  if (best) return { ...best, bound, reason: STOP_REASONS.cancelled, solveMs: elapsedMs };
  const before = route ? 'it had proved this route best' : 'it had found a route';
  return {
    ...errorResult(`The search was cancelled before ${before}.`),
    status: route ? 'feasible' : 'unknown',
    value: route?.value ?? null,
    bound,
    routes: route ? [route] : [],
    solveMs: elapsedMs,
  };
}
