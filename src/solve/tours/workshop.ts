import type { LinearSolver } from '../linear/linear-program';
import type { Effort } from '../search/effort';
import type { BestTours } from './best-tours';
import type { Geography } from './geography';
import type { ToursModel } from './model';

/** What the heuristic and the exact methods of one solve share. */
export interface Workshop {
  model: ToursModel;
  geography: Geography;
  best: BestTours;
  linear: LinearSolver;
  effort: Effort;
}
