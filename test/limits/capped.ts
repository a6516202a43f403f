import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { expect } from 'vitest';
import { packagePath } from '../../src/engine/package-path';

const MOST_MEGABYTES = 512;
/** Several times what the slowest refusal needs, since a busy machine doubles even processor time. */
const MOST_CPU_SECONDS = 20;

/** Runs the built command line, which may not grow or linger. Gives its exit code, and what it wrote as errors. */
export async function runCapped(args: string[]) {
  const meter = pathToFileURL(join(import.meta.dirname, 'print-usage.js')).href;
  const options = [`--max-old-space-size=${MOST_MEGABYTES}`, '--import', meter];
  const child = spawn(process.execPath, [...options, packagePath('out/main/cli.js'), ...args]);
  const [output, message] = await Promise.all([text(child.stdout), text(child.stderr)]);
  expect(message).not.toContain('out of memory');
  const { code, megabytes, seconds } = JSON.parse(output.trimEnd().split('\n').at(-1)!);
  expect(megabytes).toBeLessThan(MOST_MEGABYTES);
  expect(seconds).toBeLessThan(MOST_CPU_SECONDS);
  return { code, output, message };
}

export async function expectRefusal(args: string[], name: string, cause: RegExp) {
  const { code, message } = await runCapped(args);
  expect(message).toMatch(cause);
  expect(message).toContain(name.split('.')[0]);
  expect(code).toBe(2);
}
