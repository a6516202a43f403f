import { expect, it } from 'vitest';
import { tripMarks } from '../../../src/ui/kinds/shared/trip-marks';

it('gives each origin a letter and each destination a number, once for all the trips that share it', () => {
  const trips = [
    { from: [1, 2], to: 'Mill' },
    { from: 'Quay', to: 'Farm' },
    { from: [1, 2], to: 'Farm' },
  ];
  expect(tripMarks(trips).map(({ from, to }) => from + to)).toEqual(['A1', 'B2', 'A2']);
});

it('goes on past Z', () => {
  const marks = tripMarks(Array.from({ length: 28 }, (_, from) => ({ from, to: 'Mill' })));
  expect(marks.slice(25).map(({ from }) => from)).toEqual(['Z', 'AA', 'AB']);
});
