import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { Link } from '../../src/engine/protocol';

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
