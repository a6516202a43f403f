// Every goal of one kind of knowledge, each with its own route, and each route scored under them all.
import type { Outcome, Result, Route } from '../../engine/protocol';
import type { CriterionQuantity, Objective, Plan } from '../../plan/schema';
import { routeWithUnits } from './figures';
import { goalsOf, withGoal, type GoalSettings } from './goals';

/** Unless the plan has a time limit of its own. */
const SECONDS_A_GOAL = 10;
const EVERY_ROAD = 1e6;

export interface Contender {
  /** Such as "R1", since bare letters and numbers name the trip's places. */
  tag: string;
  route: Route;
  /** The positions of the goals that chose it. */
  goals: number[];
}

/** One plan for each goal. They are the same whichever goal is the plan's own. */
export function contestPlans(plan: Plan, quantity: CriterionQuantity, settings: GoalSettings): Plan[] {
  const objectives = goalsOf(quantity).map((goal) => withGoal(quantity, goal, settings));
  // A cap binds every route, or their regrets would be measured against different rivals.
  const caps =
    'scenarios' in quantity && quantity.cap !== undefined
      ? [{ scenarios: quantity.scenarios, criterion: 'worst' as const, max: quantity.cap }]
      : [];
  return objectives.map((minimize) => ({
    ...plan,
    minimize,
    limits: [...(plan.limits ?? []), ...caps],
    scoreBy: [...objectives, ...spanSums(quantity)],
    timeLimit: plan.timeLimit ?? SECONDS_A_GOAL,
    method: undefined,
    alternatives: undefined,
    overlap: undefined,
    references: undefined,
  }));
}

/** Ranges have no distribution, so their routes are also scored at their best and their worst. */
function spanSums(quantity: CriterionQuantity): Objective[] {
  if (!('low' in quantity)) return [];
  const { low, high, deviation } = quantity;
  return [{ of: low }, high ? { of: high } : { of: low, deviation, budget: EVERY_ROAD }];
}

export function spanOf({ scores = [] }: Route): Outcome[] {
  return scores.slice(-2);
}

export function isSameRoute(route: Route, other: Route | undefined): boolean {
  return route.arcs.join() === other?.arcs.join();
}

/** Goals that choose the same route share it. */
export function contendersOf(plans: Plan[], results: Result[]): Contender[] {
  const contenders: Contender[] = [];
  results.forEach(({ routes: [route] }, goal) => {
    if (!route) return;
    const known = contenders.find((contender) => isSameRoute(route, contender.route));
    const tag = `R${contenders.length + 1}`;
    if (known) known.goals.push(goal);
    else contenders.push({ tag, route: routeWithUnits(route, plans[goal]), goals: [goal] });
  });
  return contenders;
}
