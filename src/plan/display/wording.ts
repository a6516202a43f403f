import type { Outcome } from '../result';

/** The unit of a chance or a ratio, which is told as a percentage. */
export const SHARE = 'share';

const UNIT_WORDS: Record<string, [one: string, many: string]> = {
  min: ['minute', 'minutes'],
  'percentage points': ['percentage point', 'percentage points'],
};

const formats: Intl.NumberFormat[] = [];

/** To so many significant digits or, for 0, to a whole number. Making a format costs far more than using it. */
function formatTo(digits: number): Intl.NumberFormat {
  const options = digits === 0 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits };
  return (formats[digits] ??= new Intl.NumberFormat('en', options));
}

/** A number to a few significant digits, with its unit. Whole parts are never rounded away. */
export function amountInWords(value: number, unit = '', digits = 3): string {
  if (unit === SHARE) return `${amountInWords(100 * value, '', digits)}%`;
  const size = Math.abs(value);
  const number =
    size > 0 && size < 1e-4
      ? Number(value.toPrecision(digits)).toExponential()
      : formatTo(size >= 10 ** digits ? 0 : digits).format(value);
  const word = UNIT_WORDS[unit]?.[number === '1' ? 0 : 1] ?? unit;
  return word ? `${number} ${word}` : number;
}

export function unitOf({ unit, isShare }: Pick<Outcome, 'unit' | 'isShare'>): string {
  return isShare ? SHARE : unit;
}

let listFormat: Intl.ListFormat | undefined;

export function listInWords(items: readonly string[]): string {
  return (listFormat ??= new Intl.ListFormat('en-GB')).format(items);
}

/** The first few items, and how many more there are. A single one more is named, as that is no longer. */
export function someInWords(items: readonly string[], named = 4): string {
  const more = items.length - named;
  return listInWords(more > 1 ? [...items.slice(0, named), `${amountInWords(more)} more`] : items);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
