// One search whose labels carry every robust sum, condition and clock of a problem.
import { corridorOf, Incumbent, type SolveOptions } from '../incumbent';
import { labelRules, narrowByConditions, upperLimits, type LabelManner, type LabelPass } from '../label-rules';
import type { RouteProblem, Solution } from '../problem';
import { searchBestFirst } from '../search/best-first';
import { columnOn, inProblemArcs, type Corridor } from '../search/corridor';
import type { Effort } from '../search/effort';
import { allRiders, type Rider } from '../search/rider';
import { nominalCorridor } from './nominal-corridor';
import { remainingAfter, robustSumRider } from './robust-labels';

/** Needs one factor in every measure. */
export function searchRobustLabels(problem: RouteProblem, options: SolveOptions): Solution {
  const incumbent = new Incumbent(problem, options);
  return incumbent.solution(robustLabelPass(options)(problem, incumbent, {}));
}

export function robustLabelPass(options: SolveOptions): LabelPass {
  return (problem, incumbent, manner) => {
    const { objective } = problem;
    const start = nominalCorridor(corridorOf(problem, options), objective.nominal, upperLimits(problem), incumbent);
    const corridor = start && narrowByConditions(problem, start, (path) => incumbent.offer(path), options.effort);
    if (!corridor) return Infinity;
    if (objective.kind === 'product') manner = { ...manner, avoidLoops: true, withoutDominance: true };
    const riders =
      objective.kind === 'sum' || objective.kind === 'product'
        ? []
        : [robustSumRider(objective, () => incumbent.cutoff, remainingAfter(corridor, objective.nominal))];
    return searchUnderRules(problem, corridor, incumbent, { ...manner, riders }, options.effort);
  };
}

/** Offers the incumbent the paths of a corridor by their nominal cost, and returns a bound on the rest. */
export function searchUnderRules(
  problem: RouteProblem,
  corridor: Corridor,
  incumbent: Incumbent,
  { riders = [], clock, ...manner }: LabelManner & { riders?: Rider[]; clock?: Rider },
  effort: Effort,
): number {
  const rules = labelRules(problem, corridor, effort, clock);
  const rider = allRiders([...rules.riders, ...riders]);
  const onPath = (path: number[]): number => {
    incumbent.offer(inProblemArcs(corridor, path));
    return incumbent.cutoff;
  };
  const cost = columnOn(corridor, problem.objective.nominal);
  return searchBestFirst({ corridor, cost, ...rules, rider, ...manner, cutoff: incumbent.cutoff, onPath }, effort);
}
