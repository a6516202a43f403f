import { InputError } from '../../network/input-error';
import type { Point } from '../../network/network';
import { MAX_NESTING } from '../limits';
import { quote } from '../text/wording';
import { checkLayerSize, type Shape, type ShapeKind } from './layer';

/** For each type, its kind and how many levels of list lie above a position. */
const GEOJSON_TYPES = new Map<string, [ShapeKind, number]>([
  ['point', ['point', 0]],
  ['multipoint', ['point', 1]],
  ['linestring', ['line', 1]],
  ['multilinestring', ['line', 2]],
  ['polygon', ['polygon', 2]],
  ['multipolygon', ['polygon', 3]],
]);

const KINDS_BY_DIMENSION: ShapeKind[] = ['point', 'line', 'polygon'];

/** In each of these, `where` names the file and the place, and an empty geometry gives undefined. */
export function shapeOfGeoJson(geometry: unknown, where: string): Shape | undefined {
  if (geometry === null || geometry === undefined) return undefined;
  const { type, coordinates, geometries } = geometry as Record<string, unknown>;
  const name = typeof type === 'string' ? type.toLowerCase() : '';
  const listOf = (value: unknown): unknown[] => {
    if (Array.isArray(value)) return value;
    throw new InputError(`${where}: the coordinates are not those of a ${String(type)}.`);
  };
  if (name === 'geometrycollection') return merge(listOf(geometries).map((member) => shapeOfGeoJson(member, where)));
  const [kind, depth] = GEOJSON_TYPES.get(name) ?? [];
  if (!kind || depth === undefined) {
    throw new InputError(`${where}: the geometry's type is ${JSON.stringify(type) ?? 'missing'}, which is not known.`);
  }
  if (listOf(coordinates).length === 0) return undefined;

  let parts = [depth === 0 ? [coordinates] : coordinates];
  for (let level = 1; level < depth; level++) parts = parts.flatMap(listOf);
  const lines = parts.map((part) => listOf(part).map((position) => pointOf(listOf(position), where)));
  return shapeOf(kind, lines);
}

export function shapeOfWkt(text: string, where: string): Shape | undefined {
  const type = /^\s*(?:SRID=\d+;)?\s*(?:MULTI)?(POINT|LINESTRING|POLYGON)\s*Z?M?\s*(\(|EMPTY)/i.exec(text)?.[1];
  if (!type || !/(\)|EMPTY)$/i.test(text.trimEnd())) {
    throw new InputError(`${where}: ${quote(text)} is not a geometry in WKT.`);
  }
  const parts = [...text.matchAll(/\(([^()]*)\)/g)].map(([, part]) =>
    part.split(',').map((position) => pointOf(position.trim().split(/\s+/), where)),
  );
  return shapeOf(GEOJSON_TYPES.get(type.toLowerCase())![0], parts);
}

/** Refuses geometries in WKT that have too many points between them, before any is parsed. */
export function checkWktSize(file: string, texts: readonly (string | undefined)[]): void {
  let points = 0;
  for (const text of texts) {
    if (!text) continue;
    for (let at = 0; at >= 0; at = text.indexOf(',', at + 1)) points++;
    checkLayerSize(file, { points });
  }
}

export function shapeOfWkb(bytes: Uint8Array, where: string): Shape | undefined {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let at = 0;
  const take = (length: number): number => {
    if (at + length > bytes.length) throw new InputError(`${where}: the geometry is cut short.`);
    return (at += length) - length;
  };
  const readShape = (depth: number): Shape | undefined => {
    if (depth > MAX_NESTING) throw new InputError(`${where}: the geometry is nested over ${MAX_NESTING} levels deep.`);
    const little = view.getUint8(take(1)) === 1;
    const code = view.getUint32(take(4), little);
    // ISO counts the extra dimensions in thousands; the older form sets the top two bits.
    const type = (code & 0xffff) % 1000;
    const extra = Math.ceil(Math.floor((code & 0xffff) / 1000) / 2) + (code >>> 31) + ((code >>> 30) & 1);
    const readPosition = (): Point => {
      const start = take(8 * (2 + extra));
      return [view.getFloat64(start, little), view.getFloat64(start + 8, little)];
    };
    const repeat = <T>(read: () => T): T[] => {
      const items: T[] = [];
      for (let left = view.getUint32(take(4), little); left > 0; left--) items.push(read());
      return items;
    };
    const readLine = (): Point[] => repeat(() => pointOf(readPosition(), where));
    if (type === 1) {
      const position = readPosition();
      return position.every(Number.isNaN) ? undefined : shapeOf('point', [[pointOf(position, where)]]);
    }
    // A circular string (8) is taken as straight lines through its points.
    if (type === 2 || type === 8) return shapeOf('line', [readLine()]);
    if (type === 3) return shapeOf('polygon', repeat(readLine));
    if (![4, 5, 6, 7, 9, 11, 12].includes(type)) {
      throw new InputError(`${where}: geometry type ${code} is not read. Save the layer without curves or surfaces.`);
    }
    const members = merge(repeat(() => readShape(depth + 1)));
    return type === 9 && members ? shapeOf(members.kind, [members.parts.flat()]) : members;
  };
  return readShape(0);
}

function pointOf([x, y]: unknown[], where: string): Point {
  const read = (value: unknown): number => {
    const number = typeof value === 'string' && value.trim() !== '' ? Number(value) : value;
    if (typeof number === 'number' && Math.abs(number) < 1e15) return number;
    const shown = typeof value === 'number' ? value : (JSON.stringify(value)?.slice(0, 40) ?? 'missing');
    throw new InputError(`${where}: a coordinate is ${shown}, which is not a usable number.`);
  };
  return [read(x), read(y)];
}

function shapeOf(kind: ShapeKind, lines: Point[][]): Shape | undefined {
  const parts = kind === 'point' ? lines.flat().map((point) => [point]) : lines.filter((line) => line.length > 0);
  return parts.length > 0 ? { kind, parts } : undefined;
}

/** A mixed collection stands for its lines, or failing that for its members of the highest dimension. */
function merge(shapes: (Shape | undefined)[]): Shape | undefined {
  const present = KINDS_BY_DIMENSION.filter((kind) => shapes.some((shape) => shape?.kind === kind));
  const kind = present.includes('line') ? 'line' : present.at(-1);
  return kind && { kind, parts: shapes.flatMap((shape) => (shape?.kind === kind ? shape.parts : [])) };
}
