// Few items that hit every one of a growing list of sets, by local search with weights on the sets (Gao, Yao, Weise
// and Li 2015). A set that stays unhit gains weight, until hitting it is worth more than what is given up for it.
import { seededRandom } from '../random';
import type { Effort } from '../search/effort';

interface WeightedSet {
  readonly items: readonly Item[];
  weight: number;
  /** How many of its items are chosen. */
  hits: number;
}

interface Item {
  readonly id: number;
  readonly sets: WeightedSet[];
  /** The weight that would go unhit without it if it is chosen, and otherwise the unhit weight that it would hit. */
  worth: number;
  /** The step at which it was last chosen or dropped. */
  movedAt: number;
}

/** A search for so many items gives up after this many steps for each. */
const PATIENCE = 200;

export class HittingSet {
  private readonly items = new Map<number, Item>();
  private readonly chosen = new Set<Item>();
  private readonly unhit = new Set<WeightedSet>();
  private readonly random = seededRandom(1);
  private step = 0;

  constructor(private readonly effort: Effort) {}

  /** The set is not empty. */
  add(ids: readonly number[]): void {
    const items = [...new Set(ids)].map((id) => this.itemOf(id));
    const set = { items, weight: 1, hits: items.filter((item) => this.chosen.has(item)).length };
    for (const item of items) item.sets.push(set);
    this.count(set, 1);
  }

  /** At most `most` items that hit every set, and of which none can be spared. Undefined if it gives up. */
  find(most: number): number[] | undefined {
    const { chosen, unhit } = this;
    while (chosen.size > most) this.toggle(this.mostSpare()!);
    const lastStep = this.step + PATIENCE * most;
    while (unhit.size > 0) {
      if (++this.step > lastStep || this.effort.shouldStop()) return undefined;
      const { items } = [...unhit][Math.floor(this.random() * unhit.size)];
      const added = items.reduce((a, b) => (isMorePromising(b, a) ? b : a));
      this.toggle(added);
      if (chosen.size <= most) continue;
      this.toggle(this.mostSpare(added)!);
      for (const set of unhit) {
        set.weight++;
        for (const item of set.items) item.worth++;
      }
    }
    for (const item of chosen) if (item.worth === 0) this.toggle(item);
    return Array.from(chosen, ({ id }) => id);
  }

  private itemOf(id: number): Item {
    if (!this.items.has(id)) this.items.set(id, { id, sets: [], worth: 0, movedAt: 0 });
    return this.items.get(id)!;
  }

  private mostSpare(except?: Item): Item | undefined {
    let spare: Item | undefined;
    for (const item of this.chosen) {
      if (item !== except && (!spare || (item.worth - spare.worth || item.movedAt - spare.movedAt) < 0)) spare = item;
    }
    return spare;
  }

  private toggle(item: Item): void {
    for (const set of item.sets) this.count(set, -1);
    const isDropped = this.chosen.delete(item);
    if (!isDropped) this.chosen.add(item);
    item.movedAt = this.step;
    for (const set of item.sets) {
      set.hits += isDropped ? -1 : 1;
      this.count(set, 1);
    }
  }

  /** Enters a set in the worth of its items and among the unhit sets, or takes it out. */
  private count(set: WeightedSet, sign: 1 | -1): void {
    if (set.hits === 1) set.items.find((item) => this.chosen.has(item))!.worth += sign * set.weight;
    if (set.hits > 0) return;
    for (const item of set.items) item.worth += sign * set.weight;
    if (sign > 0) this.unhit.add(set);
    else this.unhit.delete(set);
  }
}

/** Of equals, the one left alone for longest, and then the one in most sets, as it is likeliest to be in those to come. */
function isMorePromising(item: Item, other: Item): boolean {
  return (item.worth - other.worth || other.movedAt - item.movedAt || item.sets.length - other.sets.length) > 0;
}
