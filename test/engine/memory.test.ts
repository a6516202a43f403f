import { copyFileSync, readFileSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/engine/failure';
import { startBrowserHost } from '../../src/host/browser/browser-host';
import { loadNetwork } from '../../src/import/load';
import { saveNetwork } from '../../src/network/network-file';
import { sharedArray } from '../../src/network/shared-arrays';
import { scratchFolder } from '../support/scratch';
import { openSession } from './session';

const MEGABYTE = 2 ** 20;
const NETWORK_MEGABYTES = 48;

const { path, write } = scratchFolder();
const host = await startBrowserHost();
afterAll(host.close);

const file = write('roads.csv', 'from,to,time,delay\na,b,1,1\n');
const planOn = (network: string, budget = 1) => {
  return { network, from: 'a', to: 'b', minimize: { of: 'time', deviation: 'delay', budget } };
};

async function engineMegabytes() {
  const { pid } = await host.supervisor.running();
  return Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))![1]) / 1024;
}

describe.runIf(process.platform === 'linux')('memory stays flat', () => {
  test('over a thousand solves and cancels, none of which gives a stale result', async () => {
    const { engine } = await openSession(host);
    async function churn(rounds: number) {
      for (let round = 1; round <= rounds; round++) {
        const stale = [engine.solve(planOn(file, 0), 0), engine.cancel('solve')];
        expect(valueOf(await engine.solve(planOn(file, 1 / round), round)).value).toBeCloseTo(1 + 1 / round, 9);
        await Promise.all(stale);
      }
      return engineMegabytes();
    }
    const warm = await churn(300);
    expect((await churn(700)) - warm).toBeLessThan(60);
  });

  test('as networks are switched', async () => {
    const { engine } = await openSession(host);
    const network = await loadNetwork({ file });
    const people = sharedArray(Float64Array, (NETWORK_MEGABYTES * MEGABYTE) / 24).fill(1);
    const population = { file: 'people', x: people, y: people.slice(), count: people.slice() };
    await saveNetwork({ ...network, population }, path('0.hwn'));
    const names = ['0.hwn', '1.hwn', '2.hwn'].map(path);
    for (const name of names.slice(1)) copyFileSync(names[0], name);

    async function switchThrough(rounds: number) {
      for (const name of Array(rounds).fill(names).flat()) valueOf(await engine.solve(planOn(name), 1));
      return engineMegabytes();
    }
    const warm = await switchThrough(1);
    await switchThrough(3);
    await expect.poll(engineMegabytes).toBeLessThan(warm + 3 * NETWORK_MEGABYTES);
  });
});

test('fifty switches of network, most of them in a hurry, never give the answer of another', async () => {
  const { engine } = await openSession(host);
  const checks: Promise<void>[] = [];
  for (let turn = 1; turn <= 50; turn++) {
    // Three names serve for all, so a file is rewritten under the engine after each turn that is waited for.
    const time = 100 * Math.ceil(turn / 10) + (turn % 3);
    if (turn % 10 === 1)
      for (const rest of [0, 1, 2]) write(`${rest}.csv`, `from,to,time,delay\na,b,${time - (turn % 3) + rest},0\n`);
    const network = path(`${turn % 3}.csv`);
    const [opening, solving] = [engine.openNetwork({ file: network }), engine.solve(planOn(network), turn)];
    checks.push(
      solving.then((reply) =>
        expect([time, null, 'cancelled']).toContain(reply.ok ? reply.value.value : reply.failure.kind),
      ),
    );
    if (turn % 10 !== 0) continue;
    expect([valueOf(await opening).source.file, valueOf(await solving).value]).toEqual([network, time]);
    await Promise.all(checks);
  }
});
