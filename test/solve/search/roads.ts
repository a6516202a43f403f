import fc from 'fast-check';
import { buildGraph } from '../../../src/network/graph';
import { allPaths, wholeGraph } from '../../../src/solve/search/corridor';

export const NODES = 10;
export const node = fc.nat(NODES - 1);
export const roads = fc.array(fc.tuple(node, node, fc.boolean()), { minLength: 6, maxLength: 16 });

export function corridorOf(rows, source, target) {
  const arcs = rows.flatMap(([from, to, isTwoWay]) => [[from, to], ...(isTwoWay ? [[to, from]] : [])]);
  const [tails, heads] = [0, 1].map((end) => Int32Array.from(arcs, (arc) => arc[end]));
  return wholeGraph({ graph: buildGraph(NODES, tails, heads).graph, source, target });
}

export const listed = (corridor) => allPaths(corridor).map(String).sort();

/** Enough values for the arcs of any `roads`, with many ties and zeros. */
export const column = fc.array(fc.nat(4), { minLength: 32, maxLength: 32 }).map((values) => Float64Array.from(values));
