import type { Column } from '../compile/quantities';

/** A column that a criterion works out for itself: amounts per arc, none negative. */
export function madeColumn(name: string, values: Float64Array): Column {
  return { name, values, scale: 1, isPerPoint: false, isEverNegative: false };
}
