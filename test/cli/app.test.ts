import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { openSession } from '../engine/session';
import { scratchFolder } from '../support/scratch';
import { addressOf, start } from './run';

const { folder } = scratchFolder();

async function served(args: string[], env = {}) {
  const child = start(['app', '--no-open', ...args], { TMPDIR: folder, TEMP: folder, ...env });
  onTestFinished(() => void child.kill());
  const url = await addressOf(child);
  return { child, url };
}

test('--browser prints an address that serves the app on the file given', async () => {
  const { url } = await served(['--browser', 'resources/examples/valley.json']);
  expect(await (await fetch(url)).text()).toContain('<title>Hedgeway');
  const { engine } = await openSession({ url });
  expect(valueOf(await engine.startingPoint())).toMatchObject({ plan: { to: 'Harbour' } });
});

test.runIf(process.platform === 'linux')(
  'without a display it says so in one line and serves the browser',
  async () => {
    const { child, url } = await served([], { DISPLAY: '', WAYLAND_DISPLAY: '' });
    expect((await fetch(url)).status).toBe(200);
    child.kill('SIGINT');
    const [said, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
    expect([said, code]).toEqual([expect.stringMatching(/^.*there is no display.*\n$/), 0]);
  },
);

test('the engine does not outlive a host that is killed', async () => {
  const { child, url } = await served(['--browser']);
  valueOf(await (await openSession({ url })).engine.startingPoint());
  child.kill('SIGKILL');
  // The engine shares the host's stderr, which ends only when both have gone.
  expect(await text(child.stderr)).toBe('');
});
