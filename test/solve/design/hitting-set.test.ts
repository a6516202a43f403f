import fc from 'fast-check';
import { expect, it } from 'vitest';
import { HittingSet } from '../../../src/solve/design/hitting-set';
import { subsetsOf } from '../../../src/solve/design/siting';
import { Effort } from '../../../src/solve/search/effort';

it('hits sets that arrive one by one with as few items as brute force, and gives up below that', () => {
  const choices = subsetsOf(9);
  const set = fc.array(fc.nat(8), { minLength: 1, maxLength: 4 });
  fc.assert(
    fc.property(fc.array(set, { minLength: 8, maxLength: 20 }), (sets) => {
      const hitting = new HittingSet(new Effort());
      sets.forEach((ids, last) => {
        const hitsAll = (items) => sets.slice(0, last + 1).every((own) => own.some((id) => items.includes(id)));
        const fewest = Math.min(...choices.filter(hitsAll).map(({ length }) => length));
        hitting.add(ids);
        expect(hitting.find(fewest - 1)).toBeUndefined();
        expect(hitsAll(hitting.find(fewest))).toBe(true);
        expect(hitting.find(9)).toHaveLength(fewest);
      });
    }),
    { seed: 1, numRuns: 40 },
  );
});
