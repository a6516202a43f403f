import type { Point } from '../../../network/network';
import type { Route } from '../../result';
import type { CommonResult } from '../common';

/** Its figures are for one truck. `value` includes the price of a later start. */
export interface SharedRoute extends Route {
  /** A position in the plan's `trips`. A trip of several trucks may have several routes. */
  trip: number;
  name: string;
  trucks: number;
  /** What one truck takes from each of the plan's capacities. */
  uses: number[];
  /** Whether it differs from the trip's own best route, and what it costs over that. */
  isRerouted: boolean;
  extra: number;
  /** Minutes by which it leaves later than asked. */
  postponed: number;
  /** Where the plan has times: as they are written for a planner. */
  times?: { depart: string; arrive: string };
}

/** One capacity in one of its periods. */
export interface CapacityLoad {
  /** A position in the plan's `capacities`. */
  capacity: number;
  /** With a period: which one, counted from 0, and its name, such as "07:00–08:00". */
  period?: number;
  when?: string;
  used: number;
  isOver: boolean;
}

export interface FleetRoutes {
  value: number;
  routes: SharedRoute[];
  /** By capacity, then in order of time. Periods that no truck uses are left out. */
  loads: CapacityLoad[];
}

export interface CapacityPlace {
  name: string;
  /** What it counts, such as "trucks" or "risk". */
  label: string;
  unit: string;
  max: number;
  /** Whether it counts on some roads only. */
  isLocal: boolean;
  polygon?: Point[];
  /** On request, for a capacity on some roads. */
  lines?: Point[][];
}

export interface SharedResult extends CommonResult {
  kind: 'shared';
  /** In the order of the trips. */
  routes: SharedRoute[];
  loads: CapacityLoad[];
  capacities: CapacityPlace[];
  /** Each truck on its own best route, heedless of the others. A route that is also in `routes` has no geometry here. */
  nominal: FleetRoutes | null;
  /** Without a plan: the routes found that overload least. */
  closest: FleetRoutes | null;
}
