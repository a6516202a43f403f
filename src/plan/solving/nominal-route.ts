// The best route when nothing is uncertain. A slider's budget does not change it, so the last one found is kept.
import type { Graph } from '../../network/graph';
import { isFeasible, routeValue } from '../../solve/incumbent';
import { solveRoute } from '../../solve/methods';
import { withTolerance, type Path, type RouteProblem, type Solution } from '../../solve/problem';
import type { Effort } from '../../solve/search/effort';
import { nominalProblem } from '../problem/route-problem';

const lastProven = new WeakMap<Graph, { question: object; solution: Solution }>();

/** On a tie the robust route is also the nominal one, so that no difference is shown where there is none. */
export function findNominal(
  problem: RouteProblem,
  robust: Path | undefined,
  effort: Effort,
): { path: Path | undefined; proven: boolean } {
  const nominal = nominalProblem(problem);
  const { paths, proven } = solveOnce(nominal, effort);
  const [path] = paths;
  if (!path || !robust) return { path, proven };
  const isTie = routeValue(nominal, robust) <= withTolerance(routeValue(nominal, path));
  return { path: isTie && isFeasible(nominal, robust) ? robust : path, proven };
}

function solveOnce(nominal: RouteProblem, effort: Effort): Solution {
  // Each plan has a test for connectors of its own, but on one graph they all agree.
  const question = { ...nominal, clock: nominal.clock && { ...nominal.clock, isConnector: undefined } };
  const last = lastProven.get(nominal.graph);
  if (last && isSame(last.question, question)) return last.solution;
  const solution = solveRoute(nominal, { effort: effort.share(0.5, 0.2) });
  if (solution.proven) lastProven.set(nominal.graph, { question, solution });
  return solution;
}

/** Compares lists, maps and records by their contents. A column stands for itself. */
function isSame(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (!isContainer(first) || !isContainer(second)) return false;
  if (first instanceof Map && second instanceof Map) return isSame([...first], [...second]);
  const keys = Object.keys(first);
  return (
    keys.length === Object.keys(second).length && keys.every((key) => key in second && isSame(first[key], second[key]))
  );
}

function isContainer(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !ArrayBuffer.isView(value);
}
