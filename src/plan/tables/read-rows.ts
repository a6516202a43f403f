import { readNumbers } from '../../import/text/numbers';
import { keepRows, placeOf, readTable, type Table } from '../../import/text/table';
import { counted } from '../../import/text/wording';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import { ROW_LISTS, VEHICLE_PRESETS, type KindPlan, type PlanPlace } from '../schema';
import { degreesOf, loadOf, placeIn, presetOf, readCell, unusedColumns } from './cells';
import { columnsOf, headedColumns, isFound, isHeaderOf, type Columns } from './list-columns';
import { momentReader } from './moments';
import type { RowColumn, RowList, WithRows } from './rows';

const TOTAL = /^((grand )?totals?|sum|summe|summa|gesamt):?$/i;

/** The plan with the rows of each table that it names in place of the table's path. */
export async function withRows<Plan extends KindPlan>(
  plan: Plan,
  network: Network | undefined,
): Promise<{ plan: WithRows<Plan>; warnings: string[] }> {
  const fields: Record<string, unknown> = { ...plan };
  const warnings: string[] = [];
  for (const list of ROW_LISTS[plan.kind]) {
    const path = fields[list.field];
    if (typeof path !== 'string') continue;
    const read = await readRows(path, list, network);
    fields[list.field] = read.rows;
    warnings.push(...read.warnings);
  }
  return { plan: fields as WithRows<Plan>, warnings };
}

export async function readRows(
  path: string,
  list: RowList,
  network?: Network,
): Promise<{ rows: unknown[]; warnings: string[] }> {
  const isHeader = (names: string[]): boolean => isHeaderOf(list, names);
  const refusal = (file: string): InputError =>
    new InputError(`${file} has more than ${counted(list.most, list.noun)}.`);
  const table = withoutTotals(await readTable(path, { isHeader, rowLimit: { most: list.most, refusal } }), list);
  const { file } = table;
  const { columns, warnings } = columnsOf(table, list);
  if (table.rows.length === 0) throw new InputError(`${file} has a header, but no ${list.noun}s.`);
  if (table.rows.length > list.most) throw refusal(file);

  const readers = list.columns.map((column) => readerOf(table, column, columns, network));
  const rows = table.rows.map((_, row) => {
    const fields = list.columns.map(({ key }, index) => [key, readers[index](row)] as const);
    const { data, error } = list.row.safeParse(Object.fromEntries(fields.filter(([, value]) => value !== undefined)));
    if (!error) return data;
    const [{ path, message }] = error.issues;
    const key = String(path[0]);
    const isEmpty = fields.some(([field, value]) => field === key && value === undefined);
    const cause = isEmpty ? `"${key}" is empty` : message.replace(/^[^:]*: /, '');
    throw new InputError(`${placeOf(table, row, isEmpty ? undefined : columns[key])}: ${cause}.`);
  });
  const unfound = list.columns.filter(({ key }) => !isFound(columns, key)).map(({ label }) => label);
  return { rows, warnings: [...table.warnings, ...warnings, ...unusedColumns(table, Object.values(columns), unfound)] };
}

/** A spreadsheet often ends in a row of sums, which would pass for one more row. A station called Total has a place. */
function withoutTotals(table: Table, list: RowList): Table {
  const last = table.rows.at(-1) ?? [];
  const first = last.findIndex(Boolean);
  const isNumber = (key: string): boolean => list.columns.some((own) => own.key === key && own.type === 'number');
  const hasOnlySums = Object.entries(headedColumns(list, table.header)).every(
    ([key, column]) => column === first || isNumber(key) || !/[\p{L}\d]/u.test(last[column!] ?? ''),
  );
  if (!TOTAL.test(last[first] ?? '') || !hasOnlySums) return table;
  table.warnings.push(`${placeOf(table, table.rows.length - 1)} was taken for a row of totals, and left out.`);
  return keepRows(table, (cells) => cells !== last);
}

function readerOf(
  table: Table,
  { key, type }: RowColumn,
  columns: Columns,
  network?: Network,
): (row: number) => unknown {
  const column = columns[key];
  if (type === 'place') return (row) => placeAt(table, row, key, columns, network);
  if (column === undefined) return () => undefined;
  if (type === 'number') {
    const numbers = readNumbers(table, column);
    return (row) => (Number.isNaN(numbers[row]) ? undefined : numbers[row]);
  }
  const parsers = {
    text: String,
    moment: momentReader(type === 'moment' ? table.rows.map((cells) => cells[column]) : [], table.sheet !== undefined),
    vehicle: (text: string) => ({ preset: presetOf(text, VEHICLE_PRESETS) }),
    // An empty list says that nothing dangerous is carried, whatever the plan's own load.
    load: (text: string) => (loadOf(text) === 'none' ? [] : { preset: loadOf(text) }),
  };
  return (row) => readCell<unknown>(table, row, column, parsers[type]);
}

function placeAt(table: Table, row: number, key: string, columns: Columns, network?: Network): PlanPlace | undefined {
  const [x, y] = ['x', 'y'].map((axis) => readCell(table, row, columns[`${key}.${axis}`], degreesOf));
  if (x !== undefined && y !== undefined) return [x, y];
  if ((x ?? y) !== undefined) throw new InputError(`${placeOf(table, row)}: the place has only one coordinate.`);
  return readCell(table, row, columns[key], (text) => (network ? placeIn(network, text) : text));
}
