import { EventEmitter } from 'node:events';
import { expect, test, vi } from 'vitest';
import { reactive } from 'vue';
import { PIECE_BYTES } from '../../src/engine/link/codec';
import { callsOver, type Link } from '../../src/engine/link/wire';
import { sharedCopy } from '../../src/network/shared-arrays';

function linkedPair() {
  const events = new EventEmitter();
  const end = (mine: string, theirs: string): Link => ({
    // Node hands messages over as buffers that start anywhere in a larger one.
    send: (bytes) => events.emit(theirs, Buffer.concat([Buffer.alloc(3), bytes]).subarray(3)),
    onMessage: (listener) => events.on(mine, listener),
    onClose: (listener) => events.once('close', listener),
    close: () => events.emit('close'),
  });
  return [end('near', 'far'), end('far', 'near')];
}

function serve(functions: object) {
  const [link, far] = linkedPair();
  callsOver(far, functions);
  const calls = callsOver(link, {});
  return { link, call: (method: string, ...args: unknown[]) => calls.$callRaw({ method, args }) };
}

const echo = (value: unknown) => value;

test('typed arrays keep their type and values, also as views of shared memory', async () => {
  const sent = {
    x: sharedCopy(Float64Array, [9, 1.5, NaN, -Infinity]).subarray(1),
    layer: Float32Array.of(0.25),
    start: Int32Array.of(-1, 2 ** 31 - 1),
    kind: Uint8Array.of(1, 2, 3),
    none: new Int32Array(0),
  };
  const received = await serve({ echo }).call('echo', sent);
  expect(received).toStrictEqual(sent);
  expect(received.x.buffer).toBeInstanceOf(ArrayBuffer);
});

test('long arrays travel in short packets, and come back in their places', async () => {
  const { link, call } = serve({ echo });
  const sizes: number[] = [];
  link.onMessage((packet) => sizes.push(packet.length));
  const counting = (length: number) => Array.from({ length }, (_, index) => index);
  const sent = [
    sharedCopy(Float64Array, counting(PIECE_BYTES / 2 + 2)).subarray(1),
    Int32Array.of(7),
    Int32Array.from(counting(PIECE_BYTES / 2)),
    Uint8Array.from(counting(PIECE_BYTES)),
  ];
  const bytesOf = (array: ArrayBufferView) => Buffer.from(array.buffer, array.byteOffset, array.byteLength);
  const isSame = (array: ArrayBufferView, index: number) =>
    array.constructor === sent[index].constructor && bytesOf(array).equals(bytesOf(sent[index]));

  // A call that fails to leave must not leave its arrays to the next.
  await expect(call('echo', [sent[2], Symbol()])).rejects.toThrow();
  for (const received of await Promise.all([call('echo', sent), call('echo', sent)])) {
    expect(received.map(isSame)).toEqual([true, true, true, true]);
  }
  expect(Math.max(...sizes)).toBeLessThan(1.01 * PIECE_BYTES);
});

test('reactive values arrive as plain data, without their undefined fields', async () => {
  const plan = reactive({ from: [11.9, 57.7], via: [{ at: 'Å', close: undefined }], timeLimit: Infinity });
  const expected = { from: [11.9, 57.7], via: [{ at: 'Å' }], timeLimit: Infinity };
  expect(await serve({ echo }).call('echo', plan)).toStrictEqual(expected);
});

test('only the functions that were offered can be called', async () => {
  await expect(serve({ echo }).call('constructor')).rejects.toBeDefined();
});

test('a message that cannot be read closes the link, which rejects the calls in flight', async () => {
  const { link, call } = serve({ wait: () => new Promise(() => {}) });
  const closed = vi.fn();
  link.onClose(closed);
  const waiting = call('wait');
  link.send(Uint8Array.of(0xc1));
  await expect(waiting).rejects.toThrow('closed');
  expect(closed).toHaveBeenCalledOnce();
});
