// The one way in for a plan of any kind.
import type { Network } from '../network/network';
import { preparePlan } from './criteria/families';
import { sourceOf } from './files/plan-file';
import { withoutIdleNetwork } from './files/plan-paths';
import { solveKind } from './kinds/solve-kind';
import type { AnyResult } from './result';
import { isKindPlan, type AnyPlan, type NetworkSource } from './schema';
import { solvePlan, type SolveControls } from './solving/solve-plan';

/** The network that must be loaded for a plan, if any. */
export function sourceFor(plan: AnyPlan): NetworkSource | undefined {
  const { network } = withoutIdleNetwork(plan);
  return network ? sourceOf({ network }) : undefined;
}

/** Answers a checked plan on the network of `sourceFor`. A plan that does not fit it throws `InputError`. */
export async function answerPlan(
  network: Network | undefined,
  plan: AnyPlan,
  controls: SolveControls = {},
): Promise<AnyResult> {
  if (isKindPlan(plan)) return (await solveKind(network, plan, controls)).result;
  await preparePlan(network!, plan);
  return solvePlan(network!, plan, controls);
}
