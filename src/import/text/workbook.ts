import { unzipSync } from 'fflate';
import { InputError } from '../../network/input-error';
import { checkUnpackedSize } from '../files';
import { MAX_TEXT_BYTES, MEGABYTE } from '../limits';
import type { Cell, Grid } from './grid';
import { checkCells, type RowLimit } from './table-size';

const LAST_EXCEL_ROW = 1 << 20;
/** A sheet this short is quickly read, and its rows may be formulas that show nothing. */
const FEW_ROWS = 50_000;

export function isWorkbook(bytes: Uint8Array, file: string): boolean {
  if (bytes[0] === 0xd0 && bytes[1] === 0xcf && bytes[2] === 0x11) {
    throw new InputError(`${file} is an old Excel workbook, or has a password. Save it as plain xlsx or as CSV.`);
  }
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3 && bytes[3] === 4;
}

/** The sheets of an xlsx file that hold anything, by name. */
export async function parseWorkbook(bytes: Uint8Array, file: string, rowLimit?: RowLimit): Promise<Map<string, Grid>> {
  // Every thread that solves can read a table, and would pay for this library as it starts.
  const { default: readXlsxFile } = await import('read-excel-file/universal');
  try {
    checkSize(bytes, file, rowLimit);
    const sheets = await readXlsxFile(new Uint8Array(bytes).buffer);
    const grids = sheets.map(({ sheet, data }) => [sheet, gridOf(data)] as const);
    return new Map(grids.filter(([, grid]) => grid.rows.length > 0));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`${file} is damaged, or is not an xlsx workbook. Save it again as xlsx or as CSV.`);
  }
}

/** The library fills in every cell up to the farthest one, so a small file could take all memory. */
function checkSize(bytes: Uint8Array, file: string, rowLimit?: RowLimit): void {
  let size = 0;
  const parts = unzipSync(bytes, {
    filter: ({ name, originalSize }) => {
      if (!/\.(xml|rels)$/i.test(name)) return false;
      if ((size += originalSize) > MAX_TEXT_BYTES) {
        throw new InputError(`${file} unpacks to more than ${MAX_TEXT_BYTES / MEGABYTE} MB. Save the sheet as CSV.`);
      }
      checkUnpackedSize(file, bytes.length, size);
      return true;
    },
  });
  let cells = 0;
  const sheetLengths: number[] = [];
  for (const part of Object.values(parts)) {
    let [rows, columns, filledRows] = [0, 0, 0];
    const xml = Buffer.from(part.buffer, part.byteOffset, part.length).toString('latin1');
    for (const [, letters, row, rest] of xml.matchAll(/\sr=["']([A-Z]*)(\d+)["']([^<>]*)/g)) {
      if (Number(row) > LAST_EXCEL_ROW) throw new RangeError('No such row');
      if (!letters || rest.endsWith('/')) continue;
      if (Number(row) > rows) filledRows++;
      rows = Math.max(rows, Number(row));
      columns = Math.max(
        columns,
        [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
      );
    }
    cells += rows * columns;
    if (filledRows > 0) sheetLengths.push(filledRows);
  }
  checkCells(file, cells);
  // Which sheet is wanted is known only once they have been read.
  const isTooLong = (length: number): boolean => length > Math.max(FEW_ROWS, rowLimit?.most ?? Infinity);
  if (rowLimit && sheetLengths.length > 0 && sheetLengths.every(isTooLong)) throw rowLimit.refusal(file);
}

function gridOf(data: unknown[][]): Grid {
  const grid: Grid = { rows: [], lines: [] };
  data.forEach((values, row) => {
    const cells = values.map(cellOf);
    if (cells.every((cell) => cell === '')) return;
    grid.rows.push(cells);
    grid.lines.push(row + 1);
  });
  return grid;
}

function cellOf(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value instanceof Date) return (value.toJSON() ?? 'invalid date').replace(/(T00:00:00)?\.000Z$/, '');
  return String(value ?? '')
    .normalize('NFC')
    .trim();
}
