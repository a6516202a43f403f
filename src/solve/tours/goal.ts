import { margin } from './best-tours';
import type { ToursModel } from './model';
import type { TourSet } from './problem';

/** One of the aims that are met in turn: a weighted sum to minimise, without losing what the earlier aims won. */
export interface Goal {
  weights: { unserved: number; lateness: number; cost: number };
  mostUnserved: number;
  mostLateness: number;
}

export type Aim = 'unserved' | 'lateness' | 'cost' | 'sum';

export function aimsOf({ latenessFirst }: ToursModel): Aim[] {
  return latenessFirst ? ['unserved', 'lateness', 'cost'] : ['unserved', 'sum'];
}

export function goalOf(aim: Aim, best: TourSet): Goal {
  const weight = (...aims: Aim[]): number => Number(aims.includes(aim));
  return {
    weights: { unserved: weight('unserved'), lateness: weight('lateness', 'sum'), cost: weight('cost', 'sum') },
    mostUnserved: best.unserved.length,
    mostLateness: aim === 'cost' ? best.lateness + margin(best.lateness) : Infinity,
  };
}

export function valueOf({ weights }: Goal, { unserved, lateness, cost }: TourSet): number {
  return weights.unserved * unserved.length + weights.lateness * lateness + weights.cost * cost;
}

/** Linear programmes have absolute tolerances, so their costs are scaled to make the best plan worth a thousand. */
export function scaleOf(goal: Goal, best: TourSet): number {
  return 1000 / (valueOf(goal, best) || 1);
}

/** Whether a bound leaves no room for a better plan, beyond the precision of a linear programme. */
export function closes(goal: Goal, best: TourSet, bound: number): boolean {
  const value = valueOf(goal, best);
  return goal.weights.unserved > 0 ? bound > value - 1 + 1e-4 : bound >= value * (1 - 1e-7);
}
