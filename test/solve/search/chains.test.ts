import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildGraph } from '../../../src/network/graph';
import { narrowToChains } from '../../../src/solve/search/chains';
import { allPaths, wholeGraph } from '../../../src/solve/search/corridor';

const NODES = 10;
const node = fc.nat(NODES - 1);
const roads = fc.array(fc.tuple(node, node, fc.boolean()), { minLength: 6, maxLength: 16 });

function corridorOf(rows, source, target) {
  const arcs = rows.flatMap(([from, to, isTwoWay]) => [[from, to], ...(isTwoWay ? [[to, from]] : [])]);
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end]));
  return wholeGraph({ graph: buildGraph(NODES, tails, heads).graph, source, target });
}

const chained = (corridor) => narrowToChains(corridor, new Uint8Array(corridor.graph.arcCount).fill(1));
const listed = (corridor) => allPaths(corridor).map(String).sort();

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
