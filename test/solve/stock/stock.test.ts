import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { LinearProgram } from '../../../src/solve/linear/linear-program';
import { Effort } from '../../../src/solve/search/effort';
import { worstDemand } from '../../../src/solve/stock/adversary';
import { solveStock } from '../../../src/solve/stock/scenario-generation';

const solver = await loadLinearSolver();

const halves = (max: number) => fc.integer({ min: 0, max: 2 * max }).map((count) => count / 2);
const problems = (maxLength: number) =>
  fc.record({
    steps: fc
      .array(
        fc.record({
          demand: halves(6),
          deviation: fc.constantFrom(0, 1, 1, 2, Math.PI),
          capacity: fc.constantFrom(Infinity, Infinity, 0, 3),
          storageCost: halves(3),
          backlogCost: halves(5),
          deliveryCost: fc.constantFrom(0, 0, 1),
          period: fc.nat(2),
          opening: fc.constantFrom(undefined, undefined, undefined, 0, 4, -1),
        }),
        { minLength: 1, maxLength },
      )
      .map(([first, ...rest]) => [{ ...first, opening: first.opening ?? 0 }, ...rest]),
    budget: fc.constantFrom(0, 0.5, 1, 1.25, 2, 3, 9),
    falls: fc.boolean(),
    supply: fc.constantFrom(Infinity, 5),
  });

/** Every corner of the budget's polytope, and some points inside it. */
function scenariosOf({ steps, budget, falls }) {
  const sizes = [...new Set([1, budget % 1, 0])];
  const shares = [...new Set(falls ? sizes.flatMap((size) => [size, 0 - size]) : sizes)];
  const spent = (scenario) => scenario.reduce((sum, share) => sum + Math.abs(share), 0);
  return steps.reduce(
    (all) => all.flatMap((start) => shares.map((share) => [...start, share])).filter((one) => spent(one) <= budget),
    [[]],
  );
}

function penaltyOf({ steps }, deliveries, shares) {
  let [stock, penalty] = [0, 0];
  steps.forEach((step, index) => {
    stock = (step.opening ?? stock) + deliveries[index] - step.demand - shares[index] * step.deviation;
    penalty += Math.max(step.storageCost * stock, -step.backlogCost * stock);
  });
  return penalty;
}

const worstOf = (problem, deliveries) =>
  Math.max(...scenariosOf(problem).map((shares) => penaltyOf(problem, deliveries, shares)));

/** One linear programme with every scenario written out. */
function optimumOf(problem) {
  const { steps, supply } = problem;
  const program = new LinearProgram(solver);
  const deliveries = steps.map((step) => program.addVariable({ cost: step.deliveryCost, max: step.capacity }));
  const worst = program.addVariable({ cost: 1 });
  for (const period of [0, 1, 2]) {
    program.addRow(
      deliveries.filter((_, index) => steps[index].period === period).map((variable) => [variable, 1]),
      { max: supply },
    );
  }
  for (const shares of scenariosOf(problem)) {
    let [first, rest] = [0, 0];
    const penalties = steps.map((step, index) => {
      if (step.opening !== undefined) [first, rest] = [index, step.opening];
      rest -= step.demand + shares[index] * step.deviation;
      const penalty = program.addVariable();
      for (const slope of [step.storageCost, -step.backlogCost]) {
        program.addRow([[penalty, 1], ...deliveries.slice(first, index + 1).map((variable) => [variable, -slope])], {
          min: slope * rest,
        });
      }
      return [penalty, -1];
    });
    program.addRow([[worst, 1], ...penalties], { min: 0 });
  }
  const { bound } = program.solve({ effort: new Effort() });
  program.dispose();
  return bound;
}

describe('the worst demand', () => {
  const steps = [2, 3, 4].map((deviation, period) => ({
    ...{ demand: 10, deviation, capacity: Infinity, storageCost: 2, backlogCost: 3, deliveryCost: 0, period },
    ...(period === 0 && { opening: 0 }),
  }));

  it.each([
    [false, [10, 17, 25, 33]],
    [true, [10, 22, 34, 42]],
  ])('of the worked example, where falling is %s', (falls, penalties) => {
    const worst = (budget) => worstDemand({ steps, budget, falls, supply: Infinity }, [12, 10, 9])!.penalty;
    expect([0, 1, 2, 3].map(worst)).toEqual(penalties);
  });

  it('is that of brute force, and comes with a scenario that causes it', () => {
    const given = fc.tuple(problems(6), fc.array(halves(8), { minLength: 6, maxLength: 6 }));
    const check = ([problem, deliveries]) => {
      const { penalty, shares } = worstDemand(problem, deliveries)!;
      expect(penalty).toBeCloseTo(worstOf(problem, deliveries), 8);
      expect(penaltyOf(problem, deliveries, shares)).toBeCloseTo(penalty, 8);
      expect(shares.reduce((sum, share) => sum + Math.abs(share), 0)).toBeLessThanOrEqual(problem.budget);
    };
    fc.assert(fc.property(given, check), { seed: 18, numRuns: 400 });
  });
});

describe('the best deliveries', () => {
  it('cost what a programme over all scenarios gives, and keep to the capacities', () => {
    const check = (problem) => {
      const { deliveries, value, proven } = solveStock(problem, { solver, effort: new Effort() });
      const delivering = problem.steps.reduce((sum, step, index) => sum + step.deliveryCost * deliveries![index], 0);
      expect(proven).toBe(true);
      expect(value).toBeCloseTo(optimumOf(problem), 5);
      expect(delivering + worstOf(problem, deliveries)).toBeCloseTo(value, 6);
      problem.steps.forEach(({ capacity, period }, index) => {
        const together = deliveries!.filter((_, other) => problem.steps[other].period === period);
        expect(deliveries![index]).toBeLessThanOrEqual(capacity + 1e-7);
        expect(together.reduce((sum, amount) => sum + amount)).toBeLessThanOrEqual(problem.supply + 1e-7);
      });
    };
    fc.assert(fc.property(problems(4), check), { seed: 18, numRuns: 150 });
  });
});
