// Hidden Markov map matching (Newson and Krumm 2009). A state is a place on an arc; its cost is that of a normal error
// of position, and a move's grows with the distance driven beyond the straight line. The paper also charges for
// driving less than that, which rewards detours, since noise lengthens the straight line.
import { sumAlong } from '../../solve/problem';
import { ShortestPathTree } from '../../solve/search/shortest-path-tree';
import type { Piece } from '../references/legs';
import { MOST_RELUCTANCE, type Candidate, type NearbyRoads } from './nearby-roads';

export interface State extends Candidate {
  /** The negative logarithm of the likeliest way here. */
  cost: number;
  previous?: State;
  /** The whole arcs driven since `previous`; absent if the truck kept to one road. */
  through?: number[];
}

/** Without it, noise near a junction reads as a trip up the side street and back. */
const TURN_ROUND_COST = 6;
/** Where two roads run side by side, a truck is likelier to keep to its street. */
const STREET_CHANGE_COST = 1;
/** States this much less likely than the best are not followed. */
const BEAM = 40;
/** Distance has a cost, so a route would stop short of its ends unless they counted for more. */
const END_WEIGHT = 6;
/** In kilometres. */
const AT_JUNCTION = 0.015;

export class Viterbi {
  private readonly tree = new ShortestPathTree();

  constructor(
    private readonly roads: NearbyRoads,
    private readonly noise: number,
  ) {}

  start(candidates: readonly Candidate[]): State[] {
    return candidates.map((candidate) => ({ ...candidate, cost: END_WEIGHT * this.errorCost(candidate) }));
  }

  /** The candidates that can be reached from `states`, whose point lies `straight` kilometres back. */
  advance(states: readonly State[], candidates: readonly Candidate[], straight: number): State[] {
    const { graph, lengths, efforts, roadOf, nameOf } = this.roads;
    const scale = 0.005 + 0.5 * this.noise + 0.1 * straight;
    const longest = 0.2 + 6 * this.noise + 3 * straight;
    const reached: State[] = candidates.map((candidate) => ({ ...candidate, cost: Infinity }));
    const least = likeliest(states).cost;

    for (const from of states.filter(({ cost }) => cost <= least + BEAM)) {
      const tree = this.tree.start({ graph, weight: efforts, root: graph.head[from.arc], direction: 'forward' });
      for (const to of reached) {
        const costOf = (driven: number, turns: number): number =>
          driven > longest ? Infinity : from.cost + (Math.abs(driven) - straight) / scale + turns * TURN_ROUND_COST;
        const offer = (cost: number, through?: number[]): void => {
          if (cost < to.cost) Object.assign(to, { cost, previous: from, through });
        };
        const isSameRoad = roadOf[to.arc] === roadOf[from.arc];
        if (isSameRoad) {
          const ahead = lengths[to.arc] * (to.share - (to.arc === from.arc ? from.share : 1 - from.share));
          // A standing truck seems to creep backwards.
          if (to.arc === from.arc && ahead > -4 * this.noise) offer(costOf(ahead, 0));
          if (to.arc !== from.arc) offer(costOf(Math.abs(ahead), 1));
        }
        const ends = (1 - from.share) * lengths[from.arc] + to.share * lengths[to.arc];
        if (tree.growTo(graph.tail[to.arc], MOST_RELUCTANCE * (longest - ends)) === Infinity) continue;
        const through = tree.path(graph.tail[to.arc]);
        const driven = ends + sumAlong(lengths, through);
        if (costOf(driven, 0) >= to.cost) continue;
        const [arcs, onward] = [
          [from.arc, ...through],
          [...through, to.arc],
        ];
        const turns = onward.filter((arc, at) => roadOf[arc] === roadOf[arcs[at]]).length;
        const changes = onward.filter((arc, at) => nameOf[arc] !== nameOf[arcs[at]]).length;
        offer(costOf(driven, turns) + changes * STREET_CHANGE_COST, through);
      }
    }
    return reached.filter(({ cost }) => cost < Infinity).map((to) => ({ ...to, cost: to.cost + this.errorCost(to) }));
  }

  /** The likeliest way to any of `states`, in the network's arcs. */
  piecesTo(states: readonly State[]): Piece[] {
    const ends = states.map((end) => ({ ...end, cost: end.cost + (END_WEIGHT - 1) * this.errorCost(end) }));
    const chain: State[] = [];
    for (let state: State | undefined = likeliest(ends); state; state = state.previous) chain.push(state);
    const pieces: Piece[] = [];
    for (const { arc, share, through, previous } of chain.reverse()) {
      const last = pieces.at(-1)!;
      if (!previous) pieces.push({ arc, start: share, end: share });
      else if (through) {
        last.end = 1;
        pieces.push(...through.map((whole) => ({ arc: whole, start: 0, end: 1 })), { arc, start: 0, end: share });
      } else if (arc === last.arc) last.end = Math.max(last.end, share);
      else {
        last.end = Math.max(last.end, 1 - share);
        pieces.push({ arc, start: 1 - last.end, end: share });
      }
    }
    return this.withTidyEnds(pieces).map((piece) => ({ ...piece, arc: this.roads.arcOf[piece.arc] }));
  }

  /** A route that starts or ends just short of a junction or past it does so at the junction. */
  private withTidyEnds(pieces: Piece[]): Piece[] {
    const isSlight = (arc: number, share: number): boolean =>
      share * this.roads.lengths[arc] <= Math.min(this.noise, AT_JUNCTION);
    const isSliver = ({ arc, start, end }: Piece): boolean => end - start < 1 && isSlight(arc, end - start);
    const kept = pieces.filter((piece, at) => !((at === 0 || at === pieces.length - 1) && isSliver(piece)));
    const [first, last] = [kept[0], kept.at(-1)];
    if (first && isSlight(first.arc, first.start)) first.start = 0;
    if (last && isSlight(last.arc, 1 - last.end)) last.end = 1;
    return kept.filter(({ start, end }) => end > start);
  }

  private errorCost({ distance }: Candidate): number {
    return (distance / this.noise) ** 2 / 2;
  }
}

function likeliest(states: readonly State[]): State {
  return states.reduce((best, state) => (state.cost < best.cost ? state : best));
}
