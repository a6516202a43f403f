// The built desktop host around the stand-in, in a process that can be killed. It lends its page's link to its parent.
import { register } from 'node:module';
import { pathToFileURL } from 'node:url';
import { packagePath } from '../../src/engine/package-path';
import type { Link } from '../../src/engine/protocol';
import { portOpener } from '../../src/ui/connection/desktop';
import { engines, loaded } from './stand-in';

/** To the parent: a link has opened to this engine, has carried bytes, or has closed. */
export type LinkEvent = { pid: number } | { bytes: Uint8Array } | { closed: true };

const tell = (event: LinkEvent) => process.send!(event);
const standIn = JSON.stringify(new URL('stand-in.ts', import.meta.url));
const hook = `export const resolve = (name, from, next) => next(name === 'electron' ? ${standIn} : name, from);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);

await import(pathToFileURL(packagePath('out/main/desktop.js')).href);
Object.assign(globalThis, { window: (await loaded).page });
const openLink = portOpener(window.hedgeway!);
let link: Link;

process.on('disconnect', () => process.exit());
process.on('message', async (message: 'open' | Uint8Array) => {
  if (message !== 'open') return link.send(message);
  link = await openLink();
  link.onMessage((bytes) => tell({ bytes }));
  link.onClose(() => tell({ closed: true }));
  tell({ pid: engines.at(-1)!.pid! });
});
