import { replyOf, unlessCancelled } from '../failure';
import type { Lane, Reply } from '../protocol';

/** Each lane runs one job at a time. A newer job replaces the older, whose caller hears at once that it was cancelled. */
export class Lanes {
  private readonly current = new Map<Lane, { stop: AbortController; replace: AbortController }>();

  run<T>(lane: Lane, job: (signal: AbortSignal) => Promise<T>): Promise<Reply<T>> {
    this.current.get(lane)?.replace.abort();
    this.cancel(lane);
    const [stop, replace] = [new AbortController(), new AbortController()];
    this.current.set(lane, { stop, replace });
    return replyOf(() => unlessCancelled(job(stop.signal), replace.signal));
  }

  /** Asks the job to stop, and leaves its answer to it. */
  cancel(lane: Lane): void {
    this.current.get(lane)?.stop.abort();
  }

  close(): void {
    for (const lane of this.current.keys()) this.cancel(lane);
  }
}
