// The rules between a quantity's fields, which its schema cannot state.
import { familyOf } from '../criteria/families';
import type { Objective, Sum } from '../schema';

export function quantityFaults(quantity: Objective, field: string): string[] {
  if ('criterion' in quantity) return familyOf(quantity).faults(quantity, field);
  if ('of' in quantity) return sumFaults(quantity, field);
  const faults = quantity.product.flatMap((factor, index) => {
    const factorField = `${field}.product[${index}]`;
    if (factor.confidence !== undefined) return `${factorField}.confidence: the factors of a product take a budget.`;
    if (!factor.budgetOf && !Number.isInteger(factor.budget ?? 0)) {
      return `${factorField}.budget: the factors of a product take whole counts of arcs, or budgetOf.`;
    }
    return sumFaults(factor, factorField);
  });
  const [first, second] = quantity.product;
  if (first.deviation && second.deviation && first.budgetOf?.toLowerCase() !== second.budgetOf?.toLowerCase()) {
    faults.push(`${field}.product: both budgets must count arcs, or both have the same budgetOf.`);
  }
  return faults;
}

export function sumFaults({ deviation, budget, budgetOf, confidence }: Sum, field: string): string[] {
  const isBudgeted = budget !== undefined || confidence !== undefined;
  if (budget !== undefined && confidence !== undefined)
    return [`${field}: give either budget or confidence, not both.`];
  if (budgetOf && budget === undefined) return [`${field}.budgetOf: it needs a budget.`];
  if (deviation && !isBudgeted) return [`${field}.deviation: it needs a budget or a confidence.`];
  if (isBudgeted && !deviation)
    return [`${field}.deviation: this field is missing. Give a column, or a share such as "25%".`];
  return [];
}
