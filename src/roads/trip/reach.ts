import type { Network } from '../../network/network';
import type { RoadRules } from '../rules/road-rules';
import { CLOSED, STOPS_ONLY } from '../rules/ruling';
import { adjacency, adjacencyOf, type Adjacency, type Travel } from './adjacency';
import { flood, floodFromPart, largestPart, type Part } from './connectivity';
import type { RoadGraph } from './road-graph';
import { accessAtSpot, arcBetween, arcsOfSpot, isSameSpot, nodesOfSpot, type Spot } from './spot';

/** The graph in which reach is judged: the truck's states and moves, or else plain nodes and arcs. */
interface Moves {
  readonly ofStates: boolean;
  readonly adjacent: Record<Travel, Adjacency>;
  readonly access: Uint8Array;
  /** 1 where a truck that is leaving can get to the main part, or one that is arriving can come from there. */
  readonly linked: Record<Travel, Uint8Array>;
}

const movesByGraph = new WeakMap<RoadGraph, Moves>();

/** Where a truck can get to, were all destination-only roads open to it. */
export class Reach {
  private readonly moves: Moves;

  constructor(
    private readonly network: Network,
    private readonly rules: RoadRules,
    private readonly roads: RoadGraph,
  ) {
    this.moves = movesByGraph.get(roads) ?? chooseMoves(network, rules, roads);
    movesByGraph.set(roads, this.moves);
  }

  linksToMain(spot: Spot, travel: Travel): boolean {
    return this.endsOf(spot, travel).some((end) => this.moves.linked[travel][end]);
  }

  leadsTo(from: Spot, to: Spot): boolean {
    const { network, rules, moves } = this;
    if (isSameSpot(from, to) || (this.linksToMain(from, 'leaving') && this.linksToMain(to, 'arriving'))) return true;
    const direct =
      arcBetween(network, from, to) ??
      arcsOfSpot(network, from, 'leaving').find((arc) => from.node >= 0 && network.arcRoad[arc] === to.road);
    if (direct !== undefined && rules.along(direct).access !== CLOSED) return true;
    // The search starts at an end that is cut off from the main part, where it has little to visit.
    const spots = { leaving: from, arriving: to };
    const [outward, inward]: Travel[] = this.linksToMain(from, 'leaving')
      ? ['arriving', 'leaving']
      : ['leaving', 'arriving'];
    const { has } = flood(moves.adjacent[outward], moves.access, STOPS_ONLY, this.endsOf(spots[outward], outward));
    return this.endsOf(spots[inward], inward).some((end) => has[end]);
  }

  /** The first states or nodes after leaving the spot, or the last before arriving. */
  private endsOf(spot: Spot, travel: Travel): number[] {
    const { network, rules, roads } = this;
    if (!this.moves.ofStates) return nodesOfSpot(network, rules, spot, travel);
    if (travel === 'arriving' && spot.node >= 0) return roads.statesAt(spot.node);
    const open = arcsOfSpot(network, spot, travel).filter((arc) => accessAtSpot(rules, spot, travel, arc) !== CLOSED);
    if (travel === 'leaving') return open.map((arc) => roads.stateAfter[arc]);
    return open.flatMap((arc) => roads.statesAt(network.tail[arc]).filter((state) => roads.mayTurn(state, arc)));
  }
}

/**
 * The main part is the largest in which every state leads to every other. A map with few loops has next to none,
 * since a truck cannot turn round on it; there, and where no turn is restricted, nodes serve in place of states.
 */
function chooseMoves(network: Network, rules: RoadRules, roads: RoadGraph): Moves {
  if (rules.turns.all.length > 0) {
    const { graph } = roads.movesUpTo(STOPS_ONLY);
    const [adjacent, access] = [adjacencyOf(graph), new Uint8Array(graph.arcCount)];
    const main = largestPart(adjacent, access, STOPS_ONLY);
    const outnumbers = (nodes: number): boolean => 2 * main.size > nodes;
    if (outnumbers(network.x.length) || outnumbers(mainNodes(network, rules).size))
      return linkedTo(main, adjacent, access, true);
  }
  return linkedTo(mainNodes(network, rules), adjacency(network), rules.access, false);
}

function mainNodes(network: Network, { access }: RoadRules): Part {
  return largestPart(adjacency(network), access, STOPS_ONLY);
}

function linkedTo(main: Part, adjacent: Moves['adjacent'], access: Uint8Array, ofStates: boolean): Moves {
  const floodFromMain = (travel: Travel): Uint8Array => floodFromPart(adjacent[travel], access, STOPS_ONLY, main.has);
  return {
    ofStates,
    adjacent,
    access,
    linked: { leaving: floodFromMain('arriving'), arriving: floodFromMain('leaving') },
  };
}
