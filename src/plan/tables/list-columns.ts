// Which column of a table holds which field of a list's rows.
import type { Table } from '../../import/text/table';
import { quote, quoteSome } from '../../import/text/wording';
import { InputError } from '../../network/input-error';
import { VEHICLE_PRESETS } from '../schema';
import { axisHeading, findColumns, findPreset, headingKey, LATITUDE, LONGITUDE } from './cells';
import type { RowColumn, RowList } from './rows';

/** By a column's key. The coordinates of a place are under its key with ".x" and ".y". */
export type Columns = Partial<Record<string, number>>;

/** As in "40T" or "Van, 3.5 t", which describe a vehicle and must not pass for its name. */
const SIZE = /^[\d.,]+\s*T$|\d[\s-]*(t|tons?|tonnes?|tonner|kg|lbs?|m|ft)\b/;

export function headedColumns(list: RowList, header: readonly string[]): Columns {
  return findColumns(header, patternsOf(list));
}

export function isHeaderOf(list: RowList, header: readonly string[]): boolean {
  const columns = headedColumns(list, header);
  return Object.keys(columns).length > 0 && lacking(list, columns).length === 0;
}

/** Throws `InputError` if a column that the list needs is missing. */
export function columnsOf(table: Table, list: RowList): { columns: Columns; warnings: string[] } {
  const { file, header } = table;
  const headed = headedColumns(list, header);
  if (!isHeaderOf(list, header)) {
    const [{ key, type }] = [...lacking(list, headed), ...list.columns];
    const coordinates = type === 'place' ? `, or "${key}_lon" and "${key}_lat"` : '';
    throw new InputError(`${file} needs the column "${key}"${coordinates}. It has ${quoteSome(header)}.`);
  }
  const plates = headed.vehicle;
  if (plates === undefined || !holdsPlates(table, plates)) return { columns: headed, warnings: [] };

  const name = list.columns.find(({ type }) => type === 'text')!.key;
  const columns: Columns = { [name]: plates, ...headedColumns(list, header.with(plates, '')) };
  const warning = `${file}: ${quote(header[plates])} names no preset, so every row has the plan’s own vehicle.`;
  return { columns, warnings: columns.vehicle === undefined ? [warning] : [] };
}

/** "Truck" heads number plates and fleet numbers as often as kinds of vehicle. */
function holdsPlates({ rows }: Table, column: number): boolean {
  const cells = rows.map((row) => row[column]).filter(Boolean);
  const isPlate = (cell: string): boolean => /\d/.test(cell) && !SIZE.test(cell) && !findPreset(cell, VEHICLE_PRESETS);
  return cells.length > 0 && cells.every(isPlate);
}

export function isFound(columns: Columns, key: string): boolean {
  return key in columns || (`${key}.x` in columns && `${key}.y` in columns);
}

function lacking(list: RowList, columns: Columns): RowColumn[] {
  return list.columns.filter(({ key, required }) => required && !isFound(columns, key));
}

function patternsOf({ columns }: RowList): Record<string, string> {
  const firstPlace = columns.find(({ type }) => type === 'place');
  const patterns = columns.flatMap((column) => {
    const { key, label, names = [], type } = column;
    const own = [key, label, ...names].map((name) => headingKey(name).replace(/\W/g, '\\$&')).join('|');
    if (type !== 'place') return [[key, own]];
    const axis = (bare: string): string => axisHeading(own, bare) + (column === firstPlace ? `|${bare}` : '');
    return [
      [key, `(${own})(node)?(id)?`],
      [`${key}.x`, axis(LONGITUDE)],
      [`${key}.y`, axis(LATITUDE)],
    ];
  });
  return Object.fromEntries(patterns);
}
