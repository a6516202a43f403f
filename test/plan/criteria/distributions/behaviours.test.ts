import { describe, expect, it } from 'vitest';
import { checkPlan } from '../../../../src/plan/format/check';
import { solvePlan } from '../../../../src/plan/solving/solve-plan';
import { networkOf, rowsOf, solveOn } from '../../../oracle/networks';

const withTimes = (text: string, times: string[]) =>
  networkOf(rowsOf('cost', text).map((row, arc) => ({ ...row, times: times[arc] })));

describe('three routes with listed outcomes', () => {
  const network = withTimes('o-a 1; a-d 1; a-b 1; o-b 4; b-d 2', [
    '2:0.5 4:0.5',
    '2:80%; 10:20%',
    '1',
    '5:1',
    '3: 0,5 | 4: 0,5',
  ]);
  const solve = (plan: object) => solveOn(network, { from: 'o', to: 'd', ...plan });
  const of = (criterion: string, fields = {}) => ({ distribution: 'Times', criterion, ...fields });

  it.each([
    [of('mean'), 'oad', 6.6],
    [of('cvar', { tail: 0.95 }), 'oad', 6.7368],
    [of('cvar', { tail: 0.5 }), 'oabd', 8.5],
    [of('quantile', { tail: 0.2 }), 'oad', 6],
    [of('late', { deadline: 8 }), 'oad', 0.2],
  ])('minimises %j', (minimize, nodes, value) => {
    const { routes, status } = solve({ minimize });
    expect([status, routes[0].nodes.join('')]).toEqual(['optimal', nodes]);
    expect(routes[0].value).toBeCloseTo(value, 4);
  });

  it('finds the cheapest route that is seldom late, even exactly on the limit', () => {
    const cheapest = (deadline: number, max: number) =>
      solve({ minimize: { of: 'cost' }, limits: [of('late', { deadline, max })] });
    expect(cheapest(9, 0.1).routes[0].nodes.join('')).toBe('oabd');
    expect(cheapest(8, 0.2).routes[0].nodes.join('')).toBe('oad');
    expect(cheapest(8, 0.1)).toMatchObject({ status: 'infeasible', remedies: [{ value: expect.closeTo(0.2) }] });
  });

  it('gives the distribution of the route and of the nominal one', () => {
    const { routes, nominal } = solve({ minimize: of('cvar', { tail: 0.5 }) });
    const near = (numbers: number[]) => numbers.map((number) => expect.closeTo(number, 9));
    expect(routes[0].objective.distribution).toMatchObject({
      values: near([6, 7, 8, 9]),
      probabilities: near([0.25, 0.25, 0.25, 0.25]),
    });
    expect(nominal.objective.distribution).toMatchObject({
      values: near([4, 6, 12, 14]),
      probabilities: near([0.4, 0.4, 0.1, 0.1]),
    });
  });

  it('returns a route and an honest bound when its memory runs out', () => {
    const result = solve({ minimize: of('cvar', { tail: 0.5 }), memoryLimit: 1e-4 });
    expect(result).toMatchObject({ status: 'feasible', value: expect.closeTo(8.8), bound: expect.closeTo(6.6) });
    expect(result.reason).toMatch(/memory/);
  });

  it('never claims too much, wherever it is cancelled', () => {
    const plan = checkPlan({ network: 'roads.csv', from: 'o', to: 'd', minimize: of('cvar', { tail: 0.5 }) });
    const statuses = Array.from({ length: 40 }, (_, checks) => {
      let asked = 0;
      const { status, value, bound } = solvePlan(network, plan, { cancelled: () => ++asked > checks });
      expect(bound).toBeLessThan(8.5 + 1e-9);
      expect(value).toBeGreaterThan(8.5 - 1e-9);
      return status;
    });
    expect(new Set(statuses)).toEqual(new Set(['feasible', 'optimal']));
  });

  it.each([
    [of('cvar'), /minimize.tail: this field is missing/],
    [of('late'), /minimize.deadline: this field is missing/],
    [of('quantile', { tail: 1 }), /a share below 1/],
    [of('mean', { distribution: 'cost' }), /"cost" holds plain numbers. Give it a shape/],
    [of('mean', { distribution: { shape: 'uniform', chance: 0.1 } }), /"uniform" takes no chance/],
    [
      of('mean', { distribution: { shape: 'hold-ups', of: 'cost', deviation: '5%' } }),
      /hold-ups need each road's length/,
    ],
    [of('cvar', { tail: 0.1, step: 1e-6 }), /minimize.step: the times of road 2 .* Give at least 0.0001/],
  ])('refuses %j', (minimize, message) => expect(() => solve({ minimize })).toThrow(message));
});

it.each([
  ['', /is empty on road 2 of roads.csv/],
  ['2 4', /Write each outcome as time:probability/],
  ['2:0.5 4:half', /Write each outcome/],
  ['2:0.5 4:0.4', /add up to 0.9, not 1/],
  ['-2:1', /cannot be negative/],
])('names the road whose outcomes are "%s"', (cell, message) => {
  const minimize = { distribution: 'times', criterion: 'mean' };
  expect(() => solveOn(withTimes('a-b 1; b-c 1', ['1', cell]), { from: 'a', to: 'c', minimize })).toThrow(message);
});

describe('a road of 10 km that takes 12 minutes, and 9 more on a bad day', () => {
  const cutInto = (pieces: number, fields: object) => {
    const rows = Array.from({ length: pieces }, (_, at) => ({
      from: `${at}`,
      to: `${at + 1}`,
      length: 10 / pieces,
      time: 12 / pieces,
      delay: 9 / pieces,
    }));
    return solveOn(networkOf(rows), { from: '0', to: `${pieces}`, minimize: fields });
  };

  it('has the same hold-ups however finely it is cut', () => {
    // Two hold-ups of 0.9 minutes are expected, and a deadline of 15 allows three.
    const chance = 1 - Math.exp(-2) * (1 + 2 + 2 + 4 / 3);
    for (const pieces of [1, 7, 500]) {
      expect(
        cutInto(pieces, { distribution: { shape: 'hold-ups' }, criterion: 'late', deadline: 15 }).value,
      ).toBeCloseTo(chance, 9);
    }
  });

  it.each([
    ['uniform', 16.5, 12 + 9 * 0.75],
    ['triangular', 15, 12 + 9 * 0.5],
    ['two-point', 13.8, 12],
  ])('has the mean and the quartile of the %s shape', (shape, mean, quartile) => {
    expect(cutInto(1, { distribution: { shape }, criterion: 'mean' }).value).toBeCloseTo(mean, 9);
    const { value } = cutInto(1, { distribution: { shape }, criterion: 'quantile', tail: 0.25 });
    expect(value).toBeGreaterThan(quartile - 1e-9);
    expect(value).toBeLessThan(quartile + 0.06);
  });

  it('keeps the rounding of 300 short roads within 1%, and warns of a step that does not', () => {
    const rounded = { distribution: { shape: 'uniform' }, criterion: 'cvar', tail: 1 };
    const [usual, coarse] = [cutInto(300, rounded), cutInto(300, { ...rounded, step: 1 })];
    expect(usual.value).toBeGreaterThan(16.5);
    expect(usual.value).toBeLessThan(16.5 * 1.01);
    expect(usual.warnings).toEqual([]);
    expect(coarse.warnings).toEqual([expect.stringMatching(/minimize.step: rounding up to steps of 1 adds 4.5/)]);
  });
});

it('takes scenarios road by road, and warns that their correlation is lost', () => {
  const minimize = { distribution: { scenarios: ['dry', 'wet'] }, criterion: 'late', deadline: 7 };
  const result = solveOn(networkOf(rowsOf('dry wet', 'a-b 1 4; b-c 2 5')), { from: 'a', to: 'c', minimize });
  expect(result).toMatchObject({
    value: expect.closeTo(0.25, 9),
    warnings: [expect.stringMatching(/drops the correlation/)],
  });
});
