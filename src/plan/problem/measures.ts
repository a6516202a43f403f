// Quantities as measures on the trip's graph.
import type { TripGraph } from '../../roads/trip';
import { noteNotNegative } from '../../solve/constrained/shape';
import type { Measure, OneFactorMeasure, ProductMeasure } from '../../solve/problem';
import type { CompiledPlan } from '../compile/compiled-plan';
import { requireNotNegative, sumColumns, type Column } from '../compile/quantities';
import type { Quantity, Sum } from '../schema';
import { keptColumn } from './kept-columns';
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
  if (!isEverNegative && !columns.atNodes) noteNotNegative(nominal);
  if (!isEverNegative && !preference && !columns.atNodes) steerByLandmarks(compiled.network, trip, values, nominal);
  if (!columns.deviation) return { kind: 'sum', nominal };
  const deviation = onTrip(trip, columns.deviation, preference);
  if (sum.confidence !== undefined) {
    const counted = keptColumn(trip, ['counted'], (values, first) => {
      for (let arc = first; arc < values.length; arc++) values[arc] = Number(trip.arcOf[arc] >= 0);
    });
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
    keptColumn(trip, ['product', a, b], (values, from) => {
      for (let arc = from; arc < values.length; arc++) values[arc] = a[arc] * b[arc];
    });
  const [nominal, first, second] = [product(p, c), product(q, c), product(p, d)];
  noteNotNegative(nominal);
  const both = keptColumn(trip, ['both', p, q, c, d], (gains, from) => {
    for (let arc = from; arc < gains.length; arc++) gains[arc] = q[arc] * d[arc] + (first[arc] + second[arc]);
  });
  const size = columns[0].size ?? columns[1].size;
  const budgets = [factors[0].budget ?? 0, factors[1].budget ?? 0] as const;
  return { kind: 'product', nominal, first, second, both, budgets, size: size && onTrip(trip, size) };
}

/** A column on the arcs of the trip. The amount at a node goes on the arcs that enter it, the origin's on the first. */
export function onTrip(trip: TripGraph, column: Column, preference?: Preference, atNodes?: Float64Array): Float64Array {
  const { values, scale, isPerPoint } = column;
  const key = [values, scale, isPerPoint, preference?.arcs, preference?.weight, atNodes];
  return keptColumn(trip, key, (weights, first) => {
    const { arcOf, nodeOf, graph, parts, stops } = trip;
    for (let arc = first; arc < weights.length; arc++) weights[arc] = arcOf[arc] < 0 ? 0 : scale * values[arcOf[arc]];
    if (!isPerPoint) for (const [arc, { start, end }] of parts) weights[arc] *= end - start;
    for (let arc = first; preference && arc < weights.length; arc++) {
      if (preference.arcs[arcOf[arc]]) weights[arc] *= preference.weight;
    }
    // A patch redirects heads, but a trip with such amounts has a leading connector, and so is never a patched copy.
    for (let arc = first; atNodes && arc < weights.length; arc++) {
      const state = arcOf[arc] >= 0 ? graph.head[arc] : graph.tail[arc] === stops[0] ? stops[0] : -1;
      weights[arc] += atNodes[nodeOf[state]] ?? 0;
    }
  });
}
