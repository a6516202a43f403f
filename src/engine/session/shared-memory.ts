import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/**
 * Collects garbage soon. V8 does not count shared memory as pressure, and the engine's own thread allocates so little
 * that networks it has let go of would otherwise pile up.
 */
export function releaseSharedMemory(): void {
  setFlagsFromString('--expose-gc');
  setTimeout(() => runInNewContext('globalThis.gc?.()'), 100).unref();
}
