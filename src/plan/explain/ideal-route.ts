// The best route on a map when no rule applies. It needs no states, so it is found on the network's own graph.
import type { Network } from '../../network/network';
import { sumOver } from '../../roads/steps';
import type { Step } from '../../roads/trip';
import { arcBetween, arcsOfSpot, isSameSpot, shareOn, type Spot } from '../../roads/trip/spot';
import { wholeGraph } from '../../solve/search/corridor';
import { ShortestPathTree } from '../../solve/search/shortest-path-tree';
import { pathWhateverTheSteering } from '../../solve/search/trees';
import { landmarksOf, openGraph } from '../problem/steering';

/** A way between a spot and a node next to it. */
interface Approach {
  node: number;
  steps: Step[];
}

const tree = new ShortestPathTree();

/** Empty if there is none. `weight` is per network arc, and not negative. */
export function idealSteps(network: Network, weight: Float64Array, from: Spot, to: Spot): Step[] {
  if (isSameSpot(from, to)) return [];
  const { graph, order } = openGraph(network);
  const landmarks = landmarksOf(network, weight);
  const [starts, ends] = [approaches(network, from, 'leaving'), approaches(network, to, 'arriving')];
  const estimate = landmarks.boundsFrom(
    starts.map(({ node }) => node),
    ends[0].node,
  );

  let best = { steps: [] as Step[], cost: Infinity };
  const offer = (steps: Step[]): void => {
    const cost = sumOver(steps, weight);
    if (cost < best.cost) best = { steps, cost };
  };
  const arc = arcBetween(network, from, to);
  if (arc !== undefined) offer([{ arc, start: shareOn(network, from, arc), end: shareOn(network, to, arc), leg: 0 }]);
  for (const end of ends) {
    tree.start({ graph, weight: landmarks.weight, root: end.node, direction: 'backward', estimate });
    for (const start of starts) {
      if (tree.growTo(start.node) === Infinity) continue;
      const whole = wholeGraph({ graph, source: start.node, target: end.node });
      const path = pathWhateverTheSteering(whole, landmarks.weight, tree);
      offer([...start.steps, ...path.map((own) => ({ arc: order[own], start: 0, end: 1, leg: 0 })), ...end.steps]);
    }
  }
  return best.steps;
}

function approaches(network: Network, spot: Spot, travel: 'leaving' | 'arriving'): Approach[] {
  if (spot.node >= 0) return [{ node: spot.node, steps: [] }];
  return arcsOfSpot(network, spot, travel).map((arc) => {
    const share = shareOn(network, spot, arc);
    return travel === 'leaving'
      ? { node: network.head[arc], steps: [{ arc, start: share, end: 1, leg: 0 }] }
      : { node: network.tail[arc], steps: [{ arc, start: 0, end: share, leg: 0 }] };
  });
}
