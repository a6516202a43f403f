import { sentenceIn, shownUnit, type UnitSystem } from '../plan/shown-units';
import { amountInWords, SHARE } from '../plan/wording';

/** Converts the plan's metric amounts to those that a report shows. */
export class Units {
  constructor(private readonly system: UnitSystem = 'metric') {}

  name(unit: string): string {
    return unit === SHARE ? '%' : shownUnit(unit, this.system).unit;
  }

  value(value: number, unit: string): number {
    return value * (unit === SHARE ? 100 : shownUnit(unit, this.system).factor);
  }

  heading(label: string, unit: string): string {
    return unit ? `${label} (${this.name(unit)})` : label;
  }

  amount(value: number, unit: string): string {
    if (unit === SHARE) return `${numberText(100 * value)}%`;
    const minutes = Math.round(value);
    if (unit === 'min' && minutes >= 100) return `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
    return `${numberText(this.value(value, unit))} ${this.name(unit)}`.trim();
  }

  sentence(text: string): string {
    return sentenceIn(this.system, text);
  }
}

/** As it is set in print, with a true minus sign and powers of ten. */
export function numberText(value: number, decimals?: number): string {
  if (!Number.isFinite(value)) return '–';
  const fixed = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  const plain = decimals === undefined ? amountInWords(value || 0) : value.toLocaleString('en', fixed);
  const raised = (power: string): string => power.replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]);
  return plain.replace(/e-(\d+)/, (_, power) => `\u00a0×\u00a010⁻${raised(power)}`).replace('-', '−');
}

export function percentText(share: number): string {
  return `${numberText(Number((100 * share).toPrecision(Math.abs(share) < 1 ? 2 : 3)))}%`;
}
