import { sumAlong, withTolerance, type Limit, type Measure, type Path } from '../problem';
import { searchBestFirst, type LabelSearch } from '../search/best-first';
import { columnOn, sumByChain, type Corridor } from '../search/corridor';
import type { Effort } from '../search/effort';
import type { LagrangianRequest } from '../search/lagrangian';
import type { Box } from './price-box';
import { budgetedRegion, confidenceRegion } from './price-interval';
import { productRegion } from './price-polygon';
import { certainRegion, type Linearisation, type PriceRegion } from './price-region';

/** A measure and a region of its prices. The objective comes first in a list of these, and then the limits. */
export interface PricedMeasure extends Pick<Limit, 'measure' | 'max'> {
  readonly region: PriceRegion;
}

/** A problem with one plain sum in place of each robust one. Costs leave out `offset`. */
export interface Relaxation extends LagrangianRequest {
  readonly offset: number;
  /** For each measure, its stand-in's value on a path of the corridor. */
  valuesOf(path: Path): number[];
}

/** All the prices of a measure, for paths of at most `mostArcs` arcs. */
export function allPrices(measure: Measure, mostArcs: number): PriceRegion {
  switch (measure.kind) {
    case 'sum':
      return certainRegion(measure);
    case 'budgeted':
      return budgetedRegion(measure);
    case 'confidence':
      return confidenceRegion(measure, [0, mostArcs]);
    case 'product':
      return productRegion(measure);
  }
}

/** Every way to take one corner of each region. */
export function cornerChoices(measures: readonly PricedMeasure[]): Linearisation[][] {
  return measures.reduce<Linearisation[][]>(
    (choices, { region }) => choices.flatMap((choice) => region.corners.map((corner) => [...choice, corner])),
    [[]],
  );
}

/** What a relaxation is to beat, and where it leaves the paths that it meets. */
export interface Goal {
  cutoff(): number;
  /** A path that breaks the relaxed limits is not worth scoring. */
  onPath(corridor: Corridor, path: Path, fits: boolean): void;
}

export function relax(box: Box, corners: readonly Linearisation[], goal: Goal): Relaxation {
  const { measures, corridor } = box;
  const weights = corners.map((corner) => {
    if (!box.weights.has(corner)) box.weights.set(corner, sumByChain(corridor, corner.weights(corridor.arcs)));
    return box.weights.get(corner)!;
  });
  const remaining = measures.map(({ measure }) => corridor.remaining.get(measure.nominal));
  const resources = weights.slice(1);
  const capacities = measures.slice(1).map(({ max }, k) => withTolerance(max) - corners[k + 1].offset);
  for (const { region } of measures) {
    if (!region.cap) continue;
    resources.push(columnOn(corridor, region.cap.column));
    capacities.push(region.cap.max);
  }
  const { offset } = corners[0];
  const fits = (path: Path): boolean =>
    resources.every((resource, k) => sumAlong(resource, path) <= withTolerance(capacities[k]));
  return {
    corridor,
    offset,
    cost: weights[0],
    resources,
    capacities,
    costLeft: remaining[0]!,
    resourcesLeft: remaining.slice(1),
    multipliers: resources.map((_, k) => box.multipliers[k] ?? 0),
    cutoff: () => goal.cutoff() - offset,
    onPath: (path) => goal.onPath(corridor, path, fits(path)),
    valuesOf: (path) => weights.map((weight, index) => corners[index].offset + sumAlong(weight, path)),
  };
}

/** The relaxation's best path within the cutoff, in the corridor's arcs. `unseen` is finite if the labels were cut short. */
export function searchToFirstPath(
  relaxation: Relaxation,
  manner: Pick<LabelSearch, 'bounds' | 'beam' | 'rider' | 'labelLimit'>,
  effort: Effort,
): { path: Path | undefined; unseen: number } {
  let path: Path | undefined;
  const onPath = (found: number[]): number => {
    relaxation.onPath(found);
    path = found;
    return -Infinity;
  };
  const unseen = searchBestFirst({ ...relaxation, ...manner, cutoff: relaxation.cutoff(), onPath }, effort);
  return { path, unseen: relaxation.offset + unseen };
}
