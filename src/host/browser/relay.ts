// Carries each window's messages between its WebSocket and the engine's process, without reading them.
import { fork, type ChildProcess } from 'node:child_process';
import type { WebSocket } from 'ws';
import { packagePath } from '../../engine/package-path';
import type { Launch } from '../../engine/session/serve-engine';

/** One message of one window's session, in either direction. Null ends the session. */
export interface Envelope {
  session: number;
  bytes: Uint8Array | null;
}

const SERVICE_RESTART = 1012;
let sessions = 0;

export function forkEngine(launch: Launch): ChildProcess {
  const engine = fork(packagePath('out/main/engine-process.js'), [JSON.stringify(launch)], {
    serialization: 'advanced',
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  // Sending to an engine that has just died fails, and its exit deals with that. One that never started has no exit.
  engine.on('error', () => engine.pid === undefined && engine.emit('exit'));
  return engine.setMaxListeners(0);
}

export function relay(socket: WebSocket, engine: ChildProcess): void {
  const session = ++sessions;
  const toEngine = (bytes: Envelope['bytes']) => engine.send({ session, bytes } satisfies Envelope);
  const hangUp = () => socket.close(SERVICE_RESTART);
  const fromEngine = ({ session: addressee, bytes }: Envelope) => {
    if (addressee !== session) return;
    if (bytes) socket.send(bytes);
    else hangUp();
  };

  engine.on('message', fromEngine).once('exit', hangUp);
  socket.on('message', (bytes: Buffer) => toEngine(bytes));
  socket.on('error', () => socket.terminate());
  socket.once('close', () => {
    engine.off('message', fromEngine).off('exit', hangUp);
    toEngine(null);
  });
}
