/** Keeps the last few values worked out for each owner, and lets them go with the owner. */
export class Recent<T> {
  private readonly byOwner = new WeakMap<object, Map<string, T>>();

  /** A value takes up `places` of the capacity. The latest is kept however large it is. */
  constructor(
    private readonly capacity: number,
    private readonly places: (value: T, owner: object) => number = () => 1,
  ) {}

  /** The value for `key`, which is compared as JSON. */
  get(owner: object, key: unknown, compute: () => T): T {
    let values = this.byOwner.get(owner);
    if (!values) this.byOwner.set(owner, (values = new Map()));
    const text = JSON.stringify(key);
    const value = values.has(text) ? values.get(text)! : compute();
    values.delete(text);
    values.set(text, value);
    let taken = 0;
    for (const kept of values.values()) taken += this.places(kept, owner);
    for (const [oldest, kept] of values) {
      if (taken <= this.capacity || oldest === text) break;
      taken -= this.places(kept, owner);
      values.delete(oldest);
    }
    return value;
  }

  clear(owner: object): void {
    this.byOwner.delete(owner);
  }

  /** Removes the latest value that passes a test, and returns it. */
  take(owner: object, test: (value: T) => boolean): T | undefined {
    const values = this.byOwner.get(owner);
    const found = [...(values ?? [])].findLast(([, value]) => test(value));
    if (found) values!.delete(found[0]);
    return found?.[1];
  }
}

/** For a value with arrays over so many arcs. Those of a country hold hundreds of megabytes. */
export function placesFor(arcCount: number): number {
  return Math.max(1, arcCount / 1e6);
}
