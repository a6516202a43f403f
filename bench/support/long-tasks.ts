import type { Page } from 'playwright-core';

interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  /** Microseconds by the wall clock, and of processor time. */
  dur?: number;
  tdur?: number;
  args: { name?: string };
}

/** Milliseconds. */
export interface TaskTimes {
  wall: number;
  processor: number;
}

/** Of the page's main thread during `work`. From a trace, because the page's own observer sees none under 50 ms. */
export async function longestTask(page: Page, work: () => Promise<void>): Promise<TaskTimes> {
  const browser = page.context().browser()!;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await work();
  const events: TraceEvent[] = JSON.parse(String(await browser.stopTracing())).traceEvents;
  const threads = events.filter(({ args }) => args?.name === 'CrRendererMain');
  const tasks = events.filter(
    (event) => event.dur && threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid),
  );
  if (tasks.length === 0) throw new Error('The trace holds no task of the main thread.');
  return longestOf(tasks.map(({ dur = 0, tdur = 0 }) => ({ wall: dur / 1000, processor: tdur / 1000 })));
}

export function longestOf(tasks: TaskTimes[]): TaskTimes {
  const longest = (key: keyof TaskTimes): number => tasks.reduce((most, task) => Math.max(most, task[key]), 0);
  return { wall: longest('wall'), processor: longest('processor') };
}
