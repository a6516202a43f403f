// A parsed table takes many times the room of its text, so it is measured while it is read.
import { InputError } from '../../network/input-error';
import { MAX_CELLS, MAX_COLUMNS } from '../limits';
import { SAMPLE_CHARACTERS, separatorOf } from './separator';
import type { Meter } from './text-file';

const [QUOTE, SPACE, TAB, NEWLINE, RETURN] = Buffer.from('" \t\n\r');

/** The most rows that a table may have, and what to say of one with more. */
export interface RowLimit {
  most: number;
  refusal: (file: string) => InputError;
}

export function checkCells(file: string, cells: number): void {
  if (cells > MAX_CELLS) throw new InputError(`${file} spans more than ${MAX_CELLS.toLocaleString('en')} cells.`);
}

export function checkColumns(file: string, line: number, columns: number): void {
  if (columns <= MAX_COLUMNS) return;
  throw new InputError(`${file}, line ${line}: more than ${MAX_COLUMNS.toLocaleString('en')} columns.`);
}

/** Counts the cells, columns and filled rows of CSV. A text that ends within the separator's sample is left alone. */
export function delimitedMeter(file: string, rowLimit?: RowLimit): Meter {
  let sample = '';
  let count: Meter | undefined;
  return (piece) => {
    if (count) return count(piece);
    sample += piece;
    if (sample.length < SAMPLE_CHARACTERS) return;
    count = counter(file, separatorOf(sample, file).separator.charCodeAt(0), rowLimit);
    count(sample);
  };
}

function counter(file: string, separator: number, rowLimit?: RowLimit): Meter {
  let [cells, rows, columns, line, previous] = [0, 0, 1, 1, NEWLINE];
  let [isQuoted, mayOpen, isFilled] = [false, true, false];
  return (piece) => {
    for (let at = 0; at < piece.length; at++) {
      const code = piece.charCodeAt(at);
      const endsLine = code === RETURN || (code === NEWLINE && previous !== RETURN);
      if (code === QUOTE) {
        // A quote opens only at the start of a cell, or as the second of a pair. Elsewhere it stands for inches.
        isQuoted = !isQuoted && mayOpen;
      } else if (isQuoted) {
        isFilled ||= code > SPACE;
      } else if (endsLine) {
        checkColumns(file, line, columns);
        cells += columns;
        rows += Number(isFilled);
        [columns, mayOpen, isFilled] = [1, true, false];
      } else if (code === separator || (separator === SPACE && code === TAB)) {
        if (separator !== SPACE || previous > SPACE) columns++;
        mayOpen = true;
      } else if (code > SPACE) {
        mayOpen = false;
        isFilled = true;
      }
      if (endsLine) line++;
      previous = code;
    }
    checkColumns(file, line, columns);
    checkCells(file, cells);
    if (rowLimit && rows > rowLimit.most) throw rowLimit.refusal(file);
  };
}
