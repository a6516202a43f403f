// The demands that cost given deliveries most: the dynamic program of Agra, Santos, Nace and Poss (2016).
// Their table has a cell for each whole sum of deviations. What follows a step is convex in that sum, so only the
// upper hull of (sum, penalty) matters, and keeping that alone makes the program exact for any real deviations.
import type { Effort } from '../search/effort';
import { penaltyAt, stockLevels, type StockProblem } from './problem';

export interface WorstDemand {
  penalty: number;
  /** For each step, the share of its deviation that is added to the demand, from -1 to 1. */
  shares: number[];
}

interface Move {
  step: number;
  share: number;
  before: Move | undefined;
}

interface Label {
  /** The sum of this site's deviations so far. */
  excess: number;
  penalty: number;
  moves: Move | undefined;
}

/** Undefined only if `effort` stops it. */
export function worstDemand(
  problem: StockProblem,
  deliveries: readonly number[],
  effort?: Effort,
): WorstDemand | undefined {
  const { steps, falls } = problem;
  const budget = Math.min(problem.budget, steps.filter(({ deviation }) => deviation > 0).length);
  const [whole, fraction] = [Math.floor(budget), budget % 1];
  const levels = stockLevels(problem, deliveries);
  const start: Label[] = [{ excess: 0, penalty: 0, moves: undefined }];
  // By whether the budget's fraction may have been spent, and then by how many whole deviations may.
  let table = Array.from({ length: fraction > 0 ? 2 : 1 }, () => Array.from({ length: whole + 1 }, () => start));

  for (const [step, own] of steps.entries()) {
    if (effort?.shouldStop()) return undefined;
    // Sites share nothing but the budget.
    const before =
      own.opening === undefined
        ? table
        : table.map((row) => row.map((labels) => [{ ...costliest(labels), excess: 0 }]));
    const moved = (labels: Label[] | undefined, share: number): Label[] =>
      labels?.map(({ excess, penalty, moves }) => ({
        excess: excess + share * own.deviation,
        penalty,
        moves: { step, share, before: moves },
      })) ?? [];
    table = before.map((row, spent) =>
      row.map((steady, count) => {
        let labels = upperHull(steady, []);
        for (const sign of own.deviation === 0 ? [] : falls ? [1, -1] : [1]) {
          labels = upperHull(labels, moved(row[count - 1], sign));
          if (spent) labels = upperHull(labels, moved(before[0][count], sign * fraction));
        }
        return labels.map(({ excess, penalty, moves }) => ({
          excess,
          penalty: penalty + penaltyAt(own, levels[step] - excess),
          moves,
        }));
      }),
    );
  }

  const worst = costliest(table.at(-1)![whole]);
  const shares = steps.map(() => 0);
  for (let move = worst.moves; move; move = move.before) shares[move.step] = move.share;
  return { penalty: worst.penalty, shares };
}

function costliest(labels: Label[]): Label {
  return labels.reduce((worst, label) => (label.penalty > worst.penalty ? label : worst));
}

/** Of two lists in rising order of excess. */
function upperHull(first: Label[], second: Label[]): Label[] {
  const hull: Label[] = [];
  for (let [i, j] = [0, 0]; i < first.length || j < second.length;) {
    const next =
      j === second.length || (i < first.length && first[i].excess <= second[j].excess) ? first[i++] : second[j++];
    if (hull.at(-1)?.excess === next.excess) {
      if (hull.at(-1)!.penalty >= next.penalty) continue;
      hull.pop();
    }
    while (hull.length > 1 && !isAbove(hull[hull.length - 1], hull[hull.length - 2], next)) hull.pop();
    hull.push(next);
  }
  return hull;
}

function isAbove(middle: Label, left: Label, right: Label): boolean {
  return (
    (middle.penalty - left.penalty) * (right.excess - left.excess) >
    (right.penalty - left.penalty) * (middle.excess - left.excess)
  );
}
