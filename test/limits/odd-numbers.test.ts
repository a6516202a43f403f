import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index';
import { scratchFolder } from '../support/scratch';
import { emptiedPlans, faultOf, oddPlans, oddTables, reportFaultOf } from './odd-numbers';
import { network, PLANS, TABLE } from './sound-plans';

const { path, write } = scratchFolder();

describe.each(Object.entries(PLANS))('a plan of %s', (_name, sound) => {
  test('is answered as it stands', async () => expect((await solve(sound as never)).status).toMatch(/^optimal|^feas/));

  test('refuses a number that is not finite, and refuses or soundly answers any other', async () => {
    const faults: string[] = [];
    for (const { change, number, plan } of oddPlans(JSON.parse(JSON.stringify(sound)))) {
      const fault = await faultOf(plan, !Number.isFinite(number));
      if (fault) faults.push(`${change}: ${fault}`);
    }
    expect(faults).toEqual([]);
  });

  test.runIf(sound['network'] === network)('refuses or soundly answers odd numbers in its network', async () => {
    const faults: string[] = [];
    for (const { change, table } of oddTables(TABLE)) {
      const fault = await faultOf({ ...sound, network: write('odd.csv', table) });
      if (fault) faults.push(`${change}: ${fault}`);
    }
    expect(faults).toEqual([]);
  });

  test('is refused, or answered and reported, with a list empty or with every place the same', async () => {
    const faults: string[] = [];
    for (const { change, plan } of emptiedPlans(JSON.parse(JSON.stringify(sound)))) {
      const fault = (await faultOf(plan)) ?? (await reportFaultOf(plan, path('report.html')));
      if (fault) faults.push(`${change}: ${fault}`);
    }
    expect(faults).toEqual([]);
  });
});
