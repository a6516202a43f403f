import { expect, test } from 'vitest';
import { Recent } from '../../src/roads/recent';

test('large values push out more of the others, and the latest stays however large', () => {
  const [recent, owner, computed] = [new Recent<number>(4, (size) => size), {}, []];
  for (const size of [1, 2, 1, 3, 1, 2, 9, 9, 1]) recent.get(owner, size, () => (computed.push(size), size));
  expect(computed).toEqual([1, 2, 3, 2, 9, 1]);
});
