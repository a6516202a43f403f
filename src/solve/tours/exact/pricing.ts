// The tours of least reduced cost, by labels from the end backwards, relaxed to ng-routes (Baldacci, Mingozzi and Roberti 2011).
import { Heap } from 'heap-js';
import type { ToursModel, TypeModel } from '../model';
import { TOLERANCE } from '../problem';
import { earliestDeparture, isUsable } from './usable-legs';
import type { Work } from './work';

/** A tour may come back to a stop only after one that does not have it among this many nearest. */
const MEMORY = 8;
const MOST_LABELS = 400_000;

/** The end of a tour, from the arrival at `point` on. */
export interface Tail {
  point: number;
  next: Tail | undefined;
  reducedCost: number;
  /** Bits for those of the point's nearest stops that may not come before. */
  memory: number;
  /** Less is better in each: the negated last arrival at each level of the budget, and then the loads. */
  uses: number[];
  length: number;
  isDominated: boolean;
}

/** Prices one type's tours. Lateness is free here, but no soft deadline is missed by more than `mostLateness` pays for. */
export class Pricing {
  /** By stop, from the last search: tails that are as good as any, cheapest first. */
  tails: Tail[][] = [];
  readonly close: Float64Array;
  readonly nearest: Int32Array[];
  /** The measures of load that can bind. */
  readonly loads: { demand: Float64Array; capacity: number }[];
  private readonly predecessors: number[][] = [];
  private readonly opens: boolean[];

  constructor(
    private readonly model: ToursModel,
    readonly type: TypeModel,
    neighbours: readonly Int32Array[],
    private readonly costWeight: number,
    mostLateness: number,
  ) {
    const { stopCount, demands } = model;
    const stops = [...Array(stopCount).keys()];
    this.close = type.due.map(
      (due, point) => due + (type.rate[point] > 0 ? mostLateness / type.rate[point] : 0) + TOLERANCE,
    );
    this.nearest = neighbours.map((near) => near.subarray(0, MEMORY));
    for (const to of [...stops, type.end])
      this.predecessors[to] = stops.filter((from) => isUsable(model, type, from, to));
    this.opens = stops.map((stop) => isUsable(model, type, type.start, stop));
    this.loads = demands
      .map((demand, measure) => ({ demand, capacity: type.capacities[measure] + TOLERANCE }))
      .filter(({ demand, capacity }) => demand.reduce((sum, value) => sum + value) > capacity);

    // Where neither time nor load ends a cycle soon, the stops are counted as one more load.
    const limits = this.loads.map(({ demand, capacity }) => capacity / Math.min(...demand));
    const lastStart = Math.min(this.close[type.end], Math.max(...this.close.subarray(0, stopCount)));
    limits.push((lastStart - type.shiftStart) / Math.min(...type.service.subarray(0, stopCount)));
    if (!limits.some((limit) => limit <= 2 * stopCount)) {
      this.loads.push({ demand: new Float64Array(stopCount).fill(1), capacity: stopCount });
    }
  }

  /**
   * Whole tours, the cheapest first, as tails that start at the depot. Nothing if the work ran out.
   * With a `width`, each stop keeps only so many tails: quick, but the cheapest tour may be missed.
   */
  search(prices: Float64Array, work: Work, width = Infinity): Tail[] | undefined {
    const { model, type, costWeight } = this;
    const { count } = model.levels;
    const tails = (this.tails = Array.from({ length: model.stopCount }, (): Tail[] => []));
    const uses = [...Array<number>(count).fill(-this.close[type.end]), ...this.loads.map(() => 0)];
    const queue = new Heap<Tail>((a, b) => a.uses[0] - b.uses[0] || a.length - b.length);
    queue.push({
      point: type.end,
      next: undefined,
      reducedCost: 0,
      memory: 0,
      uses: uses.slice(),
      length: 0,
      isDominated: false,
    });
    const tours: Tail[] = [];
    const deadlines = new Float64Array(count);

    for (let made = 0, tail; (tail = queue.pop());) {
      if (tail.isDominated) continue;
      if (work.isSpent || made > MOST_LABELS) return undefined;
      for (let level = 0; level < count; level++) deadlines[level] = -tail.uses[level];
      const { point, reducedCost } = tail;
      const row = point * model.pointCount;
      if (tail.next && this.opens[point] && this.extend(tail, type.start, deadlines, uses)) {
        const cost =
          costWeight * (type.fixedCost + type.costInto[row + type.start]) - prices[model.stopCount + type.index];
        if (reducedCost + cost < 0)
          tours.push({ ...tail, point: type.start, next: tail, reducedCost: reducedCost + cost });
      }
      for (const stop of this.predecessors[point]) {
        const cost = reducedCost + costWeight * type.costInto[row + stop] - prices[stop];
        const known = tails[stop];
        if (known.length >= width && cost >= known[known.length - 1].reducedCost) continue;
        if (this.remembers(tail, stop) || !this.extend(tail, stop, deadlines, uses)) continue;
        const memory = this.memoryAt(stop, tail);
        work.spend(10 + known.length);
        const rank = rankAmong(known, cost, memory, uses);
        if (rank < 0) continue;
        const longer = {
          point: stop,
          next: tail,
          reducedCost: cost,
          memory,
          uses: uses.slice(),
          length: tail.length + 1,
          isDominated: false,
        };
        admit(known, rank, longer);
        if (known.length > width) known.pop()!.isDominated = true;
        queue.push(longer);
        made++;
      }
      work.spend(this.predecessors[point].length);
    }
    return tours.sort((a, b) => a.reducedCost - b.reducedCost);
  }

  /** Writes what the tail would use with a point before it, and tells whether that is allowed. */
  private extend(tail: Tail, point: number, deadlines: Float64Array, uses: number[]): boolean {
    const { model, type, loads } = this;
    const { levels } = model;
    const leg = point * model.pointCount + tail.point;
    const isStop = point < model.stopCount;
    const earliest = earliestDeparture(type, point) - type.service[point];
    for (let level = levels.count - 1; level >= 0; level--) {
      const latest = levels.departure(deadlines, 0, level, type.service[point] + type.time[leg], type.deviation[leg]);
      uses[level] = -(isStop ? Math.min(latest, this.close[point]) : latest);
      if (-uses[level] < earliest) return false;
    }
    for (let measure = 0, at = levels.count; isStop && measure < loads.length; measure++, at++) {
      uses[at] = tail.uses[at] + loads[measure].demand[point];
      if (uses[at] > loads[measure].capacity) return false;
    }
    return true;
  }

  private remembers({ memory, point }: Tail, stop: number): boolean {
    for (let rank = 0; memory >> rank; rank++)
      if ((memory >> rank) & 1 && this.nearest[point][rank] === stop) return true;
    return false;
  }

  private memoryAt(stop: number, tail: Tail): number {
    const nearest = this.nearest[stop];
    let memory = 1;
    for (let rank = 1; rank < nearest.length; rank++) if (this.remembers(tail, nearest[rank])) memory |= 1 << rank;
    return memory;
  }
}

/** Where a new tail belongs in a list that is sorted by cost, or -1 if one there is as good. */
function rankAmong(known: readonly Tail[], cost: number, memory: number, uses: readonly number[]): number {
  let rank = 0;
  for (; rank < known.length && known[rank].reducedCost <= cost; rank++) {
    if ((known[rank].memory & ~memory) === 0 && usesNoMore(known[rank].uses, uses)) return -1;
  }
  return rank;
}

function admit(known: Tail[], rank: number, tail: Tail): void {
  known.splice(rank, 0, tail);
  let kept = rank + 1;
  for (let at = kept; at < known.length; at++) {
    const other = known[at];
    other.isDominated = (tail.memory & ~other.memory) === 0 && usesNoMore(tail.uses, other.uses);
    if (!other.isDominated) known[kept++] = other;
  }
  known.length = kept;
}

function usesNoMore(a: readonly number[], b: readonly number[]): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] > b[at]) return false;
  return true;
}
