import { beforeAll, describe, expect, it } from 'vitest';
import { loadNetwork } from '../../src/import/load';
import { arcLine } from '../../src/network/geometry';
import type { Network } from '../../src/network/network';
import { textAt } from '../../src/network/texts';
import { solvePlan } from '../../src/plan/solving/solve-plan';
import { dataFile, describeWithData } from '../support/data';
import { judgeLeg } from './judge';
import { movesAlong, readRawMap, type Move, type RawMap } from './raw-map';
import { BIG_TANKER, tripsOn, type Trip } from './trips';

/** HEDGEWAY_AUDIT=10 drives ten times as many trips. */
const SCALE = Number(process.env.HEDGEWAY_AUDIT ?? 1);

async function open(name: string, count: number) {
  const file = dataFile(`osm/${name}.osm.pbf`);
  const [map, network] = [await readRawMap(file), await loadNetwork({ file })];
  const junctions = Array.from(network.x, (_, node) => textAt(network.nodeId, node));
  return { map, network, trips: tripsOn(map, junctions, count) };
}

/** Each leg of each route that the product gives, as moves on the raw map. */
function legsOf(map: RawMap, network: Network, { plan }: Trip, stated: object) {
  const depart = plan.depart && new Date(`${plan.depart}Z`);
  const { status, reason, routes } = solvePlan(network, {
    network: 'map',
    timeZone: depart && 'UTC',
    ...plan,
    ...stated,
  });
  if (status === 'error') throw new Error(reason);
  return routes.flatMap(({ arcs, schedule, totals }) => {
    const minutes = schedule.at(-1)?.latest ?? totals.time;
    const moves = arcs.flatMap((arc) => {
      const [way, start] = [textAt(network.roadId, network.arcRoad[arc]), textAt(network.nodeId, network.tail[arc])];
      return movesAlong(map, Number(way), Number(start), arcLine(network, arc));
    });
    const span = depart ? { first: depart, last: new Date(+depart + 60_000 * minutes) } : undefined;
    const stop = 1 + moves.findIndex(({ to }) => String(to) === plan.via?.[0].at);
    return (stop > 0 ? [moves.slice(0, stop), moves.slice(stop)] : [moves]).map((leg) => ({ moves: leg, span }));
  });
}

describeWithData('routes, judged against the raw tags', () => {
  it.each([
    ['heidelberg', 150],
    ['rhein-neckar', 60],
    ['baltimore', 90],
  ])('break no restriction in %s', { timeout: SCALE * 300_000 }, async (name, count) => {
    const { map, network, trips } = await open(name, count * SCALE);
    let routed = 0;
    const breaches = trips.flatMap((trip) => {
      const legs = legsOf(map, network, trip, { vehicle: trip.truck.vehicle, load: trip.truck.load });
      routed += Number(legs.length > 0);
      const found = legs.flatMap(({ moves, span }) => judgeLeg(map, moves, trip.truck, span));
      return found.length > 0 ? JSON.stringify({ breach: found[0], ...trip }) : [];
    });
    expect(breaches).toEqual([]);
    expect(routed).toBeGreaterThan(0.6 * trips.length);
  });

  describe('would be caught', () => {
    let heidelberg: Awaited<ReturnType<typeof open>>;
    beforeAll(async () => void (heidelberg = await open('heidelberg', 60)));

    const van = {
      vehicle: { weight: 2, weightRating: 2 },
      depart: undefined,
      minimize: { of: 'length' },
      alternatives: 1,
    };
    function kindsBroken(network: Network, change = (moves: Move[]) => moves, trips = heidelberg.trips) {
      const legs = trips.flatMap((trip) => legsOf(heidelberg.map, network, trip, van));
      const breaches = legs.flatMap(({ moves, span }) => judgeLeg(heidelberg.map, change(moves), BIG_TANKER, span));
      return [...new Set(breaches.map(({ kind }) => kind))];
    }
    const reversed = (moves: Move[]) =>
      moves.map(({ way, from, to, forward }) => ({ way, from: to, to: from, forward: !forward })).reverse();

    it('if a tanker took a van’s routes', () => {
      expect(kindsBroken(heidelberg.network)).toEqual(
        expect.arrayContaining(['access', 'size', 'weight', 'hazmat', 'tunnel', 'through traffic']),
      );
    });

    it('if barriers and turn restrictions were lost on import', () => {
      const { network } = heidelberg;
      const turnRestrictions = { start: new Int32Array(1), arcs: new Int32Array(), tags: new Int32Array() };
      const map = { ...network.map!, nodeTags: new Int32Array(network.x.length), turnRestrictions };
      expect(kindsBroken({ ...network, map })).toEqual(expect.arrayContaining(['barrier', 'turn']));
    });

    it('if they turned round mid-road and went back the way they came', () => {
      const andBack = (moves: Move[]) => [...moves.slice(0, -1), ...reversed(moves.slice(0, -1))];
      expect(kindsBroken(heidelberg.network, andBack, heidelberg.trips.slice(0, 10))).toEqual(
        expect.arrayContaining(['U-turn', 'one-way']),
      );
    });

    it('by a timed ban within its hours, and only then', () => {
      const { map } = heidelberg;
      const way = [...map.ways.values()].find(({ tags }) => tags['hgv:conditional'] === 'no @ (19:00-6:00)')!;
      const moves = [{ way, from: way.nodes[0], to: way.nodes[1], forward: true }];
      const isBanned = (time: string) => {
        const moment = new Date(`2016-06-07T${time}Z`);
        const breaches = judgeLeg(map, moves, BIG_TANKER, { first: moment, last: moment });
        return breaches.some(({ tag }) => tag.startsWith('hgv=no'));
      };
      expect(['05:59', '06:00', '18:59', '19:00'].map(isBanned)).toEqual([true, false, false, true]);
    });
  });
});
