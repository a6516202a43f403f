import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { buildGraph } from '../../../src/network/graph';
import { loadLinearSolver } from '../../../src/plan/solving/linear-solver';
import { Adversary, usageOf } from '../../../src/solve/design/adversary';
import { fewBans } from '../../../src/solve/design/bans';
import { budgetedRisk } from '../../../src/solve/design/link-risk';
import { openSites, type DesignProblem, type Routes } from '../../../src/solve/design/problem';
import { chooseSites, subsetsOf } from '../../../src/solve/design/siting';
import { solveDesign } from '../../../src/solve/design/solve-design';
import { Effort } from '../../../src/solve/search/effort';
import { bestDesigns, cheapestRoutes, combinations, designCases, worstRisk } from '../../oracle/designs';
import { NODES, type DesignCase } from '../../oracle/designs';

const solver = await loadLinearSolver();
const RUNS = 25;

function problemOf(given: DesignCase): DesignProblem {
  const { arcs, sites } = given;
  const tails = Int32Array.from([...arcs.map(({ from }) => from), ...sites.map(({ at }) => at)]);
  const heads = Int32Array.from([...arcs.map(({ to }) => to), ...sites.map(() => NODES)]);
  const { graph, order } = buildGraph(NODES + 1, tails, heads);
  const column = (name: keyof DesignCase['arcs'][0]) => Float64Array.from(tails, (_, link) => arcs[link]?.[name] ?? 0);
  return {
    ...given,
    graph,
    sink: NODES,
    linkOf: order,
    roadCount: arcs.length,
    siteCosts: sites.map(({ cost }) => cost),
    carrierCost: column('cost'),
    risk: budgetedRisk(
      column('risk'),
      column('deviation'),
      given.budget,
      given.byLength ? column('length') : undefined,
    ),
    shipments: given.shipments.map(({ from, ...rest }) => ({ origin: from, ...rest })),
  };
}

const roadsOf = ({ linkOf }: DesignProblem, routes: Routes) =>
  routes.map((route) => route.slice(0, -1).map((arc) => linkOf[arc]));

/** Shipments that share an origin and gain by parting, which only a tie allows. */
const partingCases = designCases.map((given): DesignCase => ({
  ...given,
  arcs: given.arcs.map((arc, id) => ({ ...arc, from: id % 2, to: id % 2 ? 3 + (arc.to % 2) : 1, risk: arc.risk % 2 })),
  shipments: [0, 0, 1].map((from, id) => ({ from, trucks: 2, extraTrucks: id })),
  budget: 1,
}));
const cases = fc.oneof(designCases, partingCases);

describe('the design solver', () => {
  it('agrees with brute force by every method, with and without ties', () => {
    let parted = 0;
    fc.assert(
      fc.property(cases, fc.constantFrom(1, 5, 30), (given, rounds) => {
        const { trusting, untied } = bestDesigns(given);
        if (trusting < untied) parted++;
        for (const forbidsTies of [false, true]) {
          const [problem, best] = [{ ...problemOf(given), forbidsTies }, forbidsTies ? untied : trusting];
          for (const method of ['auto', 'cutting-planes', 'single-milp', 'local-search'] as const) {
            const { value, bound, proven } = solveDesign(problem, {
              solver,
              effort: new Effort(),
              method,
              rounds,
              pricedAbove: method === 'local-search' ? 0 : Infinity,
            });
            expect(bound).toBeLessThanOrEqual(best + 1e-6);
            expect(value).toBeGreaterThanOrEqual(best - 1e-6);
            if (method !== 'local-search') expect(proven).toBe(true);
            if (proven) expect(value).toBeCloseTo(best, 6);
          }
        }
      }),
      { seed: 1, numRuns: RUNS },
    );
    expect(parted).toBeGreaterThan(0);
  }, 60_000);

  it('bans enough to hold carriers to the routes, and nothing that could be lifted', () => {
    let banned = 0;
    fc.assert(
      fc.property(cases, (given) => {
        const problem = problemOf(given);
        const { routes } = solveDesign(problem, { solver, effort: new Effort(), rounds: 10 });
        if (!routes) return;
        const [open, planned] = [openSites(problem, routes), roadsOf(problem, routes)];
        const harmUnder = (bans: number[]) => {
          const cheapest = cheapestRoutes(given, open, bans);
          const holds = cheapest.every((own, id) => own.some(({ arcs }) => arcs.join() === planned[id].join()));
          return holds ? Math.max(...combinations(cheapest).map((choice) => worstRisk(given, choice))) : Infinity;
        };
        const { roads, isMinimal } = fewBans(problem, routes, new Effort());
        const least = harmUnder([...given.arcs.keys()].filter((id) => !planned.flat().includes(id)));
        banned += roads.length;
        expect([isMinimal, least < Infinity]).toEqual([true, true]);
        expect(harmUnder(roads)).toBeCloseTo(least, 9);
        for (const road of roads) expect(harmUnder(roads.filter((other) => other !== road))).toBeGreaterThan(least);
      }),
      { seed: 2, numRuns: 2 * RUNS },
    );
    expect(banned).toBeGreaterThan(15);
  }, 60_000);

  it('bans the one road that many short cuts share, without first trying each of their exits', () => {
    // A safe road from 0 to 1, beside 300 cheap ones to 2, which all go on over one bridge.
    const road = { cost: 1, risk: 1, deviation: 0, length: 1 };
    const arcs = [
      { ...road, from: 0, to: 1, cost: 9, risk: 0 },
      { ...road, from: 2, to: 1 },
      ...Array(300).fill({ ...road, from: 0, to: 2 }),
    ];
    const places = { shipments: [{ from: 0, trucks: 1, extraTrucks: 0 }], sites: [{ at: 1, cost: 0 }] };
    const problem = problemOf({ arcs, ...places, shipmentBudget: 0, riskPrice: 1, budget: 0, byLength: false });
    const route = [0, arcs.length].map((link) => problem.linkOf.indexOf(link));
    let checks = 100;
    const effort = new Effort({ cancelled: () => checks-- <= 0 });
    expect(fewBans(problem, [route], effort).roads).toEqual([1]);
  });

  it('never bounds by prices above the best design, and often above the blend', () => {
    let stronger = 0;
    fc.assert(
      fc.property(cases, (given) => {
        const [blended, priced] = [Infinity, 0].map((pricedAbove) => {
          const options = { solver, effort: new Effort(), method: 'local-search', rounds: 20, pricedAbove } as const;
          return solveDesign(problemOf(given), options).bound;
        });
        if (priced > blended) stronger++;
        expect(priced).toBeLessThanOrEqual(bestDesigns(given).trusting + 1e-9);
      }),
      { seed: 6, numRuns: 2 * RUNS },
    );
    expect(stronger).toBeGreaterThan(5);
  }, 60_000);

  it('gives a design and a bound even when it is cancelled at once', () => {
    fc.assert(
      fc.property(designCases, (given) => {
        const { value, bound } = solveDesign(problemOf(given), {
          solver,
          effort: new Effort({ cancelled: () => true }),
        });
        const { trusting } = bestDesigns(given);
        expect([bound <= trusting + 1e-9, trusting <= value + 1e-9]).toEqual([true, true]);
        expect(value < Infinity).toBe(trusting < Infinity);
      }),
      { seed: 3, numRuns: 30 },
    );
  });
});

describe('the adversary', () => {
  const upTo = (max: number) => fc.integer({ min: 0, max });

  it('finds the true worst case, and bounds it when it runs out of branches', () => {
    const shipment = fc.record({ trucks: upTo(3), extraTrucks: upTo(6), arcs: fc.subarray([0, 1, 2, 3, 4, 5]) });
    fc.assert(
      fc.property(designCases, fc.array(shipment, { minLength: 7, maxLength: 7 }), upTo(5), (base, list, budget) => {
        const given = { ...base, shipmentBudget: budget, shipments: list.map((own) => ({ ...own, from: 0 })) };
        const problem = problemOf(given);
        const routes = list.map(({ arcs }) => arcs.map((link) => problem.linkOf.indexOf(link)));
        const adversary = new Adversary(problem, usageOf(problem, routes));
        const truth = worstRisk(given, list);
        expect(adversary.worst().risk).toBeCloseTo(truth, 9);
        expect(adversary.worst().atMost).toBeCloseTo(truth, 9);
        expect(adversary.worst(1).atMost).toBeGreaterThanOrEqual(truth - 1e-9);
      }),
      { seed: 4, numRuns: 150 },
    );
  });

  it('bounds the choice among many sites, with each site open and without', () => {
    const costs = fc.array(upTo(30), { minLength: 11, maxLength: 11 });
    fc.assert(
      fc.property(costs, fc.array(costs, { minLength: 2, maxLength: 6 }), (opening, serving) => {
        const { bound, rest } = chooseSites(opening, serving);
        const isValid = subsetsOf(11).every((open) => {
          const own = serving.map((row) => Math.min(...open.map((site) => row[site])));
          const cost = [...open.map((site) => opening[site]), ...own].reduce((a, b) => a + b);
          return bound <= cost && open.every((site) => own.every((paid, id) => rest[id][site] <= cost - paid));
        });
        expect(isValid).toBe(true);
      }),
      { seed: 5, numRuns: 20 },
    );
  });
});
