import { formatHours, formatNumber, SHARE, shownUnit, type UnitSystem } from '../../engine/protocol';

export {
  capitalised,
  formatNumber,
  formatShare,
  SHARE,
  shownSetting,
  shownUnit,
  type UnitSystem,
} from '../../engine/protocol';

/** The unit of a count of days, to which the engine gives none. */
export const DAYS = 'count of days';

const SHORTEST_KILOMETRES = 0.1;

export function formatAmount(value: number, unit: string, system: UnitSystem): string {
  if (!Number.isFinite(value)) return '–';
  if (unit === SHARE) return `${formatNumber(100 * value)}%`;
  if (unit === DAYS) return counted(value, 'day');
  const hours = unit === 'min' && formatHours(value);
  if (hours) return hours;
  const size = Math.abs(value);
  if (unit === 'min' && size > 0 && size < 1) return `${formatNumber(Number((value * 60).toPrecision(2)))} s`;
  if (unit === 'km' && size > 0 && size < SHORTEST_KILOMETRES) return formatAmount(value * 1000, 'm', system);
  const shown = shownUnit(unit, system);
  const rounded = unit === 'min' ? Math.round(value * 10) / 10 : value;
  return `${formatNumber(rounded * shown.factor)} ${shown.unit}`.trim();
}

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}
