import { graphOfSortedArcs } from '../../network/graph';
import type { Network } from '../../network/network';
import { GrowingArray } from '../../network/shared-arrays';
import { placesFor, Recent } from '../recent';
import { oppositeArcs } from '../road-references';
import type { RoadRules } from '../rules/road-rules';
import { CLOSED, CLOSED_AT_TIMES, OPEN, STOPS_ONLY, STOPS_ONLY_AT_TIMES } from '../rules/ruling';
import type { TurnTable } from '../rules/turns';
import { adjacency } from './adjacency';
import { largestPart, type Part } from './connectivity';
import type { Layer } from './trip-builder';
import { uTurnBans } from './u-turns';

const NO_HISTORY: readonly number[] = [];
const NO_HISTORIES: readonly number[][] = [];

/**
 * A map as one truck may drive it. A state is a node, together with as much of the way there as matters for the next
 * move: nothing at most junctions, the last arc where the truck may not turn round, and more along a via way.
 */
export class RoadGraph {
  /** The moves of through traffic. */
  readonly layer: Layer;
  /** States with a move that is banned at times. */
  readonly timedStates: number[];
  /** Per open arc: the state at its end, for a truck that started on it. */
  readonly stateAfter: Int32Array;
  private readonly firstState: Int32Array;
  private readonly lastArc: Int32Array;
  /** For the states that are part of the way through a turn restriction. */
  private readonly histories = new Map<number, number[]>();
  private readonly stateOfHistory = new Map<string, number>();
  private readonly opposite: Int32Array;
  private readonly access: Uint8Array;
  private readonly turns: TurnTable;
  private throughPart?: Part;

  /** After an arc that it `remembers`, the truck has a state of its own, and may not turn round. */
  constructor(
    private readonly network: Network,
    rules: RoadRules,
    remembers: (arc: number) => boolean,
  ) {
    this.access = rules.access;
    this.turns = rules.turns;
    this.opposite = oppositeArcs(network);
    this.stateAfter = new Int32Array(network.head.length).fill(-1);
    this.firstState = new Int32Array(network.x.length + 1);
    this.lastArc = this.addStates(remembers);
    this.layer = this.movesUpTo(STOPS_ONLY_AT_TIMES);
    this.timedStates = this.findTimedStates();
  }

  statesAt(node: number): number[] {
    const first = this.firstState[node];
    return Array.from({ length: this.firstState[node + 1] - first }, (_, i) => first + i);
  }

  /** The states that are part of the way through a turn restriction. */
  get turningStates(): Iterable<number> {
    return this.histories.keys();
  }

  /** The arcs that a truck in this state is known to have driven last. */
  history(state: number): readonly number[] {
    return this.histories.get(state) ?? (this.lastArc[state] < 0 ? NO_HISTORY : [this.lastArc[state]]);
  }

  /** Whether a truck in this state may ever turn into the arc. */
  mayTurn(state: number, arc: number): boolean {
    const last = this.lastArc[state];
    if (last < 0) return true;
    const history = this.histories.get(state);
    if (arc === this.opposite[last] && !(history && this.turns.prescribes(history, arc))) return false;
    return !history || this.turns.brokenBy(history, arc).every(({ ruling }) => ruling.access < STOPS_ONLY);
  }

  next(state: number, arc: number): number {
    const history = this.lastArc[state] < 0 ? undefined : this.histories.get(state);
    const longer = history && this.stateOfHistory.get(this.turns.relevantPart([...history, arc]).join());
    return longer ?? this.stateAfter[arc];
  }

  /** The largest part in which through traffic can get everywhere. */
  get throughNetwork(): Part {
    return (this.throughPart ??= largestPart(adjacency(this.network), this.access, CLOSED_AT_TIMES));
  }

  /** The moves along arcs whose access is at most `worst`. */
  movesUpTo(worst: number): Layer {
    const { access, firstState } = this;
    const { first, members } = adjacency(this.network).leaving;
    const nodeOf = new Int32Array(this.lastArc.length);
    let room = 0;
    for (let node = 0; node < first.length - 1; node++) {
      room += (firstState[node + 1] - firstState[node]) * (first[node + 1] - first[node]);
    }
    const [tail, head, arcOf] = [0, 1, 2].map(() => new Int32Array(room));
    let count = 0;
    for (let state = 0, node = 0; state < nodeOf.length; state++) {
      while (firstState[node + 1] <= state) node++;
      nodeOf[state] = node;
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const arc = members[slot];
        if (access[arc] > worst || !this.mayTurn(state, arc)) continue;
        tail[count] = state;
        head[count] = this.next(state, arc);
        arcOf[count++] = arc;
      }
    }
    // The pages of the room that is left over are never touched, and so take no memory.
    const graph = graphOfSortedArcs(nodeOf.length, tail.subarray(0, count), head.subarray(0, count));
    return { graph, nodeOf, arcOf: arcOf.subarray(0, count) };
  }

  /** Numbers the states by node, and returns the last arc of each, or -1. */
  private addStates(remembers: (arc: number) => boolean): Int32Array {
    const { access, firstState, stateAfter } = this;
    const { first, members } = adjacency(this.network).arriving;
    const historiesEndingIn = this.turnHistories();
    const lastArc = new GrowingArray<Int32Array>(Int32Array);
    const addState = (arc: number): number => {
      lastArc.push(arc);
      return lastArc.length - 1;
    };
    for (let node = 0; node < first.length - 1; node++) {
      let plain: number | undefined;
      for (let slot = first[node]; slot < first[node + 1]; slot++) {
        const arc = members[slot];
        if (access[arc] === CLOSED) continue;
        for (const history of historiesEndingIn.get(arc)?.values() ?? NO_HISTORIES) {
          const state = addState(arc);
          this.histories.set(state, history);
          if (history.length > 1) this.stateOfHistory.set(history.join(), state);
          else stateAfter[arc] = state;
        }
        if (stateAfter[arc] >= 0) continue;
        stateAfter[arc] = remembers(arc) ? addState(arc) : (plain ??= addState(-1));
      }
      firstState[node + 1] = lastArc.length;
    }
    return lastArc.view();
  }

  /** Each beginning of a turn restriction, by its last arc and then its text. */
  private turnHistories(): Map<number, Map<string, number[]>> {
    const byLastArc = new Map<number, Map<string, number[]>>();
    for (const { arcs } of this.turns.all) {
      for (let driven = 1; driven < arcs.length; driven++) {
        const [history, last] = [arcs.slice(0, driven), arcs[driven - 1]];
        byLastArc.set(last, (byLastArc.get(last) ?? new Map()).set(history.join(), history));
      }
    }
    return byLastArc;
  }

  private findTimedStates(): number[] {
    const { graph, arcOf } = this.layer;
    const timed = new Set<number>();
    for (let move = 0; move < arcOf.length; move++) if (this.access[arcOf[move]] !== OPEN) timed.add(graph.tail[move]);
    for (const [state, history] of this.histories) {
      const arcs = arcOf.subarray(graph.firstOut[state], graph.firstOut[state + 1]);
      if (arcs.some((arc) => this.turns.brokenBy(history, arc).length > 0)) timed.add(state);
    }
    return [...timed];
  }
}

const graphsByRules = new WeakMap<RoadRules, RoadGraph>();
const recentGraphs = new Recent<RoadGraph>(4, ({ layer }) => placesFor(layer.graph.arcCount));

/** Trucks and departure times that leave the same roads and turns open share one graph. */
export function roadGraph(network: Network, rules: RoadRules): RoadGraph {
  let graph = graphsByRules.get(rules);
  if (graph) return graph;
  const turns = rules.turns.all.map(({ arcs, only, ruling }) => [arcs, only, ruling.access]);
  const access: number[] = [];
  for (let arc = 0; arc < rules.access.length; arc++)
    if (rules.access[arc] !== OPEN) access.push(arc, rules.access[arc]);
  graph = recentGraphs.get(network, [access, turns], () => new RoadGraph(network, rules, uTurnBans(network, rules)));
  graphsByRules.set(rules, graph);
  return graph;
}
