// Regions of the two prices of Kwon, Lee and Berglund (2013). An arc's weight bends where the first price, the second
// or their total passes a threshold, so regions are cut along those three directions.
//
// Higher prices never raise more factors. So if each arc counts only the factors that it raises throughout the region,
// a path whose best prices lie there spends at most its budgets on them. Its sum then rises with both prices, and is
// least at a lowest corner of the region, of which there are at most two.
import type { Path, ProductMeasure } from '../problem';
import { middleKink, totalError, type Kink, type Linearisation, type PriceRegion } from './price-region';
import { priceProduct } from './worst-sum';

/** The first price, the second, and their total. */
type Prices = readonly [number, number, number];

/** The prices from `low` up to, and not including, `high`. */
export function productRegion(
  measure: ProductMeasure,
  low: Prices = [0, 0, 0],
  high: Prices = [Infinity, Infinity, Infinity],
): PriceRegion {
  const corners =
    low[2] <= low[0] + low[1]
      ? [cornerAt(measure, low[0], low[1], high)]
      : [cornerAt(measure, low[0], low[2] - low[0], high), cornerAt(measure, low[2] - low[1], low[1], high)];
  return {
    corners,
    split(path) {
      const cut = chooseCut(measure, path, low, high);
      if (!cut) return undefined;
      const moved = (prices: Prices): Prices => prices.with(cut.axis, cut.price) as unknown as Prices;
      return [tightened(low, moved(high)), tightened(moved(low), high)]
        .filter(([from, to]) => from.every((price, axis) => price < to[axis]))
        .map(([from, to]) => productRegion(measure, from, to));
    },
  };
}

/** Each pair of bounds limits the third. */
function tightened(low: Prices, high: Prices): [Prices, Prices] {
  return [
    [Math.max(low[0], low[2] - high[1]), Math.max(low[1], low[2] - high[0]), Math.max(low[2], low[0] + low[1])],
    [Math.min(high[0], high[2] - low[1]), Math.min(high[1], high[2] - low[0]), Math.min(high[2], high[0] + high[1])],
  ];
}

function cornerAt(measure: ProductMeasure, firstPrice: number, secondPrice: number, high: Prices): Linearisation {
  const { nominal, first, second, both, size, budgets } = measure;
  const [firstHigh, secondHigh, totalHigh] = high;
  const lowerHigh = Math.min(firstHigh, secondHigh);
  return {
    offset: budgets[0] * firstPrice + budgets[1] * secondPrice,
    weights(arcs) {
      const weights = new Float64Array(arcs.length);
      for (let i = 0; i < weights.length; i++) {
        const arc = arcs[i];
        const arcSize = size ? size[arc] : 1;
        let gain = 0;
        if (arcSize === 0) gain = both[arc];
        else if (both[arc] / arcSize < lowerHigh) gain = 0;
        else if (
          both[arc] / arcSize >= totalHigh &&
          (both[arc] - second[arc]) / arcSize >= firstHigh &&
          (both[arc] - first[arc]) / arcSize >= secondHigh
        ) {
          gain = both[arc] - (firstPrice + secondPrice) * arcSize;
        } else if (first[arc] / arcSize >= firstHigh) gain = first[arc] - firstPrice * arcSize;
        else if (second[arc] / arcSize >= secondHigh) gain = second[arc] - secondPrice * arcSize;
        weights[i] = nominal[arc] + gain;
      }
      return weights;
    },
  };
}

function chooseCut(
  measure: ProductMeasure,
  path: Path,
  low: Prices,
  high: Prices,
): { axis: number; price: number } | undefined {
  const kinks = kinksWithin(measure, path, low, high);
  const errors = kinks.map(totalError);
  const axis = errors.indexOf(Math.max(...errors));
  if (kinks[axis].length === 0) return undefined;
  if (axis < 2 && low[axis] === 0 && high[axis] === Infinity) {
    const own = priceProduct(measure, path).prices[axis];
    if (own > 0) return { axis, price: own };
  }
  return { axis, price: middleKink(kinks[axis]) };
}

/** By direction, the bends of the path's arcs that cross the region. */
function kinksWithin({ first, second, both, size }: ProductMeasure, path: Path, low: Prices, high: Prices): Kink[][] {
  const kinks: Kink[][] = [[], [], []];
  const add = (axis: number, price: number, arcSize: number): void => {
    if (price > low[axis] && price < high[axis]) kinks[axis].push({ price, error: (price - low[axis]) * arcSize });
  };
  const lowerLow = Math.min(low[0], low[1]);
  for (const arc of path) {
    const arcSize = size ? size[arc] : 1;
    const total = both[arc] / arcSize;
    if (total < lowerLow) continue;
    const [firstAlone, secondAlone] = [first[arc] / arcSize, second[arc] / arcSize];
    const [firstOnTop, secondOnTop] = [(both[arc] - second[arc]) / arcSize, (both[arc] - first[arc]) / arcSize];
    if (high[1] > secondOnTop) add(0, firstAlone, arcSize);
    if (high[0] > firstOnTop) add(1, secondAlone, arcSize);
    if (low[1] < secondAlone) add(0, firstOnTop, arcSize);
    if (low[0] < firstAlone) add(1, secondOnTop, arcSize);
    if (high[0] > firstAlone && high[1] > secondAlone && low[0] < firstOnTop && low[1] < secondOnTop)
      add(2, total, arcSize);
  }
  return kinks;
}

/** The sum at one pair of prices, which is never below the robust sum. */
export function productAtPrices(measure: ProductMeasure, firstPrice: number, secondPrice: number): Linearisation {
  const { nominal, first, second, both, size, budgets } = measure;
  return {
    offset: budgets[0] * firstPrice + budgets[1] * secondPrice,
    weights(arcs) {
      const weights = new Float64Array(arcs.length);
      for (let i = 0; i < weights.length; i++) {
        const arc = arcs[i];
        const firstPaid = firstPrice * (size ? size[arc] : 1);
        const secondPaid = secondPrice * (size ? size[arc] : 1);
        const gain = Math.max(0, first[arc] - firstPaid, second[arc] - secondPaid, both[arc] - firstPaid - secondPaid);
        weights[i] = nominal[arc] + gain;
      }
      return weights;
    },
  };
}
