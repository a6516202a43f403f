/** The risk of one truck on each link, and how an adversary may raise it. */
export interface LinkRisk {
  readonly nominal: Float64Array;
  /**
   * The ways to raise a link: what it gains, and the budgets that each pay the link's size for it. There is none, one,
   * or for a product three: the first factor, the second, and both.
   */
  readonly raises: readonly { gain: Float64Array; budgets: readonly number[] }[];
  readonly budgets: readonly number[];
  /** Without it, every link has size 1. */
  readonly size?: Float64Array;
  /** What one truck's risk gains on each of these links in the worst case, when they carry these numbers of trucks. */
  worstGains(links: readonly number[], loads: Float64Array): ArrayLike<number>;
}

/** The least that a unit of budget gains on the raised links. With two budgets, both factors count as raised. */
export function budgetPrice({ raises, size }: LinkRisk, loads: Map<number, number>, raised: Iterable<number>): number {
  let price = Infinity;
  for (const link of raised) {
    if (size?.[link] !== 0)
      price = Math.min(price, (loads.get(link)! * raises.at(-1)!.gain[link]) / (size?.[link] ?? 1));
  }
  return price;
}

export function certainRisk(nominal: Float64Array): LinkRisk {
  return { nominal, raises: [], budgets: [], worstGains: (links) => new Float64Array(links.length) };
}

/** Links of total size `budget` take their deviation: first those that add most for their size. */
export function budgetedRisk(
  nominal: Float64Array,
  deviation: Float64Array,
  budget: number,
  size?: Float64Array,
): LinkRisk {
  const worstGains = (links: readonly number[], loads: Float64Array): Float64Array => {
    const [gains, density] = [new Float64Array(links.length), new Float64Array(links.length)];
    const order: number[] = [];
    links.forEach((link, index) => {
      if (!(loads[index] * deviation[link] > 0)) return;
      if (size?.[link] === 0) gains[index] = deviation[link];
      else {
        density[index] = (loads[index] * deviation[link]) / (size?.[link] ?? 1);
        order.push(index);
      }
    });
    let left = budget;
    for (const index of order.sort((a, b) => density[b] - density[a])) {
      if (left <= 0) break;
      const needed = size?.[links[index]] ?? 1;
      gains[index] = deviation[links[index]] * Math.min(1, left / needed);
      left -= needed;
    }
    return gains;
  };
  return { nominal, raises: [{ gain: deviation, budgets: [0] }], budgets: [budget], size, worstGains };
}
