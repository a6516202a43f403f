// Recorded or drawn routes, from GPX and GeoJSON.
import { basename } from 'node:path';
import { kilometresBetween } from '../network/geometry';
import { InputError } from '../network/input-error';
import type { Point } from '../network/network';
import { plainName, readStart } from './files';
import { isDegrees } from './gis/crs';
import { openGeoJson } from './gis/formats/geojson';
import { reproject } from './gis/reproject';
import { MAX_TRACK_POINTS } from './limits';
import { parseNumber } from './text/number-spelling';
import { quote } from './text/wording';
import { XmlFile, type Attributes } from './xml';

export interface Track {
  name: string;
  points: Point[];
}

/** Lines of a layer that follow on within this many kilometres are pieces of one route. */
const JOINED = 0.05;

/** The routes in a file, whose format is told by its content. One without a name takes the file's. */
export async function readTracks(path: string): Promise<Track[]> {
  const file = basename(path);
  const start = Buffer.from(await readStart(path, 4096)).toString('latin1');
  const opening = /[<{[]/.exec(start)?.[0];
  if (!opening || start.startsWith('PK')) throw new InputError(`${file} is neither GPX nor GeoJSON.`);
  const tracks = (await (opening === '<' ? readGpx : readGeoJson)(path)).filter(({ points }) => points.length > 1);
  if (tracks.length === 0) throw new InputError(`${file} holds no route: it needs a line, or at least two points.`);
  if (tracks.some(({ points }) => points.length > MAX_TRACK_POINTS)) throw tooLong(file);
  return tracks.map(({ name, points }) => ({ name: name || plainName(path).replace(/(.)\.\w+$/, '$1'), points }));
}

function tooLong(file: string): InputError {
  return new InputError(`${file} has more than ${MAX_TRACK_POINTS.toLocaleString('en')} points. Export one trip.`);
}

/** Tracks say most about the roads driven, so routes are read only without them, and waypoints only without either. */
async function readGpx(path: string): Promise<Track[]> {
  const xml = new XmlFile(path);
  const found: Record<'trk' | 'rte' | 'wpt', Track[]> = { trk: [], rte: [], wpt: [{ name: '', points: [] }] };
  const open: string[] = [];
  let [current] = found.wpt;
  let count = 0;

  function pointOf({ lon = '', lat = '' }: Attributes): Point {
    const point = [lon, lat].map((text) => parseNumber(text.replace(',', '.'), '.')) as Point;
    if (!isDegrees(point)) throw xml.fault(`lat=${quote(lat)} and lon=${quote(lon)} are not a position in degrees.`);
    if (++count > MAX_TRACK_POINTS) throw tooLong(basename(path));
    return point;
  }

  await xml.read({
    open(tag, attributes, depth) {
      const name = tag.replace(/^.*:/, '').toLowerCase();
      open.push(name);
      if (depth === 0 && name !== 'gpx') throw xml.fault(`this is not GPX: it starts with ${quote(tag)}.`);
      if (depth === 1 && (name === 'trk' || name === 'rte')) found[name].push((current = { name: '', points: [] }));
      // Garmin's planners keep the roads between a route's points in `rpt` extensions.
      if (name === 'trkpt' || name === 'rtept' || name === 'rpt') current.points.push(pointOf(attributes));
      if (name === 'wpt') found.wpt[0].points.push(pointOf(attributes));
    },
    close: () => void open.pop(),
    text(text) {
      if (open.length === 3 && open[2] === 'name' && (open[1] === 'trk' || open[1] === 'rte')) current.name += text;
    },
  });
  const tracks = Object.values(found).find((list) => list.some(({ points }) => points.length > 1)) ?? [];
  return tracks.map(({ name, points }) => ({ name: name.normalize('NFC').replace(/\s+/g, ' ').trim(), points }));
}

async function readGeoJson(path: string): Promise<Track[]> {
  const layer = await openGeoJson({ file: path }, (file, { features = 0, points = 0 }) => {
    if (Math.max(features, points) > MAX_TRACK_POINTS) throw tooLong(file);
  });
  const fault = await reproject(layer, undefined);
  if (fault) throw new InputError(`${layer.file} ${fault}. Export it in WGS 84.`);
  const nameField = layer.fields.find((field) => field.toLowerCase() === 'name') ?? 'name';
  const tracks: Track[] = [];
  for (const { shape, properties } of layer.features) {
    if (shape?.kind !== 'line') continue;
    const [points, last] = [shape.parts.flat(), tracks.at(-1)?.points];
    if (last && kilometresBetween(...last.at(-1)!, ...points[0]) <= JOINED) points.forEach((point) => last.push(point));
    else tracks.push({ name: properties.get(nameField) ?? '', points });
  }
  const fixes = layer.features.flatMap(({ shape }) => (shape?.kind === 'point' ? shape.parts.flat() : []));
  return tracks.length > 0 ? tracks : [{ name: '', points: fixes }];
}
