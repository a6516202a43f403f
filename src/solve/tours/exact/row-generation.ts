// Scenario generation and path cuts (Agra et al. 2013): solve, check each tour, add what it broke, and solve again.
import type { Term } from '../../linear/linear-program';
import { Fleet } from '../fleet';
import { closes, type Goal } from '../goal';
import { worstLateness } from '../lateness';
import type { TypeModel } from '../model';
import type { Tour } from '../problem';
import { Vehicle } from '../vehicle';
import type { Workshop } from '../workshop';
import { ArcModel, termsOf } from './arc-model';
import { addScenario } from './scenario-rows';
import { shortestViolation } from './violation';

/** Beyond this many arcs a flow model proves nothing, and HiGHS is slow to notice the time limit. */
const MOST_ARCS = 12_000;

/** Improves the best plan, and gives a bound on the goal. Lateness is always priced by scenarios. */
export function generateRows(shop: Workshop, goal: Goal, usesScenarios: boolean): number {
  const { model, best, effort } = shop;
  if (model.types.length * model.stopCount ** 2 > MOST_ARCS) return 0;
  const arcs = new ArcModel(shop, goal);
  const rows = new RowGenerator(arcs, usesScenarios);
  let bound = 0;
  try {
    for (;;) {
      const solution = arcs.program.solve({ effort, start: arcs.valuesOf(best.plan.tours) });
      // The best plan is a solution, so "infeasible" can only come of rounding.
      if (solution.status === 'infeasible') return bound;
      bound = Math.max(bound, solution.bound / arcs.scale);
      const { values } = solution;
      if (!values) return bound;
      const tours = arcs.toursOf(values);
      best.offer(new Fleet(model, tours).toTourSet());

      if (solution.status !== 'optimal' || closes(goal, best.plan, bound)) return bound;
      if (!tours.map((tour) => rows.cutOff(tour, values)).includes(true)) return bound;
    }
  } finally {
    arcs.program.dispose();
  }
}

class RowGenerator {
  private readonly added = new Set<string>();
  private readonly countsLateness: boolean;

  constructor(
    private readonly arcs: ArcModel,
    private readonly usesScenarios: boolean,
  ) {
    const { goal, shop } = arcs;
    this.countsLateness = shop.model.isSoft && (goal.weights.lateness > 0 || goal.mostLateness < Infinity);
    if (usesScenarios || this.countsLateness) this.addScenario([], []);
  }

  /** Adds rows against what the model has wrong about a tour, and tells whether there were any. */
  cutOff(tour: Tour, values: Float64Array): boolean {
    const { model } = this.arcs.shop;
    const type = model.types[tour.type];
    const points = [type.start, ...tour.stops, type.end];
    if (!new Vehicle(model, type).assign(tour.stops, tour.stops.length)) {
      // HiGHS has tolerances, so a tour can slip through a scenario or a load that it already has. A cut always holds.
      const violation = shortestViolation(model, type, tour.stops);
      if (!violation) return this.addPathCut(type, points);
      const isAdded = this.usesScenarios && this.addScenario(violation.points, violation.delays);
      return isAdded || this.addPathCut(type, violation.points);
    }
    if (!this.countsLateness) return false;

    const { penalty, delays } = worstLateness(model, type, tour.stops);
    const lateness = this.arcs.lateness[tour.stops.at(-1)!];
    if (penalty <= values[lateness] || !this.isNew(['lateness', type.index, points])) return false;
    this.addScenario(points, delays);
    // Each tour has a budget of its own, which no one scenario can say: this row charges the tour when all of it is driven.
    const driven = termsOf(this.arcs.arcsOf(tour), () => -penalty);
    this.arcs.program.addRow([[lateness, 1], ...driven], { min: -penalty * tour.stops.length });
    return true;
  }

  private addScenario(points: readonly number[], delays: readonly number[]): boolean {
    const { pointCount } = this.arcs.shop.model;
    const legs = delays.map((share, at): Term => [points[at] * pointCount + points[at + 1], share]);
    const late = legs.filter(([, share]) => share > 0).sort(([a], [b]) => a - b);
    if (!this.isNew(late)) return false;
    addScenario(this.arcs, new Map(late), this.countsLateness);
    return true;
  }

  /** The tournament inequality: the forward arcs among the stops are too few to make the path. */
  private addPathCut(type: TypeModel, points: readonly number[]): boolean {
    if (!this.isNew(['path', type.index, points])) return false;
    const { stopCount } = this.arcs.shop.model;
    // Many tours share a depot, so only the path's own arc counts there.
    const forward = points.flatMap((from, first) =>
      points
        .slice(first + 1)
        .filter((to, skipped) => skipped === 0 || (from < stopCount && to < stopCount))
        .flatMap((to) => this.arcs.between(from, to, type)),
    );
    this.arcs.program.addRow(
      termsOf(forward, () => 1),
      { max: points.length - 2 },
    );
    return true;
  }

  private isNew(row: unknown): boolean {
    const key = JSON.stringify(row);
    return !this.added.has(key) && Boolean(this.added.add(key));
  }
}
