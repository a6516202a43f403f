// Each list of a plan may be as long as the docs say, and no longer.
import { describe, expect, test } from 'vitest';
import { solve } from '../../src/index';
import { stressOptionsSchema } from '../../src/plan/analysis/draws';
import { checkAnyPlan, checkDraft } from '../../src/plan/format/check';
import { scratchFolder } from '../support/scratch';
import { PLANS } from './sound-plans';

const { write } = scratchFolder();
const route = PLANS['a robust route'];

test.each([
  ['via', 100, route],
  ['scoreBy', 16, { ...route, scoreBy: [{ of: 'time' }] }],
  ['tradeOff', 16, PLANS['a trade-off']],
  ['references', 12, { ...route, references: [{ name: 'Today', arcs: [0] }] }],
  ['vehicles', 200, PLANS.tours],
  ['stops', 2000, PLANS.tours],
  ['trips', 2000, PLANS.shared],
  ['capacities', 500, PLANS.shared],
  ['shipments', 200, PLANS.design],
  ['sites', 100, PLANS.design],
  ['demands', 2000, PLANS.stock],
  ['sites', 500, PLANS.stock],
  ['bands', 32, PLANS['speeds along a route']],
  ['levels', 256, PLANS.profile],
  ['current', 100_000, PLANS.profile],
  ['segments', 100_000, { ...PLANS.profile, segments: [{ current: 1, slope: 1 }] }],
])('%s may number %i', (field, most, plan) => {
  const withLength = (length: number) => ({ ...plan, [field]: Array(length).fill(plan[field][0]) });
  expect(checkDraft(withLength(most))[field]).toHaveLength(most);
  expect(() => checkDraft(withLength(most + 1))).toThrow(new RegExp(`^${field}: .*${most}`));
});

describe('a count that no one list holds', () => {
  test('of trucks that share capacity may be 5,000', () => {
    const withTrucks = (...counts: number[]) => ({
      ...PLANS.shared,
      trips: counts.map((count) => ({ from: 'a', to: 'c', count })),
    });
    checkAnyPlan(withTrucks(4999, 1));
    expect(() => checkAnyPlan(withTrucks(4999, 2))).toThrow('more than 5,000 trucks');
  });

  test('of segments along a route may be 100,000', async () => {
    const network = write('far.csv', 'from,to,length,maxspeed\na,b,1000.01,80');
    const plan = { kind: 'profile', network, from: 'a', to: 'b', bands: [40, 80], segmentLength: 0.01 };
    await expect(solve(plan as never)).rejects.toThrow('more than 100,000 segments');
  });

  test('of sums that the selector model chooses among may be 20,000', async () => {
    const network = write('wide.csv', 'from,to,low,high\na,b,1,30000\na,b,2,25000');
    const minimize = { low: 'low', high: 'high', criterion: 'induced-relative-regret' } as const;
    await expect(solve({ network, from: 'a', to: 'b', minimize, method: 'selector-milp' })).rejects.toThrow('20,000');
  });

  test('of days in a stress test may be from 100 to 1,000,000', () => {
    const accepted = [99, 100, 1e6, 1e6 + 1].filter((runs) => stressOptionsSchema.safeParse({ runs }).success);
    expect(accepted).toEqual([100, 1e6]);
  });
});
