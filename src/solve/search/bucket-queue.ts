// Buckets of keys (Dial 1969), each emptied in rounds and in no order, as in the Δ-stepping of Meyer and Sanders (2003).
// A search then scans a few nodes twice, which costs far less than keeping a heap sorted.
import { MinHeap } from './min-heap';

const BUCKETS = 4096;
/** Entries are pairs of an item and the position of the next entry. Position 0 ends a list. */
const END = 0;

/** A queue of integer items whose keys never fall far below those already taken. An item may be queued more than once. */
export class BucketQueue {
  private readonly lists = new Int32Array(BUCKETS);
  private entries = new Int32Array(1024);
  private used = 0;
  private spare = END;
  private round = END;
  private current = 0;
  private last = 0;
  /** The key at which the first bucket starts, and the buckets per unit of key. */
  private origin = 0.5;
  private scale = 0.5;
  /** The number of buckets in use. The keys past them wait in `later`. */
  private reach = 0;
  private readonly later = new MinHeap();

  reset(leastKey: number, width: number): void {
    this.lists.fill(END, this.current, this.last + 1);
    this.later.size = this.current = this.last = this.used = 0;
    this.spare = this.round = END;
    this.origin = leastKey;
    this.scale = Math.min(1 / width, Number.MAX_VALUE);
    this.reach = BUCKETS;
  }

  /** From now on, new items come out strictly by key. */
  sortExactly(): void {
    this.reach = 0;
  }

  push(key: number, item: number): void {
    const position = (key - this.origin) * this.scale;
    if (position < this.reach) this.add(position > this.current ? position | 0 : this.current, item);
    else this.later.push(key, item);
  }

  /** Readies the next items for `pop`. False if no key of at most `most` is left. */
  startRound(most: number): boolean {
    const { lists, last, later } = this;
    let { current } = this;
    while (current < last && lists[current] === END) current++;
    if (lists[current] === END) {
      if (later.size === 0 || later.leastKey > most) return false;
      this.moveOn();
      current = 0;
    } else if (current > 0 && (most - this.origin) * this.scale < current && later.leastKey > most) return false;
    this.current = current;
    this.round = lists[current];
    lists[current] = END;
    return true;
  }

  /** The next item of the round, or -1 at its end. */
  pop(): number {
    const { entries, round } = this;
    if (round === END) return -1;
    this.round = entries[round + 1];
    entries[round + 1] = this.spare;
    this.spare = round;
    return entries[round];
  }

  private add(bucket: number, item: number): void {
    let entry = this.spare;
    if (entry !== END) this.spare = this.entries[entry + 1];
    else if ((entry = this.used += 2) === this.entries.length) this.grow();
    this.entries[entry] = item;
    this.entries[entry + 1] = this.lists[bucket];
    this.lists[bucket] = entry;
    if (bucket > this.last) this.last = bucket;
  }

  /** Starts the buckets again from the least key that is waiting. */
  private moveOn(): void {
    const { later } = this;
    this.origin = later.leastKey;
    this.current = this.last = 0;
    this.add(0, later.pop());
    while ((later.leastKey - this.origin) * this.scale < this.reach) this.push(later.leastKey, later.pop());
  }

  private grow(): void {
    const { entries } = this;
    this.entries = new Int32Array(2 * entries.length);
    this.entries.set(entries);
  }
}
