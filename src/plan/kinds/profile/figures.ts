// A profile given by its figures alone.
import { InputError } from '../../../network/input-error';
import { linearCosts } from '../../../solve/profile/problem';
import { total } from '../../evaluate/outcome';
import type { WithRows } from '../../tables/rows';
import type { ProfilePlan } from './schema';
import { jumpsOf, rising, wholeBudget, type ProfileSubject } from './subject';

const MOST_DECIMALS = 6;

export function figuresSubject(plan: WithRows<ProfilePlan>): ProfileSubject {
  const { segments, switchCost = 0, budget = Infinity } = plan;
  const levels = rising(plan.levels!);
  const current = segments?.map((segment) => segment.current) ?? plan.current!;
  const slopes = segments?.map(({ slope }) => slope) ?? plan.slopes!;
  const lengths = current.map((_, at) => segments?.[at].length ?? plan.lengths?.[at] ?? 1);
  const positions = Uint8Array.from(current, (level) => levels.indexOf(level));
  const [levelScale, lengthScale] = [scaleToWhole(levels, 'levels'), scaleToWhole(lengths, 'lengths')];
  if (total(lengths) * lengthScale * (levels.at(-1)! - levels[0]) * levelScale > Number.MAX_SAFE_INTEGER) {
    throw new InputError('lengths: together with the levels they have too many digits to be summed exactly.');
  }
  const ends = [0];
  for (const length of lengths) ends.push(ends.at(-1)! + length);

  return {
    problem: {
      levels: levels.map((level) => Math.round(level * levelScale)),
      current: positions,
      costs: linearCosts(levels, positions, slopes),
      lengths: lengths.map((length) => Math.round(length * lengthScale)),
      switchCost: switchCost / levelScale,
      budget: wholeBudget(budget * levelScale * lengthScale),
    },
    segments: (profile) =>
      current.map((old, at) => ({ start: ends[at], end: ends[at + 1], level: levels[profile[at]], current: old })),
    score(profile) {
      const moves = current.map((old, at) => levels[profile[at]] - old);
      const jumps = jumpsOf(Array.from(profile, (position) => levels[position]));
      return {
        value: total(moves.map((move, at) => slopes[at] * move)) + switchCost * jumps.jumps,
        ...jumps,
        departure: total(moves.map((move, at) => lengths[at] * Math.abs(move))),
      };
    },
  };
}

/** The search counts the budget in whole units. */
function scaleToWhole(values: readonly number[], field: string): number {
  for (let scale = 1; scale <= 10 ** MOST_DECIMALS; scale *= 10) {
    const isWhole = (value: number): boolean =>
      Math.abs(value * scale - Math.round(value * scale)) <= 1e-14 * Math.abs(value * scale);
    if (values.every(isWhole)) return scale;
  }
  throw new InputError(`${field}: give them to at most ${MOST_DECIMALS} decimal places.`);
}
