// How much routes have in common. A road counts whichever way, and on whichever leg, it is driven.
import { matchName } from '../../network/columns';
import type { Network } from '../../network/network';
import type { Step } from '../../roads/trip';
import type { CompiledPlan } from '../compile/compiled-plan';
import { sumColumns, sumsOf } from '../compile/quantities';
import { boundCriterion } from '../criteria/families';
import type { Objective } from '../schema';

/** The size of each network arc: its length, or else its nominal share of the objective, or else 1. */
export function overlapSizes(compiled: CompiledPlan, objective: Objective): Float64Array {
  const { network, model } = compiled;
  const isUsable = (sizes: Float64Array): boolean =>
    sizes.every((size) => size >= 0 && size < Infinity) && sizes.some((size) => size > 0);
  const length = matchName(model.columnNames, 'length');
  if (length !== undefined && isUsable(model.column(length))) return model.column(length);
  const factors =
    'criterion' in objective
      ? [boundCriterion(compiled, objective).standIn.values]
      : sumsOf(objective).map((sum) => sumColumns(compiled, sum, 'minimize').nominal.values);
  const sizes = new Float64Array(network.head.length).fill(1);
  const nominal = sizes.map((_, arc) => factors.reduce((product, factor) => product * factor[arc], 1));
  return isUsable(nominal) ? nominal : sizes;
}

/** The stretches of road that one route covers. */
export class Footprint {
  readonly size: number;
  /** By road: disjoint stretches, as shares of the road from its first node. */
  private readonly stretches = new Map<number, [number, number][]>();

  constructor(
    private readonly network: Network,
    private readonly sizes: Float64Array,
    steps: readonly Step[],
  ) {
    this.size = steps.reduce((sum, { arc, start, end }) => sum + sizes[arc] * (end - start), 0);
    for (const step of steps) {
      const [from, to] = this.stretchOf(step);
      const earlier = this.stretches.get(network.arcRoad[step.arc]) ?? [];
      const met = earlier.filter(([low, high]) => low <= to && from <= high);
      const ends = [from, to, ...met.flat()];
      const apart = earlier.filter((stretch) => !met.includes(stretch));
      this.stretches.set(network.arcRoad[step.arc], [...apart, [Math.min(...ends), Math.max(...ends)]]);
    }
  }

  touches(arc: number): boolean {
    return this.stretches.has(this.network.arcRoad[arc]);
  }

  /** The size of the part of a step that lies on the route. */
  sharedBy(step: Step): number {
    const stretches = this.stretches.get(this.network.arcRoad[step.arc]);
    if (!stretches) return 0;
    const [from, to] = this.stretchOf(step);
    const covered = stretches.reduce(
      (sum, [low, high]) => sum + Math.max(0, Math.min(high, to) - Math.max(low, from)),
      0,
    );
    return covered * this.sizes[step.arc];
  }

  /** What another route drives on this one, as a share of this one. */
  overlapOf(steps: readonly Step[]): number {
    const shared = steps.reduce((sum, step) => sum + this.sharedBy(step), 0);
    return shared > 0 ? Math.min(1, shared / this.size) : 0;
  }

  private stretchOf({ arc, start, end }: Step): [number, number] {
    return this.network.arcReversed[arc] ? [1 - end, 1 - start] : [start, end];
  }
}
