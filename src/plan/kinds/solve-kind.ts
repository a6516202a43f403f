import type { Network } from '../../network/network';
import { aside } from '../../solve/search/trees';
import { refuse } from '../format/check';
import { relayOf, type SolveControls } from '../solving/progress';
import { errorResult } from '../solving/solve-plan';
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

  const relay = relayOf<() => Answer<KindResult>>(
    plan,
    { ...controls, onProgress },
    { started, intervalMs: REPORT_INTERVAL_MS },
    (found) => ({ best: found && resultOf(aside(found)) }),
  );
  const answer = await kind.solve(plan, network, { ...controls, ...relay });
  return { plan, network, result: resultOf(answer) };
}

/** For a result that is already known. A search that a time limit stopped might not find it again. */
export async function solvedAs(open: Network | undefined, given: KindPlan, result: KindResult): Promise<Solved> {
  const network = usesNetwork(given) ? open : undefined;
  return { plan: (await withRows(given, network)).plan, network, result };
}
