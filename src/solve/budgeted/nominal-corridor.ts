// The first reduction of Di Puglia Pugliese, Guerriero and Poss (2019): with nothing uncertain, drop every arc through
// which no path meets a limit or beats the incumbent.
import type { Incumbent } from '../incumbent';
import { withTolerance, type Limit } from '../problem';
import { columnOn, inProblemArcs, markWithin, narrow, withRemaining, type Corridor } from '../search/corridor';
import { pathWhateverTheSteering, steeredTreeToTarget, treeFromSource, wholeOf } from '../search/trees';

/** Keeps at least the arcs through which some path has a sum of at most `most`, and adds that sum's remainders. */
export type Cut = (corridor: Corridor, column: Float64Array, most: number) => Corridor;

/** A corridor that knows the remaining sum of the objective and of each limit; undefined if no better path is left. */
export function nominalCorridor(
  start: Corridor,
  objective: Float64Array,
  limits: readonly Limit[],
  incumbent: Incumbent,
  cut: Cut = cutTo,
): Corridor | undefined {
  const least = offerShortest(start, objective, incumbent.cutoff, incumbent);
  incumbent.raiseBound(least);
  if (least === Infinity || least > incumbent.cutoff) return undefined;

  // Each cut speeds up the next. The objective can cut only once there is an incumbent, which a limit may supply.
  // It then goes first if it leaves less slack than that limit.
  const cuts = limits.map(({ measure, max }) => ({ column: measure.nominal, most: () => withTolerance(max) }));
  const objectiveCut = { column: objective, most: () => incumbent.cutoff };
  let isObjectiveFirst = incumbent.cutoff < Infinity;
  if (!isObjectiveFirst && cuts.length > 0) {
    const [{ column, most }] = cuts;
    const leastUse = offerShortest(start, column, most(), incumbent);
    if (leastUse === Infinity || least > incumbent.cutoff) return undefined;
    isObjectiveFirst = incumbent.cutoff / least < most() / leastUse;
  }
  cuts.splice(isObjectiveFirst ? 0 : cuts.length, 0, objectiveCut);
  let corridor = start;
  for (const { column, most } of cuts) {
    if (corridor !== start) {
      const leastLeft = offerShortest(corridor, column, most(), incumbent);
      if (leastLeft === Infinity || leastLeft > most()) return undefined;
    }
    corridor = cut(corridor, column, most());
  }
  return corridor;
}

function offerShortest(corridor: Corridor, column: Float64Array, most: number, incumbent: Incumbent): number {
  const tree = steeredTreeToTarget(corridor, column);
  const least = tree.growTo(corridor.source, most);
  if (least === Infinity) return least;
  const path = wholeOf(corridor)
    ? pathWhateverTheSteering(corridor, columnOn(corridor, column), tree)
    : tree.path(corridor.source);
  incumbent.offer(inProblemArcs(corridor, path));
  return least;
}

/** The arcs through which some path has a sum of at most `most`. */
export function cutTo(corridor: Corridor, column: Float64Array, most: number, shrink = narrow): Corridor {
  const toTarget = steeredTreeToTarget(corridor, column).growWithin(most).distance;
  const weight = columnOn(corridor, column);
  const fromSource = treeFromSource(corridor, weight, toTarget, most).growWithin().distance;
  const kept = new Uint8Array(corridor.graph.arcCount);
  markWithin(corridor.graph, weight, fromSource, toTarget, most, kept);
  return shrink(withRemaining(corridor, column, toTarget), kept);
}
