// Routes for a fleet that shares capacities (García-Heredia, Molina, Laguna and Alonso-Ayuso 2021).
import type { Graph } from '../../network/graph';
import type { Measure, Path } from '../problem';

/** What trucks of one kind take from a capacity. No amount is negative. */
export interface Use {
  readonly capacity: number;
  readonly arcs: Int32Array;
  readonly amounts: Float64Array;
  /** Where the amounts are uncertain, a truck takes its own worst sum of this. Never for a capacity with a period. */
  readonly worst?: Measure;
}

/** The network as trucks of one kind may drive it. */
export interface Roads {
  readonly graph: Graph;
  /** Not negative. A truck costs its own worst sum. */
  readonly cost: Measure;
  readonly uses: readonly Use[];
  /** Per arc. It is needed where there are periods or closures. Trucks do not wait on the way. */
  readonly duration?: Float64Array;
  /** By arc: spans, from `start` up to `end`, in which it may not be entered. */
  readonly closures?: ReadonlyMap<number, readonly { start: number; end: number }[]>;
}

export interface Start {
  /** Not negative. */
  readonly time: number;
  readonly cost: number;
}

export interface Trip {
  readonly roads: Roads;
  readonly source: number;
  readonly target: number;
  /** Its trucks may take different routes. */
  readonly count: number;
  /** When a truck may leave. There is at least one, and the first is the cheapest. */
  readonly starts: readonly Start[];
}

export interface Capacity {
  readonly max: number;
  /** It holds afresh in each span of this length from time 0. An arc counts in the span in which it is entered. */
  readonly period?: number;
}

export interface SharedProblem {
  readonly trips: readonly Trip[];
  readonly capacities: readonly Capacity[];
}

/** By resource, which is a capacity in one of its periods. */
export type Amounts = Map<number, number>;

/** One way for one truck to make a trip. */
export interface Candidate {
  readonly trip: number;
  readonly start: number;
  readonly path: Path;
  readonly cost: number;
  readonly use: Amounts;
}

/** A candidate for each truck, in the order of the trips. */
export type Assignment = readonly Candidate[];

export function resourceAt({ capacities }: SharedProblem, capacity: number, time: number): number {
  const { period } = capacities[capacity];
  return capacity + (period ? capacities.length * periodAt(time, period) : 0);
}

/** A time that rounding left just short of a period's start counts as that start. */
export function periodAt(time: number, period: number): number {
  return Math.floor(time / period + 1e-9);
}

export function capacityOf({ capacities }: SharedProblem, resource: number): number {
  return resource % capacities.length;
}

export function maxOf(problem: SharedProblem, resource: number): number {
  return problem.capacities[capacityOf(problem, resource)].max;
}

export function addTo(amounts: Amounts, resource: number, amount: number): void {
  amounts.set(resource, (amounts.get(resource) ?? 0) + amount);
}

export function loadOf(trucks: Assignment): Amounts {
  const load: Amounts = new Map();
  for (const { use } of trucks) for (const [resource, amount] of use) addTo(load, resource, amount);
  return load;
}

export function costOf(trucks: Assignment): number {
  return trucks.reduce((sum, { cost }) => sum + cost, 0);
}

/** By how much each overloaded resource is over. */
export function excessOf(problem: SharedProblem, trucks: Assignment): Amounts {
  const excess: Amounts = new Map();
  for (const [resource, amount] of loadOf(trucks)) {
    const max = maxOf(problem, resource);
    if (amount > max * (1 + 5e-10)) excess.set(resource, amount - max);
  }
  return excess;
}

export function priceOf({ use }: Candidate, prices: Amounts): number {
  let price = 0;
  for (const [resource, amount] of use) price += amount * (prices.get(resource) ?? 0);
  return price;
}

/** Whether costs and uses are plain sums over arcs, as the arc model needs. */
export function isLinear({ trips, capacities }: SharedProblem): boolean {
  return trips.every(({ roads }) => isCertain(roads)) && capacities.every(({ period }) => !period);
}

export function isCertain({ cost, uses }: Roads): boolean {
  return cost.kind === 'sum' && uses.every(({ worst }) => !worst);
}
