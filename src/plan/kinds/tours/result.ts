// The result of a plan of tours. Times are on the plan's clock.
import type { Point } from '../../../network/network';
import type { Obstacle, Step } from '../../../roads/trip';
import type { Rate } from '../../analysis/findings';
import type { CommonResult } from '../common';

/**
 * `optimal` is a proof over the legs: between two places, each truck takes its own cheapest roads. `value` is null if
 * no stop is served, and `bound` holds for plans that serve as many stops.
 */
export interface ToursResult extends CommonResult, Omit<ScoredTours, 'value'> {
  kind: 'tours';
  /** The best plan with no leg late, scored under the plan's budget. Null if the solve ended before it was sought. */
  nominal: ScoredTours | null;
  objective: Measure;
  clock: Measure & {
    budget: number;
    /** Where the clock tells the time of day: the minutes after midnight at which it shows 0. */
    origin?: number;
  };
  /** How the days behind `onTime` were drawn. */
  simulation?: string;
  /** While the legs are still being found: the share that is done. */
  legsDone?: number;
}

export interface Measure {
  label: string;
  /** Empty where the network does not say. */
  unit: string;
}

export interface ScoredTours {
  /** `cost`, `fixedCost` and `lateCost` together. */
  value: number;
  /** The objective's sum over all legs. */
  cost: number;
  fixedCost: number;
  /** The worst cost of passing soft deadlines. */
  lateCost: number;
  tours: ScoredTour[];
  unserved: Unserved[];
  /** The nominal sum of each column. */
  totals: Record<string, number>;
  /** The calls that are late in their own worst case, and the sum of each tour's worst total lateness. */
  lateCalls: number;
  lateness: number;
  /** Of simulated days: the share on which no call is late, and the mean share of calls that are on time. */
  onTime?: { days: Rate; calls: number };
}

export interface ScoredTour {
  /** The ids of its stops, in order. */
  stops: string[];
  /** The id of its row in `vehicles`, and that id with a number where the row has several. */
  vehicle: string;
  name: string;
  cost: number;
  fixedCost: number;
  totals: Record<string, number>;
  load: number;
  capacity?: number;
  /** The departure, each stop and the end. */
  calls: Call[];
  /** Leg `i` leads from call `i` to the next. None leads to the end of a tour that does not return. */
  legs: Leg[];
  /** The sum over the calls of the time past `close`: with no leg late, and in the worst case, with its cause. */
  lateness: { nominal: number; worst: number; lateLegs: LateLeg[] };
  /** The worst cost of passing soft deadlines, with its cause. */
  lateCost: { worst: number; lateLegs: LateLeg[] };
  /** Hard limits that it breaks, such as "would reach Mill 11 minutes late". Only a nominal tour has any. */
  violations: string[];
  /** What its driver should check on the roads. */
  warnings: string[];
}

export interface Call {
  kind: 'start' | 'stop' | 'end';
  /** Of a stop. */
  id?: string;
  label: string;
  point: Point;
  road: string;
  /** Arrival with no leg late, and in this call's worst case. At the start, both are the departure. */
  earliest: number;
  latest: number;
  /** The legs that run late in that worst case. */
  lateLegs: LateLeg[];
  /** For the window to open, with no leg late. */
  wait: number;
  service: number;
  open?: number;
  close?: number;
  /** `close` less `latest`; negative when late. */
  slack?: number;
  /** The cost of each unit of lateness, where `close` is soft. */
  lateCost?: number;
  demand: number;
  /** What is still on board on leaving. */
  load: number;
  /** After a dated departure: local times, such as "2027-03-02T09:30". */
  local?: { earliest: string; latest: string; open?: string; close?: string };
}

export interface Leg {
  cost: number;
  time: number;
  deviation: number;
  totals: Record<string, number>;
  /** On a network. */
  arcs?: number[];
  /** On request. */
  line?: Point[];
  steps?: Step[];
}

export interface LateLeg {
  /** A position in the tour's `legs`. */
  leg: number;
  extra: number;
}

export interface Unserved {
  id: string;
  label: string;
  point: Point;
  cause: 'off-map' | 'vehicle' | 'capacity' | 'road' | 'window' | 'shift' | 'fleet';
  reason: string;
  /** The restrictions that leave it without a road. */
  obstacles: Obstacle[];
}
