import type { Point } from '../../../network/network';
import type { Route } from '../../result';
import type { CommonResult } from '../common';

/** One profile, scored. */
export interface ProfileScore {
  value: number;
  /** How often the level changes, and the sum of the jumps' heights: in bands, along a route. */
  changes: number;
  jumps: number;
  /** What it takes from the budget. */
  departure: number;
  /** Along a route. `late` is in minutes, and `risk` is there if the network has any. */
  drive?: { minutes: number; litres: number; risk?: number; late: number };
}

/** Segments in a row that have the same two levels and legal limit. */
export interface ProfileStretch {
  /** Along a route, in km. */
  start: number;
  end: number;
  level: number;
  current: number;
  /** Along a route: the legal limit in km/h, and the first named road of the stretch. */
  limit?: number;
  road?: string;
  /** On request. */
  line?: Point[];
}

export interface ProfileResult extends CommonResult {
  kind: 'profile';
  /** The new level of each segment. Along a route, its speed in km/h. */
  profile: number[];
  stretches: ProfileStretch[];
  revised: ProfileScore | null;
  /** The current or approved profile. */
  nominal: ProfileScore | null;
  /** The route, if the plan has one. */
  routes: Route[];
}
