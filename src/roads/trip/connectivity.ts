// Which nodes lead to which.
import type { Graph } from '../../network/graph';
import type { Adjacency, Travel } from './adjacency';

/** A set of nodes: 1 for each member. */
export interface Part {
  readonly has: Uint8Array;
  readonly size: number;
}

/** The nodes that the seeds lead to over arcs whose access is at most `worst`, the nearest first. */
export function flood(
  { first, members, farEnd }: Adjacency,
  access: Uint8Array,
  worst: number,
  seeds: readonly number[],
): { has: Uint8Array; nodes: number[] } {
  const has = new Uint8Array(first.length - 1);
  const nodes = [...seeds];
  for (const seed of seeds) has[seed] = 1;
  for (let i = 0; i < nodes.length; i++) {
    for (let slot = first[nodes[i]]; slot < first[nodes[i] + 1]; slot++) {
      const next = farEnd[members[slot]];
      if (has[next] || access[members[slot]] > worst) continue;
      has[next] = 1;
      nodes.push(next);
    }
  }
  return { has, nodes };
}

/**
 * Undefined if `source` leads to `target`. Otherwise the end that is shut into the smaller part: the two are searched
 * from by turns, since a place behind a restriction has little to visit and the other end has the whole map.
 */
export function cutOffEnd(graph: Graph, source: number, target: number): Travel | undefined {
  const { firstOut, firstIn, inArc, head, tail } = graph;
  if (source === target) return undefined;
  const [FROM_SOURCE, FROM_TARGET] = [1, 2];
  const marks = new Uint8Array(graph.nodeCount);
  const [reached, reaching] = [[source], [target]];
  [marks[source], marks[target]] = [FROM_SOURCE, FROM_TARGET];
  for (let i = 0; i < reached.length; i++) {
    if (i === reaching.length) return 'arriving';
    for (let arc = firstOut[reached[i]]; arc < firstOut[reached[i] + 1]; arc++) {
      if (marks[head[arc]] === FROM_TARGET) return undefined;
      if (!marks[head[arc]]) reached.push(head[arc]);
      marks[head[arc]] = FROM_SOURCE;
    }
    for (let slot = firstIn[reaching[i]]; slot < firstIn[reaching[i] + 1]; slot++) {
      const node = tail[inArc[slot]];
      if (marks[node] === FROM_SOURCE) return undefined;
      if (!marks[node]) reaching.push(node);
      marks[node] = FROM_TARGET;
    }
  }
  return 'leaving';
}

/** Like `flood`, from all the nodes of a large part. Taking them in order is several times quicker than spreading. */
export function floodFromPart(
  { first, members, farEnd }: Adjacency,
  access: Uint8Array,
  worst: number,
  part: Uint8Array,
): Uint8Array {
  const has = part.slice();
  const waiting: number[] = [];
  for (let seed = 0; seed < part.length; seed++) {
    for (let node = part[seed] ? seed : undefined; node !== undefined; node = waiting.pop()) {
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const next = farEnd[members[slot]];
        if (has[next] || access[members[slot]] > worst) continue;
        has[next] = 1;
        waiting.push(next);
      }
    }
  }
  return has;
}

/**
 * The largest strongly connected part over arcs whose access is at most `worst`, by Kosaraju's two searches
 * (Sharir 1981). It is empty where no two nodes lead to each other.
 */
export function largestPart({ leaving, arriving }: Record<Travel, Adjacency>, access: Uint8Array, worst: number): Part {
  const { first, members, farEnd } = arriving;
  const seen = new Uint8Array(first.length - 1);
  const queue = new Int32Array(seen.length);
  let [count, largestStart, size] = [0, 0, 0];
  for (const root of finishingOrder(leaving, access, worst).reverse()) {
    if (seen[root]) continue;
    const start = count;
    seen[(queue[count++] = root)] = 1;
    for (let i = start; i < count; i++) {
      for (let slot = first[queue[i]]; slot < first[queue[i] + 1]; slot++) {
        const next = farEnd[members[slot]];
        if (!seen[next] && access[members[slot]] <= worst) seen[(queue[count++] = next)] = 1;
      }
    }
    if (count - start > Math.max(1, size)) [largestStart, size] = [start, count - start];
  }
  const has = new Uint8Array(seen.length);
  for (let i = largestStart; i < largestStart + size; i++) has[queue[i]] = 1;
  return { has, size };
}

function finishingOrder({ first, members, farEnd }: Adjacency, access: Uint8Array, worst: number): Int32Array {
  const nodeCount = first.length - 1;
  const nextSlot = first.slice();
  const seen = new Uint8Array(nodeCount);
  const stack = new Int32Array(nodeCount);
  const order = new Int32Array(nodeCount);
  for (let root = 0, finished = 0; root < nodeCount; root++) {
    if (seen[root]) continue;
    seen[(stack[0] = root)] = 1;
    for (let depth = 0; depth >= 0;) {
      const node = stack[depth];
      if (nextSlot[node] === first[node + 1]) {
        order[finished++] = stack[depth--];
        continue;
      }
      const arc = members[nextSlot[node]++];
      if (!seen[farEnd[arc]] && access[arc] <= worst) seen[(stack[++depth] = farEnd[arc])] = 1;
    }
  }
  return order;
}
