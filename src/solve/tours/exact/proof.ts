import { type Aim, aimsOf, closes, type Goal, goalOf, valueOf } from '../goal';
import type { Workshop } from '../workshop';

/** Improves the best plan, and gives a bound on the goal. */
export type ExactMethod = (goal: Goal) => number;

/** What is known of the optimum. Each bound holds among the plans that do as well as the best in the earlier aims. */
export class Proof {
  private readonly bounds = new Map<Aim, number>();
  private readonly aims: Aim[];

  constructor(private readonly shop: Workshop) {
    this.aims = aimsOf(shop.model);
  }

  get isComplete(): boolean {
    return this.aims.every((aim) => this.isMet(aim));
  }

  /** On the first aim after the number of stops served. */
  get bound(): number {
    const { best } = this.shop;
    const [, aim] = this.aims;
    const value = valueOf(goalOf(aim, best.plan), best.plan);
    return this.isMet(aim) ? value : this.boundOn(aim);
  }

  /** Takes the aims in turn. One that cannot be proven ends it, but for the stops served: the next still gets its bound. */
  attempt(method: ExactMethod): void {
    const { best, effort } = this.shop;
    for (const aim of this.aims) {
      if (this.isMet(aim)) continue;
      if (effort.shouldStop()) return;
      const goal = goalOf(aim, best.plan);
      const bound = method(goal);
      this.bounds.set(aim, Math.max(bound, this.boundOn(aim)));
      if (aim !== 'unserved' && !this.isMet(aim)) return;
    }
  }

  /** Takes a bound on cost alone, among the plans that serve as many stops. */
  boundCost(bound: number): void {
    const aim = this.aims.at(-1)!;
    this.bounds.set(aim, Math.max(bound, this.boundOn(aim)));
  }

  private isMet(aim: Aim): boolean {
    const { plan } = this.shop.best;
    return closes(goalOf(aim, plan), plan, this.boundOn(aim));
  }

  /** The best plan only improves, so an old bound still holds. It is only weaker than it need be. */
  private boundOn(aim: Aim): number {
    return this.bounds.get(aim) ?? 0;
  }
}
