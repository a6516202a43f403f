/** Milliseconds of processor time, which other work on the machine disturbs far less than it does the wall clock. */
export function timed<T>(work: () => T): { value: T; ms: number } {
  const before = process.cpuUsage();
  const value = work();
  return { value, ms: millisecondsSince(before) };
}

export async function timedAsync<T>(work: () => Promise<T>): Promise<{ value: T; ms: number }> {
  const before = process.cpuUsage();
  const value = await work();
  return { value, ms: millisecondsSince(before) };
}

/** A `cancelled` that goes by processor time, so that a busy machine gives the same figures. */
export function cancelAfter(seconds: number): () => boolean {
  const before = process.cpuUsage();
  return () => process.cpuUsage(before).user > 1e6 * seconds;
}

export function processorMs(): number {
  return millisecondsSince({ user: 0, system: 0 });
}

function millisecondsSince(before: NodeJS.CpuUsage): number {
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

export function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
