import { expect, it } from 'vitest';
import { Timeline } from '../../../src/plan/compile/timeline';
import { formatAmount, formatNumber } from '../../../src/ui/format/amounts';
import { clockTime, localTime, windowMinutes } from '../../../src/ui/format/clock';
import { niceTicks } from '../../../src/ui/format/ticks';

it.each([
  [25314.4, '25,314'],
  [12.345, '12.3'],
  [0.00123456, '0.00123'],
  [5.75e-6, '5.75 × 10⁻⁶'],
  [-3e-12, '−3 × 10⁻¹²'],
  [0, '0'],
  [NaN, '–'],
])('writes %d as %s', (value, text) => {
  expect(formatNumber(value)).toBe(text);
});

it('converts to US units once, and leaves other units alone', () => {
  expect(formatAmount(1.609344, 'km', 'us')).toBe('1 mi');
  expect(formatAmount(36.28739, 't', 'us')).toBe('80,000 lb');
  expect(formatAmount(3, 'mi', 'us')).toBe('3 mi');
  expect(formatAmount(3, 'km', 'metric')).toBe('3 km');
});

it('writes short times and distances in smaller units', () => {
  expect(formatAmount(0.905, 'min', 'metric')).toBe('54 s');
  expect(formatAmount(0.0146, 'km', 'metric')).toBe('14.6 m');
});

it('writes long times in hours, and never as 60 minutes', () => {
  expect(formatAmount(119.7, 'min', 'metric')).toBe('2 h 00 min');
  expect(formatAmount(42.26, 'min', 'metric')).toBe('42.3 min');
});

it('reads a time of day as the first such time from the departure on', () => {
  expect(localTime('01:30', { depart: '2027-03-02T22:00' })).toBe('2027-03-03T01:30');
  expect(clockTime('2027-03-03T01:30', '2027-03-02T22:00')).toBe('Wed 01:30');
});

it('counts the minutes that really pass when the clocks change', () => {
  expect(windowMinutes({ close: '04:00' }, { depart: '2027-03-28T01:00', timeZone: 'Europe/Berlin' }).close).toBe(120);
});

it.each([{ open: '06:00', close: '09:00' }, { open: '22:00', close: '02:00' }, { open: '06:00' }, { open: '18:00' }])(
  'reads the window %j as the engine does',
  (window) => {
    const departure = { depart: '2027-03-02T07:00' };
    const { open, close = Infinity } = windowMinutes(window, departure);
    expect({ open, close }).toEqual(new Timeline(departure).window(window, 'window'));
  },
);

it.each([
  [12.3, 19.1],
  [0.0000031, 0.0000094],
  [5, 5],
  [0, 0],
  [-4, 7],
])('finds an axis that encloses %d and %d', (low, high) => {
  const ticks = niceTicks(low, high);
  expect(ticks[0]).toBeLessThanOrEqual(low);
  expect(ticks.at(-1)).toBeGreaterThanOrEqual(high);
  expect(ticks.at(-1)).toBeGreaterThan(ticks[0]);
});
