import { quantityFaults } from '../../format/quantity-faults';
import type { Quantity } from '../../schema';
import type { Kind } from '../kind';
import type { SharedResult } from './result';
import { MOST_TRUCKS, TRUCKS, type SharedCapacity, type SharedPlan } from './schema';

export const POSTPONE_STEP = 15;
const MOST_STARTS = 24;

export const sharedKind: Kind<SharedPlan, SharedResult> = {
  faults,
  solve: async (...given) => (await import('./solve-shared')).solveSharedPlan(...given),
};

export function quantityOf({
  of = TRUCKS,
  product,
  deviation,
  budget,
  budgetOf,
  confidence,
}: SharedCapacity): Quantity {
  return product ? { product } : { of, deviation, budget, budgetOf, confidence };
}

export function isLocal({ road, tunnels, polygon }: SharedCapacity): boolean {
  return road !== undefined || tunnels === true || polygon !== undefined;
}

function faults({ trips, capacities = [], minimize, postpone }: SharedPlan): string[] {
  const found = minimize ? quantityFaults(minimize, 'minimize') : ['minimize: this field is missing.'];
  if (postpone && postpone.most / (postpone.step ?? POSTPONE_STEP) > MOST_STARTS) {
    found.push(`postpone.step: it gives more than ${MOST_STARTS} later starts. Make it longer.`);
  }
  if (typeof trips !== 'string') {
    if (trips.length === 0) found.push('trips: there are none.');
    if (trips.reduce((sum, { count = 1 }) => sum + count, 0) > MOST_TRUCKS) {
      found.push(`trips: there are more than ${MOST_TRUCKS.toLocaleString('en')} trucks.`);
    }
    trips.forEach((trip, index) => {
      const missing = (['from', 'to'] as const).filter((end) => trip[end] === undefined);
      found.push(...missing.map((end) => `trips[${index}].${end}: this field is missing.`));
    });
  }
  if (typeof capacities === 'string') return found;
  return [...found, ...capacities.flatMap((capacity, index) => capacityFaults(capacity, `capacities[${index}]`))];
}

function capacityFaults(capacity: SharedCapacity, field: string): string[] {
  const { of, product, deviation, budget, confidence } = capacity;
  if (product && (of ?? deviation ?? budget ?? confidence) !== undefined) {
    return [`${field}: give either a product or a sum, not both.`];
  }
  if (!product && !of && !isLocal(capacity)) return [`${field}.of: this field is missing.`];
  if (isLocal(capacity) && (product || confidence !== undefined)) {
    return [`${field}: a capacity on some roads takes a sum with a budget, not a product or a confidence.`];
  }
  return quantityFaults(quantityOf(capacity), field);
}
