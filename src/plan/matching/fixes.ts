// A track's points made ready for matching. Distances are in kilometres.
import { distanceOn } from '../../network/geometry';
import type { Network, Point } from '../../network/network';
import { nearestRoad } from '../../network/road-index';

const LEAST_NOISE = 0.004;
const MOST_NOISE = 0.06;
const NOISE_SAMPLES = 200;
const LEAST_SPACING = 0.025;
const LEAST_SPIKE = 0.1;

/** The standard deviation of the error, from the median distance to a road, so that stray points do not sway it. */
export function noiseOf(network: Network, points: readonly Point[]): number {
  const stride = Math.ceil(points.length / NOISE_SAMPLES);
  const distances = points
    .flatMap((point, at) => (at % stride ? [] : (nearestRoad(network, point, undefined, 0.15)?.distance ?? [])))
    .sort((a, b) => a - b);
  // A normal error would take a factor of 1.48, but in a town the nearest road is often far nearer than the right one.
  return Math.min(MOST_NOISE, Math.max(LEAST_NOISE, 3 * (distances[distances.length >> 1] ?? 0)));
}

/** Without the single points that leap far out and back while their neighbours move steadily. */
export function withoutSpikes(network: Network, points: readonly Point[]): Point[] {
  const between = (a: number, b: number): number => distanceOn(network, points[a], points[b]);
  return points.filter((_, at) => {
    if (at < 2 || at > points.length - 3) return true;
    const steady = Math.max(between(at - 1, at + 1) / 2, between(at - 2, at - 1), between(at + 1, at + 2));
    return Math.min(between(at - 1, at), between(at, at + 1)) < Math.max(LEAST_SPIKE, 4 * steady);
  });
}

/** Points closer together than their error say nothing of the direction of travel. Both ends are kept. */
export function thinned(network: Network, points: readonly Point[], noise: number): Point[] {
  const spacing = Math.max(LEAST_SPACING, 3 * noise);
  const kept = [points[0]];
  for (const point of points) if (distanceOn(network, kept.at(-1)!, point) >= spacing) kept.push(point);
  if (kept.length > 1) kept.pop();
  return [...kept, points.at(-1)!];
}
