import { ShortestPathTree } from '../search/shortest-path-tree';
import { candidateOf } from './candidates';
import { priceOf, type Candidate } from './problem';
import type { SearchState } from './search-state';

const STEPS_PER_ROUTE = 200;

/** Lists loop-free routes depth first, until it has met too many. */
export class RouteLister {
  private readonly tree = new ShortestPathTree();
  private stepsLeft: number;

  constructor(
    private readonly state: SearchState,
    private routesLeft: number,
  ) {
    this.stepsLeft = Math.ceil(STEPS_PER_ROUTE * routesLeft);
  }

  /** Whether every list so far is whole. */
  get isComplete(): boolean {
    return this.routesLeft >= 0 && this.stepsLeft >= 0 && !this.state.effort.stopped;
  }

  /** The ways to make a trip that cost at most `cutoff` at the bound's prices. */
  within(index: number, cutoff: number): Candidate[] {
    const { problem, pricer, priced, effort } = this.state;
    const trip = problem.trips[index];
    const { graph } = trip.roads;
    const found: Candidate[] = [];
    trip.starts.forEach(({ time, cost }, start) => {
      if (effort.shouldStop() || !this.isComplete) return;
      const most = Math.min(cutoff - cost, Number.MAX_VALUE);
      const weight = pricer.leastWeights(trip, priced!, time, cutoff - cost);
      this.tree.start({ graph, weight, root: trip.target, direction: 'backward', cutoff: most }).growWithin();
      this.walk(index, weight, most, (path) => {
        const candidate = candidateOf(problem, index, start, path);
        if (candidate && candidate.cost + priceOf(candidate, priced!.prices) <= cutoff) found.push(candidate);
      });
    });
    return found;
  }

  private walk(index: number, weight: Float64Array, most: number, onPath: (path: number[]) => void): void {
    const { roads, source, target } = this.state.problem.trips[index];
    if (source === target) return onPath([]);
    const { firstOut, head, tail, nodeCount } = roads.graph;
    const rest = this.tree.distance;
    const [path, spent]: number[][] = [[], [0]];
    const isOnPath = new Uint8Array(nodeCount);
    isOnPath[source] = 1;
    for (let node = source, arc = firstOut[source]; this.routesLeft >= 0 && this.stepsLeft-- >= 0;) {
      if (this.stepsLeft % 65_536 === 0 && this.state.effort.shouldStop()) return;
      if (arc === firstOut[node + 1]) {
        if (path.length === 0) return;
        isOnPath[node] = 0;
        spent.pop();
        arc = path.pop()!;
        node = tail[arc++];
      } else if (isOnPath[head[arc]] || spent.at(-1)! + weight[arc] + rest[head[arc]] > most) arc++;
      else if (head[arc] === target) {
        this.routesLeft--;
        onPath([...path, arc++]);
      } else {
        spent.push(spent.at(-1)! + weight[arc]);
        path.push(arc);
        node = head[arc];
        isOnPath[node] = 1;
        arc = firstOut[node];
      }
    }
  }
}
