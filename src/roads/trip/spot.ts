import type { Network } from '../../network/network';
import { directionsOf } from '../road-references';
import type { RoadRules } from '../rules/road-rules';
import { CLOSED } from '../rules/ruling';
import { adjacency, arcsAt, type Travel } from './adjacency';

/** Where a truck stops: at a node, or else at a share of a road's length from `roadFrom`. What does not apply is -1. */
export interface Spot {
  node: number;
  road: number;
  share: number;
}

export function spotAtNode(node: number): Spot {
  return { node, road: -1, share: -1 };
}

/** How far along `arc`, a direction of the spot's road, the spot lies. */
export function shareOn(network: Network, { share }: Spot, arc: number): number {
  return network.arcReversed[arc] ? 1 - share : share;
}

/** The arcs on which a truck could leave the spot or arrive at it, were they open. */
export function arcsOfSpot(network: Network, { node, road }: Spot, travel: Travel): number[] {
  return node < 0 ? directionsOf(network, road) : arcsAt(adjacency(network)[travel], node);
}

/** A truck that stops in the middle of a road does not meet what stands at the road's end. */
export function accessAtSpot(rules: RoadRules, spot: Spot, travel: Travel, arc: number): number {
  return spot.node < 0 && travel === 'arriving' ? rules.along(arc).access : rules.access[arc];
}

/** The first nodes that a truck meets on leaving the spot, or the last on arriving. */
export function nodesOfSpot(network: Network, rules: RoadRules, spot: Spot, travel: Travel): number[] {
  if (spot.node >= 0) return [spot.node];
  const open = arcsOfSpot(network, spot, travel).filter((arc) => accessAtSpot(rules, spot, travel, arc) !== CLOSED);
  return open.map((arc) => adjacency(network)[travel].farEnd[arc]);
}

/** The arc that leads from one spot straight to the other on the same road, if there is one. */
export function arcBetween(network: Network, from: Spot, to: Spot): number | undefined {
  if (from.road < 0 || from.road !== to.road) return undefined;
  return directionsOf(network, from.road).find((arc) => shareOn(network, from, arc) < shareOn(network, to, arc));
}

export function isSameSpot(a: Spot, b: Spot): boolean {
  return a.node === b.node && a.road === b.road && a.share === b.share;
}
