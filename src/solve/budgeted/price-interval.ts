// Intervals of the price on one budget, with the bound of Büsing, Gersing and Koster (2023). At a path's best price
// the arcs that are steeper than it fit the budget, so lowering the price while counting only those cannot raise the sum.
import { sumAlong, type BudgetedMeasure, type ConfidenceMeasure, type Path } from '../problem';
import { budgetForConfidence } from './confidence';
import { middleKink, totalError, type Kink, type Linearisation, type PriceRegion } from './price-region';
import { priceOneFactor } from './worst-sum';

/** The prices from `low` up to, and not including, `high`. */
export function budgetedRegion(measure: BudgetedMeasure, low = 0, high = Infinity): PriceRegion {
  const { nominal, deviation, size } = measure;
  const corner: Linearisation = {
    offset: measure.budget * low,
    weights(arcs) {
      const weights = new Float64Array(arcs.length);
      for (let i = 0; i < weights.length; i++) {
        const arc = arcs[i];
        const arcSize = size ? size[arc] : 1;
        weights[i] = deviation[arc] / arcSize >= high ? nominal[arc] + (deviation[arc] - low * arcSize) : nominal[arc];
      }
      return weights;
    },
  };
  return {
    corners: [corner],
    split(path) {
      const price = cutPriceFor(measure, path, low, high);
      if (price === undefined) return undefined;
      return [budgetedRegion(measure, low, price), budgetedRegion(measure, price, high)];
    },
  };
}

/** Where to cut an interval so that it prices a path better; undefined if it prices it in full. */
export function cutPriceFor(measure: BudgetedMeasure, path: Path, low: number, high: number): number | undefined {
  const kinks = kinksBetween(measure.deviation, measure.size, path, low, high);
  return kinks.length > 0 ? cutPrice(measure, path, kinks, low, high) : undefined;
}

/**
 * Prices as above, for paths of `fewest` to `most` counted arcs. A line under the budgets of those counts turns the
 * budget into a charge per arc (Pessoa, Di Puglia Pugliese, Guerriero and Poss 2015).
 */
export function confidenceRegion(
  measure: ConfidenceMeasure,
  [fewest, most]: [number, number],
  isCapped = false,
  low = 0,
  high = Infinity,
): PriceRegion {
  const { nominal, deviation, counted } = measure;
  const budgetAt = (count: number): number => budgetForConfidence(measure.confidence, count);
  // Until the range has been cut it may be as long as the graph, so its line is left flat.
  const slope = isCapped && most > fewest ? (budgetAt(most) - budgetAt(fewest)) / (most - fewest) : 0;
  let intercept = budgetAt(fewest) - slope * fewest;
  for (let count = fewest; slope > 0 && count <= most; count++) {
    intercept = Math.min(intercept, budgetAt(count) - slope * count);
  }
  const corner: Linearisation = {
    offset: intercept * low,
    weights(arcs) {
      const weights = new Float64Array(arcs.length);
      for (let i = 0; i < weights.length; i++) {
        const arc = arcs[i];
        weights[i] = nominal[arc] + slope * low * counted[arc] + (deviation[arc] >= high ? deviation[arc] - low : 0);
      }
      return weights;
    },
  };
  return {
    corners: [corner],
    cap: isCapped ? { column: counted, max: most } : undefined,
    split(path) {
      const kinks = kinksBetween(deviation, undefined, path, low, high);
      const count = sumAlong(counted, path);
      const budgetError = low * (budgetAt(count) - intercept - slope * count);
      if (most > fewest && budgetError > totalError(kinks)) {
        // The first cut falls below the path's own count and the next above it, which leaves a short range around it.
        const last = cutCount(count, fewest, most, isCapped);
        return [
          confidenceRegion(measure, [fewest, last], true, low, high),
          confidenceRegion(measure, [last + 1, most], isCapped, low, high),
        ];
      }
      if (kinks.length === 0) return undefined;
      const price = cutPrice(measure, path, kinks, low, high);
      return [
        confidenceRegion(measure, [fewest, most], isCapped, low, price),
        confidenceRegion(measure, [fewest, most], isCapped, price, high),
      ];
    },
  };
}

function cutCount(count: number, fewest: number, most: number, isCapped: boolean): number {
  if (!isCapped)
    return Math.min(most - 1, Math.max(fewest, fewest === 0 ? Math.floor(0.8 * count) : Math.ceil(1.25 * count)));
  return count > fewest && count < most ? count : Math.floor((fewest + most) / 2);
}

function kinksBetween(
  deviation: Float64Array,
  size: Float64Array | undefined,
  path: Path,
  low: number,
  high: number,
): Kink[] {
  const kinks: Kink[] = [];
  for (const arc of path) {
    const arcSize = size ? size[arc] : 1;
    const price = deviation[arc] / arcSize;
    if (price > low && price < high) kinks.push({ price, error: (price - low) * arcSize });
  }
  return kinks;
}

/** Optima tend to have prices near each other's, so the first cut is at the path's own. */
function cutPrice(
  measure: BudgetedMeasure | ConfidenceMeasure,
  path: Path,
  kinks: Kink[],
  low: number,
  high: number,
): number {
  const own = low === 0 && high === Infinity ? priceOneFactor(measure, path).price : 0;
  return own > 0 ? own : middleKink(kinks);
}

/** The sum at one price, which is never below the robust sum. */
export function oneFactorAtPrice(
  { nominal, deviation, size }: Pick<BudgetedMeasure, 'nominal' | 'deviation' | 'size'>,
  budget: number,
  price: number,
): Linearisation {
  return {
    offset: budget * price,
    weights(arcs) {
      const weights = new Float64Array(arcs.length);
      for (let i = 0; i < weights.length; i++) {
        const arc = arcs[i];
        weights[i] = nominal[arc] + Math.max(0, deviation[arc] - price * (size ? size[arc] : 1));
      }
      return weights;
    },
  };
}
