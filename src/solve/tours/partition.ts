// The best plan that can be made of given tours, as a set partitioning problem (Balinski and Quandt 1964).
import { LinearProgram } from '../linear/linear-program';
import type { BestTours } from './best-tours';
import { Fleet } from './fleet';
import { closes, type Goal, scaleOf, valueOf } from './goal';
import type { ToursModel } from './model';
import type { PricedTour } from './tour-pool';
import type { Workshop } from './workshop';

export function tourValue({ weights }: Goal, { cost, lateness }: PricedTour): number {
  return weights.cost * cost + weights.lateness * lateness;
}

/** A row for each stop, then one for each type, one for the unserved stops and one for lateness. */
export class Partition {
  readonly program: LinearProgram;
  readonly scale: number;
  /** The variable of the first tour. Before it comes one for each stop, which leaves it unserved. */
  readonly firstTour: number;
  private readonly stopCount: number;
  private readonly unservedRow: number;

  constructor(
    { model, linear, best }: Workshop,
    private readonly goal: Goal,
    private readonly isInteger: boolean,
  ) {
    const stopCount = (this.stopCount = model.stopCount);
    const unservedRow = (this.unservedRow = stopCount + model.types.length);
    const program = (this.program = new LinearProgram(linear));
    this.scale = scaleOf(goal, best.plan);
    for (let stop = 0; stop < stopCount; stop++) program.addRow([], { min: 1, max: 1 });
    for (const { count } of model.types) program.addRow([], { max: count });
    program.addRow([], { max: goal.mostUnserved });
    program.addRow([], { max: goal.mostLateness });
    const cost = this.scale * goal.weights.unserved;
    for (let stop = 0; stop < stopCount; stop++) {
      program.addVariable(
        { cost },
        [stop, unservedRow].map((row) => [row, 1]),
      );
    }
    this.firstTour = stopCount;
  }

  add(tour: PricedTour): void {
    const terms = new Map([[this.stopCount + tour.type, 1]]);
    for (const stop of tour.stops) terms.set(stop, (terms.get(stop) ?? 0) + 1);
    if (tour.lateness > 0) terms.set(this.unservedRow + 1, tour.lateness);
    this.program.addVariable({ cost: this.scale * tourValue(this.goal, tour), isInteger: this.isInteger }, terms);
  }

  /** In the programme's scale. */
  reducedCost(tour: PricedTour, prices: Float64Array): number {
    let cost = this.scale * tourValue(this.goal, tour) - prices[this.stopCount + tour.type];
    for (const stop of tour.stops) cost -= prices[stop];
    return cost - prices[this.unservedRow + 1] * tour.lateness;
  }
}

export interface PartitionLimits {
  tours: number;
  nodes: number;
}

/** Offers the best plan of these tours and the present ones, and gives a bound on the goal over all such plans. */
export function partition(shop: Workshop, goal: Goal, pool: readonly PricedTour[], limits: PartitionLimits): number {
  const { model, best, effort } = shop;
  const present = pricedTours(model, best);
  const relaxed = sift(shop, goal, present, pool);
  if (!relaxed) return 0;
  const room = valueOf(goal, best.plan) - relaxed.bound;
  const useful = relaxed.ranked.filter(({ reducedCost }) => reducedCost < room);
  if (closes(goal, best.plan, relaxed.bound)) return relaxed.bound;
  // A plan with a tour that is left out is worth at least this.
  const beyond = relaxed.bound + (useful[limits.tours]?.reducedCost ?? room);

  const tours = [...present, ...useful.slice(0, limits.tours).map(({ tour }) => tour)];
  const master = new Partition(shop, goal, true);
  try {
    for (const tour of tours) master.add(tour);
    const start = tours.map((_, at) => [master.firstTour + at, Number(at < present.length)] as const);
    const { bound, values } = master.program.solve({ effort, start, maxNodes: limits.nodes });
    const chosen = tours.filter((_, at) => values && values[master.firstTour + at] > 0.5);
    best.offer(new Fleet(model, chosen).toTourSet());
    return Math.max(relaxed.bound, Math.min(beyond, bound < Infinity ? bound / master.scale : 0));
  } finally {
    master.program.dispose();
  }
}

export function pricedTours(model: ToursModel, best: BestTours): PricedTour[] {
  const { vehicles } = new Fleet(model, best.plan.tours);
  return vehicles.map(({ type, stops, cost, lateness }) => ({ type: type.index, stops, cost, lateness }));
}

const SIFTED_AT_ONCE = 300;

/** Solves the linear relaxation, taking in only the tours that its prices ask for, and ranks them all by reduced cost. */
function sift(
  shop: Workshop,
  goal: Goal,
  present: readonly PricedTour[],
  pool: readonly PricedTour[],
): { bound: number; ranked: { tour: PricedTour; reducedCost: number }[] } | undefined {
  const master = new Partition(shop, goal, false);
  const taken = new Set<PricedTour>();
  try {
    for (let wanted = present; ;) {
      for (const tour of wanted) master.add(tour);
      for (const tour of wanted) taken.add(tour);
      const { prices, bound } = master.program.solve({ effort: shop.effort });
      if (!prices) return undefined;
      const priced = pool.map((tour) => ({ tour, reducedCost: master.reducedCost(tour, prices) / master.scale }));
      const gainful = priced.filter(({ tour, reducedCost }) => reducedCost * master.scale < -1e-7 && !taken.has(tour));
      const ranked = (gainful.length > 0 ? gainful : priced).sort((a, b) => a.reducedCost - b.reducedCost);
      if (gainful.length === 0) return { bound: bound / master.scale, ranked };
      wanted = ranked.slice(0, SIFTED_AT_ONCE).map(({ tour }) => tour);
    }
  } finally {
    master.program.dispose();
  }
}
