import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { loadNetwork } from '../../src/import/load';
import { compilePlan } from '../../src/plan/compile/compiled-plan';
import { routeProblem } from '../../src/plan/problem/route-problem';
import { enumeratePaths } from '../../src/solve/budgeted/path-enumeration';
import { Effort } from '../../src/solve/search/effort';
import { networkOf, rowsOf, solveOn } from '../oracle/networks';
import { dataFile, describeWithData } from '../support/data';

const answer = ({ value, routes }) => [value, routes[0].nodes.join('-')];
const twoFactors = (first: number, second: number) => ({
  product: [
    { of: 'p', deviation: 'q', budget: first },
    { of: 'c', deviation: 'd', budget: second },
  ],
});

describe.each(['auto', 'dual-enumeration', 'path-enumeration'])('two factors by %s', (method) => {
  const kwon = networkOf(
    rowsOf(
      'p q c d',
      `1-4 79 31 66 28; 1-2 59 97 41 93; 2-4 31 21 50 40; 2-3 90 52 95 38; 2-5 9 23 95 59; 2-6 32 57 73 7
      3-9 89 100 38 21; 3-8 66 13 4 72; 3-6 68 95 58 58; 3-7 47 12 56 20; 4-3 14 19 36 84; 4-9 95 65 88 42
      4-8 88 13 62 54; 5-3 44 8 62 53; 5-6 83 66 30 19; 6-7 33 3 7 8; 6-8 37 99 29 46; 7-11 79 54 23 3
      7-12 10 37 35 43; 8-7 95 71 85 56; 8-10 0 95 16 64; 8-12 30 38 16 3; 9-10 5 69 51 71; 9-11 44 60 60 17
      10-13 79 78 16 59; 10-14 91 59 64 61; 11-14 53 38 84 77; 11-15 80 85 78 6; 11-13 56 23 26 85
      12-15 75 80 31 38; 12-14 1 100 18 40; 13-14 48 28 45 33; 14-15 25 71 33 56`,
    ),
  );

  it('gives the example of Kwon, Lee and Berglund', () => {
    const result = solveOn(kwon, { from: '1', to: '15', minimize: twoFactors(2, 3), method });
    expect(answer(result)).toEqual([25314, '1-4-3-7-12-14-15']);
    expect(result).toMatchObject({ status: 'optimal', bound: 25314 });
    expect(result.routes[0].objective.nominal).toBe(9543);
    expect(result.nominal).toMatchObject({ value: 37016, objective: { nominal: 6060 } });
    const raised = (factor: number) => result.routes[0].objective.setbacks.filter(({ shares }) => shares[factor] === 1);
    expect([raised(0).length, raised(1).length]).toEqual([2, 3]);
  });

  it('finds an optimum whose prices lie only where two bends end', () => {
    const chain = networkOf(rowsOf('p q c d', 's-a 1 2 2 1; a-b 1 2 2 1; b-c 2 2 1 2; c-t 2 2 1 2; s-t 23 0 1 0'));
    expect(answer(solveOn(chain, { from: 's', to: 't', minimize: twoFactors(2, 1), method }))).toEqual([
      22,
      's-a-b-c-t',
    ]);
  });
});

describe.each(['auto', 'threshold-sweep', 'robust-labels', 'path-enumeration'])('one factor by %s', (method) => {
  const network = networkOf(
    rowsOf('cost r h', 's-a 1 2 4; s-b 2 3 1; a-b 1 1 1; a-t 2 4 5; b-t 2 4 3; b-c 3 2 1; c-t 2 2 1; s-t 12 10 0'),
  );
  const trip = { from: 's', to: 't', minimize: { of: 'cost' }, method };
  const robust = (budget: number) => ({ of: 'r', deviation: 'h', budget });

  it.each([
    [0, 3, 's-a-t'],
    [1, 4, 's-b-t'],
    [1.5, 7, 's-b-c-t'],
    [2, 7, 's-b-c-t'],
    [3, 7, 's-b-c-t'],
  ])('keeps a limit at a budget of %d', (budget, ...expected) => {
    expect(answer(solveOn(network, { ...trip, limits: [{ ...robust(budget), max: 10 }] }))).toEqual(expected);
  });

  const windows = [
    { at: 'a', open: 0, close: 6 },
    { at: 'b', open: 6, close: 7 },
    { at: 'c', open: 0, close: 10 },
    { at: 't', open: 0, close: 13 },
  ];
  it.each([
    [0, 3, 's-a-t'],
    [1, 3, 's-a-t'],
    [1.5, 3, 's-a-t'],
    [2, 4, 's-b-t'],
    [3, 4, 's-b-t'],
  ])('keeps windows at a budget of %d', (budget, ...expected) => {
    expect(answer(solveOn(network, { ...trip, clock: robust(budget), windows }))).toEqual(expected);
  });

  it('lets a wait absorb earlier delay, and says what the nominal route would miss', () => {
    const result = solveOn(network, { ...trip, clock: robust(2), windows });
    expect(result.routes[0].schedule.slice(1)).toMatchObject([
      { label: 'Node b', earliest: 3, latest: 4, wait: 3 },
      { label: 'Destination', earliest: 10, latest: 13, slack: 0 },
    ]);
    expect(result.summary).toBe(
      'The robust route is 33% higher in cost on a normal day; ' +
        'the nominal route would miss its window at the destination by 2 in the worst case.',
    );
  });

  it('does not let each budget choose a path of its own', () => {
    const parallel = networkOf(rowsOf('r h', 's-m 0 4; s-m 3 0; m-t 0 2'));
    expect(solveOn(parallel, { ...trip, minimize: robust(1) }).value).toBe(4);
  });

  it('checks a window on the way, and not only the last', () => {
    const legs = networkOf(rowsOf('cost r h', 's-a 1 2 3; a-t 1 2 1'));
    const plan = {
      ...trip,
      clock: robust(1),
      via: [{ at: 'a', close: 4 }],
      windows: [{ at: 't', open: 10, close: 12 }],
    };
    expect(solveOn(legs, plan)).toMatchObject({
      status: 'infeasible',
      remedies: [{ path: ['via', 0, 'close'], value: 5 }],
    });
  });

  it('protects a short route less under a variable budget', () => {
    // At 65% the budget is 1.6 for two arcs and 1.8 for three. The larger, held fixed, rules out s-b-t.
    const limit = { of: 'r', deviation: 'h', max: 10.7 };
    const variable = solveOn(network, { ...trip, limits: [{ ...limit, confidence: 0.65 }] });
    expect(answer(variable)).toEqual([4, 's-b-t']);
    expect(variable.routes[0].limits[0].budget).toBeCloseTo(1.6, 12);
    expect(solveOn(network, { ...trip, limits: [{ ...limit, budget: 1.8 }] }).value).toBe(7);
  });
});

describeWithData('Albany and Buffalo', () => {
  const rows = (quantity: string) =>
    readFileSync(dataFile('hazmat/expected.csv'), 'utf8')
      .split(/\r?\n/)
      .map((line) => line.split(','))
      .filter((cells) => cells[4] === quantity);
  const albany = () => loadNetwork({ file: dataFile('hazmat/Albany-Data.csv') });
  const planAt = (tau: number) => ({
    from: '1',
    to: '12',
    minimize: {
      product: ['accident probabilities', 'accident consequences'].map((of) => ({
        of,
        deviation: `${10 * tau}%`,
        budget: tau,
      })),
    },
  });

  it('gives the two-factor worst cases', async () => {
    const network = await albany();
    expect(rows('two_factor_worst_case')).toHaveLength(10);
    for (const [, , , , , tau, value, route] of rows('two_factor_worst_case')) {
      const result = solveOn(network, planAt(Number(tau)));
      expect(result.value / Number(value)).toBeCloseTo(1, 8);
      expect(result.routes[0].nodes.join('-')).toBe(route);
      expect(result.nominal.nodes.join('-')).toBe(rows('nominal_route')[0][7]);
    }
  });

  it('enumerates as many paths as Kwon, Lee and Berglund report', async () => {
    const network = await albany();
    const counts = rows('paths_enumerated').map(([, , , , , tau]) => {
      const plan = { network: '', ...planAt(Number(tau)) };
      return enumeratePaths(routeProblem(compilePlan(network, plan), plan.minimize), { effort: new Effort() })
        .pathsScored;
    });
    expect(counts).toEqual([1, 2, 7, 20, 35, 69, 112, 168, 226, 326]);
  });

  it('gives the shortest routes, read one-way and two-way', async () => {
    expect(rows('length')).toHaveLength(4);
    for (const [name, reading, from, to, , , value] of rows('length')) {
      const [file, of] = name === 'albany' ? ['Albany', 'arc_length'] : ['Buffalo', 'arc length (miles)'];
      const network = await loadNetwork({ file: dataFile(`hazmat/${file}-Data.csv`), twoWay: reading === 'two-way' });
      expect(solveOn(network, { from, to, minimize: { of } }).value).toBeCloseTo(Number(value), 8);
    }
  });
});
