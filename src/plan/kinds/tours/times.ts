// The times of tours, as the window and the reports both show them.
import type { Call, ScoredTour } from './result';

const DAY = 24 * 60;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720, DAY];

/** A moment on the clock: "07:30" or "01:10 +1" where the clock has an `origin`, and otherwise the number. */
export function timeText(time: number, origin: number | undefined): string {
  if (origin === undefined) return (time || 0).toLocaleString('en', { maximumFractionDigits: 1 });
  const minutes = Math.round(time + origin);
  const days = Math.floor(minutes / DAY);
  const [hour, minute] = [Math.floor((minutes - days * DAY) / 60), (minutes - days * DAY) % 60].map((part) =>
    String(part).padStart(2, '0'),
  );
  return `${hour}:${minute}${days === 0 ? '' : ` ${days > 0 ? '+' : '−'}${Math.abs(days)}`}`;
}

/** Empty without a window. */
export function windowText({ open, close }: Pick<Call, 'open' | 'close'>, origin: number | undefined): string {
  const [from, to] = [open, close].map((time) => time !== undefined && timeText(time, origin));
  return from && to ? `${from}–${to}` : from ? `from ${from}` : to ? `by ${to}` : '';
}

export function hasWindow({ open, close }: Call): boolean {
  return open !== undefined || close !== undefined;
}

export function isLate({ slack = 0 }: Call): boolean {
  return slack < 0;
}

/** With no leg late. */
export function departureFrom({ earliest, wait, service }: Call): number {
  return earliest + wait + service;
}

/** The span of a Gantt chart, with at most about `most` round ticks. A deadline long after the work is left outside. */
export function timeScale(
  tours: readonly ScoredTour[],
  origin: number | undefined,
  most: number,
): { start: number; end: number; ticks: number[] } {
  const first = Math.min(...tours.map(({ calls }) => calls[0].earliest));
  const done = Math.max(...tours.map(({ calls }) => calls.at(-1)!.latest));
  const closings = tours.flatMap(({ calls }) => calls.map(({ close = done }) => close));
  const last = Math.max(done, ...closings.filter((close) => close <= done + (done - first) / 6));
  const margin = (last - first || 1) / 100;
  const rough = (last - first || 1) / most;
  const decimal = [1, 2, 5, 10].map((digit) => digit * 10 ** Math.floor(Math.log10(rough)));
  const step = [...(origin === undefined ? [] : CLOCK_STEPS), ...decimal].find((each) => each >= rough)!;
  const [start, end, shift] = [first - margin, last + margin, origin ?? 0];
  const ticks: number[] = [];
  for (let tick = Math.ceil((start + shift) / step); tick * step - shift <= end; tick++)
    ticks.push(tick * step - shift);
  return { start, end, ticks };
}
