import { Adversary, usageOf } from './adversary';
import { Carriers } from './carriers';
import { openingCost, type DesignProblem, type Routes } from './problem';

/** A design is proven when the bound is within this share of it: about what HiGHS can tell apart. */
export const PROOF = 1e-8;

/** Site costs and the priced worst risk; or just some value from `cutoff` up, if it is plain that it is no less. */
export function designValue(problem: DesignProblem, routes: Routes, cutoff = Infinity): number {
  const valueAt = (risk: number): number => openingCost(problem, routes) + problem.riskPrice * risk;
  const adversary = new Adversary(problem, usageOf(problem, routes));
  const atLeast = valueAt(adversary.bad().risk);
  return atLeast >= cutoff ? atLeast : valueAt(adversary.worst(1000).atMost);
}

/** The best routes so far that bans can enforce, and the best bound. */
export class BestDesign {
  routes: Routes | undefined;
  value = Infinity;
  bound = 0;

  constructor(
    private readonly problem: DesignProblem,
    /** The search is over when the bound is within this share of the value. */
    private readonly gap = 0,
    private readonly onChange?: (best: BestDesign) => void,
  ) {}

  get isProven(): boolean {
    return this.bound >= this.value * (1 - PROOF);
  }

  get isGoodEnough(): boolean {
    return this.bound >= this.value * (1 - Math.max(PROOF, this.gap));
  }

  /** Takes any routes. Where carriers would not keep to them, it scores what they would do on the same roads. */
  offer(wanted: Routes): boolean {
    const routes = this.enforceable(wanted);
    const cutoff = this.value * (1 - 1e-12);
    const value = routes ? designValue(this.problem, routes, cutoff) : Infinity;
    if (value >= cutoff) return false;
    [this.routes, this.value] = [routes, value];
    this.onChange?.(this);
    return true;
  }

  raiseBound(bound: number): void {
    if (!(Math.min(bound, this.value) > this.bound)) return;
    this.bound = Math.min(bound, this.value);
    this.onChange?.(this);
  }

  private enforceable(wanted: Routes): Routes | undefined {
    const isKept = (carriers: Carriers, routes: Routes): boolean =>
      routes.every((route, shipment) => !carriers.rival(shipment, route));
    const carriers = Carriers.confinedTo(this.problem, wanted);
    if (isKept(carriers, wanted)) return wanted;
    const routes = carriers.safestRoutes() as Routes;
    return !this.problem.forbidsTies || isKept(Carriers.confinedTo(this.problem, routes), routes) ? routes : undefined;
  }
}
