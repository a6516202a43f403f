import type { Clock, Condition, Limit, Measure, RouteProblem, Window } from '../../solve/problem';
import { makeRoomFor } from '../../solve/search/trees';
import { BREAK_RULES } from '../compile/break-rules';
import type { CompiledPlan } from '../compile/compiled-plan';
import { requireNotNegative, sumColumns } from '../compile/quantities';
import { boundCriterion } from '../criteria/families';
import { capsIn } from '../criteria/scenarios/caps';
import { fieldName } from '../format/check';
import type { Objective, PlanLimit } from '../schema';
import { measureOf, onTrip, sumMeasure } from './measures';
import { givenRoutes } from './replan';
import { refuseUnsolvable } from './unsolvable';

/** What the solvers are asked for a plan, with `objective`, if any, as the quantity to minimise, or else its stand-in. */
export function routeProblem(compiled: CompiledPlan, objective?: Objective, field = 'minimize'): RouteProblem {
  const { plan, trip, preference } = compiled;
  makeRoomFor(trip.graph);
  const rules = (plan.limits ?? []).flatMap((limit, index) => rulesOf(compiled, limit, `limits[${index}]`));
  rules.push(...capsIn(plan).flatMap(({ limit, path }) => rulesOf(compiled, limit, fieldName(path))));
  const given = plan.replan && givenRoutes(compiled);
  const max = plan.replan?.maxDetours ?? Infinity;
  if (given && max < Infinity) rules.push({ measure: { kind: 'sum', nominal: given.detours }, min: -Infinity, max });
  const problem: RouteProblem = {
    graph: trip.graph,
    source: trip.stops[0],
    target: trip.stops.at(-1)!,
    objective: !objective
      ? { kind: 'sum', nominal: new Float64Array(trip.graph.arcCount) }
      : 'criterion' in objective
        ? { kind: 'sum', nominal: onTrip(trip, boundCriterion(compiled, objective, field).standIn) }
        : measureOf(compiled, objective, field, preference),
    limits: rules.filter((rule) => 'measure' in rule),
    conditions: rules.filter((rule) => 'holds' in rule),
    clock: clockOf(compiled),
    revisits: plan.revisits,
    given,
  };
  refuseUnsolvable(compiled, problem);
  return problem;
}

function rulesOf(compiled: CompiledPlan, limit: PlanLimit, field: string): (Limit | Condition)[] {
  if ('criterion' in limit)
    return limit.max < Infinity ? boundCriterion(compiled, limit, field).atMost!(limit.max) : [];
  return [{ measure: measureOf(compiled, limit, field), min: limit.min ?? -Infinity, max: limit.max ?? Infinity }];
}

/** What the rivals of a regret must meet: the whole plan, but for its limits on regret. */
export function rivalProblem(compiled: CompiledPlan, objective: Objective): RouteProblem {
  const limits = compiled.plan.limits?.filter((limit) => !('criterion' in limit && limit.criterion.endsWith('regret')));
  return routeProblem({ ...compiled, plan: { ...compiled.plan, limits }, preference: undefined }, objective);
}

/** The same problem with nothing uncertain. */
export function nominalProblem(problem: RouteProblem): RouteProblem {
  const certain = ({ nominal }: Measure) => ({ kind: 'sum', nominal }) as const;
  return {
    ...problem,
    objective: certain(problem.objective),
    limits: problem.limits.map((limit) => ({ ...limit, measure: certain(limit.measure) })),
    conditions: undefined,
    clock: problem.clock && { ...problem.clock, duration: certain(problem.clock.duration) },
  };
}

export function isCertain({ objective, limits, conditions, clock }: RouteProblem): boolean {
  if (conditions?.length) return false;
  return [objective, ...limits.map(({ measure }) => measure), clock?.duration].every(
    (measure) => !measure || measure.kind === 'sum',
  );
}

/** Undefined where no window or timed ban could bind, since the clock then only labels the route. */
function clockOf(compiled: CompiledPlan): Clock | undefined {
  const { plan, trip, clock, timeline, windows } = compiled;
  if (!clock) return undefined;
  requireNotNegative(compiled, sumColumns(compiled, clock, 'clock').nominal, 'clock.of', 'the clock');
  if (windows.entries.length === 0 && trip.closures.size === 0) return undefined;

  const byState = new Map<number, readonly Window[]>();
  const { firstIn } = trip.graph;
  const hasWindow = new Uint8Array(compiled.network.x.length);
  for (const node of windows.atNodes.keys()) hasWindow[node] = 1;
  for (let state = 0; windows.atNodes.size > 0 && state < trip.nodeOf.length; state++) {
    const node = trip.nodeOf[state];
    // On a map nothing leads to the other states at a leg's end, and a window there would only slow the search.
    if (node >= 0 && hasWindow[node] && (firstIn[state] < firstIn[state + 1] || trip.stops.includes(state))) {
      byState.set(state, windows.atNodes.get(node)!);
    }
  }
  windows.atStops.forEach((own, stop) => own && byState.set(trip.stops[stop], own));
  return {
    duration: sumMeasure(compiled, clock, 'clock'),
    depart: timeline.depart,
    windows: byState,
    stops: trip.stops,
    leg: trip.legOf,
    service: new Map(trip.stops.map((state, stop) => [state, plan.via?.[stop - 1]?.service ?? 0])),
    isConnector: (arc) => trip.arcOf[arc] < 0,
    closures: trip.closures,
    breaks: plan.breaks && BREAK_RULES[plan.breaks],
    waitingPrice: typeof plan.waiting === 'object' ? plan.waiting.price : plan.waiting === 'forbidden' ? Infinity : 0,
  };
}
