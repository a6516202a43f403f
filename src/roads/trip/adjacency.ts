import { groupBy, type Graph } from '../../network/graph';
import type { Network } from '../../network/network';

/** The arcs out of each node or into it, and the node at the other end of each. */
export interface Adjacency {
  readonly first: Int32Array;
  readonly members: Int32Array;
  readonly farEnd: Int32Array;
}

export type Travel = 'leaving' | 'arriving';

const adjacencies = new WeakMap<Int32Array, Record<Travel, Adjacency>>();

export function adjacency({ tail, head, x }: Network): Record<Travel, Adjacency> {
  if (!adjacencies.has(tail)) {
    const [leaving, arriving] = [groupBy(tail, x.length), groupBy(head, x.length)];
    adjacencies.set(tail, { leaving: { ...leaving, farEnd: head }, arriving: { ...arriving, farEnd: tail } });
  }
  return adjacencies.get(tail)!;
}

export function adjacencyOf({ tail, head, firstOut, firstIn, inArc }: Graph): Record<Travel, Adjacency> {
  const members = new Int32Array(tail.length);
  for (let arc = 0; arc < members.length; arc++) members[arc] = arc;
  return {
    leaving: { first: firstOut, members, farEnd: head },
    arriving: { first: firstIn, members: inArc, farEnd: tail },
  };
}

export function arcsAt({ first, members }: Adjacency, node: number): number[] {
  const arcs: number[] = [];
  for (let slot = first[node]; slot < first[node + 1]; slot++) arcs.push(members[slot]);
  return arcs;
}
