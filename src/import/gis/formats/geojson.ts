import { basename } from 'node:path';
import { InputError } from '../../../network/input-error';
import type { NetworkSource } from '../../source';
import { parseJson } from '../../text/json';
import { readText } from '../../text/text-file';
import { checkLayerSize, fieldsOf, propertiesOf, type Feature, type Layer } from '../layer';
import { layerReader } from '../layer-reader';
import { shapeOfGeoJson } from '../shapes';
import { geoJsonMeter } from './geojson-size';

type Json = Record<string, unknown>;

const RECORD_SEPARATOR = '\x1e';

export const geoJsonReader = layerReader({
  name: 'GeoJSON',
  options: ['tolerance', 'encoding'],
  open: (source) => openGeoJson(source),
});

export async function openGeoJson({ file: path, encoding }: NetworkSource, checkSize = checkLayerSize): Promise<Layer> {
  const file = basename(path);
  const { text, warnings } = await readText(path, encoding, geoJsonMeter(file, checkSize));
  const root = parseDocument(text.replaceAll(RECORD_SEPARATOR, ''), file);
  const top = isObject(root) ? root : {};
  const members = membersOf(root, file);
  checkSize(file, { features: members.length });
  const features = members.map((member, index) => featureOf(member, `feature ${index + 1}`, file));
  if (top.exceededTransferLimit || (isObject(top.properties) && top.properties.exceededTransferLimit)) {
    warnings.push(`${file} is only the first page of a larger download: its server says that features are missing.`);
  }
  return {
    file,
    format: 'GeoJSON',
    crs: crsOf(top.crs),
    fields: fieldsOf(features),
    features,
    date: typeof top.timestamp === 'string' ? /^\d{4}-\d\d-\d\d/.exec(top.timestamp)?.[0] : undefined,
    warnings,
  };
}

function isObject(value: unknown): value is Json {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** One JSON text, or one feature to a line as osmium and GDAL write them. */
function parseDocument(text: string, file: string): unknown {
  if (!/^\s*\{[^\n]*\}[ \t\r]*\n\s*\{/.test(text)) return parseJson(text, file);
  return text.split('\n').flatMap((line, index) => (line.trim() ? [parseJson(line, file, index + 1)] : []));
}

function membersOf(root: unknown, file: string): unknown[] {
  if (Array.isArray(root)) return root;
  if (isObject(root) && root.spatialReference) {
    throw new InputError(`${file} is ESRI JSON, not GeoJSON. Export the layer as GeoJSON or as a Shapefile.`);
  }
  if (isObject(root) && Array.isArray(root.features)) return root.features;
  if (isObject(root) && (root.geometry || root.coordinates || root.geometries)) return [root];
  throw new InputError(`${file} is JSON, but not GeoJSON: it has no list of "features".`);
}

function featureOf(member: unknown, place: string, file: string): Feature {
  if (!isObject(member)) throw new InputError(`${file}, ${place} is not a GeoJSON feature.`);
  const { id, properties, geometry, coordinates, geometries } = member;
  return {
    place,
    id: typeof id === 'string' || typeof id === 'number' ? String(id) : undefined,
    properties: propertiesOf(isObject(properties) ? Object.entries(properties) : []),
    shape: shapeOfGeoJson(coordinates || geometries ? member : geometry, `${file}, ${place}`),
  };
}

/** Today's GeoJSON is always in WGS 84, but many tools still write the older `crs` member. */
function crsOf(crs: unknown): string | undefined {
  const named = isObject(crs) && isObject(crs.properties) ? (crs.properties.name ?? crs.properties.code) : crs;
  return typeof named === 'string' || typeof named === 'number' ? String(named) : undefined;
}
