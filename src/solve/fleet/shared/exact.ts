// The exact model, on what could still beat the best plan. At the bound's prices, no truck of a better plan costs more
// than its trip's least by the gap between that plan and the bound.
import { markWithin } from '../../search/corridor';
import { ShortestPathTree } from '../../search/shortest-path-tree';
import { solveArcModel } from './arc-model';
import { candidateOf } from './candidates';
import { isLinear, priceOf, type Candidate } from './problem';
import { solveRouteModel } from './route-model';
import { TOTAL_TOLERANCE, type SearchState } from './search-state';

const STEPS_PER_ROUTE = 200;

/** Returns false, having done nothing, if the model would have more than `mostArcs` arcs, or the like in whole routes. */
export function solveExactly(state: SearchState, mostArcs: number): boolean {
  const { problem, pricer, best = [] } = state;
  const { prices, floors, bound } = state.priced!;
  const gap = state.value * (1 + TOTAL_TOLERANCE) - bound;
  const [forward, backward] = [new ShortestPathTree(), new ShortestPathTree()];
  const linear = isLinear(problem);
  const arcs: Set<number>[] = [];
  const routes: Candidate[][] = [];
  const room = { arcs: mostArcs, routes: mostArcs / 4, steps: (STEPS_PER_ROUTE * mostArcs) / 4 };

  for (const [index, { roads, source, target }] of problem.trips.entries()) {
    const { graph } = roads;
    const cutoff = floors[index] + gap;
    const weight = pricer.weights(roads, { prices });
    const rest = backward.start({ graph, weight, root: target, direction: 'backward', cutoff }).growWithin().distance;
    const own = best.filter(({ trip }) => trip === index);
    if (linear) {
      forward.start({ graph, weight, root: source, direction: 'forward', potential: rest, cutoff }).growWithin();
      const kept = new Uint8Array(graph.arcCount);
      markWithin(graph, weight, forward.distance, rest, cutoff, kept);
      arcs.push(new Set(own.flatMap(({ path }) => path)));
      kept.forEach((isKept, arc) => isKept && arcs[index].add(arc));
      room.arcs -= arcs[index].size;
    } else {
      routes.push(undominated([...new Set(own)], listRoutes(state, index, { weight, rest, cutoff }, room)));
    }
    if (room.arcs < 0 || room.routes < 0 || room.steps < 0 || state.effort.shouldStop()) return false;
  }
  if (linear) solveArcModel(state, (trip) => arcs[trip], { isComplete: true });
  else solveRouteModel(state, routes, { isComplete: true });
  return true;
}

/** Every loop-free way to make a trip whose priced cost is at most the cutoff, while there is room. */
export function listRoutes(
  state: SearchState,
  index: number,
  { weight, rest, cutoff }: { weight: Float64Array; rest: Float64Array; cutoff: number },
  room: { routes: number; steps: number },
): Candidate[] {
  const { roads, source, target, starts } = state.problem.trips[index];
  const { firstOut, head, tail, nodeCount } = roads.graph;
  const found: Candidate[] = [];
  const keep = (path: number[]): void => {
    room.routes--;
    starts.forEach((_, start) => {
      const candidate = candidateOf(state.problem, index, start, path);
      if (candidate && candidate.cost + priceOf(candidate, state.priced!.prices) <= cutoff) found.push(candidate);
    });
  };
  if (source === target) keep([]);

  const most = Math.min(cutoff, Number.MAX_VALUE);
  const [path, spent]: number[][] = [[], [0]];
  const isOnPath = new Uint8Array(nodeCount);
  isOnPath[source] = 1;
  for (let node = source, arc = firstOut[source]; source !== target && room.routes >= 0 && room.steps-- >= 0;) {
    if (room.steps % 65_536 === 0 && state.effort.shouldStop()) break;
    if (arc === firstOut[node + 1]) {
      if (path.length === 0) break;
      isOnPath[node] = 0;
      spent.pop();
      arc = path.pop()!;
      node = tail[arc++];
    } else if (isOnPath[head[arc]] || spent.at(-1)! + weight[arc] + rest[head[arc]] > most) arc++;
    else if (head[arc] === target) keep([...path, arc++]);
    else {
      spent.push(spent.at(-1)! + weight[arc]);
      path.push(arc);
      node = head[arc];
      isOnPath[node] = 1;
      arc = firstOut[node];
    }
  }
  return found;
}

/** Those given, and of the others the cheapest for each use. */
function undominated(given: Candidate[], others: Candidate[]): Candidate[] {
  const cheapest = new Map<string, Candidate>();
  for (const candidate of others) {
    const key = [...candidate.use].sort(([a], [b]) => a - b).join();
    if (candidate.cost < (cheapest.get(key)?.cost ?? Infinity)) cheapest.set(key, candidate);
  }
  return [...given, ...cheapest.values()];
}
