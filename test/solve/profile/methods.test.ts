import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { solveWithLateness } from '../../../src/solve/profile/lateness';
import { solveProfile } from '../../../src/solve/profile/methods';
import { linearCosts } from '../../../src/solve/profile/problem';
import { descend } from '../../../src/solve/profile/trust-region';
import { Effort } from '../../../src/solve/search/effort';
import { dataFile, describeWithData } from '../../support/data';

const METHODS = ['dynamic-program', 'a-star'] as const;

function linear(levels, current, slopes, lengths, switchCost, budget) {
  const positions = Uint8Array.from(current, (level) => levels.indexOf(level));
  return { levels, current: positions, costs: linearCosts(levels, positions, slopes), lengths, switchCost, budget };
}

const example = (budget) => linear([0, 1, 2], [1, 1, 1, 1, 1], [-3, -4, 1, -2, 3], [1, 2, 1, 1, 2], 1, budget);

/** Infinite over the budget. */
function score({ levels, current, costs, lengths, switchCost, budget }, profile) {
  let [value, used] = [0, 0];
  profile.forEach((level, at) => {
    value += costs[at * levels.length + level] + (at && switchCost * Math.abs(levels[level] - levels[profile[at - 1]]));
    used += lengths[at] * Math.abs(levels[level] - levels[current[at]]);
  });
  return used > budget ? Infinity : value;
}

const allProfiles = ({ levels, current }) =>
  [...current].reduce((heads) => heads.flatMap((head) => levels.map((_, level) => [...head, level])), [[]]);

const problems = fc
  .record({
    levels: fc.uniqueArray(fc.integer({ min: -3, max: 6 }), { minLength: 1, maxLength: 4 }),
    segments: fc.array(
      fc.record({
        current: fc.nat(3),
        length: fc.integer({ min: 1, max: 4 }),
        costs: fc.array(fc.integer({ min: -9, max: 10 }), { minLength: 4, maxLength: 4 }),
      }),
      { minLength: 1, maxLength: 5 },
    ),
    switchCost: fc.constantFrom(0, 0.3, 1, 2),
    budget: fc.nat(25),
  })
  .map(({ levels, segments, ...rest }) => {
    const current = Uint8Array.from(segments, (segment) => segment.current % levels.length);
    const costs = segments.flatMap((segment, at) =>
      levels.map((_, level) =>
        segment.costs[level] === 10 && level !== current[at] ? Infinity : segment.costs[level],
      ),
    );
    const lengths = segments.map(({ length }) => length);
    return { ...rest, levels: levels.toSorted((a, b) => a - b), current, costs: Float64Array.from(costs), lengths };
  });

describe.each(METHODS)('%s', (method) => {
  it('solves the worked example at every budget', () => {
    const solutions = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((budget) => solveProfile(example(budget), new Effort(), method));
    expect(solutions.map(({ value }) => value)).toEqual([0, -2, -2, -6, -6, -8, -8, -9, -9]);
    expect([3, 5, 7].map((budget) => solutions[budget].profile.join(''))).toEqual(['22111', '22110', '22220']);
  });

  it('agrees with brute force, with barred levels and ties', () => {
    const agrees = (problem) => {
      const { profile, value, bound, proven } = solveProfile(problem, new Effort(), method);
      const least = Math.min(...allProfiles(problem).map((each) => score(problem, each)));
      for (const figure of [score(problem, [...profile]), value, bound]) expect(figure).toBeCloseTo(least, 9);
      expect(proven).toBe(true);
    };
    fc.assert(fc.property(problems, agrees), { seed: 5, numRuns: 1000 });
  });

  it('keeps the budget and a true bound when it is cancelled', () => {
    const { profile, bound, proven } = solveProfile(example(2), new Effort({ cancelled: () => true }), method);
    expect(score(example(2), [...profile])).toBeLessThanOrEqual(0);
    expect(bound).toBeLessThanOrEqual(-4);
    expect(proven).toBe(false);
  });
});

describe('the trust region', () => {
  it('fits a target that a full step overshoots, and never accepts a worse profile', () => {
    const [levels, target] = [
      [0, 1, 2, 3, 4],
      [1, 1, 3, 3, 2, 2],
    ];
    const values = [];
    const fitted = descend(
      {
        levels,
        lengths: target.map(() => 1),
        switchCost: 0.01,
        cost: (profile) => target.reduce((sum, wanted, at) => sum + (profile[at] - wanted) ** 2, 0),
        model: (profile) =>
          linearCosts(
            levels,
            profile,
            target.map((wanted, at) => 2 * (profile[at] - wanted)),
          ),
      },
      new Uint8Array(6),
      { effort: new Effort(), radius: 24, onStep: (_, value) => values.push(value) },
    );
    expect([...fitted]).toEqual(target);
    expect(values).toEqual(values.toSorted((a, b) => b - a));
  });

  it('brackets the least cost with lateness, and is nearly always at it', () => {
    let missed = 0;
    const brackets = (problem, due) => {
      const times = problem.costs.map((_, cell) => 4 / (1 + (cell % problem.levels.length)));
      const time = (profile) => profile.reduce((sum, level) => sum + 4 / (1 + level), 0);
      const full = (profile) => score(problem, profile) + 0.5 * Math.max(0, time(profile) - due) ** 2;
      const least = Math.min(...allProfiles(problem).map(full));
      const found = solveWithLateness(problem, { times, due, price: 0.5 }, { effort: new Effort() });
      expect(full([...found.profile])).toBeCloseTo(found.value, 9);
      expect(found.bound).toBeLessThanOrEqual(least + 1e-8);
      if (found.value > least + 1e-8) missed++;
    };
    fc.assert(fc.property(problems, fc.nat(12), brackets), { seed: 6, numRuns: 300 });
    expect(missed).toBeLessThan(10);
  });
});

describeWithData('the optima of Severitt and Manns', () => {
  it.each(METHODS)('are met by %s, on every eleventh case', (method) => {
    const cases = JSON.parse(readFileSync(dataFile('tv-control-005/cases.json'), 'utf8'))
      .flatMap((instance) => instance.cases.map((known) => ({ ...instance, ...known })))
      .filter((_, index) => index % 11 === 0);
    expect(cases).toHaveLength(40);
    for (const { levels, x, c, alpha, delta, objective } of cases) {
      const problem = linear(levels, x, c, new Array(x.length).fill(1), alpha, delta);
      const { profile } = solveProfile(problem, new Effort(), method);
      expect(Math.abs(score(problem, [...profile]) - objective)).toBeLessThan(1e-12);
    }
  });
});
