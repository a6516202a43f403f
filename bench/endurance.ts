// The engine's memory over a long day: a thousand solves and cancels, then fifty changes of network.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { valueOf } from '../src/engine/failure';
import { packagePath } from '../src/engine/package-path';
import { startBrowserHost } from '../src/host/browser/browser-host';
import type { Plan } from '../src/plan/schema';
import { engineAt } from '../test/engine/socket';
import { printTable } from './support/table';

const READINGS = 5;
/** Closed threads take a moment to give their memory back. */
const SETTLE_MS = 1000;

export async function benchmarkEndurance({ quick }: { quick: boolean }): Promise<void> {
  if (process.platform === 'win32') return console.log('The endurance benchmark needs ps, which Windows lacks.');
  const folder = mkdtempSync(join(tmpdir(), 'hedgeway-endurance-'));
  const host = await startBrowserHost({ home: folder });
  try {
    const engine = await engineAt(host.url);
    const { pid } = await host.supervisor.running();
    const demo = valueOf(await engine.readPlan(packagePath('resources/examples/gothenburg.json'))) as Plan;
    const copies = ['a', 'b', 'c'].map((name) => join(folder, `${name}.hwn`));
    for (const copy of copies) copyFileSync(packagePath('resources/examples/gothenburg.hwn'), copy);
    const planOn = (file: string, budget: number): Plan => {
      const minimize = { of: 'time', deviation: 'delay', budget, budgetOf: 'length' };
      return { network: { file }, from: demo.from, to: demo.to, minimize };
    };

    async function measure(what: string, count: number, step: (index: number) => Promise<unknown>) {
      const megabytes: number[] = [];
      for (let index = 1; index <= count; index++) {
        await step(index);
        if (index % (count / READINGS) !== 0) continue;
        await setTimeout(SETTLE_MS);
        megabytes.push(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024);
      }
      return [`${count} ${what}`, ...megabytes, megabytes[READINGS - 1] / megabytes[0]];
    }

    const solves = await measure('solves and cancels', quick ? 100 : 1000, async (index) => {
      await Promise.all([engine.solve(planOn(copies[0], 2), 0), engine.cancel('solve')]);
      valueOf(await engine.solve(planOn(copies[0], index / 500), index));
    });
    const switches = await measure('network switches', quick ? 10 : 50, async (index) => {
      const file = copies[index % copies.length];
      valueOf(await engine.openNetwork({ file }));
      valueOf(await engine.solve(planOn(file, 1), index));
    });
    const header = ['Work', 'After 20%', '40%', '60%', '80%', '100%', 'Last ÷ first'];
    printTable("The engine's resident memory on Gothenburg, in MB", header, [solves, switches]);
  } finally {
    await host.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
