// Uncapacitated facility location: by enumeration for a few sites, and otherwise by the dual ascent of Erlenkotter
// (1978) with a local search.

export interface Siting {
  open: number[];
  /** No choice of sites costs less. */
  bound: number;
  /** By customer and site: a bound on all costs but that customer's own, when the site is open. */
  rest: number[][];
}

export const MOST_ENUMERATED = 10;

/** `serving[customer][site]` may be infinite, though not at every site. */
export function chooseSites(opening: readonly number[], serving: readonly (readonly number[])[]): Siting {
  const costOf = (open: readonly number[]): number => sitingCost(opening, serving, open);
  if (opening.length > MOST_ENUMERATED) {
    const { tight, ...bounds } = dualAscent(opening, serving);
    return { open: improveSites(opening.length, tight, costOf), ...bounds };
  }

  const best: Siting = { open: [], bound: Infinity, rest: serving.map(() => opening.map(() => Infinity)) };
  for (const open of subsetsOf(opening.length)) {
    const [own, cost] = [leastCosts(serving, open), costOf(open)];
    if (cost === Infinity) continue;
    if (cost < best.bound) [best.open, best.bound] = [open, cost];
    best.rest.forEach((rest, customer) => {
      for (const site of open) rest[site] = Math.min(rest[site], Math.max(0, cost - own[customer]));
    });
  }
  return best;
}

export function sitingCost(
  opening: readonly number[],
  serving: readonly (readonly number[])[],
  open: readonly number[],
): number {
  return total(open.map((site) => opening[site])) + total(leastCosts(serving, open));
}

function leastCosts(serving: readonly (readonly number[])[], open: readonly number[]): number[] {
  return serving.map((costs) => open.reduce((least, site) => Math.min(least, costs[site]), Infinity));
}

/** All but the empty one. */
export function subsetsOf(count: number): number[][] {
  const sites = [...Array(count).keys()];
  return Array.from({ length: 2 ** count - 1 }, (_, mask) => sites.filter((site) => ((mask + 1) >> site) & 1));
}

/** Drops, adds or swaps one site at a time, while that lowers the cost. */
export function improveSites(count: number, start: number[], costOf: (open: number[]) => number): number[] {
  let [open, cost] = [start, costOf(start)];
  const tryEach = (choices: number[][]): boolean => {
    const before = cost;
    for (const choice of choices) {
      const value = choice.length > 0 ? costOf(choice) : Infinity;
      if (value < cost) [open, cost] = [choice, value];
    }
    return cost < before;
  };
  const drops = (): number[][] => open.map((dropped) => open.filter((site) => site !== dropped));
  const adds = (kept: number[]): number[][] =>
    [...Array(count).keys()].filter((site) => !open.includes(site)).map((site) => [...kept, site]);
  while (tryEach(drops()) || tryEach(adds(open)) || tryEach(drops().flatMap(adds)));
  return open;
}

/** Raises what each customer pays, by turns, until it has paid off a site. */
function dualAscent(
  opening: readonly number[],
  serving: readonly (readonly number[])[],
): Omit<Siting, 'open'> & { tight: number[] } {
  const unpaid = [...opening];
  const pays = serving.map((costs) => Math.min(...costs));
  for (let isRising = true; isRising;) {
    isRising = false;
    serving.forEach((costs, customer) => {
      const paid = pays[customer];
      const next = Math.min(...costs.map((cost, site) => (cost > paid ? cost : paid + unpaid[site])));
      if (!(next > paid)) return;
      costs.forEach((cost, site) => {
        if (cost <= paid) unpaid[site] = next === paid + unpaid[site] ? 0 : Math.max(0, unpaid[site] - (next - paid));
      });
      pays[customer] = next;
      isRising = true;
    });
  }
  const bound = total(pays);
  const rest = serving.map((costs, customer) =>
    costs.map((cost, site) => Math.max(0, bound - Math.min(pays[customer], cost) + unpaid[site])),
  );
  return { bound, rest, tight: [...unpaid.keys()].filter((site) => unpaid[site] <= 1e-12 * bound) };
}

function total(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0);
}
