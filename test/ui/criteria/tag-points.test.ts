import { expect, it } from 'vitest';
import { tagPoints } from '../../../src/ui/criteria/tag-points';

/** A hundred roads in a row, of which those in `own` run a little to the side. */
function route(side: number, own: number[]) {
  const steps = [...Array(100).keys()];
  const y = (step) => (own.includes(step) ? 0.1 * side : 0);
  return {
    arcs: steps.map((step) => (own.includes(step) ? 100 * side + step : step)),
    geometry: steps.map((step): [number, number][] => [
      [step, y(step)],
      [step + 1, y(step)],
    ]),
  };
}

it('tags each route on a road of its own', () => {
  expect(tagPoints([route(0, []), route(1, [20]), route(2, [70])], []).slice(1)).toEqual([
    [20.5, 0.1],
    [70.5, 0.2],
  ]);
});

it('keeps tags apart, and off the pins, where routes differ only side by side', () => {
  const tags = tagPoints([route(1, [50]), route(2, [50]), route(3, [50, 51])], [[25, 0]]);
  const along = [25, ...tags.map(([x]) => x)].sort((a, b) => a - b);
  expect(Math.min(...along.slice(1).map((x, at) => x - along[at]))).toBeGreaterThan(8);
});
