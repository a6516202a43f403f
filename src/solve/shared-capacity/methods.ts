// The steps of a solve, from each truck alone to the exact model. The first that gives a proof ends it.
import { seededRandom } from '../random';
import { candidateOf } from './candidates';
import { solveExactly } from './exact';
import { priceCapacities } from './lagrangian';
import { runMatheuristic } from './matheuristic';
import type { Offer } from './pricing';
import { addTo, loadOf, maxOf, type Assignment, type Candidate, type SharedProblem } from './problem';
import { repair } from './repair';
import { RouteLister } from './route-lister';
import { solveRouteModel } from './route-model';
import { SearchState, type SharedOptions } from './search-state';

export type SharedMethod = 'auto' | 'exact' | 'matheuristic';

export interface SharedSolution {
  /** The best plan that fits. */
  best?: Assignment;
  /** No plan that fits costs less. It is infinite if none does. */
  bound: number;
  proven: boolean;
  /** Each truck on its own best route. Undefined if a trip has none, or time ran out first. */
  nominal?: Assignment;
  /** The first trip for which no route was found. */
  stranded?: number;
  /** Without `best`: the plan met that overloads least, and the resources that prove that none fits, if some do. */
  closest?: Assignment;
  conflict: number[];
  /** The last step that was needed. */
  method: 'independent-routes' | 'column-generation' | 'matheuristic' | 'exact';
}

/** The size up to which the exact model is tried before the matheuristic, and after it. */
const SMALL_MODEL = 4000;
const LARGE_MODEL = 40_000;
const BYTES_PER_ARC = 1500;
const FIRST_ROUNDS = 19;

export function solveShared(problem: SharedProblem, options: SharedOptions, wanted: SharedMethod): SharedSolution {
  const state = new SearchState(problem, options);
  const { effort, pool, alone } = state;
  let method: SharedSolution['method'] = 'independent-routes';
  const solution = (nominal?: Assignment): SharedSolution => {
    const { best, closest, conflict, isProven: proven } = state;
    return { best, bound: proven ? state.value : state.bound, proven, nominal, closest, conflict, method };
  };

  state.priced = { prices: new Map(), floors: [], bound: 0 };
  for (const [trip, { count }] of problem.trips.entries()) {
    if (effort.shouldStop()) return solution();
    const offer = bestAlone(state, trip);
    if (!offer.candidate) {
      if (offer.floor === Infinity) state.raiseBound(Infinity);
      return { ...solution(), stranded: offer.floor === Infinity || !effort.stopped ? trip : undefined };
    }
    alone.push({ ...offer, candidate: pool.add(offer.candidate) });
    state.priced.floors.push(offer.floor);
    state.priced.bound += count * offer.floor;
  }
  const nominal: Assignment = alone.flatMap(({ candidate }, trip) => Array(problem.trips[trip].count).fill(candidate));
  state.nominal = nominal;
  state.raiseBound(state.priced.bound);
  state.offer(nominal);

  const run = (step: SharedSolution['method'], work: () => void): void => {
    if (state.isOver) return;
    method = step;
    work();
  };
  const pickFromPool = (): void => void (state.isOver || solveRouteModel(state, pool.byTrip, { gap: 1e-4 }));
  run('column-generation', () => {
    // A quick first plan, for a solve that is stopped early.
    repair(state, nominal, 0.5, seededRandom(1), FIRST_ROUNDS);
    priceCapacities(state, (round) => round % 6 === 5 && pickFromPool());
    pickFromPool();
  });
  const tryExactly = (mostArcs: number): void => {
    if (wanted !== 'matheuristic' && !state.isOver && solveExactly(state, mostArcs)) method = 'exact';
  };
  tryExactly(wanted === 'exact' ? effort.bytes / BYTES_PER_ARC : SMALL_MODEL);
  run('matheuristic', () => runMatheuristic(state, nominal));
  tryExactly(wanted === 'exact' ? effort.bytes / BYTES_PER_ARC : LARGE_MODEL);
  if (!state.best && !effort.shouldStop()) solveRouteModel(state, pool.byTrip, { gap: 0.01, ignoresCost: true });
  return { ...solution(nominal), best: state.best && withoutNeedlessChanges(state, state.best) };
}

/** Among equally good plans, a planner wants the one that moves and postpones the fewest trucks. */
function withoutNeedlessChanges({ problem, alone }: SearchState, best: Assignment): Assignment {
  const load = loadOf(best);
  const shift = ({ use }: Candidate, sign: number): void =>
    use.forEach((amount, resource) => addTo(load, resource, sign * amount));
  const fits = ({ use }: Candidate): boolean =>
    [...use].every(([resource, amount]) => (load.get(resource) ?? 0) + amount <= maxOf(problem, resource));
  return best.map((truck) => {
    const earlier = Array.from({ length: truck.start }, (_, start) =>
      candidateOf(problem, truck.trip, start, truck.path),
    );
    shift(truck, -1);
    const plainer = [alone[truck.trip].candidate, ...earlier].find(
      (other) => other && other.cost <= truck.cost && fits(other),
    );
    shift(plainer ?? truck, 1);
    return plainer ?? truck;
  });
}

/** Closures can defeat the search by guessed times. The trip's routes are then listed, if they are few. */
function bestAlone(state: SearchState, trip: number): Offer {
  const offer = state.pricer.cheapest(trip, { prices: new Map() });
  if (offer.candidate || offer.floor === Infinity) return offer;
  const lister = new RouteLister(state, 1000);
  const [candidate] = lister.within(trip, Infinity).sort((a, b) => a.cost - b.cost);
  const value = candidate?.cost ?? Infinity;
  return { candidate, value, floor: lister.isComplete ? value : offer.floor };
}
