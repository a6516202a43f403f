// The legs between all pairs of places for one truck: one search from each place.
import type { Network } from '../../../network/network';
import { compilePlaces, type PlaceGraph } from '../../../roads/place-graph';
import { Recent } from '../../../roads/recent';
import { preferredArcs } from '../../../roads/rules/preferences';
import { stepsOf } from '../../../roads/steps';
import type { Step, TripRequest } from '../../../roads/trip';
import type { Effort } from '../../../solve/search/effort';
import { ShortestPathTree } from '../../../solve/search/shortest-path-tree';
import type { Legs } from '../../../solve/tours/problem';
import { PREFERRED_WEIGHT } from '../../compile/compiled-plan';

/** A column of the network. Amounts at nodes count on entering them. */
export interface LegColumn {
  name: string;
  values: Float64Array;
  atNodes?: Float64Array;
}

export interface LegColumns {
  cost: LegColumn;
  time: LegColumn;
  deviation?: LegColumn;
}

/** Among equally cheap roads a leg takes the quickest, and among those the surest. */
const TIE_BREAKS = { time: 1e-9, deviation: 1e-12 };

const tree = new ShortestPathTree();
const tables = new Recent<LegTable>(12);

/** Recent tables are kept, finished or not, so a new budget, demand or window costs no search. */
export function legTable(network: Network, request: TripRequest, columns: LegColumns, assumptions: unknown): LegTable {
  const key = [request, columns.cost.name, columns.time.name, columns.deviation?.name, assumptions];
  return tables.get(network, key, () => new LegTable(network, request, columns));
}

export class LegTable {
  readonly graph: PlaceGraph;
  readonly legs: Legs;
  /** The places whose legs are known. */
  done = 0;
  private readonly weight: Float64Array;
  private readonly onArcs: Legs;
  private readonly paths = new Map<number, Step[]>();

  constructor(network: Network, request: TripRequest, columns: LegColumns) {
    this.graph = compilePlaces(network, request);
    const matrix = (): Float64Array => new Float64Array(request.places.length ** 2);
    this.legs = { cost: matrix(), time: matrix(), deviation: matrix() };
    const [cost, time, deviation] = [columns.cost, columns.time, columns.deviation].map((column) =>
      onGraph(this.graph, column),
    );
    this.onArcs = { cost, time, deviation };

    const preferred = preferredArcs(network, request);
    const discount = request.edits?.preferredWeight ?? PREFERRED_WEIGHT;
    const size = (values: Float64Array): number => values.reduce((sum, value) => sum + value, 0) || 1;
    const perTime = (TIE_BREAKS.time * size(cost)) / size(time);
    const perDeviation = (TIE_BREAKS.deviation * size(cost)) / size(deviation);
    this.weight = cost.map(
      (value, arc) =>
        value * (preferred?.[this.graph.arcOf[arc]] ? discount : 1) +
        perTime * time[arc] +
        perDeviation * deviation[arc],
    );
  }

  /** Goes on where it last stopped. Returns whether all legs are known. */
  fill(effort: Effort, onPlace?: () => void): boolean {
    const { graph, starts, ends } = this.graph;
    const { legs, onArcs } = this;
    if (this.done === starts.length) return true;
    const [cost, time, deviation] = [0, 1, 2].map(() => new Float64Array(graph.nodeCount));
    const summedFrom = new Int32Array(graph.nodeCount).fill(-1);
    const pending: number[] = [];
    for (; this.done < starts.length; this.done++) {
      if (effort.shouldStop()) return false;
      const [from, root] = [this.done, starts[this.done]];
      const { parentArc } = this.search(from);
      [summedFrom[root], cost[root], time[root], deviation[root]] = [from, 0, 0, 0];
      ends.forEach((end, to) => {
        const leg = from * ends.length + to;
        if (tree.growTo(end) === Infinity) return void (legs.cost[leg] = Infinity);
        // Legs from one place share their beginnings, which are summed once.
        for (let state = end; summedFrom[state] !== from; state = graph.tail[parentArc[state]]) pending.push(state);
        while (pending.length > 0) {
          const state = pending.pop()!;
          const arc = parentArc[state];
          const before = graph.tail[arc];
          cost[state] = cost[before] + onArcs.cost[arc];
          time[state] = time[before] + onArcs.time[arc];
          deviation[state] = deviation[before] + onArcs.deviation[arc];
          summedFrom[state] = from;
        }
        [legs.cost[leg], legs.time[leg], legs.deviation[leg]] = [cost[end], time[end], deviation[end]];
      });
      onPlace?.();
    }
    return true;
  }

  /** The roads of a leg, if it has any. The search is repeated as far as it needs, and finds the same roads. */
  steps(from: number, to: number): Step[] | undefined {
    const { ends } = this.graph;
    const leg = from * ends.length + to;
    if (!this.paths.has(leg) && this.search(from).growTo(ends[to]) < Infinity) {
      this.paths.set(leg, stepsOf(this.graph, tree.path(ends[to])));
    }
    return this.paths.get(leg);
  }

  private search(from: number): ShortestPathTree {
    const { graph, starts } = this.graph;
    return tree.start({ graph, weight: this.weight, root: starts[from], direction: 'forward' });
  }
}

function onGraph({ graph, arcOf, nodeOf, parts }: PlaceGraph, column: LegColumn | undefined): Float64Array {
  const weights = new Float64Array(arcOf.length);
  if (!column) return weights;
  const { values, atNodes } = column;
  for (let arc = 0; arc < weights.length; arc++) if (arcOf[arc] >= 0) weights[arc] = values[arcOf[arc]];
  for (const [arc, { start, end }] of parts) weights[arc] *= end - start;
  for (let arc = 0; atNodes && arc < weights.length; arc++) {
    if (arcOf[arc] >= 0) weights[arc] += atNodes[nodeOf[graph.head[arc]]] ?? 0;
  }
  return weights;
}
