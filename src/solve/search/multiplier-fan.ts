// The best multipliers of a whole trip are not the best for a path that has strayed, since it has more of one resource
// left and less of another. Bounds at a fan of multipliers around them drop far more arcs and labels than one does.
import { gather } from '../../network/graph';
import { sumAlong, type Path } from '../problem';
import type { CompletionBounds } from './best-first';
import { firstArcs } from './corridor';
import type { Dual, LagrangianRequest } from './lagrangian';
import { capacityValue } from './linear-problem';
import { treeFromSource, treeToTarget } from './trees';

/** How far the fan reaches from each multiplier, as a factor. */
const SPREAD = 3;
/** A resource that costs nothing is tried as if it were worth this share of the bound. */
const LEAST_WORTH = 0.1;
/** So few arcs are searched sooner than they are thinned. */
const FEW_ARCS = 30;

/** Marks the arcs that pass every bound of the fan, and returns those bounds. They hold for the paths within the cutoff. */
export function markByFan(request: LagrangianRequest, dual: Dual, kept: Uint8Array): CompletionBounds {
  const { corridor, cost, resources, capacities } = request;
  const { nodeCount, arcCount, tail, head } = corridor.graph;
  const priced: CompletionBounds['priced'][number][] = [];
  const bounds = { costLeft: request.costLeft, resourcesLeft: [...request.resourcesLeft], priced };
  const live = Array.from(firstArcs(arcCount));
  const weight = new Float64Array(arcCount);
  const thin = (costShare: number, multipliers: readonly number[], cutoff: number): Float64Array => {
    setWeights(weight, live, costShare, cost, multipliers, resources);
    const most = Math.min(cutoff, Number.MAX_VALUE);
    const forward = treeFromSource(corridor, weight, undefined, most).growWithin();
    const reached = forward.distance;
    if (reached[corridor.target] < Infinity) {
      const path = forward.path(corridor.target);
      if (fitsCapacities(request, path)) request.onPath(path);
    }
    const left = treeToTarget(corridor, weight, reached, most).growWithin().distance;
    let count = 0;
    for (const arc of live) {
      if (reached[tail[arc]] + weight[arc] + left[head[arc]] <= most) live[count++] = arc;
      else weight[arc] = Infinity;
    }
    live.length = count;
    return left.slice(0, nodeCount);
  };

  for (const multipliers of [dual.multipliers, ...fanAround(dual, capacities)]) {
    if (priced.length > 0 && live.length < FEW_ARCS) break;
    priced.push({ multipliers, left: thin(1, multipliers, request.cutoff() + capacityValue(request, multipliers)) });
  }
  for (let k = 0; k < resources.length && live.length >= FEW_ARCS; k++) {
    bounds.resourcesLeft[k] = thin(
      0,
      resources.map((_, other) => Number(other === k)),
      capacities[k],
    );
  }
  for (const arc of live) kept[arc] = 1;
  return bounds;
}

/** The same bounds on a corridor that has kept only some nodes. */
export function boundsAt(
  { costLeft, resourcesLeft, priced }: CompletionBounds,
  nodes: ArrayLike<number>,
): CompletionBounds {
  return {
    costLeft: gather(costLeft, nodes),
    resourcesLeft: resourcesLeft.map((left) => left && gather(left, nodes)),
    priced: priced.map(({ multipliers, left }) => ({ multipliers, left: gather(left, nodes) })),
  };
}

function fanAround({ multipliers, bound }: Dual, capacities: readonly number[]): number[][] {
  const least = (k: number): number => (capacities[k] > 0 ? (LEAST_WORTH * Math.max(0, bound)) / capacities[k] : 0);
  const higher = multipliers.map((multiplier, k) => SPREAD * Math.max(multiplier, least(k)));
  const lower = multipliers.map((multiplier) => multiplier / SPREAD);
  const fan = multipliers.length > 1 ? [higher, lower] : [];
  multipliers.forEach((multiplier, k) => {
    fan.push(multipliers.with(k, higher[k]));
    if (multiplier > 0) fan.push(multipliers.with(k, lower[k]));
  });
  return fan;
}

function setWeights(
  weight: Float64Array,
  arcs: readonly number[],
  costShare: number,
  cost: Float64Array,
  multipliers: readonly number[],
  resources: readonly Float64Array[],
): void {
  for (const arc of arcs) weight[arc] = costShare * cost[arc];
  for (let k = 0; k < resources.length; k++) {
    const [resource, multiplier] = [resources[k], multipliers[k]];
    if (multiplier > 0) for (const arc of arcs) weight[arc] += multiplier * resource[arc];
  }
}

function fitsCapacities({ resources, capacities }: LagrangianRequest, path: Path): boolean {
  return resources.every((resource, k) => sumAlong(resource, path) <= capacities[k]);
}
