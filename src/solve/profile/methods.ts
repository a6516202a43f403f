import type { Effort } from '../search/effort';
import { searchProfiles } from './a-star';
import { runDynamicProgram, stateCount } from './dynamic-program';
import { useAt, valueOf, type ProfileProblem, type ProfileSolution } from './problem';
import { relaxBudget } from './relaxation';

export type ProfileMethod = 'dynamic-program' | 'a-star';

/** Up to here the dynamic program takes under a second whatever the costs, where A* can take several. */
const FEW_STATES = 6e7;

export function chooseProfileMethod(problem: ProfileProblem, { bytes }: Effort): ProfileMethod {
  return stateCount(inLeastUnits(problem)) <= Math.min(FEW_STATES, bytes / 9) ? 'dynamic-program' : 'a-star';
}

/** A search that is stopped answers with the best profile of the relaxation, and its bound. */
export function solveProfile(
  given: ProfileProblem,
  effort: Effort,
  method = chooseProfileMethod(given, effort),
): ProfileSolution {
  const problem = inLeastUnits(given);
  const relaxation = relaxBudget(problem, effort);
  const { value, bound, tolerance } = relaxation;
  const isClosed = bound >= value - tolerance;
  const relaxed = { profile: relaxation.profile, value, bound: isClosed ? value : bound, proven: isClosed };
  if (method === 'a-star') return isClosed ? relaxed : searchProfiles(problem, relaxation, effort);

  const profile = runDynamicProgram(problem, effort);
  if (!profile) return relaxed;
  const least = valueOf(problem, profile);
  // On a tie the relaxation's profile is kept: it leaves the current one alone where a change gains nothing.
  return least < value - tolerance
    ? { profile, value: least, bound: least, proven: true }
    : { ...relaxed, bound: value, proven: true };
}

/** The same problem with the smallest whole numbers, and a budget no larger than could be used. */
function inLeastUnits(problem: ProfileProblem): ProfileProblem {
  const { levels, current, switchCost } = problem;
  const lengths = Array.from(problem.lengths);
  const rises = levels.map((level) => level - levels[0]);
  const [lengthUnit, levelUnit] = [lengths, rises].map((values) => values.reduce(commonDivisor, 0) || 1);
  const most = current.reduce(
    (sum, _, segment) => sum + Math.max(useAt(problem, segment, 0), useAt(problem, segment, levels.length - 1)),
    0,
  );
  return {
    ...problem,
    levels: rises.map((rise) => rise / levelUnit),
    lengths: lengths.map((length) => length / lengthUnit),
    switchCost: switchCost * levelUnit,
    budget: Math.floor(Math.min(problem.budget, most) / (lengthUnit * levelUnit)),
  };
}

function commonDivisor(a: number, b: number): number {
  return b === 0 ? a : commonDivisor(b, a % b);
}
