import { sumAlong, withTolerance, type Condition, type Path } from '../problem';
import { wholeGraph } from '../search/corridor';
import type { Effort } from '../search/effort';
import type { Rider } from '../search/rider';
import { evenMix } from './intervals';
import type { Rivals } from './rivals';

/** Keeps a route's regret, or its true relative regret, at or below `max`. Against one rival that is a plain limit. */
export function regretAtMost(rivals: Rivals, max: number, effort: () => Effort): Condition {
  const { problem, intervals, kind } = rivals;
  const { tail, head } = problem.graph;
  const holds = (path: Path): boolean => {
    const worstCase = rivals.worstCase(path, effort());
    const isWithin = worstCase.value <= withTolerance(max);
    // A route let through on a doubt is scored with that doubt.
    if (isWithin && !worstCase.proven) rivals.remember(path, worstCase);
    return isWithin;
  };
  // Regret depends on the whole route, so no label stands for another.
  const rider: Rider<Path> = {
    start: [],
    extend: (path, arc) =>
      head[arc] === tail[arc] || path.some((taken) => tail[taken] === head[arc]) ? undefined : [...path, arc],
    dominates: () => false,
    accepts: holds,
  };
  return {
    holds,
    cut(path) {
      const { rival } = rivals.worstCase(path, effort());
      if (!rival) return undefined;
      const low = sumAlong(intervals.low, rival);
      const nominal = intervals.lowered(wholeGraph(problem), evenMix([rival]), 1);
      if (nominal.some((weight) => weight < 0)) return undefined;
      return {
        measure: { kind: 'sum', nominal },
        min: -Infinity,
        max: kind === 'regret' ? low + max : low * (1 + max),
      };
    },
    rider: () => rider,
  };
}
