// What a caller's own order or monoid sees of a trip, and what it gets back.
import { z } from 'zod';
import { roadNameOf, type Network } from '../../network/network';
import { textAt } from '../../network/texts';
import { stepsOf } from '../../roads/steps';
import type { Path } from '../../solve/problem';
import { Effort } from '../../solve/search/effort';
import { compilePlan, DEFAULT_SECONDS, type CompiledPlan } from '../compile/compiled-plan';
import { findColumn } from '../compile/quantities';
import { evaluateCourse } from '../evaluate/route';
import { STOP_REASONS } from '../explain/no-route';
import { planWarnings } from '../explain/route-notes';
import type { Route } from '../result';
import { planSchema } from '../schema';
import { setColumn } from '../trade-off/sets';

const { network, from, to, vehicle, load, roads, assumptions, timeLimit, memoryLimit } = planSchema.shape;
const via = z
  .array(z.strictObject({ at: from }))
  .max(100)
  .optional();

/** A plan's network, places and truck. Limits and times are for the caller's own weights to keep. */
export const tripSchema = z.strictObject({
  network,
  from,
  to,
  via,
  vehicle,
  load,
  roads,
  assumptions,
  timeLimit,
  memoryLimit,
});
export type Trip = z.infer<typeof tripSchema>;

/** One road in one direction, as a route drives it. */
export interface Road {
  readonly id: string;
  readonly name: string;
  /** The ids of its two nodes. */
  readonly from: string;
  readonly to: string;
  /** Its number in a route's `arcs`. */
  readonly arc: number;
  /** A numeric column. Where a place lies part of the way along the road, an amount is that of the part driven. */
  value(column: string): number;
  text(column: string): string;
}

export interface CustomResult<Weight> {
  /** `feasible` and `unknown` mean that the search was stopped, with routes and without. */
  status: 'optimal' | 'feasible' | 'infeasible' | 'unknown';
  routes: (Pick<Route, 'nodes' | 'arcs' | 'ways' | 'totals'> & { weight: Weight })[];
  method: string;
  reason: string;
  warnings: string[];
}

export class CustomTrip {
  readonly compiled: CompiledPlan;
  readonly effort: Effort;

  constructor(network: Network, trip: Trip) {
    this.effort = new Effort({ seconds: trip.timeLimit ?? DEFAULT_SECONDS, megabytes: trip.memoryLimit });
    this.compiled = compilePlan(network, trip);
  }

  /** Undefined for an arc of the trip's graph that stands for no road. */
  road(tripArc: number): Road | undefined {
    const { compiled } = this;
    const { network, trip } = compiled;
    if (trip.arcOf[tripArc] < 0) return undefined;
    const [{ arc, start, end }] = stepsOf(trip, [tripArc]);
    return {
      id: textAt(network.roadId, network.arcRoad[arc]),
      name: roadNameOf(network, network.arcRoad[arc]),
      from: textAt(network.nodeId, network.tail[arc]),
      to: textAt(network.nodeId, network.head[arc]),
      arc,
      value(column) {
        const { values, isPerPoint } = findColumn(compiled, column, 'road.value');
        return values[arc] * (isPerPoint ? 1 : end - start);
      },
      text: (column) => setColumn(network, column, 'road.text').cell(arc),
    };
  }

  result<Weight>(
    found: readonly { path: Path; weight: Weight }[],
    isProven: boolean,
    method: string,
  ): CustomResult<Weight> {
    const routes = found.map(({ path, weight }) => {
      const { nodes, arcs, ways, totals } = evaluateCourse(this.compiled, path, {});
      return { weight, nodes, arcs, ...(ways && { ways }), totals };
    });
    const warnings = planWarnings(this.compiled);
    const hasRoute = routes.length > 0;
    if (!isProven)
      return {
        status: hasRoute ? 'feasible' : 'unknown',
        routes,
        method,
        reason: STOP_REASONS[this.effort.stopped!],
        warnings,
      };
    const reason = hasRoute ? '' : 'No feasible route leads to the destination.';
    return { status: hasRoute ? 'optimal' : 'infeasible', routes, method, reason, warnings };
  }
}
