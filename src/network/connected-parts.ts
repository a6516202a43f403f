import type { Network } from './network';

/** How many parts no road joins, whatever its direction, and the share of the nodes in the largest. */
export function connectedParts({ x, roadFrom, roadTo }: Network): { count: number; largestShare: number } {
  // Union-find, in which a root holds the size of its part, negated.
  const parent = new Int32Array(x.length).fill(-1);
  const rootOf = (node: number): number => {
    while (parent[node] >= 0) node = parent[node];
    return node;
  };
  let count = x.length;
  let largest = Math.min(1, count);
  for (let road = 0; road < roadFrom.length; road++) {
    const from = rootOf(roadFrom[road]);
    const to = rootOf(roadTo[road]);
    if (from === to) continue;
    const size = -parent[from] - parent[to];
    const root = parent[from] < parent[to] ? from : to;
    parent[from] = parent[to] = root;
    parent[root] = -size;
    largest = Math.max(largest, size);
    count--;
  }
  return { count, largestShare: largest / (x.length || 1) };
}
