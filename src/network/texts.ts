import { GrowingArray } from './shared-arrays';

/** A list of strings as UTF-8 in two typed arrays, so that it is shared and saved without conversion. */
export interface Texts {
  readonly bytes: Uint8Array;
  /** Text i spans bytes `start[i]` up to `start[i + 1]`. */
  readonly start: Int32Array;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder('utf-8', { ignoreBOM: true });

export function textCount(texts: Texts): number {
  return texts.start.length - 1;
}

export function textAt({ bytes, start }: Texts, index: number): string {
  const end = start[index + 1];
  let ascii = '';
  for (let at = start[index]; at < end; at++) {
    // TextDecoder refuses shared memory, hence the slice.
    if (bytes[at] > 127) return decoder.decode(bytes.slice(start[index], end));
    ascii += String.fromCharCode(bytes[at]);
  }
  return ascii;
}

/** Several times quicker than `textAt` on each, since they are decoded as one. */
export function textsAt(texts: Texts, indices: readonly number[]): string[] {
  const { bytes, start } = texts;
  let length = 0;
  for (const index of indices) length += start[index + 1] - start[index];
  const joined = new Uint8Array(length);
  length = 0;
  for (const index of indices) {
    for (let at = start[index], end = start[index + 1]; at < end; at++) joined[length++] = bytes[at];
  }
  const all = decoder.decode(joined);
  if (all.length < length) return indices.map((index) => textAt(texts, index));
  let end = 0;
  return indices.map((index) => all.slice(end, (end += start[index + 1] - start[index])));
}

export function isSameText({ bytes, start }: Texts, index: number, other: number): boolean {
  let length = start[index + 1] - start[index];
  if (length !== start[other + 1] - start[other]) return false;
  while (length > 0 && bytes[start[index] + length - 1] === bytes[start[other] + length - 1]) length--;
  return length === 0;
}

const hashTables = new WeakMap<Texts, Int32Array>();

/** The first index that holds `text`, or -1. The first call on a list builds its hash table. */
export function indexOfText(texts: Texts, text: string): number {
  const table = hashTables.get(texts) ?? buildHashTable(texts);
  const wanted = encoder.encode(text);
  return table[findSlot(texts, table, wanted, 0, wanted.length)];
}

function buildHashTable(texts: Texts): Int32Array {
  const count = textCount(texts);
  const table = new Int32Array(2 ** Math.ceil(Math.log2(2 * count + 2))).fill(-1);
  for (let index = 0; index < count; index++) {
    const slot = findSlot(texts, table, texts.bytes, texts.start[index], texts.start[index + 1]);
    if (table[slot] < 0) table[slot] = index;
  }
  hashTables.set(texts, table);
  return table;
}

/** The slot that holds the text `key[from..to)`, or the empty slot where it belongs. */
function findSlot({ bytes, start }: Texts, table: Int32Array, key: Uint8Array, from: number, to: number): number {
  let hash = 0x811c9dc5;
  for (let at = from; at < to; at++) hash = Math.imul(hash ^ key[at], 0x01000193);
  const mask = table.length - 1;
  for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
    const index = table[slot];
    if (index < 0) return slot;
    if (start[index + 1] - start[index] !== to - from) continue;
    let at = from;
    while (at < to && key[at] === bytes[start[index] + at - from]) at++;
    if (at === to) return slot;
  }
}

export class TextsBuilder {
  private readonly bytes = new GrowingArray<Uint8Array>(Uint8Array);
  private readonly start = new GrowingArray<Int32Array>(Int32Array);
  private readonly interned = new Map<string, number>();

  constructor() {
    this.start.push(0);
  }

  add(text: string): number {
    const { bytes } = this;
    bytes.reserve(3 * text.length);
    let done = 0;
    while (done < text.length && text.charCodeAt(done) < 128) bytes.values[bytes.length++] = text.charCodeAt(done++);
    if (done < text.length) {
      bytes.length += encoder.encodeInto(text.slice(done), bytes.values.subarray(bytes.length)).written;
    }
    this.start.push(bytes.length);
    return this.start.length - 2;
  }

  /** Like `add`, but equal texts share one index. */
  intern(text: string): number {
    let index = this.interned.get(text);
    if (index === undefined) this.interned.set(text, (index = this.add(text)));
    return index;
  }

  build(): Texts {
    return { bytes: this.bytes.toShared(), start: this.start.toShared() };
  }
}
