// A plan's quantities in terms of the network's own columns. The solvers' measures and the evaluator both start here.
import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import { textAt } from '../../network/texts';
import { requireColumn } from '../../roads/model/given-values';
import type { Objective, Quantity, Sum } from '../schema';
import type { CompiledPlan } from './compiled-plan';

/** A column of the network, times a constant. */
export interface Column {
  readonly name: string;
  readonly values: Float64Array;
  readonly scale: number;
  /** True if part of a road has the same value as the whole. */
  readonly isPerPoint: boolean;
  readonly isEverNegative: boolean;
}

export interface SumColumns {
  readonly nominal: Column;
  /** Certain amounts at nodes, which add to the sum. */
  readonly atNodes?: Float64Array;
  readonly deviation?: Column;
  readonly size?: Column;
}

/** Larger values could overflow in a product, and no real figure comes near. */
const LARGEST_VALUE = 1e100;
export const PERCENTAGE = /^(\d+(?:[.,]\d+)?|[.,]\d+)\s*%$/;

export function sumColumns(
  compiled: Pick<CompiledPlan, 'network' | 'model'>,
  { of, deviation, budgetOf }: Sum,
  field: string,
): SumColumns {
  const nominal = findColumn(compiled, of, `${field}.of`);
  const { nodeColumns } = compiled.network;
  const nodeName = matchName(Object.keys(nodeColumns), nominal.name);
  const atNodes = nodeName === undefined ? undefined : nodeColumns[nodeName];
  if (atNodes && surveyOf(atNodes).firstUnusable >= 0) {
    const node = textAt(compiled.network.nodeId, surveyOf(atNodes).firstUnusable);
    throw new InputError(`${field}.of: the node file gives no "${nodeName}" for node ${node}.`);
  }
  if (deviation === undefined) return { nominal, atNodes };

  const percentage = PERCENTAGE.exec(deviation.trim())?.[1].replace(',', '.');
  const deviating = percentage
    ? { ...nominal, scale: Number(percentage) / 100 }
    : findColumn(compiled, deviation, `${field}.deviation`);
  const size = budgetOf === undefined ? undefined : findColumn(compiled, budgetOf, `${field}.budgetOf`);
  requireNotNegative(compiled, deviating, `${field}.deviation`, 'a deviation');
  if (size) requireNotNegative(compiled, size, `${field}.budgetOf`, 'the column of a budget');
  return { nominal, atNodes, deviation: deviating, size };
}

export function findColumn(
  { network, model }: Pick<CompiledPlan, 'network' | 'model'>,
  wanted: string,
  field: string,
): Column {
  const name = requireColumn(network, model.columnNames, wanted, `${field}: `);
  const values = model.column(name);
  const { firstUnusable, firstNegative } = surveyOf(values);
  if (firstUnusable >= 0) {
    const fault = Number.isNaN(values[firstUnusable]) ? 'has no value' : 'is too large';
    const cause = network.about.gaps[name] ?? `"${name}" ${fault} on ${describeArc({ network }, firstUnusable)}.`;
    throw new InputError(`${field}: ${cause}`);
  }
  return { name, values, scale: 1, isPerPoint: model.isPerPoint(name), isEverNegative: firstNegative >= 0 };
}

export function requireNotNegative(
  compiled: Pick<CompiledPlan, 'network'>,
  column: Column,
  field: string,
  role: string,
): void {
  if (!column.isEverNegative) return;
  const arc = surveyOf(column.values).firstNegative;
  throw new InputError(
    `${field}: "${column.name}" is ${column.values[arc]} on ${describeArc(compiled, arc)}, and ${role} cannot be negative.`,
  );
}

export function sumsOf(quantity: Objective): readonly Sum[] {
  if ('criterion' in quantity) return [];
  return 'of' in quantity ? [quantity] : quantity.product;
}

export function isUncertain(quantity: Quantity): boolean {
  return sumsOf(quantity).some(({ deviation }) => deviation !== undefined);
}

export function describeArc({ network }: Pick<CompiledPlan, 'network'>, arc: number): string {
  const [from, to] = [network.tail, network.head].map((end) => textAt(network.nodeId, end[arc]));
  return `road ${textAt(network.roadId, network.arcRoad[arc])} of ${network.about.file} (from ${from} to ${to})`;
}

interface Survey {
  firstUnusable: number;
  firstNegative: number;
}

const surveys = new WeakMap<Float64Array, Survey>();

function surveyOf(values: Float64Array): Survey {
  let survey = surveys.get(values);
  if (!survey) {
    survey = { firstUnusable: -1, firstNegative: -1 };
    for (let index = values.length - 1; index >= 0; index--) {
      if (!(Math.abs(values[index]) <= LARGEST_VALUE)) survey.firstUnusable = index;
      if (values[index] < 0) survey.firstNegative = index;
    }
    surveys.set(values, survey);
  }
  return survey;
}
