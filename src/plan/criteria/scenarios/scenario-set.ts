import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import { Recent } from '../../../roads/recent';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { findColumn, requireNotNegative } from '../../compile/quantities';
import { drawnScenario } from './drawn';
import { loadedTable } from './files';
import { generatedScenarios } from './generated';
import { joinedScenarios, type Usual } from './joined';
import { requireRoom } from './memory';
import { recipeOf, type ScenarioRecipe, type ScenarioSource } from './source';

/** Equally likely scenarios. Their values are finite and not negative. */
export interface ScenarioSet {
  readonly names: readonly string[];
  /** By scenario, a value per arc of the network. */
  readonly values: readonly Float64Array[];
  readonly mean: Float64Array;
  /** What the values measure, such as "time". */
  readonly label: string;
  readonly unit: string;
  /** The network's columns that they rest on. */
  readonly columns: readonly string[];
  readonly warnings: readonly string[];
}

export type ScenarioContext = Pick<CompiledPlan, 'network' | 'model' | 'plan'>;

type Scenarios = Omit<ScenarioSet, 'mean' | 'label'>;

const sets = new Recent<ScenarioSet>(2);
const tableNumbers = new WeakMap<object, number>();
let tableCount = 0;

/** The scenarios of a source, kept from one solve to the next. A file must have been read by `preparePlan`. */
export function scenarioSet(context: ScenarioContext, source: ScenarioSource, field: string): ScenarioSet {
  const { network, model, plan } = context;
  const recipe = recipeOf(source);
  const table = recipe.file === undefined ? undefined : loadedTable(network, recipe);
  const count = table?.names.length ?? recipe.columns?.length ?? recipe.generate?.count ?? 1;
  requireRoom(network, plan, count + (recipe.drawn?.length ?? 0), field);
  if (table && !tableNumbers.has(table)) tableNumbers.set(table, tableCount++);

  return sets.get(model, [recipe, table && tableNumbers.get(table)], () => {
    const usual = usualColumn(context, recipe, field);
    const base = baseScenarios(context, recipe, usual, field);
    const baseMean = meanOf(base.values);
    const { drawn = [] } = recipe;
    const values = base.values.concat(
      drawn.map(({ changes }, index) => drawnScenario(network, baseMean, changes, `${field}.drawn[${index}]`)),
    );
    const names = base.names.concat(drawn.map(({ name }) => name));
    const label = recipe.columns && !recipe.of ? 'total' : usual.name;
    return { ...base, names, values, label, mean: drawn.length > 0 ? meanOf(values) : baseMean };
  });
}

function baseScenarios(context: ScenarioContext, recipe: ScenarioRecipe, usual: Usual, field: string): Scenarios {
  const { network, model } = context;
  const { file, columns, generate } = recipe;
  if (file) {
    const table = loadedTable(network, recipe);
    const { isFilled, ...joined } = joinedScenarios(network, table, usual, recipe.unit, field);
    return { ...joined, names: table.names, columns: isFilled ? [usual.name] : [] };
  }
  if (columns) {
    const values = columns.map((name, index) => valuesOf(context, name, `${field}[${index}]`));
    return { names: columns, values, unit: model.unit(columns[0]), columns, warnings: [] };
  }

  const [values, { name, unit }] = [valuesOf(context, usual.name, `${field}.of`), usual];
  if (!generate) return { names: ['a usual day'], values: [values], unit, columns: [name], warnings: [] };
  if (!network.about.geographic) {
    throw new InputError(
      `${field}.generate: ${network.about.file} has no longitudes and latitudes to spread delays over.`,
    );
  }
  const days = generatedScenarios(network, values, valuesOf(context, 'delay', `${field}.generate`), generate);
  return {
    names: days.map((_, day) => `simulated day ${day + 1}`),
    values: days,
    unit,
    columns: [name, 'delay'],
    warnings: [`The scenarios are simulated from "${name}" and "delay". They are not observed days.`],
  };
}

function usualColumn(context: ScenarioContext, { of }: ScenarioRecipe, field: string): Usual {
  const { model } = context;
  const name = of === undefined ? matchName(model.columnNames, 'time') : findColumn(context, of, `${field}.of`).name;
  if (name === undefined) return { name: 'time', unit: '', values: () => undefined };
  return { name, unit: model.unit(name), values: () => valuesOf(context, name, `${field}.of`) };
}

function valuesOf(context: ScenarioContext, name: string, field: string): Float64Array {
  const column = findColumn(context, name, field);
  requireNotNegative(context, column, field, 'a scenario');
  if (column.isPerPoint || matchName(Object.keys(context.network.nodeColumns), column.name)) {
    const fault = column.isPerPoint ? 'does not add up along a route' : 'also has amounts at nodes';
    throw new InputError(`${field}: "${column.name}" ${fault}, so it cannot be a scenario.`);
  }
  return column.values;
}

function meanOf(values: readonly Float64Array[]): Float64Array {
  const mean = new Float64Array(values[0].length);
  for (const column of values) for (let arc = 0; arc < mean.length; arc++) mean[arc] += column[arc];
  return mean.map((sum) => sum / values.length);
}
