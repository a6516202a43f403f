import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * V8 does not count shared memory as pressure, and a thread that falls idle allocates nothing more. So networks that
 * have been let go of, and what a long task leaves behind, would otherwise stay.
 */
export function collectGarbageSoon(): void {
  setFlagsFromString('--expose-gc');
  setTimeout(() => runInNewContext('globalThis.gc?.()'), 100).unref();
}
