import type { Solver } from '../incumbent';
import { alternateMethods } from './alternation';
import { enumerateDeviations } from './deviation-enumeration';
import { rankDirected } from './directed-ranking';
import type { Ranker } from './ranking';

/** The methods that list several routes in one search. Any other is put inside constrained Yen. */
export const RANKERS: Partial<Record<string, Ranker>> = {
  'deviation-enumeration': enumerateDeviations,
  'directed-ranking': rankDirected,
  'labels-and-deviations': alternateMethods,
};

export function bestOnly(rank: Ranker): Solver {
  return (problem, options) => rank(problem, { ...options, count: 1 });
}
