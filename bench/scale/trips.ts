import type { Plan, Sum } from '../../src/plan/schema';
import { seededRandom } from '../../src/solve/random';
import { placeIn } from './region';

const allowing = (of: string, deviation: string): Sum => ({ of, deviation, budget: 3, budgetOf: 'length' });
const TIME = allowing('time', 'delay');

/** What the app starts a map with: a petrol tanker's worst time when 3 km go badly. */
export const DEFAULT_MODEL = {
  vehicle: { preset: 'eu-tanker' },
  load: { preset: 'petrol' },
  minimize: TIME,
  clock: TIME,
} satisfies Partial<Plan>;

/** Seeded trips between any two points of a generated region. */
export function tripsAcross(network: string, side: number, count: number): Plan[] {
  const random = seededRandom(2);
  const place = (): [number, number] => placeIn(side, random(), random());
  return Array.from({ length: count }, () => ({ network, from: place(), to: place(), ...DEFAULT_MODEL }));
}

/** The least two-factor risk that arrives, at worst, 10% later than the quickest route does. */
export function hardened(trip: Plan, quickest: number): Plan {
  const factors = [allowing('probability', 'probabilityDeviation'), allowing('consequence', 'consequenceDeviation')];
  return {
    ...trip,
    minimize: { product: [factors[0], factors[1]] },
    windows: [{ at: trip.to, close: 1.1 * quickest }],
  };
}
