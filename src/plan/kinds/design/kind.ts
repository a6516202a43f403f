import { quantityFaults } from '../../format/quantity-faults';
import type { Kind } from '../kind';
import type { DesignResult } from './result';
import type { DesignPlan } from './schema';

export const designKind: Kind<DesignPlan, DesignResult> = {
  faults,
  solve: async (plan, network, controls) => (await import('./solve-design')).solveDesignPlan(plan, network!, controls),
};

function faults({ risk, shipments, sites }: DesignPlan): string[] {
  const found = quantityFaults(risk, 'risk');
  if ('of' in risk && risk.confidence !== undefined) {
    found.push('risk.confidence: a confidence level is for a single route. Give a budget.');
  }
  if (shipments.length === 0) found.push('shipments: there are none. Give at least one.');
  if (sites.length === 0) found.push('sites: there are none. Give at least one candidate.');
  return found;
}
