// Messages travel as MessagePack on both hosts. That copies shared memory, which cannot cross processes, and it reads
// through Vue's proxies, which cannot be cloned.
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack';

const ARRAY_TYPES = [Uint8Array, Int32Array, Float32Array, Float64Array];

/** A longer array goes ahead of its message in pieces, because the window unpacks each packet in one task. */
export const PIECE_BYTES = 2 ** 20;

/** `start` and `total` count the bytes of the whole array. A message is never a list, so a piece is told by that. */
type Piece = [start: number, total: number, bytes: Uint8Array];

/** Turns messages into packets and back, at one end of a link that keeps their order. */
export class Codec {
  private readonly extensionCodec = new ExtensionCodec();
  private leaving: Uint8Array[] = [];
  private readonly arrived: Uint8Array<ArrayBuffer>[] = [];

  constructor() {
    ARRAY_TYPES.forEach((arrayType, type) => {
      const bytesOf = (value: unknown): Uint8Array | null =>
        value instanceof arrayType ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null;
      this.extensionCodec.register({
        type,
        encode: (value) => (value instanceof arrayType && value.byteLength > PIECE_BYTES ? null : bytesOf(value)),
        // The copy aligns the numbers, and lets go of the rest of the packet.
        decode: (bytes) => new arrayType(new Uint8Array(bytes).buffer),
      });
      // Extensions are tried in order, so this one gets the long arrays. It only marks their places.
      this.extensionCodec.register({
        type: ARRAY_TYPES.length + type,
        encode: (value) => {
          const bytes = bytesOf(value);
          if (bytes) this.leaving.push(bytes);
          return bytes && new Uint8Array();
        },
        decode: () => new arrayType(this.arrived.shift()!.buffer),
      });
    });
  }

  /** Sends nothing of a message that cannot be encoded. */
  pack(message: object, send: (packet: Uint8Array<ArrayBuffer>) => void): void {
    const { extensionCodec } = this;
    this.leaving = [];
    const last = encode(message, { extensionCodec, ignoreUndefined: true }).slice();
    for (const array of this.leaving.splice(0)) {
      for (let start = 0; start < array.length; start += PIECE_BYTES) {
        send(encode([start, array.length, array.subarray(start, start + PIECE_BYTES)] satisfies Piece).slice());
      }
    }
    send(last);
  }

  /** Undefined for a piece of a message that is still to come. */
  unpack(packet: Uint8Array): unknown {
    const content = decode(packet, { extensionCodec: this.extensionCodec });
    if (!Array.isArray(content)) return content;
    const [start, total, bytes] = content as Piece;
    if (start === 0) this.arrived.push(new Uint8Array(total));
    this.arrived.at(-1)!.set(bytes, start);
    return undefined;
  }
}
