import { describe, expect, it } from 'vitest';
import { readTracks } from '../../../src/import/tracks';
import { textAt } from '../../../src/network/texts';
import { matchFile, matchTrack } from '../../../src/plan/matching/match-tracks';
import { seededRandom } from '../../../src/solve/random';
import { at, mapOf, node, road, tableOf } from '../../roads/trips';
import { scratchFolder } from '../../support/scratch';

const { write } = scratchFolder();

/** Blocks of about 145 m by 220 m. */
const SIDE = 12;
const idAt = (column, row) => 1 + column + SIDE * row;
const lines = [...Array(SIDE).keys()];
const town = mapOf([
  ...lines.flatMap((row) => lines.map((column) => node(idAt(column, row), 2 * column, 2 * row))),
  ...lines.map((row) =>
    road(
      100 + row,
      lines.map((column) => idAt(column, row)),
    ),
  ),
  ...lines.map((column) =>
    road(
      200 + column,
      lines.map((row) => idAt(column, row)),
    ),
  ),
]);

/** Points along straight lines between corners, with an error of about `metres`. */
function trackThrough(corners, { perLine = 60, metres = 0, seed = 1 } = {}) {
  const random = seededRandom(seed);
  const error = (metresPerUnit) => ((random() + random() + random() - 1.5) * 2 * metres) / metresPerUnit;
  return corners.slice(1).flatMap(([x2, y2], line) => {
    const [x1, y1] = corners[line];
    return Array.from({ length: perLine + 1 }, (_, point) =>
      at(x1 + ((x2 - x1) * point) / perLine + error(73), y1 + ((y2 - y1) * point) / perLine + error(111)),
    );
  });
}
const match = (points) => matchTrack(town, { name: 'Today', points });
const waysOf = ({ arcs }) =>
  arcs.map((arc) => Number(textAt(town.roadId, town.arcRoad[arc]))).filter((way, step, ways) => way !== ways[step - 1]);
// prettier-ignore
const ZIGZAG = [[1, 0], [10, 0], [10, 8], [4, 8], [4, 16], [19, 16]];

describe('matching', () => {
  it.each([
    ['exact', {}],
    ['noisy', { metres: 20 }],
    ['sparse', { metres: 8, perLine: 2 }],
  ])('recovers a route that is not the shortest from a track that is %s', (_, options) => {
    for (let seed = 1; seed <= 5; seed++) {
      const [reference] = match(trackThrough(ZIGZAG, { ...options, seed })).references;
      expect(waysOf(reference)).toEqual([100, 205, 104, 202, 108]);
      expect(reference.arcs).toHaveLength(24);
      expect(reference.unmatched).toBeUndefined();
    }
  });

  it('takes the main road between sparse points, unless a point lies on the back street', () => {
    const network = mapOf([
      ...[node(1, 0, 0), node(2, 2, 0), node(3, 7, 2), node(4, 12, 0), node(5, 14, 0)],
      road(10, [1, 2, 3, 4, 5], { highway: 'primary' }),
      road(20, [2, 4], { highway: 'residential' }),
    ]);
    const roadsBy = (...between) => {
      const { references } = matchTrack(network, { name: 'Today', points: [at(0, 0), ...between, at(14, 0)] });
      return references[0].arcs.map((arc) => textAt(network.roadId, network.arcRoad[arc]));
    };
    expect(roadsBy()).not.toContain('20');
    expect(roadsBy(at(7, 0))).toContain('20');
  });

  it('is not led astray by a leap of one point', () => {
    const { references, warnings } = match(trackThrough(ZIGZAG).with(30, at(6, 6)));
    expect(waysOf(references[0])).toEqual([100, 205, 104, 202, 108]);
    expect(warnings).toEqual([expect.stringContaining('1 stray point')]);
  });

  it('turns round where the truck did', () => {
    // prettier-ignore
    const [{ arcs, parts }] = match(trackThrough([[0, 0], [0, 5], [0, 0]])).references;
    expect(arcs).toHaveLength(6);
    expect(parts.map(({ step }) => step)).toEqual([2, 3]);
  });

  it('reports a stretch off the network, and matches both sides of it', () => {
    // prettier-ignore
    const [reference] = match(trackThrough([[4, 8], [4, -6], [16, -6], [16, 8]])).references;
    expect(waysOf(reference)).toEqual([202, 208]);
    expect(reference.unmatched).toMatchObject([{ before: 4 }]);
  });

  it('refuses a track from another area, and a network without positions', async () => {
    const file = write('far.geojson', { type: 'LineString', coordinates: [at(900, 0), at(901, 0)] });
    await expect(matchFile(town, file)).rejects.toThrow('far.geojson follows no road of town.osm');
    await expect(matchFile(tableOf([[0, 1]]), file)).rejects.toThrow('has no longitudes');
  });
});

describe('reading tracks', () => {
  const point = (tag, lon) => `<${tag} lat="49" lon="${lon}"><name>Point</name></${tag}>`;
  const lonsOf = async (name, content) =>
    (await readTracks(write(name, content))).map(({ name, points }) => [name, ...points.map(([lon]) => lon)]);

  it("joins a track's segments, and prefers tracks to routes", async () => {
    const track = `<trk><name>A &amp; B</name>${[1, 2].map((lon) => `<trkseg>${point('trkpt', lon)}</trkseg>`).join('')}</trk>`;
    const route = `<rte>${point('rtept', 3)}${point('rtept', 4)}</rte>`;
    expect(await lonsOf('a.gpx', `<gpx>${point('wpt', 9)}${route}${track}</gpx>`)).toEqual([['A & B', 1, 2]]);
    expect(await lonsOf('monday.gpx', `<gpx>${route}</gpx>`)).toEqual([['monday', 3, 4]]);
  });

  it('joins the lines of a layer that follow on, and keeps the others apart', async () => {
    const line = (...lons) => ({ geometry: { type: 'LineString', coordinates: lons.map((lon) => [lon, 49]) } });
    expect(await lonsOf('b.json', { features: [line(1, 2), line(2, 3), line(1, 3)] })).toEqual([
      ['b', 1, 2, 2, 3],
      ['b', 1, 3],
    ]);
  });

  it.each([
    ['<gpx>\n<trk><trkpt lat="" lon="8"/></trk></gpx>', 'line 2: lat="" and lon="8" are not a position'],
    ['<kml/>', 'this is not GPX'],
    ['<gpx/>', 'holds no route'],
    ['lon,lat', 'is neither GPX nor GeoJSON'],
  ])('names the fault in %j', (content, message) => expect(lonsOf('bad.gpx', content)).rejects.toThrow(message));
});
