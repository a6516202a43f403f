import { walkPaths } from '../search/depth-first';
import { ShortestPathTree } from '../search/shortest-path-tree';
import { candidateOf } from './candidates';
import { priceOf, type Candidate } from './problem';
import type { SearchState } from './search-state';

const STEPS_PER_ROUTE = 200;
const STEPS_BETWEEN_CHECKS = 65_536;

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
    const { head } = roads.graph;
    const rest = this.tree.distance;
    const spent = [0];
    walkPaths(roads.graph, source, target, {
      mayTake: (arc, depth) => (spent[depth + 1] = spent[depth] + weight[arc]) + rest[head[arc]] <= most,
      onPath: (path) => {
        this.routesLeft--;
        onPath(path);
      },
      goesOn: () =>
        this.routesLeft >= 0 &&
        this.stepsLeft-- >= 0 &&
        !(this.stepsLeft % STEPS_BETWEEN_CHECKS === 0 && this.state.effort.shouldStop()),
    });
  }
}
