// The files that a plan names.
import { withPaths } from '../../import/source';
import { withScenarioPaths } from '../criteria/scenarios/files';
import { kindOf, usesNetwork } from '../kinds/registry';
import { isKindPlan, ROW_LISTS, type AnyDraft, type KindPlan, type NetworkSource, type Plan } from '../schema';

/** A plan whose network, if it has one, is given in full and not as a bare path. */
export type Located<Given extends AnyDraft> = Given & { network?: NetworkSource };

type Change = (path: string) => string;

/** The plan with `change` applied to the path of every file that it names. */
export function withPlanPaths<Given extends AnyDraft>(plan: Given, change: Change): Located<Given> {
  const source = typeof plan.network === 'string' ? { file: plan.network } : plan.network;
  const network = source && { network: withPaths(source, change) };
  const rest = isKindPlan(plan) ? withKindPaths(plan, change) : withScenarioPaths(plan as Plan, change);
  return { ...rest, ...network } as Located<Given>;
}

export function pathsIn(plan: AnyDraft): string[] {
  const paths = new Set<string>();
  withPlanPaths(plan, (path) => (paths.add(path), path));
  return [...paths];
}

/** The window always has a network open, which a plan that has no use for it should not come to depend on. */
export function withoutIdleNetwork<Given extends AnyDraft>(plan: Given): Given {
  return isKindPlan(plan) && !usesNetwork(plan) ? { ...plan, network: undefined } : plan;
}

function withKindPaths(plan: KindPlan, change: Change): KindPlan {
  const fields = [...ROW_LISTS[plan.kind].map(({ field }) => field), ...(kindOf(plan).fileFields ?? [])];
  const paths = Object.entries(plan).flatMap(([field, value]) =>
    fields.includes(field) && typeof value === 'string' ? [[field, change(value)]] : [],
  );
  return { ...plan, ...Object.fromEntries(paths) };
}
