import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { boundsOf } from '../../src/network/bounds';
import { NetworkBuilder } from '../../src/network/builder';
import { connectedParts } from '../../src/network/connected-parts';

describe('the summary of a network', () => {
  it('counts the parts that brute force finds', () => {
    const property = fc.property(fc.array(fc.tuple(fc.nat(9), fc.nat(9))), (roads) => {
      const builder = new NetworkBuilder();
      let labels = Array.from({ length: 10 }, (_, node) => builder.addNode(String(node), 0, 0));
      for (const [from, to] of roads) {
        builder.addRoad({ id: '', from, to, direction: 'forward' });
        labels = labels.map((label, _, old) => (label === old[from] ? old[to] : label));
      }
      const sizes = [...new Set(labels)].map((part) => labels.filter((label) => label === part).length);
      const parts = connectedParts(builder.build({ file: '', format: '', geographic: false }));
      expect(parts).toEqual({ count: sizes.length, largestShare: Math.max(...sizes) / 10 });
    });
    fc.assert(property, { seed: 1 });
  });

  it('has bounds that take in the bends of roads, unless it is a schematic', () => {
    const builder = new NetworkBuilder();
    const [from, to] = [builder.addNode('a', -51, -30), builder.addNode('b', -50, -29)];
    builder.addShapePoint(-52, -28);
    builder.addRoad({ id: '', from, to, direction: 'both' });
    expect(boundsOf(builder.build({ file: '', format: '', geographic: true }))).toEqual([-52, -30, -50, -28]);
    expect(boundsOf(builder.build({ file: '', format: '', geographic: false }))).toBeNull();
  });
});
