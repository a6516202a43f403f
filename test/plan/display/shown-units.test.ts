import { expect, it } from 'vitest';
import {
  plainReason,
  resultIn,
  sentenceIn,
  shownSetting,
  withoutFieldNames,
} from '../../../src/plan/display/shown-units';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { networkOf, rowsOf, solveOn } from '../../oracle/networks';
import { modelOf, town } from '../../report/reports';

const MILE = 1.609344;

it.each([
  ['The robust route is 1.6 km longer', 'The robust route is 0.99 mi longer'],
  ['height limit of 3.8 m', 'height limit of 12.47 ft'],
  ['height limit of 4.115 m', 'height limit of 13.5 ft'],
  ['weight limit of 36.287 t.', 'weight limit of 80,000 lb.'],
  ['People within 1,600 m of the road', 'People within 5,249 ft of the road'],
  ['a flat 5 per km², as', 'a flat 13 per sq mi, as'],
  ['written "3,5 t", which is read as 3.5 t', 'written "3,5 t", which is read as 7,716 lb'],
  ['at 32 l per 100 km at 80 km/h, 0.11 l less', 'at 14 gal per 100 mi at 50 mph, 0.029 gal less'],
  ['5 minutes on the 5 km Road, 3 más, 2 tunnels', '5 minutes on the 5 km Road, 3 más, 2 tunnels'],
])('tells %j in US units', (metric, us) => {
  expect(sentenceIn('us', metric)).toBe(us);
  expect(sentenceIn('metric', metric)).toBe(metric);
});

it.each([
  ['"via[1].at" was moved 172 m.', 'Stop 2 was moved 172 m.'],
  ['The limit on time (limits[0].max) is 5.', 'The limit on time is 5.'],
  ['A larger timeLimit lets it go on.', 'A larger time limit lets it go on.'],
])('tells %j without the name of a field', (told, plain) => expect(withoutFieldNames(told)).toBe(plain));

it.each([
  [15, 'm', 49.2],
  [36.28, 't', 80_000],
  [45.55, 't', 100_500],
  [13.25 * 0.3048, 'm', 13.25],
  [36.2878431924, 't', 80_001],
])('shows a setting of %d %s as %d in US units', (value, unit, shown) => {
  expect([shownSetting(value, unit, 'us'), shownSetting(value, unit, 'metric')]).toEqual([
    shown,
    expect.closeTo(value, 9),
  ]);
});

it('gives a remedy in miles that repeats the limit as typed, and works as told', () => {
  const solve = (miles) =>
    modelOf(town(), { limits: [{ of: 'length', max: miles * MILE }] }, { units: 'us' }).subject.result;
  const result = solve(1);
  const [, needed] = result.remedies[0].message.match(/is 1 mi; the least that would work is ([\d.]+) mi\./);
  expect(plainReason(result)).toBe('No route meets the plan.');
  expect([solve(Number(needed)).status, solve(needed - 0.001).status]).toEqual(['optimal', 'infeasible']);
});

it('leaves no metric amount in the sentences of a US report', () => {
  const sentences = (units) => {
    const fields = { vehicle: { height: 4.4 }, minimize: { of: 'length', deviation: '25%', budget: 1 } };
    const overrides = ['60', '70'].map((road) => ({ road, tags: { maxheight: '4.2' } }));
    const reports = [{}, { overrides }].map((roads) =>
      modelOf(town(), { ...fields, roads, load: { class: '3' } }, { units }),
    );
    return JSON.stringify(
      reports.map(({ verdict, estimates, warnings, tables }) => [verdict, estimates, warnings, tables.restrictions]),
    );
  };
  expect(sentences('metric')).toContain('height limit of 4.2 m');
  expect(sentences('us')).not.toMatch(/\d (km|m|t)\b/);
});

it('tells a ratio as a percentage', async () => {
  await loadLinearSolver();
  const network = networkOf(rowsOf('low high', 's-t 4 10; s-t 8 9'));
  const ratio = { low: 'low', high: 'high', criterion: 'relative-regret' };
  const result = solveOn(network, { from: 's', to: 't', minimize: ratio });
  expect(result.summary).toContain('largest relative regret is 25%');
  expect([result.routes[0].objective.unit, resultIn('metric', result).routes[0].objective.unit]).toEqual(['', 'share']);
  const limited = solveOn(network, { from: 's', to: 't', minimize: { of: 'low' }, limits: [{ ...ratio, max: 0.2 }] });
  expect(limited.reason).toContain('is 20%; the least that would work is 25%');
  expect(limited.nominal.violations[0].message).toContain('by 5 percentage points');
});
