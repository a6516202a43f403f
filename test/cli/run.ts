import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { packagePath } from '../../src/engine/package-path';

export function start(args: string[], env = {}) {
  return spawn(process.execPath, [packagePath('out/main/cli.js'), ...args], { env: { ...process.env, ...env } });
}

/** What `hedgeway app --browser` prints first. */
export async function addressOf({ stdout }: { stdout: Readable | null }): Promise<string> {
  return (await once(createInterface(stdout!), 'line'))[0];
}

/** Runs the built command line to its end. */
export async function hedgeway(...args: string[]) {
  const child = start(args);
  const [stdout, stderr, [code]] = await Promise.all([text(child.stdout), text(child.stderr), once(child, 'exit')]);
  return { stdout, stderr, code };
}

export function jsonLines(printed: string) {
  return printed
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
