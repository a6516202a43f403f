import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumAlong } from '../../../src/solve/problem';
import { allPaths } from '../../../src/solve/search/corridor';
import { gateOf, markThrough, widestFork } from '../../../src/solve/search/fork';
import { column, corridorOf, roads } from './roads';

it('marks the arcs of every path through a gate that is within the cutoff', () => {
  const gates = fc.uniqueArray(fc.nat(5), { minLength: 1, maxLength: 3 });
  const property = fc.property(roads, column, gates, fc.nat(12), (rows, weight, gate, cutoff) => {
    const corridor = corridorOf(rows, 0, 1);
    const kept = new Uint8Array(corridor.graph.arcCount);
    markThrough(corridor, gate, weight, cutoff, kept);
    const through = allPaths(corridor).filter(
      (path) => path.some((arc) => gate.includes(arc)) && sumAlong(weight, path) <= cutoff,
    );
    expect(through.flat().filter((arc) => !kept[arc])).toEqual([]);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

it('parts the two shores of a bay, with the side street of each', () => {
  const north = [
    [0, 2],
    [2, 3],
    [3, 1],
    [2, 4],
    [4, 3],
  ];
  const south = [
    [0, 5],
    [5, 6],
    [6, 1],
    [5, 7],
    [7, 6],
  ];
  const corridor = corridorOf(
    [...north, ...south].map((road) => [...road, false]),
    0,
    1,
  );
  const { graph } = corridor;
  const isNorth = Array.from(graph.tail, (tail, arc) => Math.max(tail, graph.head[arc]) < 5);
  const use = Float64Array.from(isNorth, Number);
  const weight = new Float64Array(graph.arcCount).fill(1);
  const shores = allPaths(corridor).filter((path) => path.length === 3);
  const mix = shores.toSorted((a, b) => use[a[0]] - use[b[0]]).map((path) => ({ path, share: 0.5 }));

  const fork = widestFork(graph, mix, [use], [2]);
  expect(fork.gain).toBe(3);
  const gate = gateOf(corridor, weight, fork);
  expect(gate.map((arc) => isNorth[arc])).toEqual([true, true]);
  const kept = new Uint8Array(graph.arcCount);
  markThrough(corridor, gate, weight, 10, kept);
  expect(Array.from(kept, Boolean)).toEqual(isNorth);
});
