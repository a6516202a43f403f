import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, it } from 'vitest';
import { loadNetwork } from '../../../src/import/load';
import { connectedParts } from '../../../src/network/connected-parts';
import { kilometresBetween } from '../../../src/network/geometry';
import type { Network } from '../../../src/network/network';
import { roadClassOf } from '../../../src/network/road-class';
import { indexOfText, textAt } from '../../../src/network/texts';
import { dataFile, describeWithData } from '../../support/data';
import { tagsOfRoads, warningsOf } from './samples';

const opened = new Map<string, Promise<Network>>();
const open = (name: string) =>
  opened.get(name) ?? opened.set(name, loadNetwork({ file: dataFile(`gis/${name}`) })).get(name)!;

describeWithData('public road layers', () => {
  // Malta's second part is the island of Gozo.
  it.each([
    ['gothenburg.geojson.gz', 0.98, 11.97, 57.7],
    ['shutesbury-massdot.geojson', 0.9, -72.42, 42.45],
    ['malta-shp', 0.85, 14.45, 35.9],
    ['helsinki-streets-shp', 1, 24.93, 60.17],
    ['helsinki-kamppi-osmnx.gpkg', 0.98, 24.93, 60.17],
    ['lower-manhattan.graphml', 1, -74, 40.72],
    ['lima-gmns', 1, -84.1, 40.74],
  ])('opens %s in its place, with a big connected part', { timeout: 60_000 }, async (name, share, x, y) => {
    const network = await open(name);
    expect(connectedParts(network).largestShare).toBeGreaterThanOrEqual(share);
    expect(kilometresBetween(x, y, network.x[0], network.y[0])).toBeLessThan(12);
    expect(network.columns.length.every((km) => km > 0 && km < 20)).toBe(true);
  });

  it("keeps every restriction of Gothenburg's roads", async () => {
    const network = await open('gothenburg.geojson.gz');
    const tags = new Map(tagsOfRoads(network).map((set, road) => [`way/${textAt(network.roadId, road)}`, set]));
    const { features } = JSON.parse(gunzipSync(readFileSync(dataFile('gis/gothenburg.geojson.gz'))).toString());
    let checked = 0;
    for (const { id, properties, geometry } of features) {
      if (geometry.type !== 'LineString' || !roadClassOf(properties) || properties.area === 'yes') continue;
      for (const key of Object.keys(properties).filter((name) =>
        /^(hazmat|hgv|access$|motor_vehicle|max[hwla])/.test(name),
      )) {
        expect(tags.get(id)?.[key], `${id} ${key}`).toBe(properties[key]);
        checked++;
      }
    }
    expect(checked).toBeGreaterThan(100);
  });

  it('keeps the nodes and edges of graphs', async () => {
    const [helsinki, manhattan] = [await open('helsinki-streets-shp'), await open('lower-manhattan.graphml')];
    expect(helsinki.tail.length).toBe(251);
    expect(helsinki.y[indexOfText(helsinki.nodeId, '25216594')]).toBeCloseTo(60.16479, 4);
    // Two of Manhattan's 4,536 edges are lifts.
    expect([manhattan.x.length, manhattan.tail.length]).toEqual([2196, 4534]);
  });

  it("reads Lima's lengths in feet, though its configuration says miles", async () => {
    const network = await open('lima-gmns');
    expect([network.x.length, network.tail.length, textAt(network.roadId, 0)]).toEqual([2232, 6095, '1 100002']);
    expect(network.columns.length[0]).toBeCloseTo(277 * 0.0003048, 9);
    expect(warningsOf(network)).toMatch(/said to be in mi, but were read in ft/);
  });

  it("reads Shutesbury's coded classes and its speeds in mph", async () => {
    const tags = tagsOfRoads(await open('shutesbury-massdot.geojson'));
    expect(new Set(tags.map(({ highway }) => highway))).toEqual(
      new Set(['secondary', 'tertiary', 'unclassified', 'residential']),
    );
    expect(new Set(tags.map(({ maxspeed }) => maxspeed))).toEqual(new Set([undefined, '45 mph', '50 mph']));
  });
});
