import { seededRandom } from '../../../solve/random';
import { TOLERANCE } from '../../../solve/tours/problem';
import { rateOf } from '../../analysis/statistics';
import { amountInWords } from '../../display/wording';
import { arrivals } from './delays';
import type { Fleet } from './fleet';
import type { ScoredTour, ScoredTours } from './result';

const DAYS = 2000;
const CHANCE = 0.25;

export const SIMULATION =
  `Both plans are driven on the same ${amountInWords(DAYS)} simulated days. Each leg runs late on ${100 * CHANCE}% ` +
  'of days, independently, by any share of its deviation. The budget does not limit how many do.';

/** Undefined where no call has a deadline. The leg into a stop has that stop's draws, whichever plan drives it. */
export function simulateTours(fleet: Fleet, tours: readonly ScoredTour[], seed: number): ScoredTours['onTime'] {
  const deadlines = tours.flatMap(({ calls }) => calls).filter(({ close }) => close !== undefined).length;
  if (deadlines === 0) return undefined;
  const streamOf = new Map(fleet.stops.map(({ id }, stop) => [id, 2 * (seed * fleet.stops.length + stop)]));
  const lateCalls = new Float64Array(DAYS);
  for (const { calls, legs, stops } of tours) {
    const stages = calls.slice(1).map(({ open = -Infinity, close = Infinity, service }, leg) => {
      const { time = 0, deviation = 0 } = legs.at(leg) ?? {};
      return { time, deviation, open, close, service };
    });
    const streams = [...stops.map((id) => streamOf.get(id)!), streamOf.get(stops.at(-1)!)! + 1].map(seededRandom);
    const shareOf = (leg: number): number => Math.max(0, 1 - streams[leg]() / CHANCE);
    for (let day = 0; day < DAYS; day++) {
      arrivals(stages, calls[0].earliest, shareOf).forEach((arrival, at) => {
        if (arrival > stages[at].close + 2 * TOLERANCE) lateCalls[day]++;
      });
    }
  }
  return {
    days: rateOf(lateCalls, (count) => count === 0),
    calls: 1 - lateCalls.reduce((sum, count) => sum + count) / (DAYS * deadlines),
  };
}
