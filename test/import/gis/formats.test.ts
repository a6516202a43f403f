import { dirname } from 'node:path';
import { gzipSync, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { loadNetwork, previewNetwork } from '../../../src/import/load';
import type { NetworkSource } from '../../../src/import/source';
import { roadLine } from '../../../src/network/geometry';
import { roadNameOf, tagsAt } from '../../../src/network/network';
import { textAt } from '../../../src/network/texts';
import {
  arcsOf,
  at,
  dbf,
  feature,
  geoJson,
  geoPackage,
  GMNS,
  GRAPHML,
  line,
  readFeatures,
  save,
  shp,
  square,
  tagsOfRoads,
  warningsOf,
} from './samples';

const open = (files: Parameters<typeof save>[0], options: Partial<NetworkSource> = {}) =>
  loadNetwork({ file: save(files), ...options });
const street = line({ highway: 'residential', name: 'Åsgatan' }, 0, 0, 100, 0);
const METRIC = [
  [500000, 5540000],
  [500300, 5540400],
];

describe('GeoJSON', () => {
  it('gives each way its bare id', async () => {
    const idOf = async (properties: object, id?: string) =>
      textAt((await readFeatures([{ ...line({ highway: 'service', ...properties }, 0, 0, 9, 0), id }])).roadId, 0);
    expect([
      await idOf({ '@id': 'way/47' }),
      await idOf({ osm_id: 47 }),
      await idOf({}, 'way/47'),
      await idOf({}),
    ]).toEqual(['47', '47', '47', '1']);
  });

  it('counts what it leaves out, and keeps buildings and landmarks', async () => {
    const network = await readFeatures([
      street,
      line({ highway: 'footway' }, 0, 0, 0, 50),
      feature('Polygon', [square(0, 0, 50)], { highway: 'pedestrian' }),
      feature('Polygon', [square(0, 20, 20), square(5, 25, 10)], {
        building: 'school',
        amenity: 'school',
        name: 'Ekskolan',
      }),
      { type: 'Feature', properties: null, geometry: null },
    ]);
    expect(warningsOf(network)).toMatch(/Left out 3 features .*footway 1, polygon 1, without geometry 1/);
    expect(network.map!.buildings.area[0]).toBeCloseTo(300, 0);
    expect(network.map!.landmarks).toMatchObject([{ kind: 'school', name: 'Ekskolan' }]);
  });

  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${geoJson([street, street])}`)],
    ['UTF-16', iconv.encode(geoJson([street, street]), 'utf-16')],
    ['a Windows code page', iconv.encode(geoJson([street, street]), 'windows-1252')],
    ['gzip', gzipSync(Buffer.from(geoJson([street, street])))],
    ['one feature to a line', `\x1e${JSON.stringify(street)}\r\n\x1e${JSON.stringify(street)}\r\n`],
  ])('reads a file saved with %s', async (_, content) => {
    expect(roadNameOf(await open({ 'roads.json': content }), 1)).toBe('Åsgatan');
  });

  it('reprojects from the system that the file or the planner names', async () => {
    const features = [feature('LineString', METRIC)];
    const crs = { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::32632' } };
    expect((await open({ 'a.geojson': geoJson(features, { crs }) })).x[0]).toBeCloseTo(9, 8);
    expect((await open({ 'a.geojson': geoJson(features, { crs }) }, { crs: '32633' })).x[0]).toBeCloseTo(15, 8);
    await expect(readFeatures(features, { crs: '4326' })).rejects.toThrow(
      /500000, 5540000 \(feature 1\) does not fit "crs"/,
    );
  });

  it.each([undefined, 'EPSG:999999', 'EPSG:4326'])(
    'draws a schematic where the system %s does not fit',
    async (crs) => {
      const network = await open({ 'a.geojson': geoJson([feature('LineString', METRIC)], { crs }) });
      expect([network.about.geographic, network.map, network.columns.length[0]]).toEqual([false, undefined, 500]);
      expect(warningsOf(network)).toMatch(/schematic.*Set "crs"/);
    },
  );

  it.each([
    [
      geoJson([
        street,
        feature('LineString', [
          [8, 50],
          [8, 'north'],
        ]),
      ]),
      /a.geojson, feature 2: a coordinate is "north"/,
    ],
    [geoJson([feature('Circle', [8, 50])]), /feature 1: the geometry's type is "Circle"/],
    [geoJson([feature('Point', [8, 50])]), /holds no lines, only points/],
    [geoJson([line({ highway: 'steps' }, 0, 0, 9, 0)]), /holds no roads.*steps 1/],
    ['{"name": "plan"}', /not GeoJSON/],
    [geoJson([street]).slice(0, -9), /line 1, column \d+/],
    [`{"features": ${'['.repeat(100_000)}`, /nested more than/],
  ])('names the fault of broken file %#', async (text, message) => {
    await expect(open({ 'a.geojson': text })).rejects.toThrow(message);
  });
});

describe('Shapefile', () => {
  const table = (encoding = 'utf-8') =>
    dbf(['NAME', 'MAXHEIGHT'], [['Łódzka', '3.5']], (text) => iconv.encode(text, encoding));
  const parts = { 'v1.roads.shp': shp([METRIC]), 'v1.roads.DBF': table(), 'v1.roads.prj': Buffer.from('EPSG:32632') };

  it('opens loose, by any part, as a folder and zipped', async () => {
    const loose = save(parts);
    const zipped = save({ 'roads.zip': zipSync({ export: parts, __MACOSX: { '._v1.roads.shp': new Uint8Array(9) } }) });
    for (const file of [loose, loose.replace(/shp$/, 'DBF'), dirname(loose), zipped]) {
      const network = await loadNetwork({ file });
      expect([roadNameOf(network, 0), tagsOfRoads(network)[0].maxheight, network.x[0].toFixed(6)]).toEqual([
        'Łódzka',
        '3.5',
        '9.000000',
      ]);
    }
  });

  it('takes the encoding from the .cpg, the language byte or the planner', async () => {
    const polish = { ...parts, 'v1.roads.DBF': table('cp1250') };
    const marked = { ...parts, 'v1.roads.DBF': table('cp1250').fill(0xc8, 29, 30) };
    const networks = [
      await open({ ...polish, 'v1.roads.cpg': 'ANSI 1250\r\n' }),
      await open(marked),
      await open(polish, { encoding: 'cp1250' }),
    ];
    expect(networks.map((network) => roadNameOf(network, 0))).toEqual(['Łódzka', 'Łódzka', 'Łódzka']);
    expect(warningsOf(await open(polish))).toMatch(/not UTF-8.*"encoding"/);
  });

  it('skips deleted records', async () => {
    const network = await open({
      ...parts,
      'v1.roads.shp': shp([METRIC, METRIC]),
      'v1.roads.DBF': dbf(['NAME'], [['*Old'], ['New']]),
    });
    expect([network.roadFrom.length, roadNameOf(network, 0)]).toEqual([1, 'New']);
  });

  it('names a part that is missing, cut short or of another layer', async () => {
    await expect(open({ 'a.shp': shp([METRIC]) })).rejects.toThrow(/a.dbf is missing/);
    await expect(open({ 'a.dbf': table() })).rejects.toThrow(/a.shp is missing/);
    await expect(open({ 'a.shp': shp([METRIC]).subarray(0, -8), 'a.dbf': table() })).rejects.toThrow(
      /a.shp is cut short/,
    );
    await expect(open({ 'a.shp': shp([METRIC]), 'a.dbf': table().subarray(0, -8) })).rejects.toThrow(
      /a.dbf is cut short/,
    );
    await expect(open({ 'a.shp': shp([METRIC, METRIC]), 'a.dbf': table() })).rejects.toThrow(
      /2 shapes, but a.dbf has 1 record/,
    );
    expect(warningsOf(await open({ 'a.shp': shp([METRIC]), 'a.dbf': table() }))).toMatch(/a.prj, .* is missing/);
  });

  it('refuses a zip bomb before unpacking it', async () => {
    const zip = zipSync({ ...parts, 'v1.roads.DBF': new Uint8Array(2 ** 25) }, { level: 1 });
    await expect(open({ 'roads.zip': zip })).rejects.toThrow(/unpacks to more than the limit/);
  });

  it('refuses more features than the limit before reading them', async () => {
    const header = dbf([], []);
    header.writeUInt32LE(1_000_001, 4);
    const huge = Buffer.concat([header, Buffer.alloc(1_000_001)]);
    await expect(open({ 'a.shp': shp([METRIC]), 'a.dbf': huge })).rejects.toThrow(/limit of 1,000,000 features/);
  });
});

describe('GeoPackage', () => {
  const layers = {
    route: [street],
    streets: [street, line({ highway: 'service' }, 100, 0, 200, 0)],
    nodes: [100, 300, 400].map((east) => feature('Point', at(east, 0), { barrier: 'bollard' })),
  };

  it('reads the biggest layer of lines with the barriers of its nodes, and says so', async () => {
    const network = await open({ 'city.gpkg': await geoPackage(layers) });
    expect([network.roadFrom.length, tagsAt(network.map!, network.map!.nodeTags[1])]).toEqual([
      2,
      { barrier: 'bollard' },
    ]);
    expect(warningsOf(network)).toMatch(/"streets" was read.*"layer" can choose "route"/);
  });

  it('offers a choice of layer', async () => {
    const file = save({ 'city.gpkg': await geoPackage(layers) });
    expect(await previewNetwork({ file })).toMatchObject({ layers: Object.keys(layers), source: { layer: 'streets' } });
    expect((await loadNetwork({ file, layer: 'ROUTE' })).roadFrom.length).toBe(1);
    await expect(loadNetwork({ file, layer: 'rivers' })).rejects.toThrow(
      /no layer "rivers". It has "route", "streets"/,
    );
  });

  it('never runs a view', async () => {
    const endless = `CREATE VIEW loop AS WITH RECURSIVE n(geom) AS (SELECT 1 UNION ALL SELECT 1 FROM n) SELECT * FROM n;
      INSERT INTO gpkg_geometry_columns VALUES ('loop', 'geom', 'LINESTRING', 1)`;
    const file = save({ 'city.gpkg': await geoPackage({ route: [street] }, 4326, endless) });
    expect((await previewNetwork({ file })).layers).toEqual(['route']);
  });
});

describe('GraphML', () => {
  it('keeps node ids, directions, lengths, shapes and limits', async () => {
    const network = await open({ 'city.graphml': GRAPHML });
    expect(arcsOf(network)).toEqual(['a>b', 'b>c', 'b>a']);
    expect([...network.columns.length].map((km) => km.toFixed(3))).toEqual(['0.104', '0.224', '0.104']);
    expect([...network.columns.time].map((minutes) => minutes.toFixed(1))).toEqual(['0.2', 'NaN', '0.3']);
    expect([textAt(network.roadId, 0), tagsOfRoads(network)[0].maxheight, roadLine(network, 1).length]).toEqual([
      '7',
      '3.5',
      3,
    ]);
    expect(tagsAt(network.map!, network.map!.nodeTags[1])).toEqual({ barrier: 'gate' });
  });

  it('draws a graph without coordinates as a schematic, with its own numbers', async () => {
    const network = await open({
      'plain.graphml': `<graphml><key id="w" attr.name="weight"/><graph edgedefault="undirected">
        <node id="a"/><node id="b"/><edge source="a" target="b"><data key="w">3</data></edge></graph></graphml>`,
    });
    expect([arcsOf(network), network.about.geographic]).toEqual([['a>b', 'b>a'], false]);
    expect(network.columns).toEqual({ weight: Float64Array.of(3, 3) });
  });

  it.each([
    ['target="c"', 'target="z"', /edge 3: there is no node "z"/],
    ['<data key="x">500000</data>', '', /node "a" has no position/],
    ['<node id="c">', '<node id="b">', /node "b" is there twice/],
    ['</graphml>', '', /cut short/],
  ])('names the fault where %s becomes %s', async (sound, broken, message) => {
    await expect(open({ 'city.graphml': GRAPHML.replace(sound, broken) })).rejects.toThrow(message);
  });
});

describe('GMNS', () => {
  const movements = (...rows: string[]) => ({
    ...GMNS,
    'movement.csv': ['node_id,ib_link_id,ob_link_id', ...rows].join('\n'),
  });

  it('reads directions, uses, geometry and centroids, from the folder or a table in it', async () => {
    const links = save(GMNS);
    for (const file of [links, dirname(links), links.replace('link.csv', 'node.csv')]) {
      const network = await loadNetwork({ file });
      expect(arcsOf(network)).toEqual(['A>B', 'B>C', 'B>D', 'D>B']);
      expect(tagsOfRoads(network).map(({ hgv }) => hgv)).toEqual([undefined, undefined, 'no']);
      expect([network.columns.length[1], network.columns.toll[1], [...network.zone!]]).toEqual([
        0.13,
        1.5,
        [1, 0, 0, 0],
      ]);
      const eastings = roadLine(network, 1).map(([x]) => x);
      expect(eastings).toEqual(eastings.toSorted((a, b) => a - b));
      expect(warningsOf(network)).toMatch(/Left out 1 link/);
    }
  });

  it('lets trucks use "auto" where its group holds them', async () => {
    const network = await open({ ...GMNS, 'use_group.csv': 'use_group,uses\nauto,"car, heavy"\nheavy,"truck, bus"' });
    expect(tagsOfRoads(network)[2].hgv).toBeUndefined();
  });

  it('reads semicolons and decimal commas', async () => {
    const links = 'LINK_ID;From_Node_ID;To_Node_ID;Length\r\nab;A;B;0,11\r\n';
    expect((await open({ ...GMNS, 'link.csv': links })).columns.length[0]).toBe(0.11);
  });

  it('matches ids that were saved with a decimal point', async () => {
    const nodes = 'node_id,x_coord,y_coord\n1,8,50\n2,8.1,50';
    const network = await open({ 'link.csv': 'from_node_id,to_node_id\n1.0,2.0', 'node.csv': nodes });
    expect(arcsOf(network)).toEqual(['1>2']);
  });

  it('bans the turns that are not listed for a link that has some', async () => {
    const { map } = await open(movements('B,ab,bc'));
    expect([...map!.turnRestrictions.arcs]).toEqual([0, 2]);
    expect(tagsAt(map!, map!.turnRestrictions.tags[0]).restriction).toMatch(/^no_/);
  });

  it.each([
    ['B,ab,zz', /line 3 names the link "zz"/],
    ['B,bc,ab', /links of line 3 do not meet/],
  ])('uses no movement if one is %s', async (row, warning) => {
    const network = await open(movements('B,ab,bc', row));
    expect([network.map!.turnRestrictions.arcs.length, warningsOf(network)]).toEqual([
      0,
      expect.stringMatching(warning),
    ]);
  });

  it('shows both ends of a geometry that is not WKT, on one line', async () => {
    const link = `from_node_id,to_node_id,geometry\nA,B,"LINESTRING (${'8 50, '.repeat(20)}8 51)\nchecked"`;
    await expect(open({ ...GMNS, 'link.csv': link })).rejects.toThrow(/line 2: "LINESTRING .*8 51\) checked" is not/);
  });

  it('names a missing table or node', async () => {
    await expect(open({ 'link.csv': GMNS['link.csv'] })).rejects.toThrow(/node.csv is missing/);
    const nodes = GMNS['node.csv'].replace('C,', 'Z,');
    await expect(open({ ...GMNS, 'node.csv': nodes })).rejects.toThrow(/link.csv, line 3: node.csv has no node "C"/);
  });
});
