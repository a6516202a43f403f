// Legs between all pairs of places must be those that single trips take.
import { expect, test } from 'vitest';
import { loadNetwork } from '../../src/import/load';
import { arcLine } from '../../src/network/geometry';
import { compilePlaces } from '../../src/roads/place-graph';
import { seededRandom } from '../../src/solve/random';
import { ShortestPathTree } from '../../src/solve/search/shortest-path-tree';
import { dataFile, describeWithData } from '../support/data';
import {
  at,
  bypass,
  departure,
  drive,
  lengthsOf,
  LORRY,
  mapOf,
  node,
  PETROL,
  relation,
  requestFor,
  road,
  tableOf,
} from './trips';

function lengthsBetween(network, places, context = {}) {
  const laid = compilePlaces(network, requestFor(places, context));
  const weight = lengthsOf(network, laid);
  const tree = new ShortestPathTree();
  const lengths = laid.starts.map((root) => {
    tree.start({ graph: laid.graph, weight, root, direction: 'forward' });
    return laid.ends.map((end) => tree.growTo(end));
  });
  return { lengths, snapped: laid.places };
}

function expectSingleTrips(network, places, context = {}) {
  const { lengths, snapped } = lengthsBetween(network, places, context);
  const spots = places.map((place, i) => (Array.isArray(place) ? snapped[i].point : place));
  const single = spots.map((from) => spots.map((to) => drive(network, [from, to], context).length ?? Infinity));
  expect(lengths).toEqual(single.map((row) => row.map((length) => expect.closeTo(length, 4))));
}

test.each([[{}], [{ hgv: 'destination' }], [{ oneway: 'yes' }], [{ oneway: 'yes', hgv: 'delivery' }]])(
  'legs to, from and along a road with %j are those of single trips',
  (tags) => {
    const places = [1, 5, 2, at(15, 0), at(25, 0), at(25, 0), at(5, 0), at(20, 20)];
    expectSingleTrips(mapOf(bypass(tags)), places, { vehicle: LORRY });
  },
);

test('a stop on a destination-only road does not open it between other stops', () => {
  const network = mapOf(bypass({ hgv: 'destination' }));
  const { lengths } = lengthsBetween(network, [1, at(20, 0), 5], { vehicle: LORRY });
  expect(lengths[0][2]).toBeGreaterThan(lengths[0][1] + lengths[1][2] + 1);
});

test('legs obey turn restrictions, and reach a yard behind a gate', () => {
  const yard = [
    node(7, 45, 0, { barrier: 'gate', access: 'delivery' }),
    node(8, 50, 0),
    road(50, [5, 7]),
    road(60, [7, 8]),
  ];
  const network = mapOf([
    ...bypass(),
    ...yard,
    relation(1, 'w10@from n2@via w20@to', { type: 'restriction', restriction: 'no_straight_on' }),
  ]);
  expect(drive(network, [1, 5]).ways).toEqual([10, 30, 40]);
  expectSingleTrips(network, [1, 2, 5, 8, at(15, 0), at(48, 0)]);
});

test('a timed ban closes a road throughout a span that it touches, and not otherwise', () => {
  const network = mapOf(bypass({ 'hgv:conditional': 'no @ (12:00-13:00)' }));
  const context = { vehicle: LORRY, ...departure('2027-03-02T08:00+01:00') };
  const [short, long] = [239, 240].map(
    (throughout) => lengthsBetween(network, [1, 5], { ...context, throughout }).lengths[0][1],
  );
  expect(short).toBeCloseTo(drive(mapOf(bypass()), [1, 5]).length);
  expect(long).toBeCloseTo(drive(mapOf(bypass({ hgv: 'no' })), [1, 5], { vehicle: LORRY }).length);
});

test('on a table, no leg passes through a zone or along a closed road', () => {
  const network = tableOf(
    [
      [0, 1],
      [1, 2],
      [0, 2, 5],
      [2, 0],
      [2, 0, 3],
      [3, 0],
    ],
    { zones: [1] },
  );
  expectSingleTrips(network, [0, 1, 2, 3, 1], { edits: { closed: ['4'] } });
});

describeWithData('on a public map', () => {
  test('the legs of a petrol tanker are those of single trips', async () => {
    const network = await loadNetwork({ file: dataFile('osm/monaco.osm.pbf') });
    const random = seededRandom(3);
    const places = Array.from(
      { length: 14 },
      () => arcLine(network, Math.floor(random() * network.tail.length), 0.4, 0.4)[0],
    );
    expectSingleTrips(network, places, { vehicle: { height: 3, weight: 7.5 }, loads: [PETROL] });
  });
});
