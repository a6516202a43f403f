import type { Network } from './network';

/** West, south, east and north of the roads; null without real coordinates. */
export function boundsOf({ about, x, y, shapeX, shapeY }: Network): [number, number, number, number] | null {
  if (!about.geographic || x.length === 0) return null;
  const [west, east] = rangeOf(x, shapeX);
  const [south, north] = rangeOf(y, shapeY);
  return [west, south, east, north];
}

function rangeOf(...lists: Float64Array[]): [number, number] {
  let [least, most] = [Infinity, -Infinity];
  for (const values of lists) {
    for (let i = 0; i < values.length; i++) {
      if (values[i] < least) least = values[i];
      if (values[i] > most) most = values[i];
    }
  }
  return [least, most];
}
