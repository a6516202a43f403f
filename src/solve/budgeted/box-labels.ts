import type { Path } from '../problem';
import type { CompletionBounds, LabelSearch } from '../search/best-first';
import { inProblemArcs } from '../search/corridor';
import type { Effort } from '../search/effort';
import { lagrangianBound } from '../search/lagrangian';
import { boundsAt, markByFan } from '../search/multiplier-fan';
import type { BoundedBox } from './box-bounds';
import { narrowBox, type Box } from './price-box';
import type { Linearisation } from './price-region';
import { relax, searchToFirstPath, type Goal } from './relaxation';

interface Outcome {
  /** False if the labels were cut short. */
  isDone: boolean;
  /** The best path of all the relaxations, with its value there. */
  best?: { path: Path; value: number };
}

/** A box that is thinned and bounded for labels, which solve its relaxations exactly. */
export class BoxLabels {
  readonly box: Box;
  private readonly choices: { corners: Linearisation[]; bounds: CompletionBounds }[];

  constructor(
    { box, open }: BoundedBox,
    private readonly goal: Goal,
  ) {
    const kept = new Uint8Array(box.corridor.graph.arcCount);
    const fans = open.flatMap(({ corners, multipliers }) => {
      // Labels suffer far more from rough multipliers than a box's bound does.
      const relaxation = relax({ ...box, multipliers }, corners, goal);
      const dual = lagrangianBound(relaxation);
      return dual ? [{ corners, bounds: markByFan(relaxation, dual, kept) }] : [];
    });
    const thinned = narrowBox(box, kept);
    this.box = thinned;
    this.choices = fans.map(({ corners, bounds }) => ({
      corners,
      bounds: boundsAt(bounds, thinned.corridor.junctions),
    }));
  }

  search(manner: Pick<LabelSearch, 'rider' | 'labelLimit'>, effort: Effort): Outcome {
    const { box, choices } = this;
    let best: Outcome['best'];
    for (const { corners, bounds } of choices) {
      const relaxation = relax(box, corners, this.goal);
      const { path, unseen } = searchToFirstPath(relaxation, { ...manner, bounds }, effort);
      if (unseen < Infinity) {
        if (choices.length === 1) box.bound = Math.max(box.bound, unseen);
        return { isDone: false };
      }
      if (!path) continue;
      const [value] = relaxation.valuesOf(path);
      if (!best || value < best.value) best = { path: inProblemArcs(box.corridor, path), value };
    }
    return { isDone: true, best };
  }
}
