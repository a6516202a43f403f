import { SHARE, shownUnit, type UnitSystem } from '../../engine/protocol';

export { capitalised, SHARE, shownUnit, type UnitSystem } from '../../engine/protocol';

/** The unit of a count of days, to which the engine gives none. */
export const DAYS = 'count of days';

const SHORTEST_KILOMETRES = 0.1;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';
const threeDigits = new Intl.NumberFormat('en-GB', { maximumSignificantDigits: 3 });
const wholeNumber = new Intl.NumberFormat('en-GB', { maximumFractionDigits: 0 });

/** Three significant digits, but whole numbers in full; powers of ten for the tiny figures of risk. */
export function formatNumber(value: number): string {
  const size = Math.abs(value);
  if (!Number.isFinite(value)) return '–';
  if (size === 0) return '0';
  if (value < 0) return `−${formatNumber(size)}`;
  if (size >= 100) return wholeNumber.format(size);
  if (size >= 0.001) return threeDigits.format(size);
  const [digits, power] = size.toExponential(2).split('e-');
  return `${Number(digits)} × 10⁻${power.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)])}`;
}

export function formatAmount(value: number, unit: string, system: UnitSystem): string {
  if (!Number.isFinite(value)) return '–';
  if (unit === SHARE) return `${formatNumber(100 * value)}%`;
  if (unit === DAYS) return counted(value, 'day');
  if (unit === 'min' && value >= 100) {
    const minutes = Math.round(value);
    return `${Math.floor(minutes / 60)} h ${String(minutes % 60).padStart(2, '0')} min`;
  }
  const size = Math.abs(value);
  if (unit === 'min' && size > 0 && size < 1) return `${formatNumber(Number((value * 60).toPrecision(2)))} s`;
  if (unit === 'km' && size > 0 && size < SHORTEST_KILOMETRES) return formatAmount(value * 1000, 'm', system);
  const shown = shownUnit(unit, system);
  const rounded = unit === 'min' ? Math.round(value * 10) / 10 : value;
  return `${formatNumber(rounded * shown.factor)} ${shown.unit}`.trim();
}

export function formatShare(share: number): string {
  return `${formatNumber(Math.abs(share) < 0.1 ? Number((share * 100).toPrecision(2)) : Math.round(share * 100))}%`;
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
