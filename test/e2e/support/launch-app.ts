import { randomUUID } from 'node:crypto';
import { join, resolve } from 'node:path';
import type { Page } from 'playwright-core';
import { electronBinary, electronPackage, hasDisplay } from '../../../src/host/desktop-launcher';
import { driveBrowser, driveElectron, type DrivenHost } from './hosts';

export interface App extends DrivenHost {
  /** Errors on the console, and uncaught ones. */
  consoleErrors: string[];
  /** The addresses of requests and sockets that were not for this machine. */
  outsideRequests: string[];
}

function isLocal(address: string) {
  const { protocol, hostname } = new URL(address);
  return ['hedgeway:', 'data:', 'blob:'].includes(protocol) || ['127.0.0.1', 'localhost'].includes(hostname);
}

/** A packaged app that is named is never passed over, so a run that is meant for Electron cannot pass without it. */
function desktopBinary() {
  if (process.env.HEDGEWAY_APP) return resolve(process.env.HEDGEWAY_APP);
  return process.env.HEDGEWAY_HOST !== 'browser' && hasDisplay() && electronBinary(electronPackage()!);
}

/** Opens the built app: in Electron where it can run, otherwise (or with HEDGEWAY_HOST=browser) in Chromium. */
export async function launchApp({ file, home }: { file?: string; home?: string } = {}): Promise<App> {
  const consoleErrors: string[] = [];
  const outsideRequests: string[] = [];
  const noteAddress = (address: string) => isLocal(address) || outsideRequests.push(address);

  function watch(page: Page) {
    page.on('console', (message) => message.type() === 'error' && consoleErrors.push(message.text()));
    page.on('pageerror', (error) => consoleErrors.push(error.stack ?? error.message));
    page.on('request', (request) => noteAddress(request.url()));
    page.on('websocket', (socket) => noteAddress(socket.url()));
  }

  const launch = { file: file && resolve(file), home: home ?? join(process.env.HEDGEWAY_HOME!, randomUUID()) };
  const electron = desktopBinary();
  const driven = electron ? await driveElectron(electron, launch, watch) : await driveBrowser(launch, watch);
  return { ...driven, consoleErrors, outsideRequests };
}
