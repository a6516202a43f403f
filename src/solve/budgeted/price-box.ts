import type { Incumbent } from '../incumbent';
import { withTolerance, type Path } from '../problem';
import { inProblemArcs, type Corridor } from '../search/corridor';
import type { LagrangianBound } from '../search/lagrangian';
import type { PricedMeasure, Relaxation } from './relaxation';
import { worstSum } from './worst-sum';

/** One region of prices for each measure, with the corridor of the better paths whose prices may lie there. */
export interface Box {
  measures: PricedMeasure[];
  corridor: Corridor;
  bound: number;
  multipliers: readonly number[];
}

interface Mispricing {
  /** A position in the box's measures. */
  index: number;
  path: Path;
  error: number;
}

/** Of the gap between the incumbent and the least nominal sum. */
const COARSE_SHARE = 0.12;

/** A box that underprices the incumbent by much would neither close nor shrink, so bounding it is a waste. */
export function isTooCoarse(
  { measures: [{ measure, region }, ...limits], corridor, bound }: Box,
  { path, value }: Incumbent,
): boolean {
  if (!path || measure.kind === 'sum') return false;
  // Under limits the first incumbent may be far from the best, until a Lagrangian search has looked for one.
  if (limits.length > 0 && bound === -Infinity) return false;
  const least = corridor.remaining.get(measure.nominal)![corridor.source];
  return region.corners.some(
    ({ offset, weights }) =>
      value - weights(path).reduce((sum, weight) => sum + weight, offset) > COARSE_SHARE * (value - least),
  );
}

/** A limit's errors count for less than the objective's, since labels can often do without a cut there. */
const LIMIT_WEIGHT = 0.5;
/** A limit that a path truly breaks is worth at least this share of the bound, whatever its multiplier. */
const LEAST_WORTH = 0.2;

/** The measure whose stand-in flatters the bound's paths most, with the error of all measures in units of the objective. */
export function mostMispriced(
  box: Box,
  relaxation: Relaxation,
  { support, multipliers, bound }: LagrangianBound,
): Mispricing | undefined {
  const totals = box.measures.map(() => 0);
  const most: (Mispricing | undefined)[] = [];
  for (const { path: corridorPath, share } of support) {
    const path = inProblemArcs(box.corridor, corridorPath);
    relaxation.valuesOf(corridorPath).forEach((relaxed, index) => {
      const { measure, max } = box.measures[index];
      if (measure.kind === 'sum') return;
      const worst = worstSum(measure, path);
      if (worst <= withTolerance(relaxed)) return;
      let error = share * (worst - relaxed);
      if (index > 0) {
        const overrun = (share * (worst - Math.max(relaxed, max))) / worst;
        error =
          LIMIT_WEIGHT * Math.max(error * multipliers[index - 1], overrun * LEAST_WORTH * (relaxation.offset + bound));
      }
      totals[index] += error;
      if (error > (most[index]?.error ?? 0)) most[index] = { index, path, error };
    });
  }
  const chosen = most[totals.indexOf(Math.max(...totals))];
  return chosen && { ...chosen, error: totals.reduce((sum, total) => sum + total) };
}

/** The positions of the measures that rule a path out, the clearest first: the fewest cuts will be rid of it there. */
export function worstOffenders({ measures }: Box, path: Path, valueToBeat: number): number[] {
  const excesses = measures.map(({ measure, max }, index) => {
    const worst = worstSum(measure, path);
    return (worst - (index === 0 ? valueToBeat : withTolerance(max))) / worst;
  });
  return [...excesses.keys()].filter((index) => excesses[index] > 0).sort((a, b) => excesses[b] - excesses[a]);
}
