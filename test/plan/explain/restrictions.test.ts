import { describe, expect, test } from 'vitest';
import { obstaclesBehindDetour, obstaclesToTrip } from '../../../src/plan/explain/restrictions';
import { at, bypass, drive, LORRY, mapOf, node, relation, requestFor, road, tableOf } from '../../roads/trips';

const LOW = { maxheight: '3.5' };
const named = (obstacles) => obstacles.map(({ restriction, roadId }) => `${roadId}: ${restriction}`);
const line = (count) => Array.from({ length: count }, (_, i) => node(i + 1, 10 * i, 0));

describe('a trip without a route', () => {
  const blocking = (elements, places) => obstaclesToTrip(mapOf(elements), requestFor(places, { vehicle: LORRY }));

  test('names the restriction and where it is', () => {
    const elements = [...line(2), node(3, 15, 0, LOW), node(4, 30, 0), road(10, [1, 2, 3, 4], { name: 'Mill Lane' })];
    expect(blocking(elements, [at(1, 0), at(29, 0)])).toMatchObject([
      {
        restriction: 'height limit of 3.5 m',
        roadId: '10',
        roadName: 'Mill Lane',
        point: at(15, 0).map((value) => expect.closeTo(value, 6)),
      },
    ]);
  });

  test('names the fewest restrictions, counting one that runs over several roads once', () => {
    const elements = [
      ...[...line(5), node(6, 20, 1)],
      ...[1, 2, 3, 4].map((i) => road(i, [i, i + 1], { maxweight: '12' })),
      ...[road(10, [1, 6], LOW), road(20, [6, 5], { hgv: 'no' })],
    ];
    expect(named(blocking(elements, [1, 5]))).toEqual(['1: weight limit of 12 t']);
  });

  test('names a banned turn', () => {
    const turn = relation(1, 'w10@from n2@via w20@to', { type: 'restriction', restriction: 'no_straight_on' });
    expect(named(blocking([...line(3), road(10, [1, 2]), road(20, [2, 3]), turn], [1, 3]))).toEqual([
      '20: turn restriction: no straight on',
    ]);
  });

  test('does not blame a destination-only road that serves the stop, or a leg that has a route', () => {
    const elements = [...line(4), road(10, [1, 2]), road(20, [2, 3], LOW), road(30, [3, 4], { hgv: 'destination' })];
    expect(named(blocking(elements, [2, 1, 4]))).toEqual(['20: height limit of 3.5 m']);
    expect(blocking(elements, [1, 2])).toEqual([]);
  });

  test('names nothing if the roads do not connect', () => {
    expect(blocking([...line(4), road(10, [1, 2], LOW), road(20, [3, 4])], [1, 4])).toEqual([]);
  });

  test("names the planner's closure on a table", () => {
    const request = requestFor([0, 2], { edits: { closed: ['2'] } });
    expect(
      named(
        obstaclesToTrip(
          tableOf([
            [0, 1],
            [1, 2],
          ]),
          request,
        ),
      ),
    ).toEqual(['2: road closed in the plan']);
  });
});

describe('a detour', () => {
  const behind = (network, places, context) => {
    const { request, trip, steps } = drive(network, places, context);
    return named(obstaclesBehindDetour({ network, request, trip }, network.columns.length, steps));
  };

  test('names what is on the route that the truck would otherwise take', () => {
    expect(behind(mapOf(bypass(LOW)), [at(5, 0), 5], { vehicle: LORRY })).toEqual(['20: height limit of 3.5 m']);
    const edits = { avoid: [{ name: 'Fair', polygon: [at(19, -1), at(21, -1), at(20, 1)] }] };
    expect(behind(mapOf(bypass()), [1, 5], { edits })).toEqual(['20: avoided area "Fair"']);
  });

  test('names nothing when the legal route is as good', () => {
    expect(behind(mapOf(bypass(LOW)), [1, 2], { vehicle: LORRY })).toEqual([]);
    const twins = tableOf([
      [0, 1, 2],
      [0, 1, 2],
      [0, 1, 3],
    ]);
    expect(behind(twins, [0, 1], { edits: { closed: ['1'] } })).toEqual([]);
    expect(behind(twins, [0, 1], { edits: { closed: ['1', '2'] } })).toEqual(['1: road closed in the plan']);
  });
});
