// Why a stop is left out. Each vehicle is tried on that stop alone, and the one that comes nearest gives the reason.
import type { Tour, ToursProblem } from '../../../solve/tours/problem';
import { amountInWords, listInWords } from '../../display/wording';
import { evaluateTour } from './evaluate';
import { mayServe, type Fleet } from './fleet';
import type { Unserved } from './result';
import { isLate, timeText } from './times';

type Finding = Pick<Unserved, 'cause' | 'reason'> & Partial<Pick<Unserved, 'obstacles'>>;

/** Naming a restriction takes a search of its own, so only this many stops get one. */
const MOST_TRACED = 12;

export function explainUnserved(
  fleet: Fleet,
  problem: ToursProblem,
  tours: readonly Tour[],
  isProven: boolean,
): Unserved[] {
  const served = new Set(tours.flatMap(({ stops }) => stops));
  let traced = 0;
  return fleet.stops.flatMap(({ id, label, offMap }, stop) => {
    if (served.has(stop)) return [];
    const finding = findCause(fleet, problem, tours, stop, isProven, traced < MOST_TRACED);
    if (finding.cause === 'road') traced++;
    return { id, label, point: offMap ?? fleet.vehicles[0].roads.place(stop).point, obstacles: [], ...finding };
  });
}

function findCause(
  fleet: Fleet,
  { types, pointCount }: ToursProblem,
  tours: readonly Tour[],
  stop: number,
  isProven: boolean,
  trace: boolean,
): Finding {
  const { vehicles, clock } = fleet;
  const { demand, offMap } = fleet.stops[stop];
  if (offMap) return { cause: 'off-map', reason: 'It is far from every road. Positions are [longitude, latitude].' };
  const allowed = [...vehicles.keys()].filter(
    (type) => vehicles[type].count > 0 && mayServe(vehicles[type], fleet.stops[stop]),
  );
  if (allowed.length === 0) return { cause: 'vehicle', reason: 'None of the vehicles that may serve it is available.' };

  const available = vehicles.filter(({ count }) => count > 0).length;
  const large = allowed.filter((type) => demand <= vehicles[type].capacity);
  if (large.length === 0) {
    const most = amountInWords(Math.max(...allowed.map((type) => vehicles[type].capacity)), '', 6);
    const which = allowed.length < available ? 'that may serve it ' : '';
    return {
      cause: 'capacity',
      reason: `Its demand of ${amountInWords(demand, '', 6)} is more than any vehicle ${which}carries: at most ${most}.`,
    };
  }

  const canDrive = (type: number, from: number, to: number): boolean =>
    types[type].legs.cost[from * pointCount + to] < Infinity;
  const linked = large.filter(
    (type) => canDrive(type, types[type].start, stop) && canDrive(type, stop, types[type].end),
  );
  if (linked.length === 0) {
    const [type] = large;
    const { start, end } = types[type];
    const isReached = canDrive(type, start, stop);
    const [from, to] = isReached ? [stop, end] : [start, stop];
    const obstacles = trace ? vehicles[type].roads.obstacles(from, to) : [];
    const named = obstacles
      .slice(0, 3)
      .map(({ restriction, roadName, roadId }) => `${restriction} on ${roadName || `road ${roadId}`}`);
    const who = large.length < available ? listInWords(large.map((each) => vehicles[each].id)) : 'any vehicle';
    const way = isReached ? 'from it back to the depot' : 'to it from the depot';
    const whose = large.length > 1 ? ` of ${vehicles[type].id}` : '';
    const untraced = trace ? ' The roads do not connect, whatever the truck.' : '';
    const cause = named.length > 0 ? ` In the way${whose}: ${named.join('; ')}.` : untraced;
    return { cause: 'road', reason: `No road leads ${way} for ${who}.${cause}`, obstacles };
  }

  const direct = linked.map((type) => ({ type, ...evaluateTour(fleet, { type, stops: [stop] }, '') }));
  const able = direct.filter(({ violations }) => violations.length === 0).map(({ type }) => type);
  if (able.length > 0) return fleetIsFull(fleet, tours, stop, able, isProven);

  const inWindow = direct.filter(({ calls: [, call] }) => !isLate(call) || call.lateCost !== undefined);
  const calls = inWindow.length > 0 ? inWindow.map(({ calls }) => calls[2]) : direct.map(({ calls }) => calls[1]);
  const nearest = calls.reduce((best, call) => (call.slack! > best.slack! ? call : best));
  const onlyIfLate = nearest.earliest <= nearest.close!;
  const [arrival, close] = [onlyIfLate ? nearest.latest : nearest.earliest, nearest.close!].map((time) =>
    timeText(time, clock.origin),
  );
  const when = `at ${arrival}${onlyIfLate ? ' when running late' : ''}`;
  return inWindow.length > 0
    ? { cause: 'shift', reason: `Even with no other stop, a vehicle finishes ${when}, and its shift ends at ${close}.` }
    : {
        cause: 'window',
        reason: `Its window closes at ${close}. Even straight from the depot, a vehicle arrives ${when}.`,
      };
}

function fleetIsFull(
  { vehicles, stops }: Fleet,
  tours: readonly Tour[],
  stop: number,
  able: number[],
  isProven: boolean,
): Finding {
  const own = tours.filter(({ type }) => able.includes(type));
  if (own.length < able.reduce((count, type) => count + vehicles[type].count, 0)) {
    return { cause: 'fleet', reason: 'The search stopped before it had placed this stop. A vehicle is free for it.' };
  }
  const hasRoom = own.some(
    (tour) =>
      [stop, ...tour.stops].reduce((load, each) => load + stops[each].demand, 0) <= vehicles[tour.type].capacity,
  );
  const lack = hasRoom ? 'Those with room have no time for it' : 'None has room left for it';
  const advice = `One more ${vehicles[able[0]].id} would serve it${isProven ? '' : ', and a longer search might'}.`;
  return { cause: 'fleet', reason: `Every vehicle that could serve it is in use. ${lack}. ${advice}` };
}
