// The true worst case of a set of routes. The linear programme of Liu and Kwon (2020) can overstate it, so this
// branches on the shipments that grow; for each choice the worst roads are a knapsack.
import { FREE, GROWN, GrowthBound, STEADY, type LoadedLink } from './growth-bound';
import type { DesignProblem, Routes } from './problem';

/** Per shipment: how often, or with what share of its trucks, it drives each link. */
export type Usage = readonly ReadonlyMap<number, number>[];

export interface Scenario {
  /** Per shipment. */
  readonly trucks: readonly number[];
  /** By link: what one truck's risk gains. */
  readonly gains: ReadonlyMap<number, number>;
  /** The total risk of the routes that it was chosen against. */
  readonly risk: number;
}

export interface WorstCase extends Scenario {
  /** No scenario is worse. It is above `risk` only if the search ran out of branches. */
  readonly atMost: number;
}

type Exposure = Pick<DesignProblem, 'risk' | 'shipmentBudget'> & {
  shipments: readonly { trucks: number; extraTrucks: number }[];
};

export function usageOf({ linkOf }: DesignProblem, routes: Routes): Usage {
  return routes.map((route) => {
    const usage = new Map<number, number>();
    for (const arc of route) usage.set(linkOf[arc], (usage.get(linkOf[arc]) ?? 0) + 1);
    return usage;
  });
}

export class Adversary {
  private readonly links: number[] = [];
  /** Per shipment: positions in `links`, with its use of each. */
  private readonly uses: [index: number, amount: number][][];
  /** The shipments that can grow, the one whose growth adds most nominal risk first. */
  private readonly growing: number[];
  private readonly growth: number[];
  private readonly budget: number;

  constructor(
    private readonly problem: Exposure,
    usage: Usage,
  ) {
    const indexOf = new Map<number, number>();
    this.uses = usage.map((used) =>
      Array.from(used, ([link, amount]) => {
        if (!indexOf.has(link)) indexOf.set(link, this.links.push(link) - 1);
        return [indexOf.get(link)!, amount];
      }),
    );
    this.growth = this.growthUnder(new Float64Array(this.links.length));
    this.growing = [...usage.keys()]
      .filter((shipment) => problem.shipments[shipment].extraTrucks > 0)
      .sort((a, b) => this.growth[b] - this.growth[a]);
    this.budget = Math.min(problem.shipmentBudget, this.growing.length);
  }

  /** A bad scenario, quickly: shipments and roads are chosen by turns, each as the worst for the other. */
  bad(): Scenario {
    let best = this.reply(this.growing.slice(0, this.budget));
    while (this.budget > 0 && this.budget < this.growing.length) {
      const growth = this.growthUnder(this.links.map((link) => best.gains.get(link) ?? 0));
      const next = this.reply(this.growing.toSorted((a, b) => growth[b] - growth[a]).slice(0, this.budget));
      if (next.risk <= best.risk) break;
      best = next;
    }
    return best;
  }

  worst(branches = 5000): WorstCase {
    const { growing, budget } = this;
    let best = this.bad();
    let atMost = 0;
    if (budget === 0 || budget === growing.length) return { ...best, atMost: best.risk };

    const usual = this.loadsOf(this.trucksOf([]));
    const usualRisk = this.nominalRisk(usual);
    const loaded = this.links.map((link, index): LoadedLink => ({ link, load: usual[index], growth: [] }));
    for (const shipment of growing) {
      const { extraTrucks } = this.problem.shipments[shipment];
      for (const [index, amount] of this.uses[shipment])
        loaded[index].growth.push({ shipment, trucks: amount * extraTrucks });
    }
    const roads = new GrowthBound(this.problem.risk, loaded, this.loadsOf(best.trucks));

    const branch = (states: Uint8Array): void => {
      const [free, grown] = [FREE, GROWN].map((state) => growing.filter((shipment) => states[shipment] === state));
      const left = budget - grown.length;
      const rises = [...this.growth];
      let bound = usualRisk + roads.addTo(rises, states, left);
      free.sort((a, b) => rises[b] - rises[a]);
      for (const shipment of grown) bound += this.growth[shipment];
      for (const shipment of free.slice(0, left)) bound += rises[shipment];
      const margin = bound - best.risk * (1 + 1e-12);
      if (margin <= 0) return;
      if (branches-- <= 0) return void (atMost = Math.max(atMost, bound));
      if (left === 0 || left === free.length) {
        const scenario = this.reply([...grown, ...free.slice(0, left)]);
        if (scenario.risk > best.risk) best = scenario;
        return;
      }
      // A shipment is settled if changing its place would cost the bound its whole margin.
      const [lastIn, firstOut] = [rises[free[left - 1]], rises[free[left]]];
      const next = states.slice();
      for (const shipment of free) {
        if (rises[shipment] - firstOut >= margin) next[shipment] = GROWN;
        else if (lastIn - rises[shipment] >= margin) next[shipment] = STEADY;
      }
      if (free.some((shipment) => next[shipment] !== FREE)) return branch(next);
      branch(states.with(free[0], GROWN));
      branch(states.with(free[0], STEADY));
    };
    branch(new Uint8Array(this.uses.length));
    return { ...best, atMost: Math.max(atMost, best.risk) };
  }

  private reply(grown: readonly number[]): Scenario {
    const trucks = this.trucksOf(grown);
    const loads = this.loadsOf(trucks);
    const raised = this.problem.risk.worstGains(this.links, loads);
    const gains = new Map<number, number>();
    let risk = this.nominalRisk(loads);
    this.links.forEach((link, index) => {
      if (raised[index] > 0) gains.set(link, raised[index]);
      risk += loads[index] * raised[index];
    });
    return { trucks, gains, risk };
  }

  private trucksOf(grown: readonly number[]): number[] {
    const { shipments } = this.problem;
    const trucks = shipments.map((shipment) => shipment.trucks);
    for (const shipment of grown) trucks[shipment] += shipments[shipment].extraTrucks;
    return trucks;
  }

  private loadsOf(trucks: readonly number[]): Float64Array {
    const loads = new Float64Array(this.links.length);
    this.uses.forEach((uses, shipment) => {
      for (const use of uses) loads[use[0]] += use[1] * trucks[shipment];
    });
    return loads;
  }

  private nominalRisk(loads: Float64Array): number {
    const { nominal } = this.problem.risk;
    return loads.reduce((sum, load, index) => sum + load * nominal[this.links[index]], 0);
  }

  /** Per shipment: the risk of its extra trucks. */
  private growthUnder(gains: ArrayLike<number>): number[] {
    const { shipments, risk } = this.problem;
    return this.uses.map(
      (uses, shipment) =>
        shipments[shipment].extraTrucks *
        uses.reduce((sum, [index, amount]) => sum + amount * (risk.nominal[this.links[index]] + gains[index]), 0),
    );
  }
}
