// The best route at every budget, by parametric search (after Eisner and Severance 1976).
//
// A route's worst value is concave in the budget, and a larger budget never makes a route feasible. So between two
// budgets nothing beats the chord from the best value at the lower one to the best value at the upper one among the
// routes feasible at the lower. A range is halved until the routes already known come within a tolerance of that chord.
import { Heap } from 'heap-js';
import { TOLERANCE, type Path } from '../../solve/problem';

export interface Oracle {
  /** The best route at one budget among those feasible at another. */
  best(budget: number, feasibleAt: number): Path | undefined;
  value(path: Path, budget: number): number;
  isFeasible(path: Path, budget: number): boolean;
  shouldStop(): boolean;
}

export interface Span {
  from: number;
  to: number;
}

interface Known {
  path: Path;
  feasibleUpTo: number;
}

const RELATIVE_GAP = 1e-4;
/** Of the whole range: how closely a change is placed. */
const RESOLUTION = 1e-8;

export class BudgetSweep {
  private readonly known = new Map<string, Known>();
  private readonly probes = new Set<number>();
  private readonly resolution: number;

  /** With `isWhole`, budgets are whole numbers, and values need only rise with them. */
  constructor(
    private readonly oracle: Oracle,
    private readonly range: Span,
    private readonly isWhole: boolean,
  ) {
    this.resolution = isWhole ? 1 : RESOLUTION * (range.to - range.from);
  }

  /** The widest doubt is settled first, so that a sweep that is stopped has the main changes. */
  run(onStep?: (routesKnown: number) => void): void {
    const open = new Heap<Span & { doubt: number }>((a, b) => b.doubt - a.doubt || a.from - b.from);
    open.push({ ...this.range, doubt: Infinity });
    this.bestAt(this.range.to, this.range.to);
    this.bestAt(this.range.from, this.range.from);
    while (open.length > 0 && !this.oracle.shouldStop()) {
      onStep?.(this.known.size);
      open.push(...this.examine(open.pop()!));
    }
  }

  /** A route that is known beforehand, so that even the first envelope has it. */
  offer(path: Path, bestAt: number): void {
    const { from, to } = this.range;
    if (!this.oracle.isFeasible(path, from)) return;
    this.note(path, from);
    if (from < bestAt && bestAt < to) this.probes.add(bestAt);
  }

  /** The largest budget at which a route meets the plan, given one at which it does. */
  feasibleUpTo(path: Path, from: number): number {
    return this.lastWhere((budget) => this.oracle.isFeasible(path, budget), from, this.range.to);
  }

  private examine({ from, to }: Span): (Span & { doubt: number })[] {
    const { oracle } = this;
    const cutAt = (end: number, next: number, doubt: number) => [
      { from, to: end, doubt },
      { from: Math.min(next, to), to, doubt },
    ];
    const holder = this.bestAt(from, from);
    if (!holder || to - from < (this.isWhole ? 1 : 2 * this.resolution)) return [];
    if (holder.feasibleUpTo < to) return cutAt(holder.feasibleUpTo, holder.feasibleUpTo + this.resolution, Infinity);

    const middle = this.middleOf(from, to);
    const low = oracle.value(holder.path, from);
    const knownAt = (budget: number): number => this.leastAt(budget, to)!.value;
    let gap = knownAt(to) - low;
    if (!this.isWhole && gap > RELATIVE_GAP * Math.abs(low)) {
      const high = oracle.value((this.bestAt(to, from) ?? holder).path, to);
      // A concave excess that is not negative at either end is nowhere above twice its value in the middle.
      gap = 2 * knownAt(middle) - low - high;
    }
    if (gap <= (this.isWhole ? TOLERANCE : RELATIVE_GAP) * Math.abs(knownAt(middle))) return [];
    return cutAt(middle, this.isWhole ? middle + 1 : middle, gap);
  }

  private bestAt(budget: number, feasibleAt: number): Known | undefined {
    const path = this.oracle.best(budget, feasibleAt);
    if (!path) return undefined;
    this.probes.add(budget);
    return this.note(path, feasibleAt);
  }

  private note(path: Path, feasibleAt: number): Known {
    const key = path.join();
    const feasibleUpTo = this.known.get(key)?.feasibleUpTo ?? -Infinity;
    if (feasibleUpTo < feasibleAt) this.known.set(key, { path, feasibleUpTo: this.feasibleUpTo(path, feasibleAt) });
    this.probes.add(this.known.get(key)!.feasibleUpTo);
    return this.known.get(key)!;
  }

  /** Of equal routes, the one that is best a little further on, so that a tie makes no stretch of its own. */
  private leastAt(budget: number, feasibleAt = budget): (Known & { value: number }) | undefined {
    const feasible = [...this.known.values()].filter(({ feasibleUpTo }) => feasibleUpTo >= feasibleAt);
    const values = feasible.map(({ path }) => this.oracle.value(path, budget));
    const value = Math.min(...values);
    const tied = feasible.filter((_, index) => values[index] <= value + TOLERANCE * Math.abs(value));
    const further = Math.min(this.range.to, budget + (this.isWhole ? 1 : 1e4 * this.resolution));
    const later = ({ path }: Known): number => this.oracle.value(path, further);
    const [best] = tied.sort((a, b) => later(a) - later(b) || b.feasibleUpTo - a.feasibleUpTo);
    return best && { ...best, value };
  }

  /** The best of the routes known so far, at every budget. */
  envelope(): (Span & { path: Path })[] {
    const probes = [...this.probes.add(this.range.to)].sort((a, b) => a - b);
    const stretches: (Span & { path: Path })[] = [];
    for (let from = this.range.from; ;) {
      const holder = this.leastAt(from);
      if (!holder) return stretches;
      const holds = (budget: number): boolean => {
        if (budget > holder.feasibleUpTo) return false;
        const least = this.leastAt(budget)!.value;
        return this.oracle.value(holder.path, budget) <= least + 10 * TOLERANCE * Math.abs(least);
      };
      const lost = probes.findIndex((budget) => budget > from && !holds(budget));
      const to = lost < 0 ? this.range.to : this.lastWhere(holds, Math.max(from, probes[lost - 1] ?? 0), probes[lost]);
      stretches.push({ from, to, path: holder.path });
      if (lost < 0) return stretches;
      from = Math.min(this.range.to, to + this.resolution);
    }
  }

  private lastWhere(holds: (budget: number) => boolean, from: number, to: number): number {
    if (holds(to)) return to;
    while (to - from > this.resolution) {
      const middle = this.middleOf(from, to);
      if (holds(middle)) from = middle;
      else to = middle;
    }
    return from;
  }

  private middleOf(from: number, to: number): number {
    return this.isWhole ? Math.floor((from + to) / 2) : (from + to) / 2;
  }
}
