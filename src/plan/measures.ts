// Quantities as measures on the trip's graph. Arrays are kept from one solve to the next, and so are the shortest-path
// trees that hang on them.
import { Recent } from '../roads/recent';
import type { TripGraph } from '../roads/trip';
import type { Measure, OneFactorMeasure, ProductMeasure } from '../solve/problem';
import type { CompiledPlan } from './compiled-plan';
import { requireNotNegative, sumColumns, type Column } from './quantities';
import type { Quantity, Sum } from './schema';
import { steerByLandmarks } from './steering';

type Preference = CompiledPlan['preference'];

export function measureOf(compiled: CompiledPlan, quantity: Quantity, field: string, preference?: Preference): Measure {
  return 'of' in quantity
    ? sumMeasure(compiled, quantity, field, preference)
    : productMeasure(compiled, quantity.product, field, preference);
}

export function sumMeasure(compiled: CompiledPlan, sum: Sum, field: string, preference?: Preference): OneFactorMeasure {
  const { trip } = compiled;
  const columns = sumColumns(compiled, sum, field);
  const nominal = onTrip(trip, columns.nominal, preference, columns.atNodes);
  const { values, isEverNegative } = columns.nominal;
  if (!isEverNegative && !preference && !columns.atNodes) steerByLandmarks(compiled.network, trip, values, nominal);
  if (!columns.deviation) return { kind: 'sum', nominal };
  const deviation = onTrip(trip, columns.deviation, preference);
  if (sum.confidence !== undefined) {
    const counted = kept(trip, ['counted'], () => Float64Array.from(trip.arcOf, (arc) => Number(arc >= 0)));
    return { kind: 'confidence', nominal, deviation, confidence: sum.confidence, counted };
  }
  return {
    kind: 'budgeted',
    nominal,
    deviation,
    budget: sum.budget!,
    size: columns.size && onTrip(trip, columns.size),
  };
}

function productMeasure(
  compiled: CompiledPlan,
  factors: readonly [Sum, Sum],
  field: string,
  preference: Preference,
): ProductMeasure {
  const { trip } = compiled;
  const columns = factors.map((factor, index) => {
    const factorField = `${field}.product[${index}]`;
    const found = sumColumns(compiled, factor, factorField);
    requireNotNegative(compiled, found.nominal, `${factorField}.of`, 'a factor of a product');
    return found;
  });
  const [[p, q], [c, d]] = columns.map(({ nominal, deviation }, index) =>
    [nominal, deviation ?? { ...nominal, scale: 0 }].map((column) =>
      onTrip(trip, column, index === 0 ? preference : undefined),
    ),
  );
  const product = (a: Float64Array, b: Float64Array): Float64Array =>
    kept(trip, ['product', a, b], () => multiply(a, b));
  const [first, second] = [product(q, c), product(p, d)];
  const both = kept(trip, ['both', p, q, c, d], () => {
    const gains = multiply(q, d);
    for (let arc = 0; arc < gains.length; arc++) gains[arc] += first[arc] + second[arc];
    return gains;
  });
  const size = columns[0].size ?? columns[1].size;
  const budgets = [factors[0].budget ?? 0, factors[1].budget ?? 0] as const;
  return { kind: 'product', nominal: product(p, c), first, second, both, budgets, size: size && onTrip(trip, size) };
}

function multiply(a: Float64Array, b: Float64Array): Float64Array {
  const product = new Float64Array(a.length);
  for (let arc = 0; arc < product.length; arc++) product[arc] = a[arc] * b[arc];
  return product;
}

/** A column on the arcs of the trip. The amount at a node goes on the arcs that enter it, the origin's on the first. */
export function onTrip(trip: TripGraph, column: Column, preference?: Preference, atNodes?: Float64Array): Float64Array {
  const { values, scale, isPerPoint } = column;
  return kept(trip, [values, scale, preference?.arcs, preference?.weight, atNodes], () => {
    const { arcOf, nodeOf, graph, parts, stops } = trip;
    const weights = scaledAt(arcOf, values, scale);
    if (!isPerPoint) for (const [arc, { start, end }] of parts) weights[arc] *= end - start;
    if (preference)
      arcOf.forEach((networkArc, arc) => preference.arcs[networkArc] && (weights[arc] *= preference.weight));
    if (atNodes) {
      arcOf.forEach((networkArc, arc) => {
        const node = networkArc >= 0 ? graph.head[arc] : graph.tail[arc] === stops[0] ? stops[0] : -1;
        weights[arc] += atNodes[nodeOf[node]] ?? 0;
      });
    }
    return weights;
  });
}

function scaledAt(arcOf: Int32Array, values: Float64Array, scale: number): Float64Array {
  const weights = new Float64Array(arcOf.length);
  for (let arc = 0; arc < weights.length; arc++) if (arcOf[arc] >= 0) weights[arc] = scale * values[arcOf[arc]];
  return weights;
}

const arrays = new Recent<Float64Array>(24);
const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Remembers an array by the trip's arcs and a key, in which arrays stand for themselves and not their contents. */
function kept(trip: TripGraph, key: unknown[], compute: () => Float64Array): Float64Array {
  const identify = (part: unknown): unknown => {
    if (!ArrayBuffer.isView(part)) return part;
    if (!identities.has(part)) identities.set(part, identityCount++);
    return [identities.get(part)];
  };
  return arrays.get(trip.arcOf, key.map(identify), compute);
}
