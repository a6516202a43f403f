import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/network/input-error';
import { textAt } from '../../src/network/texts';
import { compileTrip } from '../../src/roads/compile';
import { nodeAtPlace } from '../../src/roads/trip/places';
import { at, bypass, drive, mapOf, requestFor, road, tableOf } from './trips';

const ARCS = [
  [0, 1, 1],
  [1, 2, 1],
  [0, 2, 5],
  [2, 1, 1],
  [2, 3, 1],
  [1, 0, 1],
];

describe('a trip on a table', () => {
  const network = tableOf(ARCS);

  test('shares one graph with every other plain trip', () => {
    const [first, second] = [
      [0, 3],
      [2, 1],
    ].map((places) => compileTrip(network, requestFor(places)));
    for (const key of ['graph', 'arcOf', 'legOf']) expect(second[key]).toBe(first[key]);
  });

  test('visits its stops in order, and may use a road again on a later leg', () => {
    const { steps } = drive(network, [0, 2, 0, 3]);
    expect(steps.map(({ arc, leg }) => `${leg}:${arc}`).join(' ')).toBe('0:0 0:1 1:3 1:5 2:0 2:1 2:4');
  });

  test('may stay where it is', () => {
    expect(drive(network, [1, 1]).steps).toEqual([]);
    expect(drive(network, [0, 0, 1, 1]).steps).toEqual([{ arc: 0, start: 0, end: 1, leg: 1 }]);
  });

  test('starts, stops and ends at a zone but never passes through one', () => {
    const zoned = tableOf(ARCS, { zones: [1] });
    expect(drive(zoned, [0, 2]).length).toBe(5);
    expect(drive(zoned, [0, 1, 2]).length).toBe(2);
    expect(drive(zoned, [1, 3]).length).toBe(2);
  });

  test('keeps off closed roads', () => {
    expect(drive(network, [0, 2], { edits: { closed: ['2'] } }).length).toBe(5);
  });

  test('asks for coordinates when a map is given the name of a street', () => {
    expect(() => nodeAtPlace(mapOf(bypass()), 'High Street', 'from')).toThrow(
      /no node "High Street". Give .* coordinates/,
    );
  });

  test('names the field of a place that it cannot find', () => {
    expect(() => drive(network, [0, 9, 1])).toThrow(new InputError('via[0].at: roads.csv has no node "9".'));
    expect(() => drive(network, [0, at(1, 0)])).toThrow(/^to: roads.csv has no longitudes/);
  });

  test('snaps a position to the nearest node, and flags a long way', () => {
    const located = tableOf(ARCS, { geographic: true });
    expect(nodeAtPlace(located, at(1.6, 1), 'to')).toBe(2);
    expect(drive(located, [0, at(2, 9)]).trip.warnings).toEqual([expect.stringContaining('moved 1 km')]);
  });
});

test.each([
  ['table', tableOf(ARCS, { zones: [1] }), [0, 0, 1, 2, 3]],
  ['map', mapOf(bypass({ hgv: 'destination' })), [at(5, 0), at(5, 0), at(20, 0), 4, 5]],
])('on a %s, the only arc out of each stop is a connector that belongs to the next leg', (_, network, places) => {
  const request = requestFor(places, { leadingConnector: true });
  const trip = compileTrip(network, request);
  const { graph, stops, arcOf, legOf } = trip;
  expect(new Set(stops).size).toBe(places.length);
  stops.slice(0, -1).forEach((stop, leg) => {
    const arc = graph.firstOut[stop];
    expect([graph.firstOut[stop + 1] - arc, arcOf[arc], legOf[arc]]).toEqual([1, -1, leg]);
  });
  expect(compileTrip(network, structuredClone(request))).toBe(trip);
});

test('on a map, each route is one path of the graph, and none turns round to pass its own start or end', () => {
  const network = mapOf([...bypass({ hgv: 'destination' }), road(21, [2, 4]), road(22, [2, 4])]);
  const routesOf = (...places) => {
    const { graph, stops, arcOf } = compileTrip(network, requestFor(places));
    const onward = (state, visited) =>
      state === stops[1]
        ? ['']
        : [...graph.tail.keys()]
            .filter((arc) => graph.tail[arc] === state && !visited.includes(graph.head[arc]))
            .flatMap((arc) =>
              onward(graph.head[arc], [...visited, state]).map((rest) =>
                `${textAt(network.roadId, network.arcRoad[arcOf[arc]])} ${rest}`.trim(),
              ),
            );
    return onward(stops[0], []).sort();
  };
  expect(routesOf(at(5, 0), at(35, 0))).toEqual(['10 21 40', '10 22 40', '10 30 40']);
  expect(routesOf(at(5, 0), at(20, 0))).toEqual(['10 20', '10 21 20', '10 22 20', '10 30 20']);
});
