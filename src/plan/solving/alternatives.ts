// A plan's `alternatives` and `overlap`, round any solver of one best route.
import { InputError } from '../../network/input-error';
import { stepsOf } from '../../roads/steps';
import type { TripGraph } from '../../roads/trip';
import { isFeasible, routeValue, type SolveOptions } from '../../solve/incumbent';
import type { Path, RouteProblem } from '../../solve/problem';
import { rankRoutes } from '../../solve/ranking/constrained-yen';
import { rankWithLimitedOverlap } from '../../solve/ranking/limited-overlap';
import { RANKERS } from '../../solve/ranking/rankers';
import { improvesOn, type Ranking, type RouteOracle } from '../../solve/ranking/ranking';
import type { CompiledPlan } from '../compile/compiled-plan';
import { boundCriterion } from '../criteria/families';
import { amountInWords } from '../display/wording';
import { Footprint, overlapSizes } from '../evaluate/overlap';
import { routeWarnings } from '../explain/route-notes';
import type { Route } from '../result';
import type { Plan } from '../schema';
import type { ObjectiveSolver } from './objective-solver';

/** The plan's routes, best first. */
export function findAlternatives(
  compiled: CompiledPlan,
  problem: RouteProblem,
  solver: ObjectiveSolver,
  options: SolveOptions,
): Ranking {
  const { network, plan, trip } = compiled;
  const count = plan.alternatives ?? 1;
  if (count === 1) return solver.solve(options);

  const oracle = oracleOf(compiled, problem, solver);
  const isPadded = (path: Path): boolean =>
    shortCuts(trip, path).some(
      (cut) => isFeasible(problem, cut) && !improvesOn(oracle.valueOf(path), oracle.valueOf(cut)),
    );
  const ranking = {
    ...options,
    count,
    identityOf: (path: Path) => identityOf(compiled, path),
    admits: (path: Path) => !network.map || !isPadded(path),
  };
  if (!limitsOverlap(plan)) return RANKERS[solver.method]?.(problem, ranking) ?? rankRoutes(problem, oracle, ranking);
  if (solver.method === 'directed-ranking')
    throw new InputError('method: directed-ranking handles one limit, and overlap adds another for each route.');

  const sizes = overlapSizes(compiled, plan.minimize!);
  const sharedWith = (path: Path): Float64Array => {
    const footprint = new Footprint(network, sizes, stepsOf(trip, path));
    const shared = new Float64Array(trip.arcOf.length);
    trip.arcOf.forEach((networkArc, arc) => {
      if (networkArc >= 0 && footprint.touches(networkArc)) shared[arc] = footprint.sharedBy(stepsOf(trip, [arc])[0]);
    });
    return shared;
  };
  return rankWithLimitedOverlap(problem, oracle, { ...ranking, share: plan.overlap!, sharedWith });
}

/** The method to report. What `auto` chose is the inner solver of constrained Yen, unless it lists routes itself. */
export function methodThatRan(plan: Plan, { method }: ObjectiveSolver): string {
  const isRanked = (plan.alternatives ?? 1) > 1 && !limitsOverlap(plan) && !RANKERS[method];
  return isRanked && (plan.method ?? 'auto') === 'auto' ? 'constrained-yen' : method;
}

/** The evaluated routes of `paths`, each after the first with its overlap. None passes unless it keeps every rule. */
export function withOverlaps(compiled: CompiledPlan, paths: readonly Path[], routes: Route[]): Route[] {
  if (routes.length < 2) return routes;
  const { network, plan, trip } = compiled;
  const sizes = overlapSizes(compiled, plan.minimize!);
  const better: Footprint[] = [];
  return routes.map((route, rank) => {
    const steps = stepsOf(trip, paths[rank]);
    const overlap = better.reduce((most, footprint) => Math.max(most, footprint.overlapOf(steps)), 0);
    better.push(new Footprint(network, sizes, steps));
    if (rank === 0) return route;

    const { value } = routes[rank - 1];
    const fault =
      route.violations[0]?.message ??
      (overlap > (plan.overlap ?? 1) + 1e-9 ? `overlaps a better one by ${overlap}` : undefined) ??
      (route.value < value - 1e-7 * Math.abs(value) ? 'beats the one before it' : undefined);
    if (fault) throw new Error(`The search returned an alternative that ${fault}.`);
    return { ...route, overlap: Math.min(overlap, plan.overlap ?? 1) };
  });
}

/** Whether routes are wanting, and what holds for an alternative that does not for the best route. */
export function alternativeWarnings(compiled: CompiledPlan, ranking: Ranking, routes: readonly Route[]): string[] {
  const { plan } = compiled;
  if ((plan.alternatives ?? 1) === 1) return [];
  const told = new Set<string>();
  const ownWarnings = routes.flatMap((route, rank) => {
    const fresh = routeWarnings(compiled, ranking.paths[rank], route).filter((warning) => !told.has(warning));
    for (const warning of fresh) told.add(warning);
    return rank === 0 ? [] : fresh.map((warning) => `Route ${rank + 1}: ${warning}`);
  });
  const loopFree = plan.revisits ? ['Alternatives are loop-free routes, so "revisits" has no effect.'] : [];
  return [...shortfallWarnings(plan, ranking), ...loopFree, ...ownWarnings];
}

function shortfallWarnings(plan: Plan, { paths, proven }: Ranking): string[] {
  const { alternatives = 1 } = plan;
  if (paths.length >= alternatives) return [];
  const count = `${paths.length} of the ${alternatives} routes asked for`;
  if (!proven) return [`Only ${count} ${paths.length === 1 ? 'was' : 'were'} found. There may be more.`];
  const overlap = limitsOverlap(plan) ? ` and shares at most ${amountInWords(100 * plan.overlap!)}% of each` : '';
  return [`Only ${count} ${paths.length === 1 ? 'exists' : 'exist'}: no other meets the plan${overlap}.`];
}

function oracleOf(compiled: CompiledPlan, problem: RouteProblem, solver: ObjectiveSolver): RouteOracle {
  const objective = compiled.plan.minimize!;
  const solve: RouteOracle['solve'] = (variant, options) => solver.solve(options, variant);
  if ('criterion' in objective) {
    const criterion = boundCriterion(compiled, objective);
    return { solve, valueOf: (path) => criterion.score(stepsOf(compiled.trip, path), {}).value };
  }
  return { solve, valueOf: (path) => routeValue(problem, path), floor: problem.objective };
}

/** A whole ring road is the same either way round. Part of a road is not: the two ways cover different stretches. */
function identityOf({ network, trip }: CompiledPlan, path: Path): string {
  const { tail, head, arcRoad } = network;
  return stepsOf(trip, path)
    .map(({ arc, start, end }) => (tail[arc] === head[arc] && end - start === 1 ? arcRoad[arc] : arc))
    .join();
}

function limitsOverlap({ overlap = 1 }: Plan): boolean {
  return overlap < 1;
}

/**
 * The path without one of its loops, for each loop that the turn rules let it skip. A junction of a map may be several
 * states, so a path that repeats no state can still round a block for nothing.
 */
function shortCuts({ graph, nodeOf, arcOf, legOf }: TripGraph, path: Path): Path[] {
  const follow = (start: Path, rest: Path): Path[] => {
    const cut = [...start];
    let state = graph.tail[path[start.length]];
    for (const wanted of rest) {
      let arc = graph.firstOut[state];
      while (arc < graph.firstOut[state + 1] && arcOf[arc] !== arcOf[wanted]) arc++;
      if (arc === graph.firstOut[state + 1]) return [];
      cut.push(arc);
      state = graph.head[arc];
    }
    return state === graph.head[path.at(-1)!] ? [cut] : [];
  };
  const leftAt = new Map<number, number[]>();
  return path.flatMap((arc, step) => {
    const node = nodeOf[graph.tail[arc]];
    if (node < 0 || arcOf[arc] < 0) return [];
    const earlier = (leftAt.get(node) ?? []).filter((visit) => legOf[path[visit]] === legOf[arc]);
    leftAt.set(node, [...earlier, step]);
    return earlier.flatMap((visit) => follow(path.slice(0, visit), path.slice(step)));
  });
}
