import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import type { LinearSolver } from '../../../src/solve/linear/linear-program';
import { Effort } from '../../../src/solve/search/effort';
import { BestTours } from '../../../src/solve/tours/best-tours';
import { generateColumns } from '../../../src/solve/tours/exact/column-generation';
import { flowBound } from '../../../src/solve/tours/exact/flow-bound';
import { Proof } from '../../../src/solve/tours/exact/proof';
import { generateRows } from '../../../src/solve/tours/exact/row-generation';
import { entryBound } from '../../../src/solve/tours/exact/usable-legs';
import { Fleet } from '../../../src/solve/tours/fleet';
import { Geography } from '../../../src/solve/tours/geography';
import type { Goal } from '../../../src/solve/tours/goal';
import { worstLateness } from '../../../src/solve/tours/lateness';
import { ToursModel } from '../../../src/solve/tours/model';
import type { Workshop } from '../../../src/solve/tours/partition';
import type { ToursProblem } from '../../../src/solve/tours/problem';
import { solveTours } from '../../../src/solve/tours/solve-tours';
import { Vehicle } from '../../../src/solve/tours/vehicle';
import { bestAims, checkedAims, penaltyUnder, randomToursProblem, scoreTour } from '../../oracle/tours';

let linear: LinearSolver;
beforeAll(async () => void (linear = await loadLinearSolver()));

function forProblems(numRuns: number, most: number, isSoft: boolean, check: (problem: ToursProblem) => void) {
  const sizes = fc.noBias(fc.integer({ min: 1, max: most }));
  const property = fc.property(fc.noBias(fc.nat()), sizes, (seed, size) =>
    check(randomToursProblem(seed, size, isSoft)),
  );
  fc.assert(property, { numRuns, seed: 19, endOnFailure: true });
}

const EXACT_METHODS: Record<string, (shop: Workshop, goal: Goal) => number> = {
  'set partitioning': (shop, goal) => generateColumns(shop, goal, [], { steps: Infinity, tours: 1e4, nodes: 1e6 }),
  'scenario generation': (shop, goal) => generateRows(shop, goal, true),
  'path cuts': (shop, goal) => generateRows(shop, goal, false),
};

describe.each([
  ['hard windows', false],
  ['soft deadlines', true],
])('tours with %s, against brute force', (_, isSoft) => {
  it('judges every insertion as all its scenarios do', () => {
    const verdicts = new Set<boolean>();
    forProblems(300, 7, isSoft, (problem) => {
      const model = new ToursModel(problem);
      const vehicle = new Vehicle(model, model.types[0]);
      for (let stop = 0; stop < problem.stopCount; stop++) {
        const places = [...Array(vehicle.length + 1).keys()].filter((after) => {
          const stops = vehicle.stops.toSpliced(after, 0, stop);
          const score = scoreTour(problem, { type: 0, stops });
          const whole = new Vehicle(model, model.types[0]);
          expect(whole.assign(stops, stops.length)).toBe(score !== undefined);
          if (whole.cost === Infinity) return false;
          expect(vehicle.canCarry(stop) && vehicle.isInTime(stop, after)).toBe(score !== undefined);
          verdicts.add(score !== undefined);
          if (score && model.isSoft)
            expect(vehicle.lateness + vehicle.latenessRise(stop, after, Infinity)).toBeCloseTo(score.lateness, 9);
          return score;
        });
        if (places.length > 0) vehicle.insert(stop, places[stop % places.length]);
      }
    });
    expect(verdicts.size).toBe(2);
  });

  it.each(Object.keys(EXACT_METHODS))('proves the optimum by %s, starting from no tours at all', (name) => {
    forProblems(name === 'set partitioning' ? 40 : 20, name === 'set partitioning' ? 6 : 5, isSoft, (problem) => {
      const model = new ToursModel(problem);
      const best = new BestTours(model, new Fleet(model).toTourSet());
      const shop = { model, geography: new Geography(model), best, linear, effort: new Effort() };
      const proof = new Proof(shop);
      proof.attempt((goal) => EXACT_METHODS[name](shop, goal));
      expect(checkedAims(problem, best.plan)).toEqual(bestAims(problem));
      expect(proof.isComplete).toBe(true);
    });
  });

  it('bounds the cost of the best plan from below', () => {
    let tight = 0;
    forProblems(40, 6, isSoft, (problem) => {
      const model = new ToursModel(problem);
      const plan = solveTours(problem, { effort: new Effort(), linear });
      const best = new BestTours(model, plan);
      const { bound } = flowBound({ model, geography: new Geography(model), best, linear, effort: new Effort() });
      expect(Math.max(bound, entryBound(model, plan.unserved.length))).toBeLessThan(plan.cost + 1e-6);
      if (bound > 0.9 * plan.cost) tight++;
    });
    expect(tight).toBeGreaterThan(5);
  });

  it('finds and proves the optimum by itself', () => {
    forProblems(30, 6, isSoft, (problem) => {
      const solution = solveTours(problem, { effort: new Effort(), linear });
      expect(checkedAims(problem, solution)).toEqual(bestAims(problem));
      expect(solution.status).toBe('optimal');
    });
  });

  it('nearly always finds it by local search alone, and never claims too much', () => {
    const hits: boolean[] = [];
    forProblems(30, 6, isSoft, (problem) => {
      const solution = solveTours(problem, { effort: new Effort(), linear, method: 'local-search' });
      const [found, best] = [checkedAims(problem, solution), bestAims(problem)];
      hits.push(found.join() === best.join());
      if (solution.status === 'optimal') expect(found).toEqual(best);
      if (found[0] === best[0] && !problem.latenessFirst) expect(solution.bound).toBeLessThan(best[1] + 1e-6);
    });
    expect(hits.filter(Boolean).length / hits.length).toBeGreaterThanOrEqual(0.9);
  });
});

it('gives the worst lateness of a tour, and delays within the budget that cause it', () => {
  let lateTours = 0;
  forProblems(300, 9, true, (drawn) => {
    const stops = { ...drawn.stops, lateRate: drawn.stops.lateRate!.map((rate) => Math.min(rate, 5)), demands: [] };
    const legs = { ...drawn.types[0].legs, cost: drawn.types[0].legs.time };
    const types = [{ ...drawn.types[0], legs, serves: undefined, overtimeRate: 1 }];
    const problem = { ...drawn, stops, types, budget: Math.min(drawn.budget, drawn.stopCount) };
    const tour = { type: 0, stops: [...stops.open.keys()] };
    const model = new ToursModel(problem);
    const { penalty, delays } = worstLateness(model, model.types[0], tour.stops);
    expect(penalty).toBeCloseTo(scoreTour(problem, tour)!.lateness, 9);
    expect(penaltyUnder(problem, tour, delays)).toBeCloseTo(penalty, 9);
    expect(delays.reduce((a, b) => a + b)).toBeLessThanOrEqual(problem.budget);
    if (penalty > 0) lateTours++;
  });
  expect(lateTours).toBeGreaterThan(100);
});
