// The window is served from a scheme of its own, because a page on file:// may read any file.
import { protocol } from 'electron';
import { rendererFile } from '../src/host/renderer-files';

const SCHEME = 'hedgeway';

export const APP_ORIGIN = `${SCHEME}://app`;

/** Electron accepts this only before the app is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

export function serveRenderer(): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const found = url.startsWith(`${APP_ORIGIN}/`) ? await rendererFile(new URL(url).pathname) : undefined;
    return found ? new Response(found.body, { headers: found.headers }) : new Response(null, { status: 404 });
  });
}
