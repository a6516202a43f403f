import { basename } from 'node:path';
import { matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import { readBytes, readStart } from '../files';
import { MEGABYTE } from '../limits';
import { decodeText } from './decode';
import { parseDelimited } from './delimited';
import { findHeader, recognisedRow, SPARE_ROWS, type Grid, type HeaderTest } from './grid';
import type { DecimalMark } from './number-spelling';
import { checkCells, delimitedMeter, type RowLimit } from './table-size';
import { readText } from './text-file';
import { isWorkbook, parseWorkbook } from './workbook';
import { counted, quote, quoteSome } from './wording';

export interface TableOptions {
  encoding?: string;
  decimal?: DecimalMark;
  /** The sheet of a workbook. */
  layer?: string;
  /** Recognises the header among titles, and the right sheet among others. */
  isHeader?: HeaderTest;
  /** Stop after about this many rows, for a preview. */
  maxRows?: number;
  /** Ends the reading of a table that is clearly longer. The caller, who knows which rows count, checks the rest. */
  rowLimit?: RowLimit;
}

export interface Table {
  /** The file's name, without its folder. */
  file: string;
  /** Distinct and never empty. */
  header: string[];
  /** Trimmed cells, as many in each row as the header has. Empty rows are left out. */
  rows: string[][];
  /** The line, or the sheet's row, on which each row starts. */
  lines: number[];
  /** For each column, what a row of units under the header says, or nothing. */
  units: string[];
  /** The sheets of a workbook that are not empty, and the one that was read. */
  sheets: string[];
  sheet?: string;
  /** Which cells a workbook stores as numbers. Their text has a decimal point, whatever `decimal` says. */
  storedNumbers?: boolean[][];
  separator?: string;
  encoding?: string;
  decimal?: DecimalMark;
  warnings: string[];
}

type Origin = Pick<Table, 'file' | 'sheets' | 'sheet' | 'encoding' | 'warnings'>;

/** Reads CSV, TSV or xlsx, told apart by content. */
export async function readTable(path: string, options: TableOptions = {}): Promise<Table> {
  const file = basename(path);
  const rowLimit = options.rowLimit && { ...options.rowLimit, most: options.rowLimit.most + SPARE_ROWS };
  if (!isWorkbook(await readStart(path, 4), file)) {
    const { text, encoding, warnings } = options.maxRows
      ? decodeText(await readFirstLines(path), options.encoding, file)
      : await readText(path, options.encoding, delimitedMeter(file, rowLimit));
    return tableOf(parseDelimited(text, file, options.maxRows), { file, sheets: [], encoding, warnings }, options);
  }

  const grids = await parseWorkbook(await readBytes(path), file, rowLimit);
  const sheets = [...grids.keys()];
  if (sheets.length === 0) throw new InputError(`${file} is empty.`);
  const fitting = [...grids].filter(([, grid]) => recognisedRow(grid, options.isHeader) >= 0).map(([name]) => name);
  const [first, ...others] = fitting.length > 0 ? fitting : sheets;
  const sheet = options.layer ? matchName(sheets, options.layer) : first;
  const grid = sheet === undefined ? undefined : grids.get(sheet);
  if (!grid) throw new InputError(`${file} has no sheet ${quote(options.layer ?? '')}. It has ${quoteSome(sheets)}.`);
  const choice = `${file}: the sheet ${quote(first)} was read. Set "layer" to read ${quoteSome(others)} instead.`;
  const warnings = options.layer || others.length === 0 ? [] : [choice];
  return tableOf(grid, { file, sheets, sheet, warnings }, options);
}

/** A row or cell, as messages name it. */
export function placeOf(table: Table, row: number, column?: number): string {
  const place = lineOf(table, table.lines[row]);
  return column === undefined ? place : `${place}, column ${quote(table.header[column])}`;
}

/** The table with only the rows that pass a test. */
export function keepRows(table: Table, test: (cells: string[]) => boolean): Table {
  const kept = table.rows.map(test);
  const keep = <T>(list: T[]): T[] => list.filter((_, row) => kept[row]);
  const storedNumbers = table.storedNumbers && keep(table.storedNumbers);
  return { ...table, rows: keep(table.rows), lines: keep(table.lines), storedNumbers };
}

async function readFirstLines(path: string): Promise<Uint8Array> {
  const bytes = await readStart(path, MEGABYTE);
  if (bytes.length < MEGABYTE) return bytes;
  // A character cut in two would look like another encoding.
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte === 10 || byte === 13) + 1 || MEGABYTE);
}

function lineOf({ file, sheet }: Origin, line: number): string {
  return sheet === undefined ? `${file}, line ${line}` : `${file}, sheet ${quote(sheet)}, row ${line}`;
}

function tableOf(grid: Grid, origin: Origin, { isHeader, decimal }: TableOptions): Table {
  if (grid.rows.length === 0) throw new InputError(`${origin.file} is empty.`);
  const { row: headerRow, body, names, units } = findHeader(grid, isHeader);
  const headerPlace = lineOf(origin, grid.lines[headerRow]);
  if (headerRow > 0) {
    origin.warnings.push(`${headerPlace} was taken as the header, leaving out ${counted(headerRow, 'line')} above it.`);
  }
  if (units.length > 0) origin.warnings.push(`${lineOf(origin, grid.lines[body - 1])} was taken as a row of units.`);
  const [rows, lines] = [grid.rows.slice(body), grid.lines.slice(body)];
  checkCells(origin.file, rows.length * names.length);
  const overfull = rows.findIndex((cells) => cells.findLastIndex((cell) => cell !== '') >= names.length);
  if (overfull >= 0) {
    throw new InputError(
      `${lineOf(origin, lines[overfull])} has ${rows[overfull].length} cells, but the header has ${names.length}. ` +
        `A value that holds ${quote(grid.separator ?? '')} must be in quotes.`,
    );
  }

  const columns = [...names.keys()].filter(
    (column) => names[column] || rows.some((cells) => (cells[column] ?? '') !== ''),
  );
  const header = distinctNames(columns.map((column) => names[column] || `column ${column + 1}`));
  const renamed = header.filter((name, at) => name !== names[columns[at]]);
  if (renamed.length > 0) {
    origin.warnings.push(`${headerPlace}: columns without a name of their own are called ${quoteSome(renamed)}.`);
  }
  const isClean = grid.separator !== undefined && columns.length === names.length;
  return {
    ...origin,
    header,
    rows: rows.map((cells) =>
      isClean && cells.length === names.length ? (cells as string[]) : columns.map((at) => String(cells[at] ?? '')),
    ),
    lines,
    units: columns.map((column) => units[column] ?? ''),
    storedNumbers: grid.separator ? undefined : rows.map((cells) => columns.map((at) => typeof cells[at] === 'number')),
    separator: grid.separator,
    decimal,
  };
}

function distinctNames(names: string[]): string[] {
  const taken = new Set(names);
  // Columns end up as keys of plain objects, where this name is not free.
  const copies = new Map([['__proto__', 1]]);
  return names.map((name) => {
    let copy = (copies.get(name) ?? 0) + 1;
    while (copy > 1 && taken.has(`${name} ${copy}`)) copy++;
    copies.set(name, copy);
    return copy === 1 ? name : `${name} ${copy}`;
  });
}
