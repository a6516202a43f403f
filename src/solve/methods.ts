import { enumerateDuals } from './budgeted/dual-enumeration';
import { enumeratePaths } from './budgeted/path-enumeration';
import { searchPrices } from './budgeted/price-search';
import { searchRobustLabels } from './budgeted/robust-label-search';
import { sweepThresholds } from './budgeted/threshold-sweep';
import { hasTimedRules, solveWithTimedRules } from './clock/timed-rules';
import { solveUnderConditions } from './conditions';
import { solveFromGiven } from './constrained/given-routes';
import { searchLabels } from './constrained/label-search';
import { labelSettingQueue } from './constrained/label-setting';
import { lagrangianBranching } from './constrained/lagrangian-branching';
import { nodeQueue } from './constrained/node-queue';
import { primalAdjacencyQueue } from './constrained/primal-adjacency';
import { complication, isPlain } from './constrained/shape';
import { thresholdQueues } from './constrained/threshold-queues';
import type { Manner } from './constrained/walk-pass';
import type { SolveOptions, Solver } from './incumbent';
import type { Measure, RouteProblem, Solution } from './problem';
import { alternateMethods, suitsAlternation } from './ranking/alternation';
import { enumerateDeviations } from './ranking/deviation-enumeration';
import { objectionToDirectedRanking, rankDirected } from './ranking/directed-ranking';
import { objectionToEnumeration } from './ranking/enumeration';
import { bestOnly } from './ranking/rankers';

interface Method {
  solve: Solver;
  /** True if it takes problems that are not plain: negative values, lower limits and rules on waiting. */
  isGeneral?: boolean;
  /** Why the method cannot solve a problem, if it cannot, as the end of a sentence that starts with its name. */
  objection?(problem: RouteProblem): string | undefined;
}

const measuresOf = ({ objective, limits }: RouteProblem): Measure[] => [
  objective,
  ...limits.map((limit) => limit.measure),
];
const hasProduct = (problem: RouteProblem): boolean => measuresOf(problem).some(({ kind }) => kind === 'product');
const oneFactorOnly = (problem: RouteProblem): string | undefined =>
  hasProduct(problem) ? 'handles one uncertain factor, and this plan has a product of two' : undefined;

const byLabels = (manner: Manner): Method => ({
  solve: (problem, options) => searchLabels(problem, options, manner),
  isGeneral: true,
});

const METHODS = {
  'price-search': { solve: searchPrices },
  'threshold-sweep': { solve: sweepThresholds, objection: oneFactorOnly },
  'robust-labels': { solve: searchRobustLabels, objection: oneFactorOnly },
  'dual-enumeration': {
    solve: enumerateDuals,
    objection: (problem) => (hasProduct(problem) ? undefined : 'needs a product of two uncertain factors'),
  },
  'path-enumeration': { solve: enumeratePaths },
  'label-setting': byLabels({ queue: labelSettingQueue }),
  'threshold-queues': byLabels({ queue: thresholdQueues }),
  'node-queue': byLabels({ queue: nodeQueue }),
  'primal-adjacency': byLabels({ queue: primalAdjacencyQueue }),
  'lagrangian-branching': {
    ...byLabels(lagrangianBranching),
    objection: (problem) =>
      problem.revisits && !isPlain(problem) ? 'lists loop-free routes, and this plan allows revisits' : undefined,
  },
  'deviation-enumeration': { solve: bestOnly(enumerateDeviations), objection: objectionToEnumeration },
  'directed-ranking': { solve: bestOnly(rankDirected), objection: objectionToDirectedRanking },
  'labels-and-deviations': { solve: bestOnly(alternateMethods), objection: objectionToEnumeration },
} satisfies Record<string, Method>;

export type MethodName = keyof typeof METHODS;

export function isRouteMethod(name: string): name is MethodName {
  return Object.hasOwn(METHODS, name);
}

export function objectionTo(name: MethodName, problem: RouteProblem): string | undefined {
  const { isGeneral, objection }: Method = METHODS[name];
  const beyond = isGeneral ? undefined : complication(problem);
  return beyond ? `cannot solve a plan with ${beyond}, unlike ${chooseMethod(problem)}` : objection?.(problem);
}

/** What `auto` runs. The measurements behind it are in docs/performance.md. */
export function chooseMethod(problem: RouteProblem): MethodName {
  if (!isPlain(problem)) return 'label-setting';
  return suitsAlternation(problem) ? 'labels-and-deviations' : 'price-search';
}

export function solveRoute(problem: RouteProblem, options: SolveOptions, name = chooseMethod(problem)): Solution {
  if (problem.conditions?.length) return solveUnderConditions(problem, options, (...rest) => solveRoute(...rest, name));
  const { solve } = METHODS[name];
  const solveWhole: Solver =
    hasTimedRules(problem) && isPlain(problem) ? (...request) => solveWithTimedRules(...request, solve) : solve;
  return problem.given ? solveFromGiven(problem, options, solveWhole) : solveWhole(problem, options);
}
