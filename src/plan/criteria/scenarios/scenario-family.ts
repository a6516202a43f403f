// Observed or simulated days: every scenario gives each road a value, and all are equally likely.
import type { TripGraph } from '../../../roads/trip';
import type { SolveOptions } from '../../../solve/incumbent';
import { solveRoute } from '../../../solve/methods';
import type { RouteProblem, Solution } from '../../../solve/problem';
import { largestExcess, missCount, tailMean } from '../../../solve/scenarios/criteria';
import { searchByPulse } from '../../../solve/scenarios/pulse';
import { regretHybrid, regretRanking } from '../../../solve/scenarios/regret-ranking';
import { findRivals, type Rivals } from '../../../solve/scenarios/rivals';
import { scenarioCondition } from '../../../solve/scenarios/scenario-condition';
import { searchScenarioLabels } from '../../../solve/scenarios/scenario-labels';
import { solveScenarios, type ScenarioMethod } from '../../../solve/scenarios/scenario-search';
import type { ScenarioCriterion, Scenarios } from '../../../solve/scenarios/scenarios';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { onTrip } from '../../problem/measures';
import { rivalProblem } from '../../problem/route-problem';
import type { Method } from '../../schema';
import type { BoundCriterion, Family } from '../family';
import { madeColumn } from '../made-column';
import { parameterFaults } from '../outcomes';
import type { ScenarioQuantity } from '../schema';
import { scenarioSet, type ScenarioSet } from './scenario-set';
import { scoreScenarios } from './score';
import { sourceFaults } from './source';

export const scenarioFamily: Family<ScenarioQuantity> = { faults, bind };

function faults(quantity: ScenarioQuantity, field: string): string[] {
  const { scenarios, target = -Infinity, cap = Infinity } = quantity;
  return [
    ...sourceFaults(scenarios, `${field}.scenarios`),
    ...parameterFaults(quantity, field, 'tail', {
      usedBy: ['cvar'],
      example: 'the worst share of scenarios, such as 0.05',
    }),
    ...parameterFaults(quantity, field, 'target', { usedBy: ['misses'], example: 'the total to keep within' }),
    ...parameterFaults(quantity, field, 'cap', { usedBy: ['misses'] }),
    ...(cap < target ? [`${field}.cap: it is below the target.`] : []),
  ];
}

function bind(compiled: CompiledPlan, quantity: ScenarioQuantity, field: string): BoundCriterion {
  const { criterion, tail = 1, target = Infinity } = quantity;
  const set = scenarioSet(compiled, quantity.scenarios, `${field}.scenarios`);
  const scenarios = scenariosOnTrip(compiled.trip, set);
  const count = set.names.length;
  const standIn = { ...madeColumn(`mean ${set.label}`, set.mean), unit: set.unit };
  const warnings = [...set.warnings];
  if (criterion === 'cvar' && tail * count < 1) {
    warnings.push(`${field}.tail: it covers less than one of the ${count} scenarios, so this CVaR is the worst case.`);
  }

  let found: Rivals | undefined;
  function rivals(effort = compiled.sideEffort()): Rivals {
    if (found) return found;
    found = findRivals(rivalProblem(compiled, quantity), scenarios, effort);
    if (!found.proven)
      warnings.push(`${field}: the best route of some scenarios is not proven, so regret may be understated.`);
    return found;
  }

  function judge(): ScenarioCriterion {
    if (criterion === 'misses') return missCount(count, target);
    if (criterion === 'cvar') return tailMean(count, tail);
    return largestExcess(criterion === 'regret' ? rivals().optima : new Float64Array(count));
  }

  function solve(problem: RouteProblem, options: SolveOptions, method: Method): Solution {
    if (criterion === 'mean') return solveRoute(problem, options);
    const search = (chosen: ScenarioMethod): Solution => solveScenarios(problem, scenarios, judge(), chosen, options);
    if (criterion !== 'regret') return search(criterion === 'misses' ? searchByPulse : searchScenarioLabels);
    const { paths, optima, proven } = rivals(options.effort);
    if (paths.length === 0) return { paths, bound: proven ? Infinity : 0, proven };
    const ranking = method === 'regret-ranking' ? regretRanking : method === 'regret-hybrid' ? regretHybrid : undefined;
    const solution = search(ranking?.(optima) ?? searchScenarioLabels);
    return { ...solution, proven: solution.proven && (proven || solution.paths.length === 0) };
  }

  return {
    standIn,
    columns: set.columns,
    warnings,
    solve,
    score: (steps, detail) => scoreScenarios(compiled, set, quantity, steps, { ...detail, rivals }),
    atMost(max) {
      if (criterion === 'mean')
        return [{ measure: { kind: 'sum', nominal: onTrip(compiled.trip, standIn) }, min: -Infinity, max }];
      return criterion === 'regret' && rivals().paths.length === 0 ? [] : [scenarioCondition(scenarios, judge(), max)];
    },
  };
}

function scenariosOnTrip({ arcOf, parts }: TripGraph, { values }: ScenarioSet): Scenarios {
  const share = new Float64Array(arcOf.length);
  for (let arc = 0; arc < share.length; arc++) if (arcOf[arc] >= 0) share[arc] = 1;
  for (const [arc, { start, end }] of parts) share[arc] *= end - start;
  return { values, row: arcOf.map((arc) => Math.max(0, arc)), share };
}
