import type { Network } from '../../network/network';
import { textAt } from '../../network/texts';
import type { Path } from '../../solve/problem';
import { withCompiled, type CompiledPlan } from '../compile/compiled-plan';
import { stopLabel } from '../compile/windows';
import { boundCriteria } from '../criteria/families';
import { planWarnings } from '../explain/route-notes';
import { measureOf } from '../problem/measures';
import { scoreReference } from '../references/score';
import type { PlaceOnRoad, Result, Route } from '../result';
import type { Plan } from '../schema';
import { scoreRoute, solveTradeOff } from '../trade-off/trade-off';
import { solveForRoute } from './best-route';
import { supervise, type SolveControls } from './progress';

export type { SolveControls };

/** Answers a checked plan, after `preparePlan`. A plan that does not fit the network throws `InputError`. */
export function solvePlan(network: Network, plan: Plan, controls: SolveControls = {}): Result {
  const started = performance.now();
  return withCompiled(network, plan, controls.cancelled, (compiled) => solveCompiled(compiled, controls, started));
}

function solveCompiled(compiled: CompiledPlan, controls: SolveControls, started: number): Result {
  const { plan } = compiled;
  checkScores(compiled);
  const found = neverOpen(compiled) ?? (plan.tradeOff ? solveForFront : solveForRoute)(compiled, controls, started);
  const answer = withDoubtsOnLimits(found);
  const result = Object.assign(errorResult(''), answer);
  if (plan.references) result.references = plan.references.map((given) => scoreReference(compiled, given, controls));
  result.places = placesOf(compiled);
  result.warnings = [...planWarnings(compiled), ...result.warnings];
  result.solveMs = performance.now() - started;
  return result;
}

export function errorResult(reason: string): Result {
  return {
    status: 'error',
    value: null,
    bound: null,
    routes: [],
    nominal: null,
    summary: '',
    reason,
    remedies: [],
    obstacles: [],
    places: [],
    method: '',
    estimates: [],
    warnings: [],
    solveMs: 0,
  };
}

/** A rival that the search missed could put a route over its limit on regret. The bound holds either way. */
function withDoubtsOnLimits(answer: Partial<Result>): Partial<Result> {
  const doubtful = answer.routes?.flatMap(({ limits }) => limits).find(({ mayBeUnderstated }) => mayBeUnderstated);
  if (!doubtful) return answer;
  const doubt = `The limit on ${doubtful.label} is kept against every rival that was found, but a better rival may exist.`;
  return { ...answer, status: 'feasible', reason: `${answer.reason} ${doubt}`.trim() };
}

/** Faults in what is only scored are raised before the search, and with their own place in the plan. */
function checkScores(compiled: CompiledPlan): void {
  boundCriteria(compiled);
  compiled.plan.scoreBy?.forEach((quantity, index) => {
    if (!('criterion' in quantity)) measureOf(compiled, quantity, `scoreBy[${index}]`);
  });
}

function solveForFront(compiled: CompiledPlan, controls: SolveControls, started: number): Partial<Result> {
  const evaluate = (path: Path): Route => scoreRoute(compiled, path, controls).route;
  return solveTradeOff(compiled, {
    ...controls,
    onProgress: undefined,
    ...supervise(compiled.plan, controls, started, evaluate),
  });
}

export function neverOpen({ plan, windows }: CompiledPlan): Partial<Result> | undefined {
  const stop = windows.atStops.findIndex((list) => list?.length === 0);
  if (stop < 0) return undefined;
  const reason = `The window at ${stopLabel(plan, stop)} and the one for that place in "windows" are never open together.`;
  return { status: 'infeasible', reason };
}

export function placesOf({ network, trip }: Pick<CompiledPlan, 'network' | 'trip'>): PlaceOnRoad[] {
  return trip.places.map(({ point, node, roadName, snapMetres }) => ({
    point: [...point],
    ...(node >= 0 && { node: textAt(network.nodeId, node) }),
    road: roadName,
    snapMetres,
  }));
}
