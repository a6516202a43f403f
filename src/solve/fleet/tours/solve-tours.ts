import { generateColumns, type ProofLimits } from './column-generation';
import { Fleet } from './fleet';
import { Geography } from './geography';
import { LocalSearch } from './local-search';
import { ToursModel } from './model';
import type { Workshop } from './partition';
import type { ToursMethod, ToursOptions, ToursProblem, ToursSolution } from './problem';
import { Proof } from './proof';
import { BestTours } from './ranking';
import { generateRows } from './row-generation';

/** Up to so many stops `auto` expects a proof, and tries it straight after the first round of the search. */
const SMALL = 30;
/** Beyond so many, it does not look for a bound by column generation. */
const LARGE = 150;
const AUTO_LIMITS: ProofLimits = { steps: 2e8, tours: 3000, nodes: 200 };
const FULL_LIMITS: ProofLimits = { steps: Infinity, tours: 50_000, nodes: 2 ** 30 };

/** Every method starts with a round of local search, and one that cannot finish its proof leaves the rest to it. */
export function solveTours(problem: ToursProblem, options: ToursOptions): ToursSolution {
  const { effort, linear, method = 'auto', seed = 1, start, onBest, hireCrew } = options;
  const model = new ToursModel(problem);
  const best = new BestTours(model, new Fleet(model, start).toTourSet(), onBest);
  if (model.stopCount === 0 || model.types.every(({ count }) => count === 0)) {
    return { ...best.plan, status: 'optimal', bound: 0, method: 'local-search', iterations: 0 };
  }

  const shop: Workshop = { model, geography: new Geography(model), best, linear, effort };
  const proof = new Proof(shop);
  const search = new LocalSearch(shop, seed, hireCrew);
  try {
    search.construct();
    if (!proof.isComplete && !search.isOver) search.playRound();
    const waits = method === 'auto' && model.stopCount > SMALL;
    while (waits && !search.isOver && !search.isSettled && !search.isNearEnd) search.playRound();
    const tried = best.plan;
    prove(shop, method, proof, search);
    while (!proof.isComplete && !search.isOver) search.playRound();
    // A better plan leaves a smaller gap to close.
    if (best.plan !== tried && method === 'auto') prove(shop, method, proof, search);
  } finally {
    search.dismiss();
  }
  if (effort.stopped) best.offer(best.shown);

  const prover = method === 'auto' ? 'set-partitioning' : method;
  const { isComplete, bound } = proof;
  const status = isComplete ? 'optimal' : 'feasible';
  return { ...best.plan, status, bound, method: isComplete ? prover : 'local-search', iterations: search.iterations };
}

function prove(shop: Workshop, method: ToursMethod, proof: Proof, search: LocalSearch): void {
  const { stopCount } = shop.model;
  if (method === 'local-search' || (method === 'auto' && stopCount > LARGE) || shop.effort.shouldStop()) return;
  const effort = method === 'auto' ? shop.effort.share(stopCount > SMALL ? 0.25 : 0.7) : shop.effort;
  const side = { ...shop, effort };
  proof.attempt((goal) => {
    if (effort.shouldStop()) return 0;
    if (method === 'auto') return generateColumns(side, goal, search.tours, AUTO_LIMITS);
    if (method === 'set-partitioning') return generateColumns(side, goal, search.tours, FULL_LIMITS);
    return generateRows(side, goal, method === 'scenario-generation');
  });
  if (effort.stopped) search.followClock();
}
