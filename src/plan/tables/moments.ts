import { parseNumber } from '../../import/text/number-spelling';
import { quote } from '../../import/text/wording';
import { InputError } from '../../network/input-error';
import type { Moment } from '../schema';

const WITH_OFFSET = /^\d{4}-\d\d-\d\d[T ][\d:.]+(?:Z|[+-]\d\d:?\d\d)$/i;
const DATE = /^(\d{1,4})([-./])(\d{1,2})\2(\d{1,4})(?:(?:T|,?\s+)(.+))?$/i;
const TIME = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d)(?:[.,]\d+)?)?\s*(?:([ap])\.?m\.?)?$/i;
/** A workbook's cell that holds only a time counts from one of these days. */
const NO_DAY = /^(?:1899-12-3[01]|1904-01-01)(?:T|$)/;

/** Reads the times of a table as people and spreadsheets write them. The cells together tell 03/04 from 04/03. */
export function momentReader(cells: readonly string[], isWorkbook: boolean): (text: string) => Moment {
  const dates = cells.map((cell) => DATE.exec(cell) ?? []).filter(([, first]) => first?.length <= 2);
  const [hasDayFirst, hasMonthFirst] = [1, 3].map((part) => dates.some((date) => Number(date[part]) > 12));

  return (cell) => {
    const text = isWorkbook ? withoutJitter(cell).replace(NO_DAY, (day) => (day === cell ? '0:00' : '')) : cell;
    const number = /^[^.,]*[.,]\d{3}$/.test(text) ? NaN : parseNumber(text, /,\d+$/.test(text) ? ',' : '.');
    if (Number.isFinite(number)) return number;
    if (WITH_OFFSET.test(text)) return text;
    const [, first, separator, second, third, rest = '0:00'] = DATE.exec(text) ?? [];
    const time = timeOfDay(first ? rest : text.normalize('NFKC'));
    const unreadable = (cause: string): InputError =>
      new InputError(`${quote(cell)} ${cause}. Write it like "2027-03-02 07:00" or "07:00".`);
    if (!time || (first && first.length < 4 && third.length < 4)) throw unreadable('is not a time');
    if (!first) return time.slice(0, 5);
    if (first.length === 4) return `${first}-${twoDigits(second)}-${twoDigits(third)}T${time}`;
    if (separator !== '.' && hasDayFirst === hasMonthFirst && Number(first) !== Number(second)) {
      throw unreadable('could have the day or the month first');
    }
    const [day, month] = separator === '.' || hasDayFirst ? [first, second] : [second, first];
    return `${third}-${twoDigits(month)}-${twoDigits(day)}T${time}`;
  };
}

/** A workbook stores a time as a fraction of a day, which may come back a millisecond off. */
function withoutJitter(text: string): string {
  const time = /\.\d{3}Z$/.test(text) ? Date.parse(text) : NaN;
  return Number.isNaN(time) ? text : new Date(1000 * Math.round(time / 1000)).toISOString().slice(0, 19);
}

function timeOfDay(text: string): string | undefined {
  const [, hours, minutes, seconds = '00', half] = TIME.exec(text) ?? [];
  if (!hours || Number(hours) > (half ? 12 : 24)) return undefined;
  const hour = half ? (Number(hours) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : Number(hours);
  return `${twoDigits(hour)}:${minutes}${seconds === '00' ? '' : `:${seconds}`}`;
}

function twoDigits(value: string | number): string {
  return String(value).padStart(2, '0');
}
