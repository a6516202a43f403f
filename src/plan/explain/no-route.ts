import { textAt } from '../../network/texts';
import { stepsOf } from '../../roads/steps';
import type { Obstacle } from '../../roads/trip';
import { cutOffEnd } from '../../roads/trip/connectivity';
import { steadyWeights } from '../../solve/constrained/tally';
import { sumAlong, type Path, type RouteProblem, type Solution } from '../../solve/problem';
import type { Effort, StopReason } from '../../solve/search/effort';
import type { CompiledPlan } from '../compile/compiled-plan';
import { stopLabel } from '../compile/windows';
import { amountInWords, listInWords } from '../display/wording';
import { releaseLargeColumns } from '../problem/kept-columns';
import type { Result, Route } from '../result';
import { explainInfeasible } from './explain-infeasible';
import { obstaclesToTrip } from './restrictions';

export const STOP_REASONS: Record<StopReason, string> = {
  time: 'The search reached its time limit. A larger timeLimit lets it go on.',
  memory: 'The search reached its memory budget. A larger memoryLimit lets it go on.',
  cancelled: 'The search was cancelled.',
};

const MOST_NODES_TOLD = 12;

/** Why a solve ended without a route. */
export function explainNoRoute(
  compiled: CompiledPlan,
  problem: RouteProblem,
  solution: Solution,
  nominal: Route | null,
  effort: Effort,
): Pick<Result, 'status' | 'reason'> & Partial<Result> {
  if (solution.cycle) return { status: 'unbounded', reason: describeCycle(compiled, problem, solution.cycle) };
  if (!solution.proven && effort.stopped) return { status: 'unknown', reason: STOP_REASONS[effort.stopped] };
  const { graph, stops } = compiled.trip;
  const cutOff = stops.findIndex((state, stop) => stop > 0 && cutOffEnd(graph, stops[stop - 1], state));
  if (cutOff > 0) {
    releaseLargeColumns(compiled.trip);
    const obstacles = obstaclesToTrip(compiled.network, compiled.request);
    const leg = `from ${stopLabel(compiled.plan, cutOff - 1)} to ${stopLabel(compiled.plan, cutOff)}`;
    const reason =
      obstacles.length > 0
        ? `No route leads ${leg}. In the way: ${listInWords(obstacles.map(describeObstacle))}.`
        : `No road leads ${leg}.`;
    return { status: 'infeasible', reason, obstacles };
  }

  const ban = nominal?.violations.find(({ kind }) => kind === 'closure');
  const inTheWay = ban ? ` The route without timed restrictions ${ban.message}.` : '';
  const explanation = explainInfeasible(compiled, effort.share(0.5, 1));
  const { reason, remedies } = explanation;
  if (solution.proven) return { ...explanation, status: 'infeasible', reason: reason + inTheWay };
  const hint = remedies.map(({ message }) => ` ${message}`).join('');
  const doubt = 'No route was found that keeps to the timed restrictions and driver breaks, though one may exist.';
  return { status: 'unknown', reason: doubt + inTheWay + hint, remedies };
}

function describeCycle({ network, trip }: CompiledPlan, { objective }: RouteProblem, cycle: Path): string {
  const nodes = stepsOf(trip, cycle).map(({ arc }) => textAt(network.nodeId, network.tail[arc]));
  const told = nodes.length > MOST_NODES_TOLD ? [...nodes.slice(0, MOST_NODES_TOLD), '…'] : nodes;
  const gain = amountInWords(-sumAlong(steadyWeights(objective), cycle), '', 6);
  return (
    `No route is the best: each turn of the loop ${[...told, nodes[0]].join(' → ')} lowers the value by ${gain}, and ` +
    'nothing limits the turns. Set revisits to false, or add a limit or a window that the loop uses up.'
  );
}

export function describeObstacle({ restriction, roadName, roadId, point }: Obstacle): string {
  const road = roadName ? `${roadName} (road ${roadId})` : `road ${roadId}`;
  return `${restriction} on ${road} at [${point.map((coordinate) => coordinate.toFixed(5)).join(', ')}]`;
}
