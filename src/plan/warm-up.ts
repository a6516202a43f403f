// What the first solve on a map would work out for all of its roads. On a country that takes half a minute, and a
// solve cannot be interrupted in the middle of it, so the engine does it beforehand, in steps that are kept.
import type { Network } from '../network/network';
import { roadsInBox } from '../network/road-index';
import { resolveAssumptions } from '../roads/model/assumptions';
import { urbanityOf, type MapNetwork } from '../roads/model/urban';
import { roadRules } from '../roads/rules/road-rules';
import { adjacency } from '../roads/trip/connectivity';
import { Reach } from '../roads/trip/reach';
import { roadGraph } from '../roads/trip/road-graph';
import { settingOf } from './context';
import type { Plan } from './schema';

const LEAST_ARCS = 250_000;

export function needsWarmUp({ map, tail }: Network): boolean {
  return map !== undefined && tail.length >= LEAST_ARCS;
}

/** The part that is the same for every truck. */
export function warmUpMap(network: Network): void {
  adjacency(network);
  roadsInBox(network, [0, 0, 0, 0]);
  urbanityOf(network as MapNetwork, resolveAssumptions(undefined));
}

export function warmUpTruck(network: Network, plan: Plan, cancelled: () => boolean): void {
  const { context, model } = settingOf(network, plan);
  const rules = roadRules(network, context);
  const steps = [
    () => roadGraph(network, rules).throughNetwork,
    () => new Reach(network, rules, roadGraph(network, rules)),
    ...model.totalNames.map((name) => () => model.column(name)),
  ];
  for (const step of steps) if (!cancelled()) step();
}
