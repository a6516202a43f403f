// A bound on cost from the two-index flow relaxation with rounded capacity cuts (Laporte, Nobert and Desrochers 1985).
// It knows of time only which legs are of no use, so it is strong where windows are wide and column generation is slow.
import { LinearProgram, type Term } from '../../linear/linear-program';
import type { ToursModel } from '../model';
import { TOLERANCE } from '../problem';
import type { Workshop } from '../workshop';
import { isUsable } from './usable-legs';

const FIRST_NEIGHBOURS = 8;
const MOST_ROUNDS = 40;
const CUTS_AT_ONCE = 40;
const LARGEST_CUT = 120;

type Leg = { from: number; to: number; variable: number };

/** So many tours at least enter a set of stops. An unserved stop counts as a tour of its own. */
export interface CapacityCut {
  members: Set<number>;
  tours: number;
}

/** Among the plans that serve as many stops as the best. All types and depots are merged, at their cheapest. */
export function flowBound({ model, geography, best, linear, effort }: Workshop): {
  bound: number;
  binding: CapacityCut[];
} {
  const depot = model.stopCount;
  const size = depot + 1;
  const stops = [...Array(depot).keys()];
  const costs = mergedCosts(model, 1000 / (best.plan.cost || 1));
  const program = new LinearProgram(linear);
  const cuts: (CapacityCut & { row: number })[] = [];
  const legs = new Map<number, Leg>();
  const vehicles = model.types.reduce((sum, { count }) => sum + count, 0);

  // A row for leaving each point, one for entering each, and one for the unserved stops.
  for (let row = 0; row < 2 * size; row++)
    program.addRow([], row % size < depot ? { min: 1, max: 1 } : { max: vehicles });
  program.addRow([], { max: best.plan.unserved.length });
  const ones = (indices: number[]): Term[] => indices.map((index) => [index, 1]);
  for (const stop of stops) program.addVariable({}, ones([stop, size + stop, 2 * size]));
  const addLeg = (from: number, to: number): void => {
    const cost = costs[from * size + to];
    if (cost === Infinity || legs.has(from * size + to)) return;
    const within = cuts.filter(({ members }) => members.has(from) && members.has(to)).map(({ row }) => row);
    legs.set(from * size + to, {
      from,
      to,
      variable: program.addVariable({ cost }, ones([from, size + to, ...within])),
    });
  };
  for (const tour of best.plan.tours)
    [depot, ...tour.stops].forEach((from, at) => addLeg(from, tour.stops[at] ?? depot));
  for (const stop of stops) {
    for (const other of [depot, ...geography.neighbours[stop].subarray(1, FIRST_NEIGHBOURS + 1)]) {
      addLeg(stop, other);
      addLeg(other, stop);
    }
  }

  let bound = 0;
  let binding: CapacityCut[] = [];
  try {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const { bound: value, values, prices } = program.solve({ effort });
      if (!values || !prices) break;
      binding = cuts.filter(({ row }) => prices[row] !== 0);
      const inner = [...legs.values()].filter(({ from, to }) => from < depot && to < depot);
      const violated = violatedSets(
        model,
        inner.filter(({ variable }) => values[variable] > 1e-6),
        values,
      );

      // Each stop is entered once, so the legs not yet in the programme save at most the best reduced cost into each.
      const reduced = costs.map((cost, leg) => cost - prices[Math.floor(leg / size)] - prices[size + (leg % size)]);
      for (const { row, members } of cuts) {
        if (prices[row] !== 0)
          for (const from of members) for (const to of members) reduced[from * size + to] -= prices[row];
      }
      let saving = 0;
      for (const to of stops) {
        const from = stops.reduce((a, b) => (reduced[b * size + to] < reduced[a * size + to] ? b : a));
        saving += Math.max(0, -reduced[from * size + to]);
        if (reduced[from * size + to] < -1e-6) addLeg(from, to);
      }
      bound = Math.max(bound, value - saving);
      if (violated.length === 0 && saving < 1e-4) break;

      for (const { members, tours } of violated) {
        const within = [...legs.values()].filter(({ from, to }) => members.has(from) && members.has(to));
        const row = program.addRow(ones(within.map(({ variable }) => variable)), { max: members.size - tours });
        cuts.push({ row, members, tours });
      }
    }
  } finally {
    program.dispose();
  }
  return { bound: (bound / 1000) * (best.plan.cost || 1), binding };
}

/** Over the stops and then one depot. */
function mergedCosts(model: ToursModel, scale: number): Float64Array {
  const depot = model.stopCount;
  const costs = new Float64Array((depot + 1) ** 2).fill(Infinity);
  for (const type of model.types) {
    for (let leg = 0; leg < costs.length - 1; leg++) {
      const [tail, head] = [Math.floor(leg / (depot + 1)), leg % (depot + 1)];
      const [from, to] = [tail < depot ? tail : type.start, head < depot ? head : type.end];
      const cost = scale * (type.cost[from * model.pointCount + to] + (tail < depot ? 0 : type.fixedCost));
      if (cost < costs[leg] && isUsable(model, type, from, to)) costs[leg] = cost;
    }
  }
  return costs;
}

/** Sets of stops that too few tours enter. One is grown from each stop, by taking in what is most tied to it. */
function violatedSets(model: ToursModel, legs: readonly Leg[], flows: Float64Array): CapacityCut[] {
  const { stopCount, demands, types } = model;
  const capacities = demands.map(
    (_, measure) => Math.max(...types.map((type) => type.capacities[measure])) + 2 * TOLERANCE,
  );
  const touching = Array.from({ length: stopCount }, (): Leg[] => []);
  for (const leg of legs) for (const stop of [leg.from, leg.to]) touching[stop].push(leg);

  const found = new Map<string, CapacityCut & { excess: number }>();
  for (let seed = 0; seed < stopCount; seed++) {
    const members = new Set<number>();
    const ties = new Map([[seed, 0]]);
    const loads = demands.map(() => 0);
    let [inside, worst] = [0, { size: 0, tours: 0, excess: 0.02 }];
    while (ties.size > 0 && members.size < LARGEST_CUT) {
      const [stop, tie] = [...ties].reduce((a, b) => (b[1] > a[1] ? b : a));
      ties.delete(stop);
      members.add(stop);
      inside += tie;
      for (const { from, to, variable } of touching[stop]) {
        const other = from === stop ? to : from;
        if (!members.has(other)) ties.set(other, (ties.get(other) ?? 0) + flows[variable]);
      }
      // A stop that fits no vehicle is unserved, and so counts for one tour.
      demands.forEach((demand, measure) => (loads[measure] += Math.min(1, demand[stop] / capacities[measure])));
      const tours = Math.max(1, ...loads.map((load) => Math.ceil(load - 1e-12)));
      const excess = inside - (members.size - tours);
      if (excess > worst.excess + 1e-6) worst = { size: members.size, tours, excess };
    }
    const chosen = [...members].slice(0, worst.size).sort((a, b) => a - b);
    if (worst.size > 0) found.set(chosen.join(), { ...worst, members: new Set(chosen) });
  }
  return [...found.values()]
    .sort((a, b) => a.members.size / a.excess - b.members.size / b.excess)
    .slice(0, CUTS_AT_ONCE);
}
