import { buildGraph, gather, type Graph } from '../../src/network/graph';
import type { Network } from '../../src/network/network';
import { timed } from './timing';

interface Workspace {
  distance: Float64Array;
  keys: Float64Array;
  nodes: Int32Array;
}

/**
 * Makes a timer for D, the unit of the speed figures: one full Dijkstra with a binary heap on typed arrays.
 * It shares no code with the solvers, so tuning them cannot move the unit.
 */
export function dijkstraTimer(network: Network, column: Float64Array): (source: number) => number {
  const { graph, order } = buildGraph(network.x.length, network.tail, network.head);
  return graphTimer(graph, gather(column, order));
}

export function graphTimer(graph: Graph, weight: Float64Array, anySource = 0): (source: number) => number {
  const workspace = {
    distance: new Float64Array(graph.nodeCount),
    keys: new Float64Array(graph.arcCount + 1),
    nodes: new Int32Array(graph.arcCount + 1),
  };
  for (let warmUp = 0; warmUp < 10; warmUp++) dijkstra(graph, weight, workspace, anySource);
  return (source) => timed(() => dijkstra(graph, weight, workspace, source)).ms;
}

/** Stale entries are skipped as they surface, which is quicker on roads than lowering keys in place. */
function dijkstra({ firstOut, head }: Graph, weight: Float64Array, workspace: Workspace, source: number): void {
  const { distance, keys, nodes } = workspace;
  distance.fill(Infinity);
  distance[source] = keys[0] = 0;
  nodes[0] = source;
  for (let size = 1; size > 0;) {
    const reached = keys[0];
    const node = nodes[0];
    const lastKey = keys[--size];
    let hole = 0;
    for (let child = 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && keys[child + 1] < keys[child]) child++;
      if (keys[child] >= lastKey) break;
      keys[hole] = keys[child];
      nodes[hole] = nodes[child];
      hole = child;
    }
    keys[hole] = lastKey;
    nodes[hole] = nodes[size];
    if (reached > distance[node]) continue;

    for (let arc = firstOut[node], end = firstOut[node + 1]; arc < end; arc++) {
      const next = head[arc];
      const key = reached + weight[arc];
      if (key >= distance[next]) continue;
      distance[next] = key;
      let slot = size++;
      for (let parent = (slot - 1) >> 1; slot > 0 && keys[parent] > key; slot = parent, parent = (slot - 1) >> 1) {
        keys[slot] = keys[parent];
        nodes[slot] = nodes[parent];
      }
      keys[slot] = key;
      nodes[slot] = next;
    }
  }
}
