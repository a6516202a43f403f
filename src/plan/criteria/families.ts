import type { Network } from '../../network/network';
import { Recent } from '../../roads/recent';
import type { CompiledPlan } from '../compile/compiled-plan';
import type { Objective, Plan } from '../schema';
import { distributionFamily } from './distributions/distribution-family';
import type { BoundCriterion, Family } from './family';
import { hazmatFamily } from './hazmat';
import { intervalFamily } from './intervals/interval-family';
import { loadScenarioFiles } from './scenarios/files';
import { scenarioFamily } from './scenarios/scenario-family';
import type { CriterionQuantity } from './schema';

export function familyOf(quantity: CriterionQuantity): Family {
  /** By the field that marks a quantity as one of the family. */
  const families: Record<string, Family> = {
    distribution: distributionFamily,
    probability: hazmatFamily,
    scenarios: scenarioFamily,
    low: intervalFamily,
  };
  return families[Object.keys(families).find((key) => key in quantity)!];
}

/** Each quantity of a plan that has a criterion, with its place. */
function criteriaIn({ minimize, limits = [], scoreBy = [] }: Plan): [CriterionQuantity, field: string][] {
  const placed = (quantity: Objective | undefined, field: string): [CriterionQuantity, string][] =>
    quantity && 'criterion' in quantity ? [[quantity, field]] : [];
  return [
    ...placed(minimize, 'minimize'),
    ...limits.flatMap((limit, index) => placed(limit, `limits[${index}]`)),
    ...scoreBy.flatMap((quantity, index) => placed(quantity, `scoreBy[${index}]`)),
  ];
}

/** The one asynchronous step of a solve. It comes before `solvePlan`, and costs little when repeated. */
export async function preparePlan(network: Network, plan: Plan): Promise<void> {
  await loadScenarioFiles(network, plan);
  for (const [quantity, field] of criteriaIn(plan)) await familyOf(quantity).prepare?.(network, quantity, field);
}

const bindings = new Recent<BoundCriterion>(Infinity);

export function boundCriterion(compiled: CompiledPlan, quantity: CriterionQuantity, field = 'plan'): BoundCriterion {
  return bindings.get(compiled.request, quantity, () => familyOf(quantity).bind(compiled, quantity, field));
}

export function boundCriteria(compiled: CompiledPlan): BoundCriterion[] {
  return criteriaIn(compiled.plan).map(([quantity, field]) => boundCriterion(compiled, quantity, field));
}
