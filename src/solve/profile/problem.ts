// Revising a stepwise profile at a price per jump, within a budget of departure: TR-IP of Severitt and Manns (2023),
// with any table of costs in place of their slopes.

/** Per segment, a position in the problem's `levels`, of which there are thus at most 256. */
export type Profile = Uint8Array;

export interface ProfileProblem {
  /** Whole numbers, rising. */
  readonly levels: readonly number[];
  readonly current: Profile;
  /** At `segment * levels.length + level`. Infinity bars a level, which must not be the current one. */
  readonly costs: Float64Array;
  /** Whole numbers above 0. */
  readonly lengths: ArrayLike<number>;
  /** The price of a jump of height 1 between neighbouring segments. */
  readonly switchCost: number;
  /** The most that Σ length × |new − current| may be: a whole number. */
  readonly budget: number;
}

export interface ProfileSolution {
  readonly profile: Profile;
  readonly value: number;
  /** No profile within the budget is worth less. */
  readonly bound: number;
  readonly proven: boolean;
}

export function jumpHeight({ levels }: Pick<ProfileProblem, 'levels'>, profile: Profile): number {
  let height = 0;
  for (let segment = 1; segment < profile.length; segment++) {
    height += Math.abs(levels[profile[segment]] - levels[profile[segment - 1]]);
  }
  return height;
}

/** The sum of a table that is laid out like `costs`. */
export function sumOver(table: Float64Array, profile: Profile): number {
  const levelCount = table.length / profile.length;
  let sum = 0;
  for (let segment = 0; segment < profile.length; segment++) sum += table[segment * levelCount + profile[segment]];
  return sum;
}

export function valueOf(problem: ProfileProblem, profile: Profile): number {
  return sumOver(problem.costs, profile) + problem.switchCost * jumpHeight(problem, profile);
}

/** What one segment at one level takes from the budget. */
export function useAt({ levels, current, lengths }: ProfileProblem, segment: number, level: number): number {
  return lengths[segment] * Math.abs(levels[level] - levels[current[segment]]);
}

export function departureOf(problem: ProfileProblem, profile: Profile): number {
  return profile.reduce((sum, level, segment) => sum + useAt(problem, segment, level), 0);
}

/** The costs of a linear objective: slope × (level − current level). */
export function linearCosts(levels: readonly number[], current: Profile, slopes: ArrayLike<number>): Float64Array {
  return Float64Array.from({ length: current.length * levels.length }, (_, cell) => {
    const segment = Math.floor(cell / levels.length);
    return slopes[segment] * (levels[cell % levels.length] - levels[current[segment]]);
  });
}
