// Travel times that vary from road to road independently, each by a known distribution.
import { Recent } from '../../../roads/recent';
import type { Step } from '../../../roads/trip';
import { solveRoute } from '../../../solve/methods';
import type { MonoidMethod } from '../../../solve/stochastic/monoid-search';
import { randomTimeRules, solveRandomTimes, type TimeCriterion } from '../../../solve/stochastic/random-times';
import type { CompiledPlan } from '../../compile/compiled-plan';
import { amountInWords } from '../../display/wording';
import type { BoundCriterion, Family, Score } from '../family';
import { madeColumn } from '../made-column';
import { parameterFaults } from '../outcomes';
import { correlationDropped } from '../scenarios/derived-columns';
import { scenarioSet } from '../scenarios/scenario-set';
import type { DistributionQuantity } from '../schema';
import { randomTimes, ROUNDING_SHARE } from './grid';
import { outcomeColumn } from './outcome-column';
import { listedTimes, type RoadTimes } from './road-times';
import { scoreDistribution } from './score';
import { shapedTimes } from './shapes';
import { distributionFaults, type DistributionSource } from './source';

/** Chances much smaller than this are lost in the arithmetic. */
const LEAST_TAIL = 1e-6;

export const distributionFamily: Family<DistributionQuantity> = { faults, bind };

function faults(quantity: DistributionQuantity & { max?: number }, field: string): string[] {
  const { distribution, criterion, tail, max = 0 } = quantity;
  return [
    ...distributionFaults(distribution, `${field}.distribution`),
    ...parameterFaults(quantity, field, 'tail', {
      usedBy: ['quantile', 'cvar'],
      example: 'the worst share of days, such as 0.05',
    }),
    ...parameterFaults(quantity, field, 'deadline', { usedBy: ['late'], example: 'the total time to keep within' }),
    ...(criterion === 'quantile' && tail === 1 ? [`${field}.tail: a quantile needs a share below 1.`] : []),
    ...(tail !== undefined && tail < LEAST_TAIL ? [`${field}.tail: the least share is ${LEAST_TAIL}.`] : []),
    ...(criterion === 'late' && max > 1 ? [`${field}.max: it is a share of days, so write 5% as 0.05.`] : []),
  ];
}

function bind(compiled: CompiledPlan, quantity: DistributionQuantity, field: string): BoundCriterion {
  const { criterion: kind, tail = 1, deadline = 0 } = quantity;
  const roads = roadTimes(compiled, quantity.distribution, `${field}.distribution`);
  const times = randomTimes(compiled, roads, quantity.step, field);
  const warnings = [...roads.warnings];

  function score(steps: readonly Step[]): Score {
    const { mean, rounding, ...scored } = scoreDistribution(roads, quantity, steps, times.step);
    if (kind !== 'mean' && rounding > 2 * ROUNDING_SHARE * mean && warnings.length === roads.warnings.length) {
      const [step, added] = [times.step, rounding].map((amount) => amountInWords(amount, roads.unit, 2));
      warnings.push(
        `${field}.step: rounding up to steps of ${step} adds ${added} to a route's mean. A smaller step is less cautious.`,
      );
    }
    return scored;
  }

  const standIn = { ...madeColumn(`mean ${roads.name}`, roads.mean), unit: roads.unit };
  const shared = { standIn, columns: roads.columns, warnings, score };
  if (kind === 'mean') {
    return {
      ...shared,
      solve: (problem, options) => solveRoute(problem, options),
      atMost: (max) => [{ measure: { kind: 'sum', nominal: times.mean }, min: -Infinity, max }],
    };
  }
  const criterion: TimeCriterion = kind === 'late' ? { kind, deadline } : { kind, tail };
  return {
    ...shared,
    solve: (problem, options, method) => solveRandomTimes(problem, times, criterion, options, method as MonoidMethod),
    atMost: (max) => randomTimeRules(times, criterion, max),
  };
}

const recent = new Recent<RoadTimes>(2);

/** Kept from one solve to the next, and with them the shortest-path trees of their means. */
function roadTimes(compiled: CompiledPlan, source: DistributionSource, field: string): RoadTimes {
  if (typeof source === 'string')
    return recent.get(compiled.model, source, () => outcomeColumn(compiled, source, field));
  if ('shape' in source) return recent.get(compiled.model, [source, field], () => shapedTimes(compiled, source, field));
  const set = scenarioSet(compiled, source.scenarios, `${field}.scenarios`);
  const probability = 1 / set.values.length;
  return recent.get(set, field, () => ({
    name: set.label,
    unit: set.unit,
    columns: set.columns,
    warnings: [...set.warnings, correlationDropped(field)],
    ...listedTimes(set.mean.length, (arc) => set.values.map((values) => ({ value: values[arc], probability }))),
  }));
}
