import { designKind } from './design/kind';
import type { Kind } from './kind';
import { profileKind } from './profile/kind';
import type { KindResult, ResultOf } from './result';
import type { KindName, KindPlan, PlanOf } from './schema';
import { sharedKind } from './shared/kind';
import { stockKind } from './stock/kind';
import { toursKind } from './tours/kind';

const KINDS: { [Name in KindName]: Kind<PlanOf<Name>, ResultOf<Name>> } = {
  tours: toursKind,
  shared: sharedKind,
  profile: profileKind,
  design: designKind,
  stock: stockKind,
};

export function kindOf(plan: KindPlan): Kind<KindPlan, KindResult> {
  return KINDS[plan.kind] as Kind<KindPlan, KindResult>;
}

export function usesNetwork(plan: KindPlan): boolean {
  return kindOf(plan).usesNetwork?.(plan) ?? true;
}
