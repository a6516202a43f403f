import { beforeAll, describe, expect, it } from 'vitest';
import { buildGraph, gather } from '../../../src/network/graph';
import { linearSolver, loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { seededRandom } from '../../../src/solve/random';
import { Intervals } from '../../../src/solve/regret/intervals';
import { solveRegret } from '../../../src/solve/regret/methods';
import { Rivals } from '../../../src/solve/regret/rivals';
import { wholeGraph } from '../../../src/solve/search/corridor';
import { Effort } from '../../../src/solve/search/effort';
import { treeFromSource } from '../../../src/solve/search/trees';

beforeAll(loadLinearSolver, 60_000);

/** Arcs are [from, to, low, high]. The trip is from node 0 to the last. */
function instanceOf(arcs: number[][], kind = 'regret') {
  const nodeCount = 1 + Math.max(...arcs.map(([, to]) => to));
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end]));
  const { graph, order } = buildGraph(nodeCount, tails, heads);
  const [low, high] = [2, 3].map((end) =>
    gather(
      Float64Array.from(arcs, (arc) => arc[end]),
      order,
    ),
  );
  const objective = { kind: 'sum', nominal: low.map((value, arc) => (value + high[arc]) / 2) };
  const problem = { graph, source: 0, target: nodeCount - 1, objective, limits: [] };
  return {
    problem,
    rivals: new Rivals(
      problem,
      new Intervals(
        low,
        high,
        order.map((_, arc) => arc),
      ),
      kind,
    ),
  };
}

function solve({ problem, rivals }, method, options = {}) {
  const reports: { value: number; bound: number }[] = [];
  const valueOf = (path) => rivals.worstCase(path, new Effort()).value;
  const onProgress = (path, bound) => path && reports.push({ value: valueOf(path), bound });
  const given = { effort: new Effort(), solver: linearSolver(), onProgress, ...options };
  const solution = solveRegret(problem, rivals, given, method);
  return { ...solution, value: valueOf(solution.paths[0]), reports };
}

/** The two-way grids of Coco and others (2014), from corner to corner. */
function grid(rows: number, columns: number, seed: number): number[][] {
  const random = seededRandom(seed);
  const arc = (from: number, to: number) => {
    const middle = 1 + 199 * random();
    const low = middle * (0.1 + 1.8 * random());
    return [from, to, low, low + (1.9 * middle - low) * random()];
  };
  return Array.from({ length: rows * columns }, (_, node) =>
    [(node + 1) % columns > 0 ? node + 1 : -1, node + columns < rows * columns ? node + columns : -1]
      .filter((next) => next >= 0)
      .flatMap((next) => [arc(node, next), arc(next, node)]),
  ).flat();
}

describe('the double oracle', () => {
  it.each([
    [
      "Gilbert and Spanjaard's two arcs",
      [
        [0, 1, 5, 10],
        [0, 1, 7, 12],
      ],
      2.1,
      3,
    ],
    [
      'a diamond',
      [
        [0, 1, 2, 7],
        [0, 2, 2, 4],
        [1, 2, 6, 13],
        [2, 1, 5, 7],
        [1, 3, 1, 9],
        [2, 3, 3, 11],
      ],
      132 / 23,
      11,
    ],
  ])("reaches the game's value on %s, and then branches to the optimum", (_, arcs, gameValue, least) => {
    const { reports, value, proven } = solve(instanceOf(arcs), 'double-oracle');
    expect(reports.map(({ bound }) => bound)).toContainEqual(expect.closeTo(gameValue, 6));
    expect([value, proven]).toEqual([least, true]);
  });
});

describe.each(['regret', 'relative-regret', 'induced-relative-regret'])('%s on grids', { timeout: 120_000 }, (kind) => {
  it('is the same by every exact method, and no bound on the way passes it', () => {
    for (const seed of [1, 2]) {
      const solves = ['double-oracle', 'milp', 'path-ranking'].map((method) =>
        solve(instanceOf(grid(4, 8, seed), kind), method),
      );
      for (const { value, proven, reports } of solves) {
        expect([value, proven]).toEqual([expect.closeTo(solves[0].value, 7), true]);
        expect(Math.max(...reports.map(({ bound }) => bound))).toBeLessThanOrEqual(value + 1e-7);
      }
    }
  });

  it.each(['double-oracle', 'milp', 'path-ranking', 'pilot', 'genetic'])(
    'keeps a route and a true bound when %s is cancelled',
    (method) => {
      const least = solve(instanceOf(grid(4, 8, 3), kind), 'double-oracle').value;
      for (const checks of [0, 10, 60]) {
        let asked = 0;
        const effort = new Effort({ cancelled: () => ++asked > checks });
        const { value, bound } = solve(instanceOf(grid(4, 8, 3), kind), method, { effort });
        expect(bound).toBeLessThanOrEqual(least + 1e-7);
        expect(value).toBeGreaterThanOrEqual(least - 1e-7);
      }
    },
  );
});

it('finds a rival without disturbing a search that is under way', () => {
  const { problem, rivals } = instanceOf(grid(4, 8, 1));
  const tree = treeFromSource(wholeGraph(problem), problem.objective.nominal).growWithin();
  const distances = tree.distance.slice();
  expect(rivals.worstCase(tree.path(problem.target), new Effort()).value).toBeGreaterThan(0);
  expect(tree.distance).toEqual(distances);
});
