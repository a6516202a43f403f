import type { ProfileStretch } from '../../../engine/protocol';

/** From slow to fast: purple, red, orange, olive, green, blue. */
const SERIES = [3, 5, 1, 7, 2, 0];

export function risingBands(bands: readonly number[] = []): number[] {
  return [...new Set(bands)].sort((a, b) => a - b);
}

/** A limit below the lowest band counts as that band. */
export function bandOf(bands: readonly number[], { level }: ProfileStretch): number {
  return risingBands(bands).find((band) => band >= level) ?? level;
}

export function bandColour(bands: readonly number[], band: number): string {
  const rising = risingBands(bands);
  const position = (rising.indexOf(band) * (SERIES.length - 1)) / Math.max(1, rising.length - 1);
  const [below, above] = [Math.floor, Math.ceil].map((round) => `var(--series-${SERIES[round(position)]})`);
  return `color-mix(in oklab, ${below}, ${above} ${Math.round(100 * (position % 1))}%)`;
}
