import { describe, expect, it } from 'vitest';
import { compilePlan } from '../../../src/plan/compile/compiled-plan';
import { routeProblem } from '../../../src/plan/problem/route-problem';
import { solvePlan } from '../../../src/plan/solving/solve-plan';
import { searchLabels } from '../../../src/solve/constrained/label-search';
import { thresholdQueues } from '../../../src/solve/constrained/threshold-queues';
import { Effort } from '../../../src/solve/search/effort';
import { networkOf, rowsOf, solveOn } from '../../oracle/networks';

const WALK_METHODS = ['auto', 'label-setting', 'threshold-queues', 'node-queue', 'primal-adjacency'];
const METHODS = [...WALK_METHODS, 'lagrangian-branching'];
const trip = { from: 's', to: 't', minimize: { of: 'cost' } };
const solve = (columns: string, text: string, plan = {}) =>
  solveOn(networkOf(rowsOf(columns, text)), { ...trip, timeLimit: 5, ...plan });
const told = ({ routes: [route], value }) => `${route.nodes.join(' ')} costs ${value}`;

describe('time windows with a negative cycle', () => {
  const network = networkOf(rowsOf('time cost', 's-a 1 2; s-b 6 1; a-b 1 -3; b-a 1 1; b-t 2 1; a-t 1 4'));
  const closingAt = (close: number) => ({
    ...trip,
    windows: [
      { at: 's', open: 0, close: 0 },
      { at: 'a', open: 0, close: 8 },
      { at: 'b', open: 4, close: 9 },
      { at: 't', open: 0, close },
    ],
  });
  const staircase = [2, 5, 6, 7, 8, 9, 10];
  const costs = [6, 6, 0, 0, -2, -2, -4];

  it.each(WALK_METHODS)('%s goes round it while the windows allow', (method) => {
    const result = solveOn(network, { ...closingAt(10), revisits: true, method });
    expect(told(result)).toBe('s a b a b a b t costs -4');
    expect(result.routes[0].schedule.at(-1).latest).toBe(10);
    expect(staircase.map((close) => solveOn(network, { ...closingAt(close), revisits: true, method }).value)).toEqual(
      costs,
    );
  });

  it.each([5, 6, 7, 8, 9, 10])('a threshold step of %i gives the same staircase', (spread) => {
    const values = staircase.map((close) => {
      const plan = { network: 'roads.csv', ...closingAt(close), revisits: true };
      const problem = routeProblem(compilePlan(network, plan), plan.minimize);
      return searchLabels(problem, { effort: new Effort() }, { queue: (pass) => thresholdQueues(pass, spread) }).bound;
    });
    expect(values).toEqual(costs);
  });

  it.each(METHODS)('%s keeps out of it without revisits', (method) => {
    const result = solveOn(network, { ...closingAt(10), method });
    expect(told(result)).toBe('s a b t costs 0');
    expect(result.routes[0].schedule.at(-1).latest).toBe(6);
  });

  it.each(WALK_METHODS)('%s takes the slow road when waiting is forbidden', (method) => {
    expect(told(solveOn(network, { ...closingAt(10), revisits: true, waiting: 'forbidden', method }))).toBe(
      's b a b t costs 0',
    );
  });

  it('names the method that auto chose', () => {
    expect(solveOn(network, closingAt(10)).method).toBe('label-setting');
    expect(solve('cost', 's-t 1', { limits: [{ of: 'cost', min: 0 }], revisits: true }).method).toBe('price-search');
  });

  it('says why a method does not fit', () => {
    expect(() => solveOn(network, { ...trip, method: 'price-search' })).toThrow(
      'method: price-search cannot solve a plan with negative values, unlike label-setting.',
    );
    expect(() => solveOn(network, { ...trip, revisits: true, method: 'lagrangian-branching' })).toThrow(
      /allows revisits/,
    );
  });
});

describe.each(WALK_METHODS)('%s on walks', (method) => {
  const walk = { revisits: true, method };

  it('reports a negative cycle that takes no time', () => {
    const result = solve('time cost', 's-a 1 1; a-b 0 -2; b-a 0 1; a-t 1 1', {
      ...walk,
      windows: [{ at: 't', close: 5 }],
    });
    expect(result).toMatchObject({ status: 'unbounded', value: null, bound: null, routes: [] });
    expect(result.reason).toContain('the loop a → b → a lowers the value by 1');
  });

  it('ignores a negative cycle that no feasible walk reaches', () => {
    const roads = 's-t 1 7; s-a 9 1; a-a 0 -1; a-t 1 1';
    expect(told(solve('toll cost', roads, { ...walk, limits: [{ of: 'toll', max: 5 }] }))).toBe('s t costs 7');
  });

  it('keeps what a self-loop adds', () => {
    const result = solve('time cost', 's-a 1 0; a-a 1 -1; a-t 1 0', { ...walk, windows: [{ at: 't', close: 4 }] });
    expect(told(result)).toBe('s a a a t costs -2');
  });

  it('takes a cycle that is negative only by rounding for a cycle of nothing', () => {
    const result = solve('cost', 's-a 0; a-b -0.1; b-c -0.2; c-a 0.3; a-t 1', walk);
    expect([result.status, told(result)]).toEqual(['optimal', 's a t costs 1']);
  });

  it('passes the destination to meet a lower limit', () => {
    expect(told(solve('cost', 's-t 1; t-a 1; a-t 1', { ...walk, limits: [{ of: 'cost', min: 2 }] }))).toBe(
      's t a t costs 3',
    );
  });

  it('outlasts any budget of deviations, but not deviations that use none of it', () => {
    const roads = (length: number) => `s-a 0 0 1; a-a -1 5 ${length}; a-t 0 0 1`;
    const statusAt = (length: number, fields) =>
      solve('cost extra length', roads(length), { ...walk, minimize: { of: 'cost', deviation: 'extra', ...fields } })
        .status;
    expect(statusAt(1, { budget: 3, budgetOf: 'length' })).toBe('unbounded');
    expect(statusAt(1, { confidence: 0.95 })).toBe('unbounded');
    expect(statusAt(0, { budget: 3, budgetOf: 'length' })).toBe('optimal');
  });

  it('repeats a cycle at will only if a robust limit survives its whole budget', () => {
    const under = (max: number) =>
      solve('cost time delay', 's-a 0 0 0; a-a -1 0 2; a-t 0 0 0', {
        ...walk,
        limits: [{ of: 'time', deviation: 'delay', budget: 3, max }],
      });
    expect([under(6).status, told(under(5))]).toEqual(['unbounded', 's a a a t costs -2']);
  });
});

describe.each(METHODS)('%s', (method) => {
  it('keeps the dearer label that a lower limit needs', () => {
    const result = solve('cost use', 's-a 1 1; s-b 2 3; b-a 1 2; a-t 1 1', {
      limits: [{ of: 'use', min: 4, max: 6 }],
      method,
    });
    expect(told(result)).toBe('s b a t costs 4');
  });

  it('counts amounts at nodes towards both ends of a limit', () => {
    const network = networkOf(rowsOf('cost use', 's-a 1 0; s-b 2 0; s-c 1 0; a-t 1 0; b-t 1 0; c-t 0 0'), [
      's',
      'a',
      'b',
      'c',
      't',
    ]);
    const nodeColumns = { use: Float64Array.of(1, 1, 3, 9, 1) };
    const result = solveOn({ ...network, nodeColumns }, { ...trip, limits: [{ of: 'use', min: 5, max: 5 }], method });
    expect(told(result)).toBe('s b t costs 3');
  });

  it('finds an optimum far above a cheapest route that costs nothing', () => {
    expect(told(solve('cost use', 's-t 0 9; s-a 900 1; a-t 1 1', { limits: [{ of: 'use', max: 2 }], method }))).toBe(
      's a t costs 901',
    );
  });

  it('keeps the later, dearer label when waiting has a price', () => {
    const plan = { windows: [{ at: 't', open: 10 }], waiting: { price: 2 }, method };
    const result = solve('time cost', 's-a 1 1; s-b 3 1; b-a 3 2; a-t 1 1', plan);
    expect(told(result)).toBe('s b a t costs 10');
    expect(result.routes[0]).toMatchObject({ waiting: { time: 3, cost: 6 }, objective: { worst: 4 } });
  });

  it('reaches the second window of a place when the first would need a wait', () => {
    const windows = [
      { at: 't', open: 3, close: 4 },
      { at: 't', open: 8, close: 9 },
    ];
    const result = solve('time cost', 's-t 2 1; s-t 6 2; s-t 8 3', { windows, waiting: 'forbidden', method });
    expect(result.value).toBe(3);
  });
});

describe('a plan without a route', () => {
  it('gets the greatest lower limit that works', () => {
    const result = solve('cost use', 's-a 1 1; s-b 2 3; b-a 1 2; a-t 1 1', { limits: [{ of: 'use', min: 7 }] });
    expect(result.status).toBe('infeasible');
    expect(result.reason).toContain('The lower limit on use (limits[0].min) is 7; the greatest that would work is 6.');
    expect(result.remedies).toMatchObject([{ path: ['limits', 0, 'min'], value: 6 }]);
  });

  it('is told when waiting would give one', () => {
    const result = solve('time cost', 's-t 1 1', { windows: [{ at: 't', open: 5 }], waiting: 'forbidden' });
    expect(result.remedies).toMatchObject([{ path: ['waiting'], value: 'free' }]);
  });
});

it('leaves late, at no price, from an origin that is not yet open', () => {
  const plan = { windows: [{ at: 's', open: 5 }] };
  expect(
    [{ price: 9 }, 'forbidden'].map((waiting) => solve('time cost', 's-t 1 1', { ...plan, waiting }).value),
  ).toEqual([1, 1]);
});

it.each([
  [{ revisits: true, limits: [{ of: 'gain', max: 1 }] }, 'limits[0]: this sum is negative round a loop'],
  [
    { revisits: true, minimize: { of: 'gain' }, limits: [{ of: 'time', deviation: 'cost', confidence: 0.9, max: 9 }] },
    'limits[0]: a loop lowers',
  ],
  [
    { minimize: undefined, tradeOff: [{ of: 'cost' }], limits: [{ of: 'gain', max: 1 }] },
    'limits[0]: in a plan with a trade-off',
  ],
  [{ revisits: true, alternatives: 2, minimize: { of: 'gain' } }, 'alternatives: only loop-free routes are ranked'],
])('refuses what it cannot solve exactly: %j', (plan, message) => {
  expect(() => solve('cost gain time', 's-a 1 1 1; a-a 1 -1 0; a-t 1 1 1', plan)).toThrow(message);
});

describe('a search that cannot end', () => {
  // Even lengths never sum to an odd one, but no bound shows it.
  const rows = Array.from({ length: 40 }, (_, step) =>
    [0, 2 * Math.floor(1e6 * Math.abs(Math.sin(step + 1)))].map((cost) => ({
      from: String(step),
      to: String(step + 1),
      cost,
    })),
  ).flat();
  const plan = {
    network: 'roads.csv',
    from: '0',
    to: '40',
    minimize: { of: 'cost' },
    limits: [{ of: 'cost', min: 25_000_001 }],
  };

  it.each(METHODS)('%s stops at its memory budget with a route and a bound', (method) => {
    const result = solveOn(networkOf(rows), { ...plan, method, memoryLimit: 1 });
    expect(result).toMatchObject({ status: 'feasible', reason: expect.stringContaining('memory') });
    expect(result.bound).toBeCloseTo(25_000_001, 1);
    expect(result.value).toBeGreaterThan(25_000_001);
  });

  it('stops when it is cancelled', () => {
    let asked = 0;
    expect(solvePlan(networkOf(rows), plan, { cancelled: () => asked++ > 20 }).reason).toBe(
      'The search was cancelled.',
    );
  });
});
