// Sites and road bans by brute force: every set of sites, every set of bans, every cheapest route, every scenario.
import fc from 'fast-check';

export interface DesignCase {
  arcs: { from: number; to: number; cost: number; risk: number; deviation: number; length: number }[];
  shipments: { from: number; trucks: number; extraTrucks: number }[];
  sites: { at: number; cost: number }[];
  shipmentBudget: number;
  budget: number;
  byLength: boolean;
  riskPrice: number;
}

export interface CaseRoute {
  arcs: number[];
  site: number;
}

export const NODES = 5;
const upTo = (max: number) => fc.integer({ min: 0, max });
const node = upTo(NODES - 1);

/** Small numbers, so that ties, zeros, loops, parallel arcs and unreachable sites are all common. */
export const designCases: fc.Arbitrary<DesignCase> = fc.record({
  arcs: fc.array(
    fc.record({ from: upTo(3), to: node, cost: upTo(3), risk: upTo(5), deviation: upTo(12), length: upTo(2) }),
    { minLength: 6, maxLength: 9 },
  ),
  shipments: fc.array(fc.record({ from: upTo(2), trucks: upTo(3), extraTrucks: upTo(4) }), {
    minLength: 1,
    maxLength: 3,
  }),
  sites: fc.uniqueArray(fc.record({ at: fc.integer({ min: 2, max: NODES - 1 }), cost: upTo(15) }), {
    minLength: 1,
    maxLength: 3,
    selector: ({ at }) => at,
  }),
  shipmentBudget: upTo(2),
  budget: fc.constantFrom(0, 1, 1, 1.5, 2),
  byLength: fc.boolean(),
  riskPrice: fc.constantFrom(1, 1, 0.5, 3, 0),
});

const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const subsets = (count: number) =>
  Array.from({ length: 2 ** count }, (_, mask) => [...Array(count).keys()].filter((bit) => (mask >> bit) & 1));

export const combinations = <T>(lists: T[][]): T[][] =>
  lists.reduce<T[][]>((heads, list) => heads.flatMap((head) => list.map((item) => [...head, item])), [[]]);

export function cheapestRoutes({ arcs, shipments, sites }: DesignCase, open: number[], bans: number[]): CaseRoute[][] {
  return shipments.map(({ from }) => {
    const routes: CaseRoute[] = [];
    const walk = (nodes: number[], path: number[]) => {
      for (const site of open) if (sites[site].at === nodes.at(-1)) routes.push({ arcs: path, site });
      arcs.forEach((arc, id) => {
        if (arc.from !== nodes.at(-1) || bans.includes(id) || nodes.includes(arc.to)) return;
        walk([...nodes, arc.to], [...path, id]);
      });
    };
    walk([from], []);
    const costs = routes.map((route) => sum(route.arcs.map((id) => arcs[id].cost)));
    return routes.filter((_, index) => costs[index] === Math.min(...costs));
  });
}

/** The worst roads are found through the knapsack's dual, which the product's adversaries do not use. */
export function worstRisk(given: DesignCase, routes: { arcs: number[] }[]): number {
  const { arcs, shipments, shipmentBudget, budget, byLength } = given;
  const sizes = arcs.map(({ length }) => (byLength ? length : 1));
  const risks = subsets(shipments.length)
    .filter(({ length }) => length <= shipmentBudget)
    .map((grown) => {
      const trucks = shipments.map(({ trucks, extraTrucks }, id) => trucks + (grown.includes(id) ? extraTrucks : 0));
      const loads = arcs.map((_, id) => sum(trucks.filter((_, shipment) => routes[shipment].arcs.includes(id))));
      const gains = arcs.map(({ deviation }, id) => deviation * loads[id]);
      const prices = [0, ...gains.map((gain, id) => gain / (sizes[id] || 1))];
      const extras = prices.map(
        (price) => budget * price + sum(gains.map((g, id) => Math.max(0, g - price * sizes[id]))),
      );
      return sum(arcs.map(({ risk }, id) => risk * loads[id])) + Math.min(...extras);
    });
  return Math.max(...risks);
}

/** The least value when carriers break ties as asked, when no tie may be left, and when no road may be banned. */
export function bestDesigns(given: DesignCase) {
  const best = { trusting: Infinity, untied: Infinity, unbanned: Infinity };
  const risks = new Map<string, number>();
  for (const open of subsets(given.sites.length)) {
    for (const bans of subsets(given.arcs.length)) {
      const choices = combinations(cheapestRoutes(given, open, bans));
      for (const routes of choices) {
        const key = routes.map(({ arcs }) => arcs).join(';');
        if (!risks.has(key)) risks.set(key, worstRisk(given, routes));
        const value = sum(open.map((site) => given.sites[site].cost)) + given.riskPrice * risks.get(key)!;
        best.trusting = Math.min(best.trusting, value);
        if (choices.length === 1) best.untied = Math.min(best.untied, value);
        if (bans.length === 0) best.unbanned = Math.min(best.unbanned, value);
      }
    }
  }
  return best;
}
