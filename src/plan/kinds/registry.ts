import type { Kind } from './kind';
import type { KindResult, ResultOf } from './result';
import type { KindName, KindPlan, PlanOf } from './schema';
import { stockKind } from './stock/kind';
import { toursKind } from './tours/kind';

const KINDS: { [Name in KindName]: Kind<PlanOf<Name>, ResultOf<Name>> } = {
  tours: toursKind,
  stock: stockKind,
};

export function kindOf(plan: KindPlan): Kind<KindPlan, KindResult> {
  return KINDS[plan.kind] as Kind<KindPlan, KindResult>;
}
