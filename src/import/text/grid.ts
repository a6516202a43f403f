import { isUnit } from '../units';
import { looksNumeric } from './number-spelling';

/** A number is a cell that a workbook stores as one, so that no decimal mark is in doubt. */
export type Cell = string | number;

/** The rows of a file or sheet that are not empty, before its header is known. */
export interface Grid {
  rows: Cell[][];
  lines: number[];
  /** Absent in a workbook. */
  separator?: string;
}

export type HeaderTest = (names: string[]) => boolean;

export interface Header {
  /** The header's row in the grid. */
  row: number;
  /** The first row of data. */
  body: number;
  /** Empty for a column without a name. */
  names: string[];
  /** From a row of units under the names, if there is one. */
  units: string[];
}

const SEARCHED_ROWS = 50;
/** The rows that may be other than data: titles, a header of two rows, and totals. */
export const SPARE_ROWS = SEARCHED_ROWS + 2;
const BRACKETED = /^[([](.*)[)\]]$/;

const filledCount = (cells: Cell[]): number => cells.filter((cell) => cell !== '').length;
const hasNumber = (cells: Cell[]): boolean => cells.some(looksNumeric);

function namesIn(cells: Cell[]): string[] {
  const names = cells.map((cell) => String(cell).replace(/\s+/g, ' '));
  names[0] = names[0].replace(/^# ?(?=\p{L})/u, '');
  return names;
}

/** The first row that passes the test, or -1. */
export function recognisedRow({ rows }: Grid, isHeader?: HeaderTest): number {
  return isHeader ? rows.slice(0, SEARCHED_ROWS).findIndex((cells) => isHeader(namesIn(cells))) : -1;
}

/** Finds the header below any titles, with a second row of names or units where it has one. */
export function findHeader(grid: Grid, isHeader?: HeaderTest): Header {
  const recognised = recognisedRow(grid, isHeader);
  const row = recognised >= 0 ? recognised : firstFullRow(grid.rows.slice(0, SEARCHED_ROWS));
  const names = namesIn(grid.rows[row]);
  const [second, third] = grid.rows.slice(row + 1, row + 3);
  if (third && !hasNumber(second) && hasNumber(third)) {
    const below = namesIn(second);
    if (isRowOfUnits(below, third)) {
      return { row, body: row + 2, names, units: below.map((cell) => cell.replace(BRACKETED, '$1')) };
    }
    if (below[0] === '' && below.some((cell, column) => cell && !names[column])) {
      return { row, body: row + 2, names: joinGroups(names, below), units: [] };
    }
  }
  return { row, body: row + 1, names, units: [] };
}

/** Over a column of text, "s" or "m" is likelier a node's id than a unit. */
function isRowOfUnits(cells: string[], data: Cell[]): boolean {
  const isFiller = (cell: string): boolean => /^[-–]$/.test(cell) || BRACKETED.test(cell);
  const overNumbers = cells.map((_, column) => looksNumeric(data[column] ?? ''));
  return (
    cells.some((cell, column) => overNumbers[column] && (isFiller(cell) || isUnit(cell))) &&
    cells.every((cell, column) => overNumbers[column] || !cell || isFiller(cell))
  );
}

/** Titles and export notes fill fewer cells than the table does. */
function firstFullRow(rows: Cell[][]): number {
  const counts = rows.map(filledCount);
  const usual = counts.toSorted((a, b) => a - b)[Math.floor(0.75 * counts.length)];
  const full = counts.findIndex((count) => count >= usual);
  if (!hasNumber(rows[full])) {
    // The lower row of a double header is empty under the names that span both rows.
    const isLower = full > 0 && rows[full][0] === '' && rows[full - 1][0] !== '' && counts[full - 1] > 1;
    return isLower ? full - 1 : full;
  }
  // A header may leave a column unnamed, and then the first full row is data.
  const header = rows.slice(0, full).findLastIndex((cells, row) => counts[row] > usual / 2 && !hasNumber(cells));
  return header >= 0 ? header : full;
}

/** A name in the upper row spans the unnamed columns to its right, as a merged cell does. */
function joinGroups(upper: string[], lower: string[]): string[] {
  let group = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, column) => {
    if (upper[column] || !lower[column]) group = upper[column] ?? '';
    return `${group} ${lower[column] ?? ''}`.trim();
  });
}
