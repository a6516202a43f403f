// The formats of the kinds of plan other than a route. Each admits unfinished work: its kind's `faults` say what is missing.
import { z } from 'zod';
import type { RowList } from '../tables/rows';
import { PROFILE_LISTS, profileSchema } from './profile/schema';
import { SHARED_LISTS, sharedSchema } from './shared/schema';
import { DESIGN_LISTS, designSchema } from './design/schema';
import { STOCK_LISTS, stockSchema } from './stock/schema';
import { TOURS_LISTS, toursSchema } from './tours/schema';

export type { RowColumn, RowList, WithRows } from '../tables/rows';
export * from './profile/schema';
export * from './shared/schema';
export * from './design/schema';
export * from './stock/schema';
export * from './tours/schema';

export const kindSchema = z.discriminatedUnion('kind', [
  toursSchema,
  sharedSchema,
  profileSchema,
  stockSchema,
  designSchema,
]);

export type KindPlan = z.infer<typeof kindSchema>;
export type KindName = KindPlan['kind'];
export type PlanOf<Name extends KindName> = Extract<KindPlan, { kind: Name }>;

export const ROW_LISTS: Record<KindName, readonly RowList[]> = {
  tours: TOURS_LISTS,
  shared: SHARED_LISTS,
  profile: PROFILE_LISTS,
  design: DESIGN_LISTS,
  stock: STOCK_LISTS,
};

export const KIND_NAMES = Object.keys(ROW_LISTS) as KindName[];

export function isKindPlan(plan: { kind?: string }): plan is KindPlan {
  return plan.kind !== undefined && plan.kind !== 'route';
}
