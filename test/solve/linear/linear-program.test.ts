import { afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { linearSolver, loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { LinearProgram } from '../../../src/solve/linear/linear-program';
import { seededRandom } from '../../../src/solve/random';
import { Effort } from '../../../src/solve/search/effort';

let program: LinearProgram;
beforeAll(loadLinearSolver, 60_000);
beforeEach(() => void (program = new LinearProgram(linearSolver())));
afterEach(() => program.dispose());

it('prices its rows, and takes new variables and rows between solves', () => {
  const dear = program.addVariable({ cost: 3 });
  const demand = program.addRow([[dear, 1]], { min: 2 });
  expect(program.solve({ effort: new Effort() })).toMatchObject({ status: 'optimal', bound: 6, prices: { 0: 3 } });
  const cheap = program.addVariable({ cost: 1 }, [[demand, 1]]);
  program.addRow([[cheap, 1]], { max: 1.5 });
  expect([...program.solve({ effort: new Effort() }).values!]).toEqual([0.5, 1.5]);
});

it('keeps integer variables whole, and proves that there is no solution', () => {
  const count = program.addVariable({ cost: -1, isInteger: true });
  program.addRow([[count, 2]], { max: 7 });
  expect(program.solve({ effort: new Effort() }).bound).toBe(-3);
  program.addRow([[count, 2]], { min: 6.5 });
  expect(program.solve({ effort: new Effort() })).toEqual({ status: 'infeasible', bound: Infinity });
});

/** The market split of Cornuéjols and Dawande (1999), which takes branch and bound hours. Returns a poor start. */
function splitMarket() {
  const random = seededRandom(1);
  const choices = Array.from({ length: 50 }, () => program.addVariable({ max: 1, isInteger: true }));
  for (let row = 0; row < 6; row++) {
    const terms = choices.map((choice): [number, number] => [choice, Math.floor(100 * random())]);
    const half = Math.floor(terms.reduce((sum, [, weight]) => sum + weight, 0) / 2);
    program.addRow([...terms, [program.addVariable({ cost: 1 }), 1]], { min: half, max: half });
  }
  return choices.map((choice): [number, number] => [choice, 0]);
}

it('begins with the solution that it is given, and stops when cancelled', { timeout: 60_000 }, () => {
  const found: Float64Array[] = [];
  const effort = new Effort({ cancelled: () => found.length > 0 });
  const { status, values, bound } = program.solve({
    effort,
    start: splitMarket(),
    onSolution: (solution) => found.push(solution),
  });
  expect(found[0].subarray(0, 50).some(Boolean)).toBe(false);
  expect([status, effort.stopped, values!.length]).toEqual(['unknown', 'cancelled', 56]);
  expect(bound).toBeLessThanOrEqual(0);
});

it('stops at the time limit', { timeout: 60_000 }, () => {
  splitMarket();
  const effort = new Effort({ seconds: 0.3 });
  expect([program.solve({ effort }).status, effort.stopped]).toEqual(['unknown', 'time']);
});
