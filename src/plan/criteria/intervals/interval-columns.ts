import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { describeArc, findColumn, requireNotNegative, sumColumns, type Column } from '../../compile/quantities';
import type { IntervalQuantity } from '../schema';

export interface IntervalColumns {
  low: Column;
  high: Column;
  midpoint: Column;
  /** The network's columns that they come from. */
  names: string[];
}

interface Derived {
  upper: Column;
  isAdded: boolean;
  high: Column;
  midpoint: Column;
}

/** By the low column. They are kept from one solve to the next, and with them the trees that hang on them. */
const derived = new WeakMap<Float64Array, Derived>();

export function intervalColumns(compiled: CompiledPlan, quantity: IntervalQuantity, field: string): IntervalColumns {
  const low = endColumn(compiled, quantity.low, `${field}.low`);
  const isAdded = quantity.high === undefined;
  const upper = isAdded
    ? sumColumns(compiled, { of: low.name, deviation: quantity.deviation }, field).deviation!
    : endColumn(compiled, quantity.high!, `${field}.high`);

  let kept = derived.get(low.values);
  if (kept?.upper.values !== upper.values || kept.upper.scale !== upper.scale || kept.isAdded !== isAdded) {
    const values = isAdded ? low.values.map((value, arc) => value + upper.scale * upper.values[arc]) : upper.values;
    const arc = values.findIndex((value, index) => value < low.values[index]);
    if (arc >= 0) {
      const fault = `"${upper.name}" is ${values[arc]} on ${describeArc(compiled, arc)}`;
      throw new InputError(`${field}.high: ${fault}, which is below its "${low.name}" of ${low.values[arc]}.`);
    }
    const name = isAdded ? `mid-range ${low.name}` : `midpoint of ${low.name} and ${upper.name}`;
    const midpoint = { ...low, name, values: values.map((value, index) => (value + low.values[index]) / 2) };
    derived.set(low.values, (kept = { upper, isAdded, high: { ...low, values }, midpoint }));
  }
  return { low, high: kept.high, midpoint: kept.midpoint, names: [low.name, upper.name] };
}

function endColumn(compiled: CompiledPlan, name: string, field: string): Column {
  const column = findColumn(compiled, name, field);
  requireNotNegative(compiled, column, field, 'the end of an interval');
  if (matchName(Object.keys(compiled.network.nodeColumns), column.name)) {
    throw new InputError(`${field}: "${column.name}" also has amounts at nodes, and only roads can have intervals.`);
  }
  return column;
}
