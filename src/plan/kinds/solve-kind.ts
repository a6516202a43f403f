import type { Network } from '../../network/network';
import { Effort } from '../../solve/search/effort';
import { aside } from '../../solve/search/trees';
import { refuse } from '../check';
import { DEFAULT_SECONDS } from '../compiled-plan';
import type { SolveControls } from '../progress';
import { errorResult } from '../solve-plan';
import { withRows } from '../tables/read-rows';
import type { Answer } from './kind';
import { kindOf, usesNetwork } from './registry';
import type { KindResult } from './result';
import type { KindPlan, WithRows } from './schema';

/** A plan with its tables read, the network if it used one, and its result. */
export interface Solved<Plan = KindPlan, Result = KindResult> {
  plan: WithRows<Plan>;
  network: Network | undefined;
  result: Result;
}

const REPORT_INTERVAL_MS = 250;
/** A large answer is slow to score and send, so it goes out less often: searching keeps this many times as long. */
const SEARCH_PER_REPORT = 9;

export async function solveKind(
  open: Network | undefined,
  given: KindPlan,
  { onProgress, ...controls }: SolveControls = {},
): Promise<Solved> {
  const started = performance.now();
  const kind = kindOf(given);
  const network = usesNetwork(given) ? open : undefined;
  const { plan, warnings } = await withRows(given, network);
  refuse(kind.faults(plan));

  const resultOf = (answer: Answer<KindResult>): KindResult => {
    const frame = { warnings: [...warnings, ...(answer.warnings ?? [])], solveMs: performance.now() - started };
    return { kind: plan.kind, ...errorResult(''), ...answer, ...frame } as unknown as KindResult;
  };

  let due = started + REPORT_INTERVAL_MS;
  let pending: { bound: number; found?: () => Answer<KindResult> } | undefined;
  const report = (): void => {
    if (!pending || !onProgress || performance.now() < due) return;
    const [{ bound, found }, now] = [pending, performance.now()];
    pending = undefined;
    const best = found && resultOf(aside(found));
    onProgress({ elapsedMs: now - started, bound: Number.isFinite(bound) ? bound : null, best });
    due = performance.now() + Math.max(REPORT_INTERVAL_MS, SEARCH_PER_REPORT * (performance.now() - now));
  };
  const effort = new Effort({
    seconds: plan.timeLimit ?? kind.seconds ?? DEFAULT_SECONDS,
    megabytes: plan.memoryLimit,
    // An improvement that came too soon after another goes out when the search next asks whether to stop.
    cancelled() {
      report();
      return controls.cancelled?.() ?? false;
    },
  });
  const answer = await kind.solve(plan, network, {
    ...controls,
    effort,
    improve(bound, found) {
      pending = { bound, found: found ?? pending?.found };
      report();
    },
  });
  return { plan, network, result: resultOf(answer) };
}

/** For a result that is already known. A search that a time limit stopped might not find it again. */
export async function solvedAs(open: Network | undefined, given: KindPlan, result: KindResult): Promise<Solved> {
  const network = usesNetwork(given) ? open : undefined;
  return { plan: (await withRows(given, network)).plan, network, result };
}
