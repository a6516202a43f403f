import fc from 'fast-check';
import { expect, it } from 'vitest';
import { buildGraph, gather } from '../../../src/network/graph';
import { sumAlong } from '../../../src/solve/problem';
import { ShortestPathTree } from '../../../src/solve/search/shortest-path-tree';

const NODES = 30;
const node = fc.nat(NODES - 1);
// Weights of very different sizes put many keys in one bucket, and others far past the last.
const weight = fc.oneof(
  fc.nat(3),
  fc.tuple(fc.nat(9), fc.constantFrom(2 ** -12, 2 ** 14, 2 ** 30)).map(([count, unit]) => count * unit),
  fc.constant(Infinity),
);
const arcs = fc.array(fc.tuple(node, node, weight), { minLength: 30, maxLength: 150 });
const tree = new ShortestPathTree();

function graphOf(rows, nodeCount = NODES) {
  const { graph, order } = buildGraph(nodeCount, ...[0, 1].map((end) => Int32Array.from(rows, (row) => row[end])));
  return {
    graph,
    weight: gather(
      Float64Array.from(rows, (row) => row[2]),
      order,
    ),
  };
}

function bellmanFord(rows, root, direction) {
  const distance = Array(NODES).fill(Infinity).with(root, 0);
  for (let round = 0; round < NODES; round++) {
    for (const [tail, head, length] of rows) {
      const [from, to] = direction === 'forward' ? [tail, head] : [head, tail];
      distance[to] = Math.min(distance[to], distance[from] + length);
    }
  }
  return distance;
}

it('settles each node that it is asked for, in any order and either direction', () => {
  const directions = fc.constantFrom('forward', 'backward');
  const property = fc.property(arcs, node, directions, fc.array(node), (rows, root, direction, goals) => {
    const request = { ...graphOf(rows), root, direction };
    const expected = bellmanFord(rows, root, direction);
    tree.start(request);
    for (const goal of goals) {
      expect(tree.growTo(goal)).toBe(expected[goal]);
      if (expected[goal] < Infinity) expect(sumAlong(request.weight, tree.path(goal))).toBe(expected[goal]);
    }
    expect([...tree.growWithin().distance.subarray(0, NODES)]).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 400 });
});

it('settles every node within a radius under a potential', () => {
  const property = fc.property(arcs, node, node, node, (rows, root, target, edge) => {
    const potential = Float64Array.from(bellmanFord(rows, target, 'backward'), (left) => left / 2);
    const expected = bellmanFord(rows, root, 'forward');
    const radius = Math.min(expected[edge] + potential[edge], 2 ** 40);
    const { distance } = tree.start({ ...graphOf(rows), root, direction: 'forward', potential }).growWithin(radius);
    const within = [...expected.keys()].filter((at) => expected[at] + potential[at] <= radius);
    expect(within.map((at) => distance[at])).toEqual(within.map((at) => expected[at]));
  });
  fc.assert(property, { seed: 2, numRuns: 400 });
});

it('stays exact where wide buckets would scan a graph again and again', () => {
  const count = 60;
  const light = Array.from({ length: count }, (_, from) =>
    Array.from({ length: count - from - 1 }, (_, jump) => [from, from + jump + 1, (jump + 1) ** 2]),
  ).flat();
  const heavy = Array.from({ length: 3 * light.length }, (_, arc) => [arc % count, 0, 1e9]);
  tree.start({ ...graphOf([...light, ...heavy], count), root: 0, direction: 'forward' }).growWithin();
  expect([...tree.distance.subarray(0, count)]).toEqual([...Array(count).keys()]);
});
