import fc from 'fast-check';
import { expect, it } from 'vitest';
import { narrowToChains } from '../../../src/solve/search/chains';
import { corridorOf, listed, node, roads } from './roads';

const chained = (corridor) => narrowToChains(corridor, new Uint8Array(corridor.graph.arcCount).fill(1));

it('keeps exactly the loop-free paths, however often it is applied', () => {
  const property = fc.property(roads, node, node, (rows, source, target) => {
    const whole = corridorOf(rows, source, target);
    expect(listed(chained(whole))).toEqual(listed(whole));
    expect(listed(chained(chained(whole)))).toEqual(listed(whole));
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});

it('makes one arc of a two-way street with side roads that lead nowhere', () => {
  const street = [0, 1, 2, 3].map((from) => [from, from + 1, true]);
  const { graph, arcs } = chained(corridorOf([...street, [2, 5, true], [5, 6, true], [3, 7, false]], 0, 4));
  expect([graph.nodeCount, graph.arcCount, arcs.length]).toEqual([2, 1, 4]);
});
