// The integer programme of García-Heredia et al. (2021) on some of each trip's arcs: a flow of whole trucks per trip.
// Arcs that follow each other without a choice share one variable.
import type { Term } from '../linear/linear-program';
import { sumAlong } from '../problem';
import { candidateOf, usesByArc } from './candidates';
import { CapacityModel, type ModelRequest } from './capacity-model';
import { addTo, type Amounts, type Candidate, type Trip } from './problem';
import type { SearchState } from './search-state';

interface Stretch {
  from: number;
  to: number;
  arcs: number[];
}

/** Only for a linear problem. The arcs must include those of the best plan. Plans that meet a closure are dropped. */
export function solveArcModel(state: SearchState, arcsOf: (trip: number) => Set<number>, request: ModelRequest): void {
  const { problem, pool } = state;
  const model = new CapacityModel(state, request);
  const start: Term[] = [];
  const flows = problem.trips.map((trip, index) => {
    const count = model.toPlace[index];
    const stretches = count > 0 ? stretchesOf(trip, arcsOf(index)) : [];
    const trucksOn = new Map<number, number>();
    const tally = (trucks: readonly Candidate[] = [], sign: number): void => {
      for (const truck of trucks) if (truck.trip === index) for (const arc of truck.path) addTo(trucksOn, arc, sign);
    };
    tally(state.best, 1);
    tally(request.fixed, -1);

    const balances = new Map<number, Term[]>();
    const variables = stretches.map(({ from, to, arcs }) => {
      const cost = sumAlong(trip.roads.cost.nominal, arcs) + (from === trip.source ? trip.starts[0].cost : 0);
      const variable = model.addChoice(index, cost, useOf(trip, arcs));
      balances.set(from, [...(balances.get(from) ?? []), [variable, 1]]);
      balances.set(to, [...(balances.get(to) ?? []), [variable, -1]]);
      start.push([variable, trucksOn.get(arcs[0]) ?? 0]);
      return variable;
    });
    for (const [node, terms] of balances) {
      const supply = node === trip.source ? count : node === trip.target ? -count : 0;
      model.program.addRow(terms, { min: supply, max: supply });
    }
    return { stretches, variables };
  });

  model.solve(state.best && start, (values) => {
    const trucks = flows.flatMap(({ stretches, variables }, index) => {
      const trip = problem.trips[index];
      const left = variables.map((variable) => Math.round(values[variable]));
      return Array.from({ length: model.toPlace[index] }, () => {
        const path = takePath(trip, stretches, left);
        const candidate = trip.starts.reduce<Candidate | undefined>(
          (open, _, later) => open ?? candidateOf(problem, index, later, path),
          undefined,
        );
        return candidate && pool.add(candidate);
      });
    });
    return trucks.every((truck) => truck !== undefined) ? trucks : undefined;
  });
}

function stretchesOf({ roads: { graph }, source, target }: Trip, arcs: Set<number>): Stretch[] {
  if (source === target) return [];
  const leaving = new Map<number, number[]>();
  const arriving = new Map<number, number>();
  for (const arc of arcs) {
    const [tail, head] = [graph.tail[arc], graph.head[arc]];
    if (head === source || tail === target || head === tail) continue;
    leaving.set(tail, [...(leaving.get(tail) ?? []), arc]);
    addTo(arriving, head, 1);
  }
  const isPassed = (node: number): boolean => arriving.get(node) === 1 && leaving.get(node)?.length === 1;
  return [...leaving].flatMap(([from, firsts]) => {
    if (isPassed(from)) return [];
    return firsts.flatMap((first) => {
      const stretch = [first];
      let to = graph.head[first];
      for (; isPassed(to); to = graph.head[stretch.at(-1)!]) stretch.push(leaving.get(to)![0]);
      return to === from ? [] : [{ from, to, arcs: stretch }];
    });
  });
}

function useOf({ roads }: Trip, arcs: readonly number[]): Amounts {
  const { first, members, capacity, amount } = usesByArc(roads);
  const use: Amounts = new Map();
  for (const arc of arcs) {
    for (const entry of members.subarray(first[arc], first[arc + 1])) addTo(use, capacity[entry], amount[entry]);
  }
  return use;
}

/** Takes one truck's path out of a flow, without the loops that the flow may hold. */
function takePath({ source, target }: Trip, stretches: readonly Stretch[], left: number[]): number[] {
  const driven: Stretch[] = [];
  for (let node = source; node !== target;) {
    const next = stretches.findIndex(({ from }, index) => from === node && left[index] > 0);
    left[next]--;
    node = stretches[next].to;
    const loop = driven.findIndex(({ from }) => from === node);
    if (loop < 0) driven.push(stretches[next]);
    else driven.length = loop;
  }
  return driven.flatMap(({ arcs }) => arcs);
}
