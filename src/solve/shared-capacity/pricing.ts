// One truck's cheapest way when the capacities have prices.
import { solveRoute } from '../methods';
import type { Measure, Path } from '../problem';
import { narrowTo, wholeGraph } from '../search/corridor';
import type { Effort } from '../search/effort';
import { ShortestPathTree } from '../search/shortest-path-tree';
import { candidateOf } from './candidates';
import { priceOf, type Amounts, type Candidate, type Roads, type SharedProblem, type Trip } from './problem';
import { TimedArcs, type Arrivals } from './timed-arcs';

export interface Pricing {
  prices: Amounts;
  /** Counts the prices alone, to learn whether anything fits. */
  ignoresCost?: boolean;
  /** Searches on nominal values and guessed times only, and gives no floor. */
  isQuick?: boolean;
}

export interface Offer {
  /** Undefined if none was found. */
  candidate?: Candidate;
  /** The candidate's cost with the prices, and a value that no candidate's is below. */
  value: number;
  floor: number;
}

const MOST_GUESSES = 12;

export class Pricer {
  private readonly tree = new ShortestPathTree();
  private readonly timed: TimedArcs;
  private readonly guides = new Map<Roads, Map<number, Float64Array>>();
  private guideBytes = 0;
  private scratch = new Float64Array(0);

  constructor(
    private readonly problem: SharedProblem,
    private readonly effort: Effort,
  ) {
    this.timed = new TimedArcs(problem);
  }

  cheapest(index: number, pricing: Pricing): Offer {
    const trip = this.problem.trips[index];
    const best: Offer = { value: Infinity, floor: pricing.isQuick ? -Infinity : Infinity };
    const offer = (start: number, path: Path | undefined): Candidate | undefined => {
      const candidate = path && candidateOf(this.problem, index, start, path);
      const value = candidate ? (pricing.ignoresCost ? 0 : candidate.cost) + priceOf(candidate, pricing.prices) : NaN;
      if (value < best.value) Object.assign(best, { candidate, value });
      return candidate;
    };

    trip.starts.forEach(({ time, cost }, start) => {
      const fee = pricing.ignoresCost ? 0 : cost;
      if (start > 0 && fee + (this.guide(trip, pricing)?.[trip.source] ?? 0) >= best.value) return;
      if (trip.roads.duration) {
        const guesses: Arrivals = new Map();
        for (let round = 0; round < MOST_GUESSES; round++) {
          const { path, bound } = this.search(trip, pricing, this.guessedWeights(trip, pricing, time, guesses));
          const isOpen = offer(start, path) !== undefined;
          if (!path || (isOpen && (round > 0 || best.value <= (fee + bound) * (1 + 1e-12)))) break;
          if (!this.timed.learn(trip, time, path, guesses)) break;
        }
        if (pricing.isQuick) return;
      }
      const { path, bound } = this.search(trip, pricing, this.leastWeights(trip, pricing, time, best.value - fee));
      offer(start, path);
      best.floor = Math.min(best.floor, fee + bound);
    });
    return { ...best, floor: Math.min(best.floor, best.value) };
  }

  /**
   * Weights that no path of a priced cost up to `most` falls below. Such a path cannot have cost more than that before
   * an arc, and so cannot have driven for long.
   */
  leastWeights(trip: Trip, pricing: Pricing, time: number, most: number): Float64Array {
    const { roads } = trip;
    if (!roads.duration) return this.weights(roads, pricing);
    const [earliest, rest] = [this.timed.earliestArrivals(trip), this.guide(trip, pricing)];
    const spare = pricing.ignoresCost ? Infinity : most;
    return this.timed.addPrices(trip, pricing.prices, this.weights(roads, pricing), (arc) => {
      const longest = this.timed.longestDrive(roads, spare - (rest?.[roads.graph.tail[arc]] ?? 0));
      return [time + earliest.get(arc)!, time + Math.max(earliest.get(arc)!, longest)];
    });
  }

  private guessedWeights(trip: Trip, pricing: Pricing, time: number, guesses: Arrivals): Float64Array {
    const earliest = this.timed.earliestArrivals(trip);
    return this.timed.addPrices(trip, pricing.prices, this.weights(trip.roads, pricing), (arc) => {
      const guessed = time + (guesses.get(arc) ?? earliest.get(arc)!);
      return [guessed, guessed];
    });
  }

  /** Nominal costs with the prices that do not depend on the time. Valid until the next call. */
  weights({ graph, cost, uses }: Roads, { prices, ignoresCost }: Pricing): Float64Array {
    if (this.scratch.length < graph.arcCount) this.scratch = new Float64Array(graph.arcCount);
    const weight = this.scratch.subarray(0, graph.arcCount);
    if (ignoresCost) weight.fill(0);
    else weight.set(cost.nominal);
    for (const { capacity, arcs, amounts } of uses) {
      const price = this.problem.capacities[capacity].period ? 0 : prices.get(capacity);
      if (price) for (let index = 0; index < arcs.length; index++) weight[arcs[index]] += price * amounts[index];
    }
    return weight;
  }

  /** One uncertain sum is searched exactly. Any others count at their nominal values, so the bound still holds. */
  private search(trip: Trip, pricing: Pricing, weight: Float64Array): { path?: Path; bound: number } {
    const { roads, source, target } = trip;
    const { graph } = roads;
    const uncertain = pricing.isQuick ? undefined : uncertainPart(roads, pricing);
    if (uncertain && source !== target) {
      const problem = { graph, source, target, objective: { ...uncertain, nominal: weight.slice() }, limits: [] };
      const within = roads.closures && narrowTo(wholeGraph(problem), (arc) => weight[arc] < Infinity);
      const { paths, bound } = solveRoute(problem, { effort: this.effort, within });
      return { path: paths[0], bound: Math.max(0, bound) };
    }
    const potential = pricing.prices.size === 0 ? undefined : this.guide(trip, pricing);
    const bound = this.tree.start({ graph, weight, root: source, direction: 'forward', potential }).growTo(target);
    return { path: bound < Infinity ? this.tree.path(target) : undefined, bound };
  }

  /** The nominal cost from each state to the target, while a quarter of the memory lasts. */
  private guide({ roads, target }: Trip, { ignoresCost }: Pricing): Float64Array | undefined {
    if (ignoresCost) return undefined;
    const { graph, cost } = roads;
    if (!this.guides.has(roads)) this.guides.set(roads, new Map());
    const byTarget = this.guides.get(roads)!;
    if (!byTarget.has(target) && this.guideBytes < this.effort.bytes / 4) {
      this.tree.start({ graph, weight: cost.nominal, root: target, direction: 'backward' }).growWithin();
      byTarget.set(target, this.tree.distance.slice(0, graph.nodeCount));
      this.guideBytes += 8 * graph.nodeCount;
    }
    return byTarget.get(target);
  }
}

function uncertainPart({ cost, uses }: Roads, { prices, ignoresCost }: Pricing): Measure | undefined {
  if (cost.kind !== 'sum' && !ignoresCost) return cost;
  const use = uses.find(({ capacity, worst }) => worst && prices.get(capacity));
  if (!use?.worst || use.worst.kind === 'sum') return undefined;
  const { worst } = use;
  const price = prices.get(use.capacity)!;
  const priced = (values: Float64Array): Float64Array => values.map((value) => price * value);
  return worst.kind === 'product'
    ? { ...worst, first: priced(worst.first), second: priced(worst.second), both: priced(worst.both) }
    : { ...worst, deviation: priced(worst.deviation) };
}
