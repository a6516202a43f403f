import type { Path } from '../problem';
import { narrowToChains } from '../search/chains';
import type { Corridor } from '../search/corridor';

/**
 * The arcs of the paths that a search has met. Few of those paths meet the true limits, but between them they hold
 * nearly the best route, on a corridor a hundred times smaller.
 */
export class MetPaths {
  private readonly isMet: Uint8Array;

  constructor(arcCount: number) {
    this.isMet = new Uint8Array(arcCount);
  }

  add(path: Path): void {
    for (const arc of path) this.isMet[arc] = 1;
  }

  /** The part of a corridor of chains that has been met. */
  within(corridor: Corridor): Corridor {
    const { graph, arcs, chainStart } = corridor;
    const kept = new Uint8Array(graph.arcCount);
    for (let chain = 0; chain < kept.length; chain++) kept[chain] = this.isMet[arcs[chainStart![chain]]];
    return narrowToChains(corridor, kept);
  }
}
