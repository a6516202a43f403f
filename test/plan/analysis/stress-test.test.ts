import { expect, it } from 'vitest';
import { rateOf } from '../../../src/plan/analysis/statistics';
import { stressTest } from '../../../src/plan/analysis/stress-test';
import { checkPlan } from '../../../src/plan/format/check';
import { networkOf, rowsOf, solveOn } from '../../oracle/networks';

const time = { of: 'time', deviation: 'delay', budget: 1 };
const base = { from: 's', to: 't', minimize: time, clock: time };

function stress(text: string, plan: object, options = {}, routes?: number[][]) {
  const rows = rowsOf('time delay', text);
  const references = (routes ?? [[...rows.keys()]]).map((arcs) => ({ name: arcs.join(), arcs }));
  return stressTest(networkOf(rows), checkPlan({ network: 'roads.csv', ...base, ...plan }), references, options);
}
const expectNear = ({ share, margin }, exact) => expect(Math.abs(share - exact)).toBeLessThan(2 * margin);
const by = (close: number) => ({ windows: [{ at: 't', close }] });

it('gives the on-time rates that theory gives, with independent and with fully correlated roads', () => {
  const [onTime] = stress('s-a 10 10; a-t 10 10', by(35), { chance: 1, correlation: 1 }).checks;
  expectNear(onTime.independent[0], 0.875);
  expectNear(onTime.correlated[0], 0.75);
});

it('lets a road go badly as often on correlated days as on independent ones', () => {
  const [onTime] = stress('s-t 10 10', by(15), { chance: 0.4 }).checks;
  expectNear(onTime.independent[0], 0.8);
  expectNear(onTime.correlated[0], 0.8);
});

it('repeats for a seed, and gives a route the same days whatever it is compared with', () => {
  const run = (seed, routes) => stress('s-t 10 10; s-t 12 2', by(15), { seed }, routes).checks[0].independent.at(-1);
  expect(run(1, [[0]])).toEqual(run(1, [[1], [0]]));
  expect(run(1, [[0]])).not.toEqual(run(2, [[0]]));
});

it('absorbs a delay in the wait for a window', () => {
  const { checks, histograms } = stress('s-a 10 10; a-t 10 0', { via: [{ at: 'a', open: 25, service: 5 }], ...by(40) });
  expect(checks[0].correlated[0].share).toBe(1);
  expect(histograms[0].correlated[0]).toMatchObject({ mean: 40, percentile95: 40 });
  expect(histograms[0].correlated[0].counts.reduce((sum, count) => sum + count)).toBe(5000);
});

it('takes a break only on the days when the driving calls for one', () => {
  const [onTime] = stress('s-t 260 20', { breaks: 'eu', ...by(300) }, { chance: 1 }).checks;
  expectNear(onTime.independent[0], 0.5);
});

it("keeps to the evaluator's schedule when nothing deviates", () => {
  const text = 's-a 200 0; a-b 100 0; b-t 600 0';
  for (const breaks of ['eu', 'us']) {
    const plan = { breaks, depart: 7, via: [{ at: 'a', open: 227, service: 10 }], windows: [{ at: 'b', open: 380 }] };
    const { schedule } = solveOn(networkOf(rowsOf('time delay', text)), { ...base, ...plan }).routes[0];
    expect(stress(text, plan).histograms[0].independent[0].mean).toBeCloseTo(schedule.at(-1).earliest - 7, 6);
  }
});

it('shows a confidence level holding for independent roads and failing for correlated ones', () => {
  const chain = Array.from({ length: 40 }, (_, at) => `${at || 's'}-${at < 39 ? at + 1 : 't'} 10 5`).join(';');
  const confident = { of: 'time', deviation: 'delay', confidence: 0.95 };
  const { settings, checks } = stress(chain, { minimize: confident, clock: undefined });
  expect(settings.draws).toBe('symmetric');
  expect(checks[0].confidence).toBe(0.95);
  expect(checks[0].independent[0].low).toBeGreaterThan(0.95);
  expect(checks[0].correlated[0].high).toBeLessThan(0.8);
});

it('keeps a margin of error when every run passes', () => {
  expect(rateOf(new Float64Array(100).fill(1), Boolean).low).toBeCloseTo(0.963, 3);
});

it('refuses a plan in which nothing deviates', () => {
  expect(() => stress('s-t 1 1', { minimize: { of: 'time' }, clock: undefined })).toThrow('nothing to simulate');
});
