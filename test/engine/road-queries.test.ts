import { expect, test } from 'vitest';
import { drawingOf } from '../../src/engine/views/drawing';
import { describeRoad, roadLayer } from '../../src/engine/views/road-queries';
import { loadNetwork } from '../../src/import/load';
import { ROAD_CLASSES } from '../../src/network/road-class';
import { scratchFolder } from '../support/scratch';

const { write } = scratchFolder();
const file = write(
  'town.osm',
  `<osm version="0.6">
    <node id="1" lon="8.00" lat="49.00"/><node id="2" lon="8.01" lat="49.01"/>
    <node id="3" lon="8.02" lat="49.00"/><node id="4" lon="8.03" lat="49.00"/>
    <way id="10"><nd ref="1"/><nd ref="2"/><nd ref="3"/>
      <tag k="highway" v="secondary"/><tag k="name" v="Bend"/><tag k="maxheight" v="3.5"/></way>
    <way id="11"><nd ref="3"/><nd ref="4"/><tag k="highway" v="motorway_link"/><tag k="oneway" v="yes"/></way>
  </osm>`,
);
const network = await loadNetwork({ file });
const truck = { network: file, vehicle: { height: 4 } };

test("a map's drawing has each road's whole line, class and name", () => {
  const { roadStart, x, y, roadClass, roadName, names, nodes } = drawingOf(network);
  expect([...roadStart]).toEqual([0, 3, 5]);
  expect([...x]).toEqual([8, 8.01, 8.02, 8.02, 8.03]);
  expect([...y]).toEqual([49, 49.01, 49, 49, 49]);
  expect([...roadClass].map((index) => ROAD_CLASSES[index])).toEqual(['secondary', 'motorway']);
  expect([[...roadName].map((index) => names[index]), nodes]).toEqual([['Bend', ''], undefined]);
});

test('the nearest road is described in each direction that it has, with what keeps this truck off it', () => {
  const direction = { values: { length: expect.closeTo(2.66, 2) }, restrictions: [expect.stringContaining('3.5 m')] };
  expect(describeRoad(network, truck, [8.01, 49.02])).toMatchObject({
    id: '10',
    name: 'Bend',
    tags: { maxheight: '3.5' },
    arcs: [direction, direction],
  });
  expect(describeRoad(network, truck, [8.03, 49])).toMatchObject({ road: 1, arcs: [{ arc: 1, restrictions: [] }] });
});

test('the closed layer follows the truck', () => {
  expect([...roadLayer(network, truck, 'closed')]).toEqual([1, 0]);
  expect([...roadLayer(network, { ...truck, vehicle: { height: 3 } }, 'closed')]).toEqual([0, 0]);
});

test("a map's sums are shown per kilometre, and its per-point columns as they stand", () => {
  const [speed] = roadLayer(network, truck, 'speed');
  expect([...roadLayer(network, truck, 'length')]).toEqual([1, 1]);
  expect(speed).toBeCloseTo(describeRoad(network, truck, [8, 49])!.arcs[0].values.speed, 3);
});

test("a table's values are shown as they stand, and a gap is not a zero", async () => {
  const table = write('table.csv', 'from,to,length,toll\na,b,2,6\nb,c,4,\nc,d,1,1\n');
  expect([...roadLayer(await loadNetwork({ file: table }), { network: table }, 'toll')]).toEqual([6, NaN, 1]);
});
