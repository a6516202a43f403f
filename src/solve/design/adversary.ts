// The true worst case of a set of routes. The linear programme of Liu and Kwon (2020) can overstate it, so this
// branches on the shipments that grow; for each choice the worst roads are a knapsack.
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

    const extras = this.links.map((): { rank: number; trucks: number }[] => []);
    growing.forEach((shipment, rank) => {
      const { extraTrucks } = this.problem.shipments[shipment];
      for (const [index, amount] of this.uses[shipment]) extras[index].push({ rank, trucks: amount * extraTrucks });
    });
    for (const onLink of extras) onLink.sort((a, b) => b.trucks - a.trucks);

    const branch = (grown: number[], from: number): void => {
      const left = budget - grown.length;
      if (left === 0 || from + left === growing.length) {
        const scenario = this.reply([...grown, ...growing.slice(from, from + left)]);
        if (scenario.risk > best.risk) best = scenario;
        return;
      }
      // For a bound, each link takes the growth of the shipments that are worst for it alone.
      const loads = this.loadsOf(this.trucksOf(grown));
      let bound = this.nominalRisk(loads);
      for (let rank = from; rank < from + left; rank++) bound += this.growth[growing[rank]];
      extras.forEach((onLink, index) => {
        for (let at = 0, taken = 0; at < onLink.length && taken < left; at++) {
          if (onLink[at].rank < from) continue;
          loads[index] += onLink[at].trucks;
          taken++;
        }
      });
      const gains = this.problem.risk.worstGains(this.links, loads);
      bound += loads.reduce((sum, load, index) => sum + load * gains[index], 0);
      if (bound <= best.risk * (1 + 1e-12)) return;
      if (branches-- <= 0) return void (atMost = Math.max(atMost, bound));
      branch([...grown, growing[from]], from + 1);
      branch(grown, from + 1);
    };
    branch([], 0);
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
