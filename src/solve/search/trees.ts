// The shortest-path trees that all solves on a thread share, so that no search allocates its own.
import { columnOn, markWithin, type Corridor } from './corridor';
import { ShortestPathTree } from './shortest-path-tree';

interface Trees {
  forward: ShortestPathTree;
  backward: ShortestPathTree;
  /** Kept apart, so that the trees of passing corridors do not push out those of whole graphs. */
  keptOnWholeGraphs: KeptTree[];
  keptOnCorridors: KeptTree[];
  inner?: Trees;
}

function newTrees(): Trees {
  return {
    forward: new ShortestPathTree(),
    backward: new ShortestPathTree(),
    keptOnWholeGraphs: [],
    keptOnCorridors: [],
  };
}

let shared = newTrees();

/** Runs searches on trees of their own. A callback that searches needs this, since its caller is still using the others. */
export function aside<T>(work: () => T): T {
  const outer = shared;
  shared = outer.inner ??= newTrees();
  try {
    return work();
  } finally {
    shared = outer;
  }
}

/** Valid until the next call. */
export function treeFromSource(
  { graph, source }: Corridor,
  weight: Float64Array,
  potential?: Float64Array,
  cutoff?: number,
): ShortestPathTree {
  return shared.forward.start({ graph, weight, root: source, direction: 'forward', potential, cutoff });
}

/** Valid until the next call. */
export function treeToTarget(
  { graph, target }: Corridor,
  weight: Float64Array,
  potential?: Float64Array,
  cutoff?: number,
): ShortestPathTree {
  return shared.backward.start({ graph, weight, root: target, direction: 'backward', potential, cutoff });
}

/** The least weight from each node to the target; infinite above `cutoff`. */
export function distancesToTarget(corridor: Corridor, weight: Float64Array, cutoff?: number): Float64Array {
  return treeToTarget(corridor, weight, undefined, cutoff).growWithin().distance.slice(0, corridor.graph.nodeCount);
}

/**
 * Finishes a search from the source, and marks the arcs through which some path weighs at most `cutoff`. Returns the
 * weight left from the nodes of those paths, valid until the next search.
 */
export function markFrom(
  fromSource: ShortestPathTree,
  corridor: Corridor,
  weight: Float64Array,
  cutoff: number,
  kept: Uint8Array,
): Float64Array {
  const reached = fromSource.growWithin(cutoff).distance;
  const toTarget = treeToTarget(corridor, weight, reached, cutoff).growWithin().distance;
  markWithin(corridor.graph, weight, reached, toTarget, cutoff, kept);
  return toTarget;
}

interface KeptTree {
  corridor: Corridor;
  column: Float64Array;
  tree: ShortestPathTree;
}

const KEPT_TREES = 4;

/**
 * The tree of a column to the target, as far as it has grown before. The nominal and the robust solve of a plan, and
 * the solves of a moving slider, all start from the same few trees. Valid until three others have been asked for.
 */
export function keptTreeToTarget(corridor: Corridor, column: Float64Array): ShortestPathTree {
  const { graph, target } = corridor;
  const trees = corridor.isWhole ? shared.keptOnWholeGraphs : shared.keptOnCorridors;
  const found = trees.findIndex(
    (kept) => kept.column === column && kept.corridor.graph === graph && kept.corridor.target === target,
  );
  let tree = found >= 0 ? trees.splice(found, 1)[0].tree : undefined;
  if (!tree) {
    tree = trees.length < KEPT_TREES ? new ShortestPathTree() : trees.shift()!.tree;
    tree.start({ graph, weight: columnOn(corridor, column), root: target, direction: 'backward' });
  }
  trees.push({ corridor, column, tree });
  return tree;
}
