// The worst scenario of a finished route. The searches reach the same values through prices, so each checks the other.
import { priceProduct } from '../../solve/budgeted/worst-sum';
import { SteepestSteps } from './steepest-steps';

/** How much of each step's deviation the worst case uses: the steepest first, until the budget is spent. */
export function worstShares(
  deviations: readonly number[],
  sizes: readonly number[] | undefined,
  budget: number,
): number[] {
  const shares = new Array<number>(deviations.length).fill(0);
  const steepest = new SteepestSteps(budget);
  for (let step = 0; step < deviations.length; step++) {
    const size = sizes ? sizes[step] : 1;
    if (deviations[step] > 0 && size > 0) steepest.add(step, deviations[step], size);
    else if (deviations[step] > 0 && size === 0) shares[step] = 1;
  }
  let left = budget;
  for (const { step, size } of steepest.inOrder()) {
    shares[step] = Math.min(1, left / size);
    left -= size;
  }
  return shares;
}

/** What a step gains with nothing raised, the first factor, the second, and both. */
export type Gains = readonly [0, number, number, number];
/** The shares of a step that are in each of those four conditions. */
export type Mix = [number, number, number, number];

const LARGEST_TABLE = 2_000_000;

export function worstMixes(
  gains: readonly Gains[],
  sizes: readonly number[] | undefined,
  budgets: [number, number],
): Mix[] {
  const [first, second] = budgets.map((budget) => Math.min(budget, gains.length));
  const fitsTable = gains.length * (first + 1) * (second + 1) <= LARGEST_TABLE;
  return !sizes && fitsTable ? wholeArcs(gains, first, second) : stretches(gains, sizes ?? gains.map(() => 1), budgets);
}

/** A dynamic program over the raises left of each factor. */
function wholeArcs(gains: readonly Gains[], firstBudget: number, secondBudget: number): Mix[] {
  const width = secondBudget + 1;
  const states = (firstBudget + 1) * width;
  const spent = [0, width, 1, width + 1];
  const best = new Float64Array(states);
  const choices = new Uint8Array(gains.length * states);
  gains.forEach((gain, step) => {
    for (let state = states - 1; state > 0; state--) {
      const allowed = (state >= width ? 1 : 0) | (state % width > 0 ? 2 : 0);
      for (let choice = 1; choice < 4; choice++) {
        if ((choice & allowed) !== choice || best[state - spent[choice]] + gain[choice] <= best[state]) continue;
        best[state] = best[state - spent[choice]] + gain[choice];
        choices[step * states + state] = choice;
      }
    }
  });
  const mixes = gains.map((): Mix => [0, 0, 0, 0]);
  for (let step = gains.length - 1, state = states - 1; step >= 0; step--) {
    const choice = choices[step * states + state];
    mixes[step][choice] = 1;
    state -= spent[choice];
  }
  return mixes;
}

/** The best replies just below and just above the first factor's best price, mixed so as to spend its budget. */
function stretches(gains: readonly Gains[], sizes: readonly number[], budgets: [number, number]): Mix[] {
  const [nominal, first, second, both] = [0, 1, 2, 3].map((choice) => Float64Array.from(gains, (gain) => gain[choice]));
  const measure = { kind: 'product', nominal, first, second, both, budgets, size: Float64Array.from(sizes) } as const;
  const [price] = priceProduct(measure, [...gains.keys()]).prices;

  const replyAt = (firstPrice: number): { mixes: Mix[]; spent: number } => {
    const best = (step: number, choice: 0 | 2): number =>
      gains[step][choice + 1] - firstPrice * sizes[step] > gains[step][choice] ? choice + 1 : choice;
    const net = (step: number, choice: number): number => gains[step][choice] - (choice % 2) * firstPrice * sizes[step];
    const onTop = gains.map((_, step) => net(step, best(step, 2)) - net(step, best(step, 0)));
    const mixes = worstShares(onTop, sizes, budgets[1]).map((share, step) => {
      const mix: Mix = [0, 0, 0, 0];
      mix[best(step, 0)] = 1 - share;
      mix[best(step, 2)] = share;
      return mix;
    });
    return { mixes, spent: mixes.reduce((sum, mix, step) => sum + (mix[1] + mix[3]) * sizes[step], 0) };
  };

  const scale = both.reduce((sum, gain) => sum + gain, 0) / (sizes.reduce((sum, size) => sum + size, 0) || 1);
  const rounding = 1e-12 * budgets[0];
  for (let margin = 1e-12 * Math.max(price, scale) || 1; ; margin *= 10) {
    const sparing = replyAt(price + margin);
    const lavish = replyAt(Math.max(0, price - margin));
    if (sparing.spent > budgets[0] + rounding || (lavish.spent < budgets[0] - rounding && price > margin)) continue;
    const share =
      lavish.spent > sparing.spent
        ? Math.min(1, Math.max(0, budgets[0] - sparing.spent) / (lavish.spent - sparing.spent))
        : 0;
    return sparing.mixes.map(
      (mix, step) => mix.map((part, choice) => part + share * (lavish.mixes[step][choice] - part)) as Mix,
    );
  }
}
