// A stronger bound for street grids, where a blend of routes dodges the adversary as no real route can. Once the trucks
// are fixed, the worst roads are the least over one price (Bertsimas and Sim 2003), and this bisects on it. At a price,
// a road costs each shipment its own excess; a multiplier per road charges for what they exceed only together.
import type { Effort } from '../search/effort';
import { Adversary, usageOf } from './adversary';
import type { BestDesign } from './best-design';
import { budgetPrice } from './link-risk';
import { loadsOf, type DesignProblem, type Routes } from './problem';
import { routesTo, type Relaxation, type Service } from './relaxation';
import { chooseSites, MOST_ENUMERATED, sitingCost, subsetsOf } from './siting';

interface Point {
  price: number;
  /** Per choice of sites: a bound on everything but the price of the budget, at this price and any lower one. */
  bounds: number[];
  multipliers: Map<number, number>;
  service: Service;
}

/** One choice of growing shipments, with its points in order of price. The last is infinite. */
interface Growth {
  trucks: readonly number[];
  points: Point[];
}

/** An interval is split while that may raise the bound by this share. */
const WORTH_SPLITTING = 0.002;
const MULTIPLIER_STEPS = 5;

export class PriceBound {
  /** Each choice of sites may have a worst growth of its own. Many sites are bounded as one choice, left undefined. */
  private readonly choices: (number[] | undefined)[];
  private readonly growths: Growth[] = [];
  /** With two budgets, both factors are raised together within the smaller. */
  private readonly gain: Float64Array;
  private readonly budget: number;

  /** The problem's risk must be uncertain, and `best` must hold a design. */
  constructor(
    private readonly problem: DesignProblem,
    private readonly relaxation: Relaxation,
    private readonly best: BestDesign,
    private readonly effort: Effort,
  ) {
    const { siteCosts, risk } = problem;
    this.choices = siteCosts.length > MOST_ENUMERATED ? [undefined] : subsetsOf(siteCosts.length);
    this.gain = risk.raises.at(-1)!.gain;
    this.budget = Math.min(...risk.budgets);
  }

  raise(): void {
    const { best, growths, choices } = this;
    let isGrowing = this.addGrowthAgainst(best.routes!);
    while (isGrowing) {
      const bounds = choices.map((_, choice) =>
        Math.max(...growths.map((growth) => this.weakest(growth, choice).bound)),
      );
      const bound = Math.min(...bounds);
      best.raiseBound(bound);
      if (best.isGoodEnough) return;

      const choice = bounds.indexOf(bound);
      const [hopeful] = growths
        .map((growth) => ({ growth, ...this.weakest(growth, choice) }))
        .sort((a, b) => b.ceiling - a.ceiling);
      if (hopeful.ceiling > Math.max(bound, best.bound) + WORTH_SPLITTING * best.value) {
        isGrowing = this.split(hopeful.growth, hopeful.index);
      } else {
        const { service } = hopeful.growth.points[hopeful.index];
        const open = choices[choice] ?? chooseSites(this.problem.siteCosts, service.costs).open;
        isGrowing = this.addGrowthAgainst(routesTo(service, open));
      }
    }
  }

  /** The interval of least bound, by its upper point, and the most that splitting could make of that bound. */
  private weakest({ points }: Growth, choice: number): { index: number; bound: number; ceiling: number } {
    const paid = (price: number): number => (price < Infinity ? this.problem.riskPrice * this.budget * price : price);
    const bounds = points.map((point, index) => paid(points[index - 1]?.price ?? 0) + point.bounds[choice]);
    const bound = Math.min(...bounds);
    const ceiling = Math.min(...points.map((point) => paid(point.price) + point.bounds[choice]));
    return { index: bounds.indexOf(bound), bound, ceiling };
  }

  /** False if there is nothing new to try, or no time. */
  private addGrowthAgainst(routes: Routes): boolean {
    const { problem, growths } = this;
    const { trucks, gains } = new Adversary(problem, usageOf(problem, routes)).bad();
    if (gains.size === 0 || growths.some((growth) => growth.trucks.join() === trucks.join())) return false;
    const price = budgetPrice(problem.risk, loadsOf(problem, routes, trucks), gains.keys());
    if (!(price > 0 && price < Infinity && this.budget > 0)) return false;
    const points = [price, Infinity].map((own) => this.pointAt(trucks, own, new Map()));
    return !points.includes(undefined) && growths.push({ trucks, points: points as Point[] }) > 0;
  }

  private split({ trucks, points }: Growth, index: number): boolean {
    const [low, high] = [points[index - 1]?.price ?? 0, points[index].price];
    const { multipliers } = points[high < Infinity ? index : index - 1];
    const point = this.pointAt(trucks, high < Infinity ? (low + high) / 2 : 2 * low, multipliers);
    if (point) points.splice(index, 0, point);
    return point !== undefined;
  }

  private pointAt(trucks: readonly number[], price: number, start: Map<number, number>): Point | undefined {
    const { problem, gain, choices } = this;
    const { riskPrice, risk, siteCosts, linkOf } = problem;
    const multipliers = new Float64Array(gain.length);
    for (const [link, multiplier] of start) multipliers[link] = multiplier;
    const met = new Set(start.keys());
    const allowance = (link: number): number => (risk.size?.[link] === 0 ? 0 : price * (risk.size?.[link] ?? 1));
    const weightsOf = (shipment: number, links: Int32Array): Float64Array => {
      const weight = new Float64Array(links.length);
      for (let arc = 0; arc < links.length; arc++) {
        const link = links[arc];
        const own = trucks[shipment] * gain[link];
        const allowed = (1 - multipliers[link]) * Math.min(own, allowance(link));
        weight[arc] = riskPrice * (trucks[shipment] * risk.nominal[link] + (own - allowed));
      }
      return weight;
    };

    const bounds = choices.map(() => 0);
    for (let step = 0; ; step++) {
      const service = this.relaxation.serve(weightsOf, this.effort);
      if (!service) return undefined;
      const siting = chooseSites(siteCosts, service.costs);
      const routes = routesTo(service, siting.open);
      this.relaxation.consider(routes);
      let refund = 0;
      for (const link of met) refund += riskPrice * multipliers[link] * allowance(link);
      choices.forEach((open, choice) => {
        const cost = open ? sitingCost(siteCosts, service.costs, open) : siting.bound;
        bounds[choice] = Math.max(bounds[choice], cost - refund);
      });
      if (price === Infinity || step === MULTIPLIER_STEPS) {
        return { price, bounds, service, multipliers: new Map([...met].map((link) => [link, multipliers[link]])) };
      }

      const usedShare = new Map<number, number>();
      routes.forEach((route, shipment) => {
        for (const link of route.map((arc) => linkOf[arc]).filter((link) => allowance(link) > 0)) {
          usedShare.set(
            link,
            (usedShare.get(link) ?? 0) + Math.min(1, (trucks[shipment] * gain[link]) / allowance(link)),
          );
          met.add(link);
        }
      });
      for (const link of met) {
        const moved = multipliers[link] + Math.min(1, (usedShare.get(link) ?? 0) - 1) / (3 + step);
        multipliers[link] = Math.min(1, Math.max(0, moved));
        if (moved <= 0) met.delete(link);
      }
    }
  }
}
