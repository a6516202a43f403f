import { groupBy } from '../../network/graph';
import { worstSum } from '../budgeted/worst-sum';
import type { Path } from '../problem';
import { addTo, resourceAt, type Amounts, type Candidate, type Roads, type SharedProblem } from './problem';

/** The certain uses of arc `a` are at `members[first[a]..first[a + 1])`. */
interface UsesByArc {
  first: Int32Array;
  members: Int32Array;
  capacity: number[];
  amount: number[];
}

const tables = new WeakMap<Roads, UsesByArc>();

export function usesByArc(roads: Roads): UsesByArc {
  let table = tables.get(roads);
  if (table) return table;
  const certain = roads.uses.filter(({ worst }) => !worst);
  table = {
    ...groupBy(Int32Array.from(certain.flatMap(({ arcs }) => [...arcs])), roads.graph.arcCount),
    capacity: certain.flatMap(({ arcs, capacity }) => Array.from(arcs, () => capacity)),
    amount: certain.flatMap(({ amounts }) => [...amounts]),
  };
  tables.set(roads, table);
  return table;
}

export function isClosedAt({ closures }: Roads, arc: number, time: number): boolean {
  return closures?.get(arc)?.some(({ start, end }) => time >= start && time < end) ?? false;
}

/** What a path costs and uses. Undefined if it meets a closure. */
export function candidateOf(problem: SharedProblem, trip: number, start: number, path: Path): Candidate | undefined {
  const { roads, starts } = problem.trips[trip];
  const { first, members, capacity, amount } = usesByArc(roads);
  const use: Amounts = new Map();
  let { time } = starts[start];
  for (const arc of path) {
    if (isClosedAt(roads, arc, time)) return undefined;
    for (let slot = first[arc]; slot < first[arc + 1]; slot++) {
      addTo(use, resourceAt(problem, capacity[members[slot]], time), amount[members[slot]]);
    }
    if (roads.duration) time += roads.duration[arc];
  }
  for (const { capacity, worst } of roads.uses) {
    const sum = worst && worstSum(worst, path);
    if (sum) addTo(use, capacity, sum);
  }
  return { trip, start, path, cost: starts[start].cost + worstSum(roads.cost, path), use };
}

/** Every candidate met so far, once each. */
export class Pool {
  readonly byTrip: Candidate[][];

  constructor({ trips }: SharedProblem) {
    this.byTrip = trips.map(() => []);
  }

  /** Returns the pool's own copy, which is the candidate itself if it is new. */
  add(candidate: Candidate): Candidate {
    const { trip, start, cost, path } = candidate;
    const known = this.byTrip[trip].find(
      (other) =>
        other.cost === cost &&
        other.start === start &&
        other.path.length === path.length &&
        other.path.every((arc, step) => arc === path[step]),
    );
    if (!known) this.byTrip[trip].push(candidate);
    return known ?? candidate;
  }
}
