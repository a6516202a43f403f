// A good route early. At fixed prices a robust sum is a plain one that is never below it, so the best path at those
// prices meets the limits. Its own prices then suit it better still, and the search is repeated from there.
import type { Incumbent } from '../incumbent';
import { sumAlong, type Measure, type Path } from '../problem';
import type { Effort } from '../search/effort';
import { lagrangianBound } from '../search/lagrangian';
import { narrowToChains } from '../search/chains';
import { boundsAt, markByFan } from '../search/multiplier-fan';
import { budgetForConfidence } from './confidence';
import type { Box } from './price-box';
import { oneFactorAtPrice } from './price-interval';
import { productAtPrices } from './price-polygon';
import { certainRegion, type Linearisation } from './price-region';
import { relax, searchToFirstPath } from './relaxation';
import { priceOneFactor, priceProduct } from './worst-sum';
const MOST_ROUNDS = 4;
const BEAM = 8;

export function improveAtOwnPrices(start: Path, box: Box, incumbent: Incumbent, ceiling: number, effort: Effort): void {
  const { measures } = box;
  let { corridor, multipliers } = box;
  for (let path = start, round = 0; round < MOST_ROUNDS && !effort.shouldStop(); round++) {
    const before = incumbent.value;
    const corners = measures.map(({ measure }) => atOwnPrices(measure, path));
    const fixed = relax(measures, corners, corridor, multipliers, incumbent, ceiling);
    const dual = lagrangianBound(fixed);
    if (dual) {
      const kept = new Uint8Array(corridor.graph.arcCount);
      const wide = markByFan(fixed, dual, kept);
      const narrowed = narrowToChains(corridor, kept);
      [corridor, multipliers] = [narrowed, dual.multipliers];
      const bounds = boundsAt(wide, narrowed.junctions);
      searchToFirstPath(
        relax(measures, corners, corridor, multipliers, incumbent, ceiling),
        { bounds, beam: BEAM },
        effort,
      );
    }
    if (incumbent.value === before) return;
    path = incumbent.path!;
  }
}

/** The measure at the prices that suit a path best. A confidence level keeps that path's budget. */
function atOwnPrices(measure: Measure, path: Path): Linearisation {
  if (measure.kind === 'sum') return certainRegion(measure).corners[0];
  if (measure.kind === 'product') return productAtPrices(measure, ...priceProduct(measure, path).prices);
  const { price } = priceOneFactor(measure, path);
  if (measure.kind === 'budgeted') return oneFactorAtPrice(measure, measure.budget, price);
  return oneFactorAtPrice(measure, budgetForConfidence(measure.confidence, sumAlong(measure.counted, path)), price);
}
