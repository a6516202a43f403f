import { createBirpc, type BirpcReturn } from 'birpc';
import { Codec } from './codec';

/** One session between a window and the engine, over whatever the host provides. */
export interface Link {
  send(bytes: Uint8Array<ArrayBuffer>): void;
  onMessage(listener: (bytes: Uint8Array) => void): void;
  onClose(listener: () => void): void;
  close(): void;
}

/** Serves `local` to the far end of a link and calls its functions. Calls in flight reject when the link closes. */
export function callsOver<Remote extends object, Local extends object>(
  link: Link,
  local: Local,
): BirpcReturn<Remote, Local, false> {
  const codec = new Codec();
  async function receive(packet: Uint8Array, listener: (message: unknown) => unknown): Promise<void> {
    const message = codec.unpack(packet);
    if (message !== undefined) await listener(message);
  }

  const calls = createBirpc<Remote, Local, false>(local, {
    post: (message) => codec.pack(message, (packet) => link.send(packet)),
    // A message that cannot be read would leave its caller waiting for ever.
    on: (listener) => link.onMessage((packet) => void receive(packet, listener).catch(() => link.close())),
    resolver: (name, found) => (Object.hasOwn(local, name) ? found : undefined),
    bind: 'functions',
    proxify: false,
    timeout: -1,
  });
  link.onClose(() => calls.$close());
  return calls;
}
