// The entry of the engine's process under the browser host.
import { EventEmitter } from 'node:events';
import { rmSync } from 'node:fs';
import type { Link } from '../../engine/protocol';
import { serveEngine, type Launch } from '../../engine/session/serve-engine';
import type { Envelope } from './relay';

const launch: Launch = JSON.parse(process.argv[2]);
const sessions = new Map<number, EventEmitter>();

function openSession(session: number): EventEmitter {
  const events = new EventEmitter().once('close', () => sessions.delete(session));
  const send = (bytes: Envelope['bytes']) => process.send?.({ session, bytes } satisfies Envelope);
  sessions.set(session, events);
  const link: Link = {
    send,
    onMessage: (listener) => events.on('message', listener),
    onClose: (listener) => events.once('close', listener),
    close: () => send(null),
  };
  serveEngine(link, launch);
  return events;
}

process.on('message', ({ session, bytes }: Envelope) => {
  if (bytes) (sessions.get(session) ?? openSession(session)).emit('message', bytes);
  else sessions.get(session)?.emit('close');
});

/** The engine must not outlive a host that was killed, nor must that host's copies of the planner's files. */
function leave(): void {
  try {
    if (launch.uploads) rmSync(launch.uploads, { recursive: true, force: true });
  } finally {
    process.exit();
  }
}

process.on('disconnect', leave).on('error', leave);
