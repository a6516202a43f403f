// What carriers can do to a design by choosing among equally cheap routes.
import type { Path } from '../problem';
import { Adversary, usageOf } from './adversary';
import type { Carriers } from './carriers';
import type { DesignProblem, Routes } from './problem';

export interface Ties {
  /** For each carrier with a choice: its other route that does most harm when only it strays. */
  strays: { shipment: number; route: Path }[];
  /** The choices that do most harm together, and their worst risk. */
  worst: Routes;
  risk: number;
  /** False if there were too many choices to try them all, so that the harm may be greater. */
  isComplete: boolean;
}

const MOST_ROUTES = 32;
const MOST_COMBINATIONS = 256;

/** `carriers` have chosen under the design's sites and bans, and `routes` are among their cheapest. */
export function findTies(problem: DesignProblem, carriers: Carriers, routes: Routes): Ties {
  const riskOf = (choice: Routes): number => new Adversary(problem, usageOf(problem, choice)).worst(50).risk;
  const others = routes.map((own, shipment) =>
    carriers.cheapestRoutes(shipment, MOST_ROUTES + 1).filter((route) => route.join() !== own.join()),
  );
  const worstOf = (choices: Routes[]): { worst: Routes; risk: number } =>
    choices.map((worst) => ({ worst, risk: riskOf(worst) })).reduce((a, b) => (b.risk > a.risk ? b : a));
  const straying = (from: Routes, shipment: number): Routes[] =>
    others[shipment].map((route) => from.with(shipment, route));

  const tied = [...others.keys()].filter((shipment) => others[shipment].length > 0);
  const strays = tied.map((shipment) => ({ shipment, route: worstOf(straying(routes, shipment)).worst[shipment] }));
  const isComplete =
    others.every(({ length }) => length < MOST_ROUTES) &&
    others.reduce((count, { length }) => count * (length + 1), 1) <= MOST_COMBINATIONS;
  let choices = [routes];
  for (const shipment of tied) {
    choices = choices.flatMap((choice) => [choice, ...straying(choice, shipment)]);
    if (!isComplete) choices = [worstOf(choices).worst];
  }
  return { strays, ...worstOf(choices), isComplete };
}
