// Calls travel as MessagePack on both hosts. That copies shared memory, which cannot cross processes, and it reads
// through Vue's proxies, which cannot be cloned.
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';
import { createBirpc, type BirpcReturn } from 'birpc';

/** One session between a window and the engine, over whatever the host provides. */
export interface Link {
  send(bytes: Uint8Array<ArrayBuffer>): void;
  onMessage(listener: (bytes: Uint8Array) => void): void;
  onClose(listener: () => void): void;
  close(): void;
}

const extensionCodec = new ExtensionCodec();
[Uint8Array, Int32Array, Float32Array, Float64Array].forEach((arrayType, type) =>
  extensionCodec.register({
    type,
    encode: (value) =>
      value instanceof arrayType ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
    // The copy aligns the numbers, and lets go of the rest of the message.
    decode: (bytes) => new arrayType(new Uint8Array(bytes).buffer),
  }),
);

/** Serves `local` to the far end of a link and calls its functions. Calls in flight reject when the link closes. */
export function callsOver<Remote extends object, Local extends object>(
  link: Link,
  local: Local,
): BirpcReturn<Remote, Local, false> {
  const calls = createBirpc<Remote, Local, false>(local, {
    post: (bytes) => link.send(bytes),
    // A message that cannot be read would leave its caller waiting for ever.
    on: (listener) => link.onMessage((bytes) => void Promise.resolve(listener(bytes)).catch(() => link.close())),
    serialize: (message) => encode(message, { extensionCodec, ignoreUndefined: true }).slice(),
    deserialize: (bytes) => decode(bytes, { extensionCodec }),
    resolver: (name, found) => (Object.hasOwn(local, name) ? found : undefined),
    bind: 'functions',
    proxify: false,
    timeout: -1,
  });
  link.onClose(() => calls.$close());
  return calls;
}
