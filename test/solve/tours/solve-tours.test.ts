import { beforeAll, describe, expect, it } from 'vitest';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import type { LinearSolver } from '../../../src/solve/linear/linear-program';
import { Effort } from '../../../src/solve/search/effort';
import { shortestViolation } from '../../../src/solve/tours/exact/violation';
import { worstLateness } from '../../../src/solve/tours/lateness';
import { ToursModel } from '../../../src/solve/tours/model';
import { TOURS_METHODS, type ToursOptions, type ToursProblem, type TourSet } from '../../../src/solve/tours/problem';
import { solveTours } from '../../../src/solve/tours/solve-tours';
import { Vehicle } from '../../../src/solve/tours/vehicle';
import { checkedAims } from '../../oracle/tours';
import { gridTours, scatteredTours } from '../../support/tours';

let linear: LinearSolver;
beforeAll(async () => void (linear = await loadLinearSolver()));

function solve(problem: ToursProblem, options: Partial<ToursOptions> = {}) {
  const solution = solveTours(problem, { effort: new Effort(), linear, ...options });
  checkedAims(problem, solution);
  return solution;
}

/** Stops that are met in order, each by a leg of its own. The way home is free. */
function chain(stops: [time: number, deviation: number, open: number, close: number][], budget: number) {
  const problem = gridTours(
    stops.map(([, , open, close]) => [0, 0, open, close]),
    1,
    budget,
  );
  const [time, deviation] = [0, 1].map((column) =>
    problem.types[0].legs.cost.map((_, leg) => stops[leg % problem.pointCount]?.[column] ?? 0),
  );
  problem.types[0].legs = { cost: time, time, deviation };
  return problem;
}

describe('worked examples', () => {
  const fourStops = (budget: number) =>
    gridTours(
      [
        [0, 4, 0, 8],
        [3, 4, 8, 12],
        [6, 4, 0, 14],
        [6, 0, 0, 18],
      ],
      2,
      budget,
    );

  it.each(TOURS_METHODS)('splits four stops as the budget grows, by %s', (method) => {
    const solutions = [0, 1, 2, 3, 4].map((budget) => solve(fourStops(budget), { method }));
    expect(solutions.map(({ cost }) => cost)).toEqual([20, 20, 32, 34, 34]);
    const sets = solutions.map(({ tours }) =>
      tours
        .map(({ stops }) =>
          stops
            .map((stop) => stop + 1)
            .sort()
            .join(''),
        )
        .sort(),
    );
    expect(sets).toEqual([['1234'], ['1234'], ['123', '4'], ['12', '34'], ['12', '34']]);
    for (const { status } of solutions) expect(status).toBe(method === 'local-search' ? 'feasible' : 'optimal');
  });

  it('checks every stop, and not only the last', () => {
    const model = new ToursModel(
      chain(
        [
          [2, 3, 0, 4],
          [2, 1, 10, 12],
        ],
        1,
      ),
    );
    expect(new Vehicle(model, model.types[0]).assign([0, 1], 2)).toBe(false);
    expect(shortestViolation(model, model.types[0], [0, 1])).toEqual({ points: [2, 0], delays: [1] });
  });

  it('gives the worst lateness of a tour that waits, and the leg that causes it', () => {
    const worst = [0, 1, 2, 3, 4].map((budget) => {
      const problem = chain(
        [
          [4, 3, 0, 5],
          [3, 2, 10, 11],
          [5, 4, 0, 16],
          [2, 5, 0, 19],
        ],
        budget,
      );
      problem.stops.lateRate = Float64Array.of(2, 1, 3, 1);
      const model = new ToursModel(problem);
      return worstLateness(model, model.types[0], [0, 1, 2, 3]);
    });
    expect(worst.map(({ penalty }) => penalty)).toEqual([0, 11, 16, 24, 29]);
    expect(worst[1].delays).toEqual([0, 0, 1, 0, 0]);
  });
});

describe('a solve of tours', () => {
  it('ends by itself, with the same answer for the same seed', () => {
    const [first, second] = [0, 1].map(() => solve(scatteredTours(14), { method: 'local-search', seed: 7 }));
    expect(first).toEqual(second);
    expect(first.cost).toBeCloseTo(solve(scatteredTours(14)).cost, 9);
  });

  it('serves as many stops as too small a fleet can', () => {
    const [searched, proven] = (['local-search', 'auto'] as const).map((method) =>
      solve(scatteredTours(14, 1), { method }),
    );
    expect(proven.status).toBe('optimal');
    expect(proven.unserved.length).toBeGreaterThan(0);
    expect(searched.unserved).toHaveLength(proven.unserved.length);
  });

  it.each(TOURS_METHODS)('has a whole plan and no proof when %s is cancelled at once', (method) => {
    const effort = new Effort({ cancelled: () => true });
    const told: TourSet[] = [];
    const solution = solve(scatteredTours(60), { effort, method, onBest: (best) => told.push(best) });
    expect(solution).toMatchObject({ status: 'feasible', unserved: [] });
    expect(solution.bound).toBeLessThan(solution.cost);
    expect(effort.stopped).toBe('cancelled');
    expect(told[0].unserved).toEqual([]);
  });

  it('keeps what fits of a plan to start from', () => {
    const problem = scatteredTours(14);
    const { tours, cost } = solve(problem);
    const stopped = () => new Effort({ cancelled: () => true });
    expect(solve(problem, { start: tours, effort: stopped() }).cost).toBeCloseTo(cost, 9);
    const impossible = [{ type: 0, stops: [...Array(14).keys(), 0] }];
    expect(solve(problem, { start: impossible, effort: stopped() }).unserved).toEqual([]);
  });

  it('answers without stops, and without vehicles', () => {
    expect(solve(scatteredTours(0))).toMatchObject({ status: 'optimal', tours: [], cost: 0 });
    expect(solve(scatteredTours(2, 0))).toMatchObject({ status: 'optimal', unserved: [0, 1] });
  });
});
