// What goes wrong on each simulated day. Every road has a stream of its own, so that it fares the same on every route.
import { z } from 'zod';
import { seededRandom } from '../../solve/random';
import { amountInWords } from '../display/wording';
import type { StepValues } from '../evaluate/outcome';
import type { StressSettings } from './findings';

export const stressOptionsSchema = z
  .strictObject({
    runs: z.int().min(100).max(1_000_000),
    seed: z
      .int()
      .min(0)
      .max(2 ** 31),
    draws: z.enum(['delays', 'symmetric']),
    chance: z.number().gt(0).max(1),
    correlation: z.number().min(0).max(1),
  })
  .partial();

/** Gives one sum's value on each step of a route, for one day after another. The array is reused. */
export function dailyValues(
  { name, nominal, deviations }: StepValues,
  arcs: readonly number[],
  { seed, draws, chance, correlation }: StressSettings,
): () => Float64Array {
  const values = Float64Array.from(nominal);
  const varying = [...arcs.keys()].filter((step) => deviations[step] > 0);
  const column = [...name].reduce((hash, letter) => mixed(hash, letter.codePointAt(0)!), seed);
  const streams = varying.map((step) => seededRandom(mixed(column, arcs[step])));
  const days = seededRandom(mixed(seed, -1));
  // Two roads that each follow the day's draw with this chance have the correlation asked for.
  const following = Math.sqrt(correlation);
  return () => {
    const common = days();
    for (let at = 0; at < varying.length; at++) {
      const own = streams[at]();
      const draw = own < following ? common : (own - following) / (1 - following);
      const share = draws === 'symmetric' ? 2 * draw - 1 : Math.max(0, 1 - (1 - draw) / chance);
      const step = varying[at];
      values[step] = Math.max(Math.min(0, nominal[step]), nominal[step] + share * deviations[step]);
    }
    return values;
  };
}

function mixed(seed: number, key: number): number {
  return Math.floor(2 ** 32 * seededRandom(Math.floor(2 ** 32 * seededRandom(seed)()) ^ key)());
}

export function describeDraws({ runs, seed, draws, chance, correlation }: StressSettings): string[] {
  const percent = (share: number): string => `${amountInWords(100 * share, '', 2)}%`;
  return [
    `Every route is driven on the same ${amountInWords(runs)} simulated days (seed ${seed}), with its waits, service ` +
      'and breaks. The allowance does not limit what goes wrong.',
    draws === 'symmetric'
      ? 'Each road is better or worse than normal by any amount up to its deviation, all equally likely, but never ' +
        'below zero. A confidence level assumes such even, independent errors.'
      : `Each road goes badly on ${percent(chance)} of days. It then takes any share of its deviation, all equally likely.`,
    'On independent days each road has a draw of its own. On correlated days, as in snow or a general jam, each has a ' +
      `chance of ${percent(Math.sqrt(correlation))} of following one common draw: a correlation of ${correlation}.`,
  ];
}
