import { columnKey } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { CompiledPlan } from '../compile/compiled-plan';
import { findColumn, sumsOf } from '../compile/quantities';
import type { Objective, Plan, Sum } from '../schema';
import type { Dial } from './findings';

type FieldPath = Dial['paths'][number];

const CONFIDENCE_STEP = 0.005;

/** The plan's uncertain sums, with their places in it. */
export function uncertainSums({ minimize, clock, limits = [] }: Plan): { sum: Sum; path: FieldPath }[] {
  const placed = (quantity: Objective | undefined, path: FieldPath) =>
    (quantity ? sumsOf(quantity) : []).map((sum, factor) => ({
      sum,
      path: sum === quantity ? path : [...path, 'product', factor],
    }));
  return [
    ...placed(minimize, ['minimize']),
    ...placed(clock, ['clock']),
    ...limits.flatMap((limit, index) => placed(limit, ['limits', index])),
  ].filter(({ sum }) => sum.deviation !== undefined);
}

/** The sums of a dial have budgets of one kind, so the first speaks for all. */
export function firstSumOf(plan: Plan, { paths: [first] }: Dial): Sum {
  return uncertainSums(plan).find(({ path }) => path.join() === first.join())!.sum;
}

/** One dial for each uncertain column, and one for all of them if their budgets are of one kind. The likeliest is first. */
export function dialsOf(compiled: CompiledPlan): Dial[] {
  const uses = uncertainSums(compiled.plan);
  if (uses.length === 0) throw new InputError('Nothing in this plan has a budget. Give a quantity a deviation.');
  const kindOf = ({ confidence, budgetOf = '' }: Sum): string => (confidence ? '%' : columnKey(budgetOf));
  const columnOf = ({ of }: Sum): string => findColumn(compiled, of, 'plan').name;

  const dialFor = (name: string, members: typeof uses): Dial => {
    const { confidence, budgetOf } = members[0].sum;
    const paths = members.map(({ path }) => path);
    if (confidence) return { name, paths, field: 'confidence', unit: '', step: CONFIDENCE_STEP };
    if (budgetOf) return { name, paths, field: 'budget', unit: compiled.model.unit(columnOf({ of: budgetOf })) };
    return { name, paths, field: 'budget', unit: 'roads', ...(paths.flat().includes('product') && { step: 1 }) };
  };
  const dials = [...new Set(uses.map(({ sum }) => columnOf(sum)))].map((name) => {
    const own = uses.filter(({ sum }) => columnOf(sum) === name);
    const alike = own.filter(({ sum }) => kindOf(sum) === kindOf(own[0].sum));
    return dialFor(name, alike);
  });
  const [{ sum: first }] = uses;
  if (dials.length === 1 || uses.some(({ sum }) => kindOf(sum) !== kindOf(first))) return dials;
  const isLevel = uses.every(({ sum }) => sum.budget === first.budget && sum.confidence === first.confidence);
  return dials.toSpliced(isLevel ? 0 : dials.length, 0, dialFor('all', uses));
}

/** The plan with the dial at one setting in what it minimises, and at another in its limits and windows. */
export function turnedTo(
  compiled: CompiledPlan,
  { paths, field }: Dial,
  objective: number,
  rules: number,
): CompiledPlan {
  const withSetting = (part: unknown, [key, ...rest]: FieldPath, setting: number): unknown => {
    if (key === undefined) return { ...(part as Sum), [field]: setting };
    const inner = withSetting((part as Record<string, unknown>)[key], rest, setting);
    return Array.isArray(part) ? part.with(Number(key), inner) : { ...(part as object), [key]: inner };
  };
  let { plan } = compiled;
  for (const path of paths) plan = withSetting(plan, path, path[0] === 'minimize' ? objective : rules) as Plan;
  return { ...compiled, plan, clock: plan.clock ?? compiled.clock };
}
