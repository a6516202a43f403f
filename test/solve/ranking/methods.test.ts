import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gridProblem } from '../../../bench/ranking/generators';
import { loadNetwork } from '../../../src/import/load';
import { isFeasible as meetsProblem, routeValue } from '../../../src/solve/incumbent';
import { solveRoute } from '../../../src/solve/methods';
import { DeviationQueue } from '../../../src/solve/ranking/deviation-queue';
import { directionOf } from '../../../src/solve/ranking/directed-ranking';
import { RANKERS } from '../../../src/solve/ranking/rankers';
import { buildGraph, gather } from '../../../src/network/graph';
import { wholeGraph } from '../../../src/solve/search/corridor';
import { Effort } from '../../../src/solve/search/effort';
import { allRoutes, meetsLimits, worstValue } from '../../oracle/brute-force';
import { networkOf, rowsOf, smallGraphs, solveOn } from '../../oracle/networks';
import { dataFile, describeWithData } from '../../support/data';

const MANY_LIMITS = ['constrained-yen', 'deviation-enumeration', 'labels-and-deviations'];
const METHODS = [...MANY_LIMITS, 'directed-ranking'];
const minimize = { of: 'cost' };
const listed = ({ routes }) => routes.map(({ nodes, value }) => `${nodes.join('')} ${value}`);

function corridorOfRows(rows, nodes) {
  const [tails, heads] = ['from', 'to'].map((end) => Int32Array.from(rows, (row) => nodes.indexOf(row[end])));
  const { graph, order } = buildGraph(nodes.length, tails, heads);
  const column = (name) =>
    gather(
      Float64Array.from(rows, (row) => row[name]),
      order,
    );
  return { corridor: wholeGraph({ graph, source: 0, target: nodes.length - 1 }), order, column };
}

test('deviations list every loop-free path once and in order, through ties and cycles of zero length', () => {
  const property = fc.property(smallGraphs(), ({ nodes, rows }) => {
    const { corridor, order, column } = corridorOfRows(rows, nodes);
    const queue = new DeviationQueue(corridor, column('cost'), [{ weight: column('time') }]);
    const paths: string[] = [];
    for (let before = 0; queue.nextLength < Infinity;) {
      const length = queue.nextLength;
      if (!queue.take()) continue;
      const arcs = queue.path().map((arc) => order[arc]);
      expect(length).toBeGreaterThan(before - 1e-9);
      expect(length).toBeCloseTo(worstValue(rows, minimize, arcs), 9);
      expect(queue.sums[0]).toBeCloseTo(worstValue(rows, { of: 'time' }, arcs), 9);
      paths.push(arcs.join());
      before = length;
    }
    expect(paths.sort()).toEqual(
      allRoutes(rows, { from: '0', to: nodes.at(-1) })
        .map(String)
        .sort(),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 100 });
});

test.each(METHODS)('%s agrees with brute force on one route and on several', (method) => {
  const counts = method === 'directed-ranking' ? { minLength: 1, maxLength: 1 } : { maxLength: 3 };
  const maxima = fc.array(fc.noBias(fc.nat(10)), counts);
  const property = fc.property(smallGraphs(), maxima, fc.constantFrom(1, 2, 8), ({ nodes, rows }, most, count) => {
    const limits = most.map((max, k) => ({ of: ['time', 'p', 'q'][k], max }));
    const plan = { from: '0', to: nodes.at(-1), minimize, limits, method, alternatives: count };
    const costs = allRoutes(rows, plan)
      .filter(([arcs]) => meetsLimits(rows, plan, arcs))
      .map(([arcs]) => worstValue(rows, minimize, arcs))
      .sort((a, b) => a - b);
    const result = solveOn(networkOf(rows, nodes), plan);
    expect(result).toMatchObject({ method, status: costs.length > 0 ? 'optimal' : 'infeasible' });
    expect(result.routes.map(({ value }) => value)).toEqual(
      costs.slice(0, count).map((cost) => expect.closeTo(cost, 9)),
    );
    expect(new Set(result.routes.map(({ arcs }) => arcs.join())).size).toBe(result.routes.length);
  });
  fc.assert(property, { seed: 10, numRuns: 120 });
});

describe('worked examples', () => {
  const twoForks = networkOf(rowsOf('cost use', 'O-1 1 1; 1-2 1 1; O-3 3 1; 3-2 1 1; 2-D 1 1; 2-4 1 1; 4-D 1 1'));
  test.each(METHODS)('%s keeps the route that banning all earlier arcs loses, and lists none twice', (method) => {
    const within = (max) =>
      listed(
        solveOn(twoForks, { from: 'O', to: 'D', minimize, limits: [{ of: 'use', max }], alternatives: 4, method }),
      );
    expect(within(4)).toEqual(['O12D 3', 'O124D 4', 'O32D 5', 'O324D 6']);
    expect(within(3)).toEqual(['O12D 3', 'O32D 5']);
  });

  test.each(MANY_LIMITS)('%s returns the two feasible routes when three are asked for', (method) => {
    const rows = rowsOf('cost a b', '0-1 1 4 1; 0-2 2 1 2; 1-2 0 1 1; 1-3 1 4 1; 2-3 2 1 5; 2-1 1 1 1; 0-3 9 3 3');
    const limits = ['a', 'b'].map((of) => ({ of, max: 6 }));
    const result = solveOn(networkOf(rows), { from: '0', to: '3', minimize, limits, alternatives: 3, method });
    expect(listed(result)).toEqual(['0213 4', '03 9']);
    expect(result.warnings).toEqual(['Only 2 of the 3 routes asked for exist: no other meets the plan.']);
  });

  const fourRoutes = rowsOf('cost time', 's-t 10 10; s-t 13 6; s-t 23 4; s-t 26 2');
  const directed = (max, rows = fourRoutes) =>
    solveOn(networkOf(rows), {
      from: 's',
      to: 't',
      minimize,
      limits: [{ of: 'time', max }],
      method: 'directed-ranking',
    });

  test('directed ranking prices the limit in its stopping test, and so finds 23 and not 26', () => {
    const { corridor, column } = corridorOfRows(fourRoutes, ['s', 't']);
    expect(
      directionOf({ corridor, cost: column('cost'), resources: [column('time')], capacities: [4] }).multiplier,
    ).toBe(2);
    expect([10, 4, 2, 1].map((max) => directed(max).value)).toEqual([10, 23, 26, null]);
  });

  test('directed ranking does not list the 2⁴⁰ paths that tie for the least time', () => {
    const ids = ['s', ...Array.from({ length: 39 }, (_, node) => `n${node}`), 't'];
    const rows = ids
      .slice(1)
      .flatMap((to, k) => [3, 2, 0].map((cost) => ({ from: ids[k], to, cost, time: cost ? 1 : 2 })));
    expect(directed(40, rows)).toMatchObject({ status: 'optimal', value: 80 });
  });
});

test.each([
  ['deviation-enumeration', { minimize: { of: 'cost', deviation: '10%', budget: 1 } }, /certain sums only/],
  ['deviation-enumeration', { windows: [{ at: 't', close: 5 }] }, /time windows/],
  ['deviation-enumeration', { limits: [{ of: 'time', min: 1 }] }, /a lower limit/],
  ['deviation-enumeration', { minimize: { of: 'gain' } }, /negative values/],
  ['directed-ranking', {}, /exactly one upper limit, and this plan has none/],
  ['directed-ranking', { limits: ['time', 'cost'].map((of) => ({ of, max: 9 })) }, /this plan has 2/],
  ['directed-ranking', { limits: [{ of: 'time', max: 9 }], alternatives: 2, overlap: 0.5 }, /overlap adds another/],
])('%s says why it does not fit %j', (method, fields, why) => {
  const network = networkOf(rowsOf('cost time gain', 's-t 1 2 -1'));
  expect(() => solveOn(network, { from: 's', to: 't', minimize, method, ...fields })).toThrow(why);
});

describe('on grids', () => {
  const valuesOf = (problem, { paths }) => paths.map((path) => routeValue(problem, path));

  test.each([1, 2, 3])('listing and labels find the same twenty routes, with %i limits', (resources) => {
    const problem = gridProblem(resources, 8, 20, resources);
    const [listing, labels] = ['deviation-enumeration', 'labels-and-deviations'].map((name) =>
      RANKERS[name](problem, { effort: new Effort(), count: 20 }),
    );
    expect(listing).toMatchObject({ proven: true, paths: { length: 20 } });
    expect(valuesOf(problem, listing)).toEqual(valuesOf(problem, labels));
  });

  const hard = gridProblem(3, 30, 100, 5);
  test('auto proves a 30 × 100 grid with five limits', () => {
    expect(solveRoute(hard, { effort: new Effort() })).toMatchObject({ proven: true, bound: 8754 });
  });

  test.each(['deviation-enumeration', 'labels-and-deviations'])('%s out of memory keeps an honest bound', (name) => {
    const effort = new Effort({ megabytes: 0.2 });
    const { paths, bound, proven } = solveRoute(hard, { effort }, name);
    expect([proven, effort.stopped, meetsProblem(hard, paths[0])]).toEqual([false, 'memory', true]);
    expect(bound).toBeLessThan(8754);
  });
});

describeWithData('the OR-Library problems', () => {
  const methods = ['auto', 'deviation-enumeration', 'directed-ranking'];
  test.each(methods)('%s gives the ten best routes of each', async (method) => {
    const lines = readFileSync(dataFile('orlib-rcsp/expected.csv'), 'utf8').trim().split(/\r?\n/).slice(1);
    expect(lines).toHaveLength(24);
    for (const cells of lines.map((line) => line.split(','))) {
      const network = await loadNetwork({ file: dataFile(`orlib-rcsp/${cells[0]}`) });
      const { limits } = network.about;
      if (method === 'directed-ranking' && limits.length > 1) continue;
      const costs = (cells.at(-1).match(/\d+/g) ?? []).map(Number);
      const plan = { from: 1, to: network.x.length, minimize, limits, alternatives: 10, method };
      const { status, routes } = solveOn(network, plan);
      expect([cells[0], status, routes.map(({ value }) => value)]).toEqual([
        cells[0],
        costs.length > 0 ? 'optimal' : 'infeasible',
        costs,
      ]);
    }
  });
});
