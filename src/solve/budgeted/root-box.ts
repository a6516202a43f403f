// The box that price search starts from: all prices, on the corridor that the limits and the first routes leave.
import { hasPassingWindows, withoutMissedWindows } from '../clock/passing-windows';
import type { Incumbent } from '../incumbent';
import type { Limit, RouteProblem } from '../problem';
import type { Corridor } from '../search/corridor';
import { skeletonCorridor } from '../search/trip-skeleton';
import { nominalCorridor } from './nominal-corridor';
import type { Box } from './price-box';
import { allPrices, type PricedMeasure } from './relaxation';
import { robustCorridor } from './robust-corridor';
import { rootCut } from './root-cut';
import { worstSum } from './worst-sum';

/** A limit of which the incumbent uses less than this share would hardly narrow the corridor. */
const TIGHT_SHARE = 0.8;

/** Undefined if no path can beat the incumbent. */
export function rootBox(
  problem: RouteProblem,
  whole: Corridor,
  limits: readonly Limit[],
  incumbent: Incumbent,
): Box | undefined {
  const { objective, clock } = problem;
  const open = clock && hasPassingWindows(clock) ? withoutMissedWindows(problem, clock, whole) : whole;
  const start = open.isWhole && open.remaining.size === 0 ? skeletonCorridor(open) : open;
  let corridor = nominalCorridor(start, objective.nominal, limits, incumbent, rootCut);
  if (!corridor) return undefined;
  const measures: PricedMeasure[] = [];
  for (const { measure, max } of [{ measure: objective, max: Infinity }, ...limits]) {
    let region = allPrices(measure, corridor.arcs.length + 1);
    const isSlack = (): boolean => !!incumbent.path && worstSum(measure, incumbent.path) < TIGHT_SHARE * max;
    if (measure.kind === 'budgeted' && max < Infinity && !isSlack()) {
      const reduced = robustCorridor(corridor, measure, max, incumbent);
      if (!reduced) return undefined;
      ({ corridor, region } = reduced);
    }
    measures.push({ measure, max, region });
  }
  return { measures, corridor, bound: -Infinity, multipliers: [], seeds: [], weights: new Map(), idleGap: Infinity };
}
