import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { EngineCalls, Link } from '../../src/engine/protocol';
import { connectEngine, type ConnectionHandlers } from '../../src/ui/connection/connect';

/** The link that a page at `url` would have to the engine. */
export async function socketTo(url: string): Promise<Link> {
  const socket = new WebSocket(`${url.replace('http', 'ws')}engine`, { origin: new URL(url).origin });
  await once(socket, 'open');
  return {
    send: (bytes) => socket.send(bytes),
    onMessage: (listener) => socket.on('message', listener),
    onClose: (listener) => socket.on('close', listener),
    close: () => socket.close(),
  };
}

/** The engine's calls, for a script that has no use for its news. */
export function engineAt(url: string): Promise<EngineCalls> {
  return connectEngine(() => socketTo(url), new Proxy({} as ConnectionHandlers, { get: () => () => {} }));
}
