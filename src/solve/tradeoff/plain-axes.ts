// Sums and peaks, restated so that a label holds the least value that it can still reach the target with.
import { leastSums } from '../constrained/least-sums';
import { wholeGraph } from '../search/corridor';
import { distancesToTarget } from '../search/trees';
import type { FrontProblem, PlainAxis } from './front-problem';

export interface BoundedAxis {
  readonly isPeak: boolean;
  /** The least value of any path; infinite if there is none. */
  readonly start: number;
  /** Per arc: what it adds to that bound or, for a peak, what it raises it to. Infinite if it leads nowhere. */
  readonly steps: Float64Array;
}

export function boundedAxis(problem: FrontProblem, axis: PlainAxis): BoundedAxis {
  const { tail, head, arcCount } = problem.graph;
  const isPeak = axis.kind === 'peak';
  const values = isPeak ? axis.values : axis.nominal;
  const left = isPeak ? peaksToTarget(problem, values) : distancesToTarget(wholeGraph(problem), values);
  const steps = new Float64Array(arcCount);
  for (let arc = 0; arc < arcCount; arc++) {
    const after = left[head[arc]];
    if (after === Infinity) steps[arc] = Infinity;
    else steps[arc] = isPeak ? Math.max(values[arc], after) : Math.max(0, values[arc] + after - left[tail[arc]]);
  }
  // Only a path without a road has no peak, and then no other path is needed.
  return { isPeak, start: left[problem.source] === -Infinity ? -Number.MAX_SAFE_INTEGER : left[problem.source], steps };
}

/** With no weights, what remains after an arc is raised to the arc's value and nothing is added. */
function peaksToTarget({ graph, target }: FrontProblem, values: Float64Array): Float64Array {
  const ends = new Float64Array(graph.nodeCount).fill(Infinity);
  ends[target] = -Infinity;
  return leastSums(graph, new Float64Array(graph.arcCount), ends, values).sum;
}
