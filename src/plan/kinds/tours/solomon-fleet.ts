import { readSolomon } from '../../../import/solomon';
import { quote } from '../../../import/text/wording';
import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import type { Point } from '../../../network/network';
import { PERCENTAGE } from '../../compile/quantities';
import type { Fleet, Roads } from './fleet';
import type { ToursPlan } from './schema';

/** They all mean the straight line. */
const COLUMNS = ['time', 'distance', 'length', 'cost'];

export async function solomonFleet(path: string, plan: ToursPlan): Promise<Fleet> {
  for (const field of ['minimize', 'clock'] as const) {
    const of = plan[field]?.of ?? 'time';
    if (!matchName(COLUMNS, of))
      throw new InputError(`${field}.of: a Solomon file has "time" and "distance", and no ${quote(of)}.`);
  }
  const share = lateShare(plan.clock?.deviation);
  const { vehicleCount, capacity, depot, stops, distances } = await readSolomon(path);
  const points = [...stops, depot].map(({ x, y }): Point => [x, y]);
  const roads: Roads = {
    allLegs: () => ({ cost: distances, time: distances, deviation: distances.map((time) => share * time) }),
    leg(from, to, geometry) {
      const time = distances[from * points.length + to];
      const line = geometry && { line: [points[from], points[to]] };
      return { cost: time, time, deviation: share * time, totals: { distance: time }, ...line };
    },
    place: (point) => ({ point: points[point], road: '' }),
    obstacles: () => [],
    roadWarnings: () => [],
    warnings: () => [],
  };
  const { lateCost, latenessFirst } = plan;
  const ends = { start: stops.length, end: stops.length, shiftStart: depot.open, shiftEnd: depot.close };
  return {
    stops: stops.map(({ id, demand, service, open, close }) => ({
      id,
      label: `Stop ${id}`,
      demand,
      service,
      open,
      close,
      lateCost,
    })),
    pointCount: points.length,
    vehicles: [{ id: 'Vehicle', count: vehicleCount, capacity, fixedCost: 0, roads, ...ends }],
    objective: { label: 'distance', unit: '' },
    clock: { label: 'time', unit: '', budget: share > 0 ? (plan.clock?.budget ?? 0) : 0 },
    latenessFirst,
    estimates: [],
    warnings: [],
  };
}

function lateShare(deviation = '0%'): number {
  const percentage = matchName(COLUMNS, deviation) ? '100' : PERCENTAGE.exec(deviation.trim())?.[1];
  if (percentage) return Number(percentage.replace(',', '.')) / 100;
  throw new InputError(
    `clock.deviation: a Solomon file has no column ${quote(deviation)}. Give a share, such as "25%".`,
  );
}
