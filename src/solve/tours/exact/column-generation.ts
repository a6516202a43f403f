// A bound by column generation (Desrochers, Desrosiers and Solomon 1992), closed by listing the tours within its gap.
import { closes, type Goal, valueOf } from '../goal';
import { Partition, partition, type PartitionLimits, pricedTours } from '../partition';
import type { PricedTour } from '../tour-pool';
import type { Workshop } from '../workshop';
import { Enumeration } from './enumeration';
import { Pricing, type Tail } from './pricing';
import { Work } from './work';

export interface ProofLimits extends PartitionLimits {
  /** Roughly, comparisons of labels. */
  steps: number;
}

/** How many tails a stop keeps. Each is used until it finds nothing more. */
const WIDTHS = [4, 24, Infinity];
const COLUMNS_AT_ONCE = 60;
/** What solving the programme again counts for in steps, for each pair of stops. */
const STEPS_PER_SOLVE = 100;

/** Improves the best plan, and gives a bound on the goal. `known` are good tours to start from. */
export function generateColumns(shop: Workshop, goal: Goal, known: readonly PricedTour[], limits: ProofLimits): number {
  const { model, best, effort } = shop;
  const { weights } = goal;
  const work = new Work(limits.steps, effort);
  const mostLateness = weights.lateness > 0 ? valueOf(goal, best.plan) : goal.mostLateness;
  const types = model.types.filter(({ count }) => count > 0);
  const pricings = types.map((type) => new Pricing(model, type, shop.geography.neighbours, weights.cost, mostLateness));
  const { bound, prices } = relax(shop, goal, pricings, known, work);
  if (!prices || closes(goal, best.plan, bound)) return bound;

  const value = valueOf(goal, best.plan);
  const room = value - bound - weights.unserved + 1e-7 * value;
  let tours: PricedTour[] = [];
  for (const pricing of pricings) {
    const more = new Enumeration(model, goal, pricing, prices, work).toursWithin(room);
    if (!more) return bound;
    tours = tours.concat(more);
  }
  return Math.max(bound, partition(shop, goal, tours, limits));
}

/** Solves the linear relaxation over all tours. It has prices only if it came to the end. */
function relax(
  shop: Workshop,
  goal: Goal,
  pricings: readonly Pricing[],
  known: readonly PricedTour[],
  work: Work,
): { bound: number; prices?: Float64Array } {
  const { model, best, effort } = shop;
  const master = new Partition(shop, goal, false);
  const negligible = 1e-6 / master.scale;
  let bound = 0;
  try {
    for (const tour of [...pricedTours(model, best), ...known]) master.add({ ...tour, lateness: 0 });
    for (let stage = 0; ;) {
      work.spend(STEPS_PER_SOLVE * model.stopCount ** 2);
      const solution = master.program.solve({ effort });
      if (!solution.prices) return { bound };
      const prices = solution.prices.map((price) => price / master.scale);
      // No plan gains more on the programme's value than if every vehicle drove its type's most gainful tour.
      let least = solution.bound / master.scale;
      let isImproved = false;
      for (const pricing of pricings) {
        const found = pricing.search(prices, work, WIDTHS[stage]);
        if (!found) return { bound };
        least += pricing.type.count * (found[0]?.reducedCost ?? 0);
        for (const tail of varied(found.filter(({ reducedCost }) => reducedCost < -negligible))) {
          master.add(tourOf(shop, pricing, tail));
          isImproved = true;
        }
      }
      const isExact = WIDTHS[stage] === Infinity;
      if (isExact) bound = Math.max(bound, least);
      if (isExact && !isImproved) return { bound: least, prices };
      if (closes(goal, best.plan, bound)) return { bound };
      stage = !isImproved ? stage + 1 : Math.min(stage, 1);
    }
  } finally {
    master.program.dispose();
  }
}

/** The cheapest tours are much alike, so only a few are taken for each first stop. */
function varied(tours: readonly Tail[]): Tail[] {
  const counts: number[] = [];
  const isFresh = ({ next }: Tail): boolean => (counts[next!.point] = (counts[next!.point] ?? 0) + 1) <= 3;
  return tours.filter(isFresh).slice(0, COLUMNS_AT_ONCE);
}

function tourOf({ model }: Workshop, { type }: Pricing, whole: Tail): PricedTour {
  const stops = [];
  let cost = type.fixedCost;
  for (let tail = whole; tail.next; tail = tail.next) {
    cost += type.cost[tail.point * model.pointCount + tail.next.point];
    if (tail !== whole) stops.push(tail.point);
  }
  return { type: type.index, stops, cost, lateness: 0 };
}
