import type { Lateness } from '../../../solve/profile/lateness';
import type { Profile, ProfileProblem } from '../../../solve/profile/problem';
import type { ProfileScore, ProfileStretch } from './result';

/** A plan of either form, compiled. */
export interface ProfileSubject {
  problem: ProfileProblem;
  lateness?: Lateness;
  /** Each segment under a profile, as a stretch of its own. */
  segments(profile: Profile): ProfileStretch[];
  /** From the plan's own figures, and not from the problem's table of costs. */
  score(profile: Profile): ProfileScore;
}

export function jumpsOf(levels: readonly number[]): Pick<ProfileScore, 'changes' | 'jumps'> {
  const heights = levels.slice(1).map((level, before) => Math.abs(level - levels[before]));
  return { changes: heights.filter(Boolean).length, jumps: heights.reduce((sum, height) => sum + height, 0) };
}

export function rising(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}

/** The whole number that a budget allows, where rounding may have left it just short of one. */
export function wholeBudget(budget: number): number {
  return Math.floor(budget * (1 + 1e-13));
}

export function joinedStretches(segments: readonly ProfileStretch[]): ProfileStretch[] {
  const stretches: ProfileStretch[] = [];
  for (const segment of segments) {
    const last = stretches.at(-1);
    if (last?.level === segment.level && last.current === segment.current && last.limit === segment.limit) {
      last.end = segment.end;
      if (segment.road) last.road ||= segment.road;
      last.line?.push(...segment.line!.slice(1));
    } else stretches.push({ ...segment, ...(segment.line && { line: [...segment.line] }) });
  }
  return stretches;
}
