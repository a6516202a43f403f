import Papa from 'papaparse';
import { InputError } from '../../network/input-error';
import type { Grid } from './grid';
import { plainText, separatorOf, unpadQuotes } from './separator';
import { checkCells, checkColumns } from './table-size';

/** Splits CSV and its relatives into trimmed cells. */
export function parseDelimited(source: string, file: string, maxRows = Infinity): Grid {
  const { separator, declaration } = separatorOf(source, file);
  let text = plainText(source).slice(declaration.length);
  if (separator === ' ') text = text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');

  const grid: Grid = { rows: [], lines: [], separator };
  let [line, cellCount] = [1, 0];
  const quoted = text.includes('"');
  Papa.parse<string[]>(quoted ? unpadQuotes(text, separator) : text, {
    delimiter: separator,
    newline: '\n',
    // The fast mode splits the whole text before it gives the first row.
    fastMode: false,
    step: ({ data: cells, errors }, parser) => {
      if (errors.length > 0) {
        const cause = errors[0].code === 'MissingQuotes' ? 'is never closed' : 'is closed in the middle of a cell';
        throw new InputError(`${file}, line ${line}: a quote ${cause}.`);
      }
      checkColumns(file, line, cells.length);
      checkCells(file, (cellCount += cells.length));
      const start = line++;
      let filled = false;
      for (let column = 0; column < cells.length; column++) {
        if (quoted && cells[column].includes('\n')) line += cells[column].split('\n').length - 1;
        cells[column] = cells[column].trim();
        filled ||= cells[column] !== '';
      }
      if (!filled) return;
      grid.lines.push(start);
      if (grid.rows.push(cells) >= maxRows) parser.abort();
    },
  });
  return grid;
}
