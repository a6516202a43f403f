// Lower bounds by the triangle inequality, from the distances to and from a few far-flung nodes (Goldberg and Harrelson
// 2005). They are taken with every road open, so they hold for any vehicle and any closed roads.
import type { Graph } from '../../network/graph';
import { ShortestPathTree, type Estimate } from './shortest-path-tree';

const MOST_LANDMARKS = 8;
const MOST_BYTES = 96 * 2 ** 20;
/** A single plan never pays for landmarks. Each search after these adds one. */
const FREE_SEARCHES = 3;
/** Of the largest distance: far above the rounding in a difference of two. */
const ROUNDING = 1e-11;

const tree = new ShortestPathTree();

export class Landmarks {
  /**
   * Along any path, each of these rises by no more than the path weighs. An infinite rise rules a node out, and NaN
   * says nothing. A huge number in place of infinity would swallow the distances, and leave a search without order.
   */
  private readonly levels: Float64Array[] = [];
  private readonly most: number;
  /** Per node, the distance between it and its nearest landmark. */
  private nearest: Float64Array | undefined;
  private largest = 0;
  private searches = 0;

  /** The weights are not negative. */
  constructor(
    readonly graph: Graph,
    readonly weight: Float64Array,
  ) {
    this.most = Math.min(MOST_LANDMARKS, Math.floor(MOST_BYTES / (16 * graph.nodeCount)));
  }

  /** Adds all that are missing now, and not over the next searches. */
  complete(): void {
    while (this.levels.length < 2 * this.most) this.add();
  }

  /**
   * A lower bound on the way from the nearest of `sources` to a node, good for searching towards `target`. Undefined
   * while there are no landmarks.
   */
  boundsFrom(sources: readonly number[], target: number): Estimate | undefined {
    if (++this.searches > FREE_SEARCHES && this.levels.length < 2 * this.most) this.add();
    if (this.levels.length === 0 || sources.length === 0) return undefined;
    const best = this.levels
      .map((level) => ({ level, start: Math.max(...sources.map((node) => level[node])) + ROUNDING * this.largest }))
      .sort((a, b) => (b.level[target] - b.start || 0) - (a.level[target] - a.start || 0));
    return largestRise(...best);
  }

  private add(): void {
    const nearest = (this.nearest ??= this.distancesInMainPart());
    let root = 0;
    for (let node = 0, farthest = -1; node < nearest.length; node++) {
      if (nearest[node] > farthest && nearest[node] < Infinity) farthest = nearest[(root = node)];
    }
    for (const direction of ['forward', 'backward'] as const) {
      const level = this.distances(root, direction);
      const sign = direction === 'forward' ? 1 : -1;
      for (let node = 0; node < level.length; node++) {
        const distance = level[node];
        if (distance < nearest[node]) nearest[node] = distance;
        if (distance > this.largest && distance < Infinity) this.largest = distance;
        level[node] = sign * distance;
      }
      this.levels.push(level);
    }
  }

  /** From the first of a few nodes that is not on an island. */
  private distancesInMainPart(): Float64Array {
    const { nodeCount } = this.graph;
    for (let fifth = 0; ; fifth++) {
      const distance = this.distances(Math.floor((fifth * nodeCount) / 5), 'forward');
      let reached = 0;
      for (let node = 0; node < nodeCount; node++) if (distance[node] < Infinity) reached++;
      if (fifth === 4 || reached > nodeCount / 3) return distance;
    }
  }

  private distances(root: number, direction: 'forward' | 'backward'): Float64Array {
    const { graph, weight } = this;
    return tree.start({ graph, weight, root, direction }).growWithin().distance.slice(0, graph.nodeCount);
  }
}

interface Rise {
  level: Float64Array;
  start: number;
}

function largestRise(...[a, b, c = a, d = b]: Rise[]): Estimate {
  const [levelA, levelB, levelC, levelD] = [a.level, b.level, c.level, d.level];
  const [startA, startB, startC, startD] = [a.start, b.start, c.start, d.start];
  return (node) => {
    let bound = 0;
    if (levelA[node] - startA > bound) bound = levelA[node] - startA;
    if (levelB[node] - startB > bound) bound = levelB[node] - startB;
    if (levelC[node] - startC > bound) bound = levelC[node] - startC;
    if (levelD[node] - startD > bound) bound = levelD[node] - startD;
    return bound;
  };
}
