import type { CRITERION_METHODS, CriterionQuantity } from './schema';

type CriterionMethod = (typeof CRITERION_METHODS)[number] | 'price-search';

/** The methods that can minimise a quantity. `auto` takes the first. */
export function methodsFor(quantity: CriterionQuantity): CriterionMethod[] {
  const { criterion } = quantity;
  if ('low' in quantity) {
    const selector = criterion === 'induced-relative-regret' ? (['selector-milp'] as const) : [];
    return ['double-oracle', 'milp', 'path-ranking', 'midpoint', 'pilot', 'genetic', ...selector];
  }
  if ('probability' in quantity)
    return [criterion === 'max' || criterion === 'var' ? 'threshold-bisection' : 'price-search'];
  if (criterion === 'mean') return ['price-search'];
  if ('distribution' in quantity) return ['lattice-labels', 'bound-sets', 'lattice-a-star', 'dominance-labels'];
  if (criterion === 'regret') return ['regret-labels', 'regret-ranking', 'regret-hybrid'];
  return [criterion === 'misses' ? 'pulse' : 'scenario-labels'];
}
