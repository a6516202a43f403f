import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index';
import { node, road, toXml } from '../import/osm/sample-maps';
import { scratchFolder } from '../support/scratch';
import { faultOf, oddPlans, oddTables } from './odd-numbers';

const { write } = scratchFolder();
const TABLE = 'from,to,time,delay,chance\na,b,2,3,0.1\nb,c,2,1,0.2\na,c,5,1,0.1\nc,a,1,1,0.3\nb,a,1,1,0.1';
const network = write('roads.csv', TABLE);
const map = write('town.osm', toXml([node(1, 0, 0), node(2, 5, 0), node(3, 5, 5), road(7, [1, 2]), road(8, [2, 3])]));
const trip = { network, from: 'a', to: 'c' };
const robust = { of: 'time', deviation: 'delay', budget: 1 };
const tail = { criterion: 'cvar', tail: 0.1 };

const PLANS = {
  'a robust route': {
    ...trip,
    minimize: robust,
    limits: [{ ...robust, min: 1, max: 20 }],
    via: [{ at: 'b', open: 1, close: 30, service: 1 }],
    clock: { ...robust },
    depart: 0,
    waiting: { price: 1 },
  },
  alternatives: { ...trip, minimize: robust, alternatives: 2, overlap: 0.5, timeLimit: 2, memoryLimit: 100 },
  'a confidence level': { ...trip, minimize: { of: 'time', deviation: 'delay', confidence: 0.9 } },
  'a budget of length': { ...trip, minimize: { ...robust, budgetOf: 'chance' } },
  'two factors': { ...trip, minimize: { product: [robust, { of: 'chance', deviation: '50%', budget: 1 }] } },
  'a tail risk': { ...trip, minimize: { probability: 'chance', consequence: 'time', ...tail } },
  scenarios: { ...trip, minimize: { scenarios: ['time', 'delay'], ...tail } },
  misses: { ...trip, minimize: { scenarios: ['time', 'delay'], criterion: 'misses', target: 4, cap: 9 } },
  regret: { ...trip, minimize: { low: 'time', deviation: 'delay', criterion: 'regret' } },
  'a trade-off': { ...trip, tradeOff: [robust, { largest: 'chance' }], tolerance: 0.1 },
  'a dated trip on a map': {
    network: map,
    from: [8, 49],
    to: [8.005, 49.005],
    via: [{ at: [8.005, 49], open: 1, close: 90, service: 5 }],
    depart: '2027-03-02T07:00',
    breaks: 'eu',
    vehicle: { height: 4, weight: 40 },
    minimize: { ...robust, budgetOf: 'length' },
  },
  stock: {
    kind: 'stock',
    demands: [
      { site: 'A', demand: 5, deviation: 2, capacity: 9, planned: 5 },
      { site: 'A', demand: 4, planned: 4 },
    ],
    sites: [{ name: 'A', stock: 1 }],
    budget: 1,
    supply: 9,
    storageCost: 1,
    backlogCost: 3,
  },
};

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
});
