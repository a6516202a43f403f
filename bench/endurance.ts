// The engine's memory over a long day: a thousand solves and cancels, then fifty changes of network.
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { valueOf } from '../src/engine/failure';
import { packagePath } from '../src/engine/package-path';
import type { Plan } from '../src/plan/schema';
import { startGaugedHost, type Memory } from '../test/engine/memory-gauge';
import { engineAt } from '../test/engine/socket';
import { printTable } from './support/table';

const READINGS = 5;
/** Closed threads take a moment to give their memory back. */
const SETTLE_MS = 1000;
const PARTS = { heap: 'Heaps, collected', buffers: 'Array buffers, collected', resident: 'Resident' };

export async function benchmarkEndurance({ quick }: { quick: boolean }): Promise<void> {
  if (process.platform === 'win32') return console.log('The endurance benchmark needs signals, which Windows lacks.');
  const folder = mkdtempSync(join(tmpdir(), 'hedgeway-endurance-'));
  const host = await startGaugedHost({ home: folder });
  try {
    const engine = await engineAt(host.url);
    const demo = valueOf(await engine.readPlan(packagePath('resources/examples/gothenburg.json'))) as Plan;
    const copies = ['a', 'b', 'c'].map((name) => join(folder, `${name}.hwn`));
    for (const copy of copies) copyFileSync(packagePath('resources/examples/gothenburg.hwn'), copy);
    const planOn = (file: string, budget: number): Plan => {
      const minimize = { of: 'time', deviation: 'delay', budget, budgetOf: 'length' };
      return { network: { file }, from: demo.from, to: demo.to, minimize };
    };

    async function measure(what: string, count: number, step: (index: number) => Promise<unknown>) {
      const readings: Memory[] = [];
      for (let index = 1; index <= count; index++) {
        await step(index);
        if (index % (count / READINGS) === 0) readings.push(await setTimeout(SETTLE_MS).then(host.memory));
      }
      return Object.entries(PARTS).map(([part, name]) => {
        const megabytes = readings.map((reading) => reading[part as keyof Memory]);
        return [`${count} ${what}`, name, ...megabytes, megabytes[READINGS - 1] / megabytes[0]];
      });
    }

    const rounds = quick ? 100 : 1000;
    let [stopped, solveMs] = [0, 0];
    const solves = await measure('solves and cancels', rounds, async (index) => {
      // Cancels fall all over the length of a solve. One sent at once would never reach the solver's thread.
      const solving = engine.solve(planOn(copies[0], 2), 0);
      await setTimeout(((index % 10) / 10) * solveMs).then(() => engine.cancel('solve'));
      if (valueOf(await solving).status !== 'optimal') stopped++;
      ({ solveMs } = valueOf(await engine.solve(planOn(copies[0], (2 * index) / rounds), index)));
    });
    const switches = await measure('network switches', quick ? 10 : 50, async (index) => {
      const file = copies[index % copies.length];
      valueOf(await engine.openNetwork({ file }));
      valueOf(await engine.solve(planOn(file, 1), index));
    });
    const header = ['Work', 'Memory', 'After 20%', '40%', '60%', '80%', '100%', 'Last ÷ first'];
    printTable("The engine's memory on Gothenburg, in MB", header, [...solves, ...switches]);
    console.log(`${stopped} of ${rounds} cancels came in time to stop their solve.`);
  } finally {
    await host.close();
    rmSync(folder, { recursive: true, force: true });
  }
}
