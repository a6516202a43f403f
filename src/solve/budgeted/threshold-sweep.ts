// One deterministic problem for each threshold: Bertsimas and Sim (2003), applied to limits by Di Puglia Pugliese,
// Guerriero and Poss (2019) and to variable budgets by Pessoa, Di Puglia Pugliese, Guerriero and Poss (2015).
import { corridorOf, Incumbent, type SolveOptions } from '../incumbent';
import { withTolerance, type Limit, type Measure, type RouteProblem, type Solution } from '../problem';
import type { BudgetedMeasure, ConfidenceMeasure } from '../problem';
import { firstArcs, type Corridor } from '../search/corridor';
import { budgetForConfidence } from './confidence';
import { oneFactorAtPrice } from './price-interval';
import type { Linearisation } from './price-region';
import { searchPrices } from './price-search';

/** A robust sum at fixed prices: `offset` plus a sum with nothing uncertain, for paths that meet `limits`. */
export interface FixedPrices {
  offset: number;
  measure(): Measure;
  limits?: Limit[];
}

export function sweepThresholds(problem: RouteProblem, options: SolveOptions): Solution {
  const corridor = corridorOf(problem, options);
  return tryAllPrices(problem, options, (measure) => {
    if (measure.kind === 'budgeted') return budgetedThresholds(measure, corridor);
    return measure.kind === 'confidence' ? confidenceThresholds(measure, corridor) : undefined;
  });
}

/** Solves the problem for every combination of candidate prices. A measure without candidates is left as it is. */
export function tryAllPrices(
  problem: RouteProblem,
  options: SolveOptions,
  candidates: (measure: Measure) => Iterable<FixedPrices> | undefined,
): Solution {
  const incumbent = new Incumbent(problem, options);
  const choices = (measure: Measure): Iterable<FixedPrices> =>
    candidates(measure) ?? [{ offset: 0, measure: () => measure }];

  function* fixedLimits(limits: readonly Limit[]): Generator<Limit[]> {
    if (limits.length === 0) return yield [];
    const [{ measure, min, max }, ...others] = limits;
    for (const choice of choices(measure)) {
      const fixed = { measure: choice.measure(), min, max: withTolerance(max) - choice.offset };
      for (const rest of fixedLimits(others)) yield [fixed, ...(choice.limits ?? []), ...rest];
    }
  }

  const { effort, within } = options;
  for (const choice of choices(problem.objective)) {
    if (choice.offset > incumbent.cutoff) continue;
    const objective = choice.measure();
    for (const limits of fixedLimits(problem.limits)) {
      const fixed = { ...problem, objective, limits: [...limits, ...(choice.limits ?? [])] };
      const [path] = searchPrices(fixed, { effort, within, below: incumbent.value - choice.offset }).paths;
      if (path) incumbent.offer(path);
      if (effort.shouldStop()) return incumbent.solution(0);
    }
  }
  return incumbent.solution();
}

function* budgetedThresholds(measure: BudgetedMeasure, { arcs }: Corridor): Generator<FixedPrices> {
  const { deviation, size, budget } = measure;
  let steepest = Float64Array.from(arcs, (arc) => (size?.[arc] === 0 ? 0 : deviation[arc] / (size?.[arc] ?? 1)))
    .sort()
    .reverse();
  // Under a whole count of arcs every second threshold will do (Lee and Kwon 2014).
  if (!size && Number.isInteger(budget)) steepest = steepest.subarray(budget).filter((_, rank) => rank % 2 === 0);
  for (const price of new Set([0, ...steepest.reverse()])) {
    yield fixedPrices(measure, oneFactorAtPrice(measure, budget, price));
  }
}

function* confidenceThresholds(measure: ConfidenceMeasure, { arcs, graph }: Corridor): Generator<FixedPrices> {
  const prices = new Set([0, ...Float64Array.from(arcs, (arc) => measure.deviation[arc]).sort()]);
  for (let count = 0; count < graph.nodeCount; count++) {
    const limits: Limit[] = [{ measure: { kind: 'sum', nominal: measure.counted }, min: -Infinity, max: count }];
    const budget = budgetForConfidence(measure.confidence, count);
    for (const price of prices) yield { ...fixedPrices(measure, oneFactorAtPrice(measure, budget, price)), limits };
  }
}

export function fixedPrices({ nominal }: Measure, { offset, weights }: Linearisation): FixedPrices {
  return { offset, measure: () => ({ kind: 'sum', nominal: weights(firstArcs(nominal.length)) }) };
}
