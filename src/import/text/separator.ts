// What parts the cells of CSV and its relatives, as far as the start of the text tells.
import Papa from 'papaparse';
import { InputError } from '../../network/input-error';

export const SAMPLE_CHARACTERS = 1 << 18;
const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 60;

/** `declaration` is Excel's first line "sep=;", or nothing. */
export function separatorOf(source: string, file: string): { separator: string; declaration: string } {
  const sample = plainText(source.slice(0, SAMPLE_CHARACTERS));
  const start = sample.slice(0, 1000);
  if ((start.match(/[^\P{Cc}\s]/gu)?.length ?? 0) > 30) {
    throw new InputError(`${file} is not a text file. Save the table as CSV or xlsx.`);
  }
  const [declaration = '', separator = guessSeparator(sample)] =
    /^"?sep=(.)"?[,;\t]*$/i.exec(start.split('\n', 1)[0]) ?? [];
  return { separator, declaration };
}

/** With one kind of line break, and without the fences of a block pasted from Markdown. */
export function plainText(source: string): string {
  return source
    .replace(/\r\n?/g, '\n')
    .replaceAll('\0', '')
    .replace(/^```\w*$/gm, '')
    .normalize('NFC');
}

/** Papa Parse sees a quote only directly after the separator. */
export function unpadQuotes(text: string, separator: string): string {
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
