import { Fleet } from './fleet';
import { LocalSearch } from './local-search';
import { ToursModel } from './model';
import type { ToursOptions, ToursProblem, ToursSolution } from './problem';
import { BestTours } from './ranking';

export function solveTours(problem: ToursProblem, options: ToursOptions): ToursSolution {
  const { effort, linear, seed = 1, start, onBest, hireCrew } = options;
  const model = new ToursModel(problem);
  const best = new BestTours(model, new Fleet(model, start).toTourSet());
  if (model.stopCount === 0 || model.types.length === 0) {
    return { ...best.plan, status: 'optimal', bound: 0, method: 'local-search', iterations: 0 };
  }
  const shown = new BestTours(model, new Fleet(model).toTourSet(), onBest);
  const search = new LocalSearch({ model, best, linear, effort }, seed, shown, hireCrew);
  try {
    search.construct();
    while (!search.isOver) search.playRound();
  } finally {
    search.dismiss();
  }
  best.offer(shown.plan);
  return { ...best.plan, status: 'feasible', bound: 0, method: 'local-search', iterations: search.iterations };
}
