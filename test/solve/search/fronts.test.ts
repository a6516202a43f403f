import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumAlong } from '../../../src/solve/problem';
import { allPaths } from '../../../src/solve/search/corridor';
import { markByFronts } from '../../../src/solve/search/fronts';
import { column, corridorOf, roads } from './roads';

function problemOf(rows, costs, uses, capacity, cutoff) {
  const corridor = corridorOf(rows, 0, 1);
  const [cost, use] = [costs, uses].map((values) => values.subarray(0, corridor.graph.arcCount));
  return { corridor, cost, use, capacity, cutoff: () => cutoff, onPath() {} };
}

it('finds the cheapest path within a limit, and marks the arcs of all those within the cutoff', () => {
  const property = fc.property(roads, column, column, fc.nat(9), fc.nat(12), (...parts) => {
    const problem = problemOf(...parts);
    const { corridor, cost, use, capacity, cutoff } = problem;
    const fitting = allPaths(corridor).filter(
      (path) => sumAlong(use, path) <= capacity && sumAlong(cost, path) <= cutoff(),
    );
    const kept = new Uint8Array(cost.length);
    const cheapest = markByFronts(problem, kept, Infinity);

    expect(cheapest ? sumAlong(cost, cheapest) : Infinity).toBe(
      Math.min(...fitting.map((path) => sumAlong(cost, path))),
    );
    if (cheapest) expect(fitting).toContainEqual(cheapest);
    expect(fitting.flat().filter((arc) => !kept[arc])).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('drops a way that every Lagrangian bound would keep', () => {
  const rows = [0, 1, 2].map(() => [0, 1, false]);
  const problem = problemOf(rows, Float64Array.of(0, 5, 9), Float64Array.of(10, 6, 0), 5, 9);
  const kept = new Uint8Array(3);
  expect(markByFronts(problem, kept, Infinity)).toEqual([2]);
  expect([...kept]).toEqual([0, 0, 1]);
  expect(markByFronts(problem, kept, 0)).toBe('too many labels');
});
