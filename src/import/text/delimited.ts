import Papa from 'papaparse';
import { InputError } from '../../network/input-error';
import { MAX_CELLS, MAX_COLUMNS } from '../limits';
import type { Grid } from './grid';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_CHARACTERS = 1 << 18;
const SAMPLE_ROWS = 60;

/** Splits CSV and its relatives into trimmed cells. */
export function parseDelimited(source: string, file: string, maxRows = Infinity): Grid {
  let text = source
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '')
    .replace(/^```\w*$/gm, '')
    .normalize('NFC');
  if ((text.slice(0, 1000).match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 30) {
    throw new InputError(`${file} is not a text file. Save the table as CSV or xlsx.`);
  }
  const declared = /^"?sep=(.)"?[,;\t]*$/i.exec(text.slice(0, 1000).split('\n', 1)[0]);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? guessSeparator(text.slice(0, SAMPLE_CHARACTERS));
  if (separator === ' ') text = text.replace(/[ \t]+/g, ' ').replace(/^ | $/gm, '');

  checkSize(text, separator, file);

  const grid: Grid = { rows: [], lines: [], separator };
  let line = 1;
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
      if (cells.length > MAX_COLUMNS) throw tooWide(file, line);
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

function tooWide(file: string, line: number): InputError {
  return new InputError(`${file}, line ${line}: more than ${MAX_COLUMNS.toLocaleString('en')} columns.`);
}

function checkSize(text: string, separator: string, file: string): void {
  // The parser holds a whole row before it gives it, and a file that has lost its line breaks is all one row.
  const [start] = text.slice(0, SAMPLE_CHARACTERS).split(/["\n]/, 1);
  if (start.split(separator).length > MAX_COLUMNS) throw tooWide(file, 1);
  if (text.length <= MAX_CELLS) return;
  let cells = 0;
  for (let at = 0; at < text.length && cells <= MAX_CELLS; at++)
    if (text[at] === separator || text[at] === '\n') cells++;
  if (cells > MAX_CELLS) throw new InputError(`${file} spans more than ${MAX_CELLS.toLocaleString('en')} cells.`);
}

/** Papa Parse sees a quote only directly after the separator. */
function unpadQuotes(text: string, separator: string): string {
  if (!text.includes(' "')) return text;
  const before = `\\u{${separator.charCodeAt(0).toString(16)}}`;
  return text.replace(new RegExp(`(^|${before}) *("[^"]*(?:""[^"]*){0,1000}")`, 'gmu'), '$1$2');
}

/** The separator that cuts the most rows to one width, above all if one of those rows reads as a header. */
function guessSeparator(sample: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const options = { delimiter, newline: '\n', preview: SAMPLE_ROWS } as const;
    const rows = Papa.parse<string[]>(unpadQuotes(sample, delimiter), options).data.filter((row) => row.length > 1);
    const agreeing = rows.map((row) => {
      const count = rows.filter(({ length }) => length === row.length).length;
      return count > 1 && !row.some((cell) => /^\s*-?\d/.test(cell)) ? 2 * count : count;
    });
    return rows.length + Math.max(0, ...agreeing);
  });
  const best = scores.some(Boolean) ? SEPARATORS[scores.indexOf(Math.max(...scores))] : ',';
  const lines = sample.split('\n', SAMPLE_ROWS).filter((line) => line.trim());
  const isRare = 2 * lines.filter((line) => line.includes(best)).length < lines.length;
  return isRare && lines.every((line) => /\S +\S/.test(line)) ? ' ' : best;
}
