import type { LinearSolver } from '../linear/linear-program';
import type { Effort } from '../search/effort';
import { Pool } from './candidates';
import { Pricer, type Offer, type Pricing } from './pricing';
import { capacityOf, costOf, excessOf, priceOf } from './problem';
import type { Amounts, Assignment, SharedProblem } from './problem';

export interface SharedOptions {
  effort: Effort;
  linear: LinearSolver;
  /** Told whenever the best plan or the bound improves. */
  onProgress?(best: Assignment | undefined, bound: number, nominal: Assignment): void;
}

/** A Lagrangian bound, with the prices and each trip's least priced cost from which it is summed. */
export interface PricedBound {
  prices: Amounts;
  floors: number[];
  bound: number;
}

/** Totals that differ by less than this share are taken as equal. */
export const TOTAL_TOLERANCE = 1e-9;

/** What the phases of a solve share: the candidates, the best plan and the bound. */
export class SearchState {
  readonly effort: Effort;
  readonly pool: Pool;
  readonly pricer: Pricer;
  /** Each trip's best way with the roads to itself. */
  readonly alone: Offer[] = [];
  nominal: Assignment = [];
  best: Assignment | undefined;
  value = Infinity;
  bound = 0;
  priced: PricedBound | undefined;
  /** The plan that overloads least. */
  closest: Assignment | undefined;
  /** Resources that are proven not to suffice together. */
  conflict: number[] = [];
  /** The least by which two plans' costs can differ: 1 where all costs are whole numbers, otherwise 0. */
  readonly step: number;
  private leastOverload = Infinity;
  private readonly units: number[];

  constructor(
    readonly problem: SharedProblem,
    readonly options: SharedOptions,
  ) {
    this.effort = options.effort;
    this.pool = new Pool(problem);
    this.pricer = new Pricer(problem, this.effort);
    const kinds = [...new Set(problem.trips.map(({ roads }) => roads))];
    this.step = Number(
      kinds.every(({ cost }) => cost.kind === 'sum' && cost.nominal.every(Number.isInteger)) &&
        problem.trips.every(({ starts }) => starts.every(({ cost }) => Number.isInteger(cost))),
    );
    const uses = kinds.flatMap((roads) => roads.uses);
    this.units = problem.capacities.map(({ max }, index) => {
      const amounts = uses.find(({ capacity, arcs }) => capacity === index && arcs.length > 0)?.amounts;
      return max || (amounts ? amounts.reduce((sum, amount) => sum + amount / amounts.length, 0) : 1);
    });
  }

  get isProven(): boolean {
    return this.bound >= this.value * (1 - TOTAL_TOLERANCE);
  }

  get isOver(): boolean {
    return this.isProven || this.effort.shouldStop();
  }

  /** The mean cost of a trip, to scale by. */
  get costUnit(): number {
    return this.alone.reduce((sum, { value }) => sum + value / this.alone.length, 0) || 1;
  }

  /** The amount against which an overload of the resource is measured. */
  unitOf(resource: number): number {
    return this.units[capacityOf(this.problem, resource)];
  }

  /** A trip's cheapest way at some prices, kept in the pool. If its own best pays nothing, it is still the best. */
  cheapest(trip: number, pricing: Pricing): Offer {
    const own = this.alone[trip];
    if (priceOf(own.candidate!, pricing.prices) === 0) {
      return pricing.ignoresCost ? { ...own, value: 0, floor: 0 } : own;
    }
    const offer = this.pricer.cheapest(trip, pricing);
    return { ...offer, candidate: offer.candidate && this.pool.add(offer.candidate) };
  }

  /** Returns whether the plan fits the capacities. */
  offer(trucks: Assignment): boolean {
    let overload = 0;
    for (const [resource, excess] of excessOf(this.problem, trucks)) overload += excess / this.unitOf(resource);
    if (overload < this.leastOverload) [this.closest, this.leastOverload] = [trucks, overload];
    if (overload > 0) return false;
    const value = costOf(trucks);
    if (value < this.value * (1 - 1e-12)) {
      [this.best, this.value] = [trucks.toSorted((a, b) => a.trip - b.trip), value];
      this.options.onProgress?.(this.best, Math.min(this.bound, value), this.nominal);
    }
    return true;
  }

  raiseBound(given: number): void {
    const bound = this.step ? Math.max(given, Math.ceil(given * (1 - 1e-7))) : given;
    if (!(bound > this.bound)) return;
    this.bound = bound;
    this.options.onProgress?.(this.best, Math.min(bound, this.value), this.nominal);
  }
}
