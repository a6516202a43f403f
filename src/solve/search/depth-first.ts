// The loop-free paths between two nodes, depth first.
import type { Graph } from '../../network/graph';

export interface Walk {
  /** The arcs by their tails, each node's in the order in which to try them. By default, the graph's own. */
  order?: Int32Array;
  /** Whether a path of `depth` arcs may go on by an arc that closes no loop. */
  mayTake(arc: number, depth: number, isOnPath: Uint8Array): boolean;
  onPath(path: number[]): void;
  /** Asked before every step. */
  goesOn(): boolean;
}

export function walkPaths(graph: Graph, source: number, target: number, walk: Walk): void {
  const { order, mayTake, onPath, goesOn } = walk;
  if (source === target) return onPath([]);
  const { nodeCount, firstOut, head, tail } = graph;
  const path: number[] = [];
  const nextSlots: number[] = [];
  const isOnPath = new Uint8Array(nodeCount);
  isOnPath[source] = 1;
  for (let node = source, slot = firstOut[source]; goesOn();) {
    if (slot === firstOut[node + 1]) {
      if (path.length === 0) return;
      isOnPath[node] = 0;
      node = tail[path.pop()!];
      slot = nextSlots.pop()!;
      continue;
    }
    const arc = order ? order[slot++] : slot++;
    if (isOnPath[head[arc]] || !mayTake(arc, path.length, isOnPath)) continue;
    if (head[arc] === target) onPath([...path, arc]);
    else {
      path.push(arc);
      nextSlots.push(slot);
      node = head[arc];
      isOnPath[node] = 1;
      slot = firstOut[node];
    }
  }
}
