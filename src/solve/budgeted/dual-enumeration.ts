// The dual enumeration of Kwon, Lee and Berglund (2013): one shortest path at every crossing of the segments along
// which the arcs' weights bend. Crossings at the ends of segments are kept; the printed rule drops them and loses optima.
import { corridorOf, type SolveOptions } from '../incumbent';
import type { ProductMeasure, RouteProblem, Solution } from '../problem';
import type { Corridor } from '../search/corridor';
import { productAtPrices } from './price-polygon';
import { fixedPrices, tryAllPrices, type FixedPrices } from './threshold-sweep';

/** The points at which one price, or the total, equals `at`, while the other price (or the first) runs over a range. */
interface Segment {
  at: number;
  from: number;
  to: number;
}

export function enumerateDuals(problem: RouteProblem, options: SolveOptions): Solution {
  const corridor = corridorOf(problem, options);
  return tryAllPrices(problem, options, (measure) =>
    measure.kind === 'product' ? candidatePrices(measure, corridor) : undefined,
  );
}

function* candidatePrices(measure: ProductMeasure, corridor: Corridor): Generator<FixedPrices> {
  for (const [first, second] of crossings(measure, corridor)) {
    yield fixedPrices(measure, productAtPrices(measure, first, second));
  }
}

function* crossings(measure: ProductMeasure, corridor: Corridor): Generator<[number, number]> {
  const [firstFixed, secondFixed, totalFixed] = bends(measure, corridor);
  const covers = ({ from, to }: Segment, price: number, scale: number): boolean =>
    price >= from - 1e-9 * scale && price <= to + 1e-9 * scale;
  for (const vertical of firstFixed) {
    for (const horizontal of secondFixed) {
      const scale = vertical.at + horizontal.at;
      if (covers(vertical, horizontal.at, scale) && covers(horizontal, vertical.at, scale)) {
        yield [vertical.at, horizontal.at];
      }
    }
  }
  for (const diagonal of totalFixed) {
    for (const vertical of firstFixed) {
      const second = Math.max(0, diagonal.at - vertical.at);
      if (covers(diagonal, vertical.at, diagonal.at) && covers(vertical, second, diagonal.at))
        yield [vertical.at, second];
    }
    for (const horizontal of secondFixed) {
      const first = diagonal.at - horizontal.at;
      if (covers(diagonal, first, diagonal.at) && covers(horizontal, first, diagonal.at)) {
        yield [Math.max(0, first), horizontal.at];
      }
    }
  }
}

function bends({ first, second, both, size }: ProductMeasure, { arcs }: Corridor): Segment[][] {
  const segments = [0, 1, 2].map(() => new Map<string, Segment>());
  const add = (direction: number, at: number, from: number, to: number): void => {
    segments[direction].set(`${at} ${from} ${to}`, { at, from, to });
  };
  add(0, 0, 0, Infinity);
  add(1, 0, 0, Infinity);
  for (const arc of arcs) {
    const arcSize = size ? size[arc] : 1;
    if (arcSize === 0) continue;
    const [firstAlone, secondAlone, total] = [first[arc] / arcSize, second[arc] / arcSize, both[arc] / arcSize];
    add(0, firstAlone, total - firstAlone, Infinity);
    add(0, total - secondAlone, 0, secondAlone);
    add(1, secondAlone, total - secondAlone, Infinity);
    add(1, total - firstAlone, 0, firstAlone);
    add(2, total, firstAlone, total - secondAlone);
  }
  return segments.map((distinct) => [...distinct.values()].sort((a, b) => a.at - b.at));
}
