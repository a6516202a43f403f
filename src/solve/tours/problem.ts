// Delivery tours with windows that hold when some legs run late (Agra et al. 2013), as the solvers see them.
import type { LinearSolver } from '../linear/linear-program';
import type { Effort } from '../search/effort';
import type { HireCrew } from './heuristic/crew';

/** A time or a load may pass its limit by this much, so that rounding breaks no tie. */
export const TOLERANCE = 1e-6;

/**
 * Square matrices over the problem's points: the leg from `a` to `b` is at `a * pointCount + b`. No entry is negative,
 * and a leg that cannot be driven costs Infinity. They need not be symmetric, or obey the triangle inequality.
 */
export interface Legs {
  cost: Float64Array;
  /** Driving alone, without service. */
  time: Float64Array;
  /** What the leg takes in addition when it runs late. */
  deviation: Float64Array;
}

/** Vehicles that are alike. Each drives at most one tour, and one that stays at home costs nothing. */
export interface VehicleType {
  count: number;
  /** One limit for each array of `Stops.demands`. Infinity sets none. */
  capacities: readonly number[];
  /** Points. For a tour that ends at its last stop, give an end that is reached from everywhere for nothing. */
  start: number;
  end: number;
  /** It leaves at `shiftStart`, which is finite, and is back by `shiftEnd`, which may be Infinity. */
  shiftStart: number;
  shiftEnd: number;
  /** Makes `shiftEnd` soft, as `Stops.lateRate` does a window. */
  overtimeRate?: number;
  fixedCost: number;
  /** Types may share one object. */
  legs: Legs;
  /** By stop: 1 if this type may serve it. Absent, it may serve all. */
  serves?: Uint8Array;
}

/** By stop. */
export interface Stops {
  /** An array for each measure of load, such as weight and pallets. There may be none. */
  demands: readonly Float64Array[];
  service: Float64Array;
  /** Service starts from `open` to `close`, which may be -Infinity and Infinity. Waiting is free. */
  open: Float64Array;
  close: Float64Array;
  /** The penalty for each unit of time by which service starts after `close`. Infinity, the default, forbids it. */
  lateRate?: Float64Array;
}

/** Serve as many stops as possible, and among such plans take the least `cost` and `lateness`. */
export interface ToursProblem {
  /** Stop `i` is point `i`. The depots are the points after the stops. */
  stopCount: number;
  pointCount: number;
  stops: Stops;
  types: readonly VehicleType[];
  /** How many legs of each tour may run late, the first and last included. It may be fractional, or Infinity. */
  budget: number;
  /** Minimise lateness and only then cost. Otherwise their sum is minimised. */
  latenessFirst?: boolean;
}

export interface Tour {
  /** An index into `types`. */
  type: number;
  /** In the order of service, and never empty. */
  stops: number[];
}

export interface TourSet {
  tours: Tour[];
  /** In rising order. */
  unserved: number[];
  /** Of the legs, and the fixed costs. */
  cost: number;
  /** The sum of each tour's worst total penalty for soft deadlines. */
  lateness: number;
}

export interface ToursSolution extends TourSet {
  /** Serving nothing is always possible, so there is always an answer. `optimal` also proves that no plan serves more. */
  status: 'optimal' | 'feasible';
  /** No plan that serves as many stops has less `cost + lateness` or, with `latenessFirst`, less `lateness`. */
  bound: number;
  /** What gave the proof, or else `local-search`. */
  method: Exclude<ToursMethod, 'auto'>;
  /** Steps of the local search, over all threads. */
  iterations: number;
}

export const TOURS_METHODS = ['auto', 'local-search', 'set-partitioning', 'scenario-generation', 'path-cuts'] as const;
export type ToursMethod = (typeof TOURS_METHODS)[number];

export interface ToursOptions {
  /** The time limit and cancelling. Afterwards `effort.stopped` says whether either cut the solve short. */
  effort: Effort;
  /** From `loadLinearSolver`. */
  linear: LinearSolver;
  method?: ToursMethod;
  seed?: number;
  /** Told better plans as they are found, a few times a second at most. */
  onBest?(best: TourSet): void;
  /** A plan to start from, such as the nominal one. Stops that do not fit where it has them are placed anew. */
  start?: readonly Tour[];
  /** Brings in other threads. They make a solve quicker, and do not change an answer that ends by itself. */
  hireCrew?: HireCrew;
}
