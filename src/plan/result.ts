// The result format.
import type { Point } from '../network/network';
import type { Site } from '../roads/model/sites';
import type { Obstacle, Step } from '../roads/trip';
import type { KindResult } from './kinds/result';

export type * from './kinds/result';
export type { Site };

export type AnyResult = Result | KindResult;

/** `feasible` is a route not proven best; `unknown` is a search stopped before it had a route. */
export type Status = 'optimal' | 'feasible' | 'infeasible' | 'unbounded' | 'unknown' | 'error';

export interface Result {
  status: Status;
  /** The first route's value; null without a route. */
  value: number | null;
  /** No route that meets the plan has a lower value; null where there is no finite bound. */
  bound: number | null;
  routes: Route[];
  /** The best route with nothing uncertain, scored under the plan's uncertainty. */
  nominal: Route | null;
  /** False if the search for the nominal route ended without a proof, so that a better one may exist. */
  isNominalProven?: boolean;
  /** The plan's `references`, in order, scored under it. */
  references?: ScoredReference[];
  /** The two routes compared in one sentence. */
  summary: string;
  /** Why there is no route, or no proof. */
  reason: string;
  /** For an infeasible plan: single changes, each of which would give a route. */
  remedies: Remedy[];
  /** Where no single change is enough: changes that give a route when all are made. */
  jointRemedies?: Remedy[];
  /** Restrictions that leave no route, or that force the route off the one it would take without them. */
  obstacles: Obstacle[];
  /** The origin, stops and destination, as snapped to the network. */
  places: PlaceOnRoad[];
  /** The method that ran; `auto` is replaced by its choice. */
  method: string;
  /** How the figures were estimated, where they were. */
  estimates: string[];
  warnings: string[];
  solveMs: number;
}

export interface Route {
  /** The objective's worst value. */
  value: number;
  /** For a trade-off: the route's value on each axis. An interval is [low, high]; a set is its sorted members. */
  values?: (number | number[] | string[])[];
  nodes: string[];
  arcs: number[];
  /** On maps: the ids of the ways driven, in order. */
  ways?: string[];
  /** The nominal sum of each column. */
  totals: Record<string, number>;
  objective: Outcome;
  /** In the order of the plan's limits. */
  limits: LimitOutcome[];
  /** In the order of the plan's `scoreBy`. */
  scores?: Outcome[];
  /** The clock's own sum, without service, waits or breaks. */
  clock?: Outcome;
  /** The origin, stops, windows, driver breaks and destination, in order. Empty without a clock. */
  schedule: Visit[];
  /** The limits, windows and timed restrictions that the route breaks. Only a nominal route or a reference has any. */
  violations: Violation[];
  /** For an alternative: the largest share of one better route that it also drives. */
  overlap?: number;
  /** At a price on waiting: the waits when nothing goes badly, and what they add to `value`. */
  waiting?: { time: number; cost: number };
  /** When re-planning: how often the route leaves the given ones. */
  detours?: number;
  /** On maps with a dangerous load: sensitive sites within its impact radius, in the order they are passed. */
  sites?: Site[];
  /** On request: the line of each of `arcs`. */
  geometry?: Point[][];
  /** With `geometry`: the leg of each of `arcs`, and the shares of its length between which it is driven. */
  steps?: Step[];
}

export interface ScoredReference {
  name: string;
  /** Null if its arcs are no route of this network. */
  route: Route | null;
  /** The restrictions that it breaks at any hour. Timed ones are among the route's `violations`. */
  obstacles: Obstacle[];
  /** Stretches of its track that fit no road. */
  unmatched: { line: Point[]; kilometres: number }[];
  /** Why its figures may not compare with the others'. */
  notes: string[];
}

/** One quantity on one route. */
export interface Outcome {
  label: string;
  /** Empty where the network does not say. */
  unit: string;
  /** True for a chance or a ratio, where 1 is 100%. */
  isShare?: boolean;
  nominal: number;
  worst: number;
  /** The budget that applied, where it follows from a confidence level. */
  budget?: number;
  /** The roads that go badly in the worst case, the most costly first. */
  setbacks: Setback[];
  /** For a quantity with a criterion, `nominal` and `worst` both hold its value. This is what a nominal route minimises. */
  standIn?: { label: string; unit: string; value: number };
  distribution?: Distribution;
  /** For regret: the route that beats this one by most. Absent if none ever does. */
  rival?: Rival;
  /** For regret: true if a better rival may exist, so that the value may be too low. */
  mayBeUnderstated?: boolean;
}

/** What may happen on a route: values in rising order, each with its probability. */
export interface Distribution {
  label: string;
  unit: string;
  values: number[];
  probabilities: number[];
}

export interface Rival {
  /** The scenario in which it wins: its name, or a description. */
  scenario: string;
  /** In that scenario: the rival's sum, and the route's own. */
  value: number;
  routeValue: number;
  arcs: number[];
  /** On request: the line of each of `arcs`. */
  geometry?: Point[][];
}

export interface LimitOutcome extends Outcome {
  max?: number;
  min?: number;
  met: boolean;
}

export interface Setback {
  /** A position in the route's `arcs`. */
  step: number;
  arc: number;
  road: string;
  /** The share of the road's deviation that is used; for a product, one share per factor. */
  shares: number[];
  extra: number;
}

/** Times are on the plan's clock; after a dated departure, they are minutes since it. */
export interface Visit {
  kind: 'origin' | 'stop' | 'window' | 'break' | 'destination';
  label: string;
  point: Point;
  /** Arrival when nothing goes badly, and in the worst case. */
  earliest: number;
  latest: number;
  /** The wait for the window to open, when nothing goes badly. */
  wait: number;
  /** Service, or the length of a break. */
  duration: number;
  open?: number;
  close?: number;
  /** `close` less `latest`; negative when late. */
  slack?: number;
  /** After a dated departure: the same times as local times, such as "2027-03-02T09:30". */
  local?: { earliest: string; latest: string; open?: string; close?: string };
}

export interface Violation {
  kind: 'limit' | 'window' | 'closure';
  /** Such as "would miss its window at Stop 1 by 11 minutes in the worst case". */
  message: string;
  by?: number;
}

export interface Remedy {
  /** The field to change, as a path into the plan: ["limits", 0, "max"]. */
  path: (string | number)[];
  value: number | string;
  message: string;
  /** The message in US units, where that differs. It is rounded from the exact figures, so that it still works. */
  usMessage?: string;
}

export interface PlaceOnRoad {
  point: Point;
  /** A node id, where the place is at one. */
  node?: string;
  road: string;
  snapMetres: number;
}

/** The state of a running solve. */
export interface SolveProgress {
  elapsedMs: number;
  bound: number | null;
  /** The best route so far. */
  route?: Route;
  /** For the other kinds of plan: the best answer so far, each time it changes. */
  best?: KindResult;
}
