import { formatNumber } from '../display/figures';
import { capitalised } from '../display/wording';
import type { StressCheck } from './findings';

export function checkTitle(
  { kind, label, unit, max, confidence }: StressCheck,
  amount: (value: number, unit: string) => string,
): string {
  const level = confidence ? `, at a confidence of ${formatNumber(100 * confidence)}%` : '';
  if (max === undefined) return `On time${level}`;
  const name = kind === 'on-time' ? 'On time' : capitalised(label);
  return `${name}: within ${amount(max, unit)}, ${kind === 'limit' ? 'the limit' : 'the planned worst case'}${level}`;
}
