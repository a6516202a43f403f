// Solomon's (1987) instances of vehicle routing with time windows, and larger ones in the same layout.
import { basename } from 'node:path';
import { InputError } from '../network/input-error';
import { readBytes } from './files';
import { MEGABYTE } from './limits';
import { decodeText } from './text/decode';
import { parseNumber } from './text/number-spelling';
import { counted, quote } from './text/wording';

/** The legs between all stops are held as matrices. */
const MAX_SOLOMON_STOPS = 2000;

export interface SolomonPlace {
  id: string;
  x: number;
  y: number;
  demand: number;
  open: number;
  close: number;
  service: number;
}

export interface SolomonInstance {
  name: string;
  vehicleCount: number;
  capacity: number;
  depot: SolomonPlace;
  stops: SolomonPlace[];
  /** Between the stops and then the depot, row by row: the straight line, truncated to one decimal. */
  distances: Float64Array;
}

const FLEET_COLUMNS = ['number of vehicles', 'capacity'];
const PLACE_COLUMNS = ['customer number', 'x', 'y', 'demand', 'ready time', 'due date', 'service time'];

interface Line {
  place: string;
  cells: string[];
}

export async function readSolomon(path: string): Promise<SolomonInstance> {
  const file = basename(path);
  return parseSolomon(decodeText(await readBytes(path, 4 * MEGABYTE), undefined, file).text, file);
}

export function parseSolomon(text: string, file: string): SolomonInstance {
  const lines = text
    .split(/\r\n?|\n/)
    .map((line, at) => ({ place: `${file}, line ${at + 1}`, cells: cellsOf(line) }))
    .filter(({ cells }) => cells.length > 0 && !/^(#|```)/.test(cells[0]));
  if (lines.length === 0) throw new InputError(`${file} is empty.`);
  const heading = lines.findIndex(({ cells }) => /\bcapacity\b/i.test(cells.join(' ')) && !cells.some(isNumber));
  if (heading < 0 || heading + 1 === lines.length) {
    throw new InputError(
      `${file} is not in Solomon's layout: it has no line "NUMBER CAPACITY" with the fleet below it.`,
    );
  }
  const [vehicleCount, capacity] = numbersOf(lines[heading + 1], FLEET_COLUMNS);
  if (!Number.isInteger(vehicleCount) || vehicleCount < 1) {
    throw new InputError(`${lines[heading + 1].place}: the number of vehicles must be a whole number, 1 or more.`);
  }

  const isRow = ({ cells }: Line): boolean => isNumber(cells[0]) || 2 * cells.filter(isNumber).length > cells.length;
  const body = lines.slice(heading + 2).filter(isRow);
  if (body.length < 2) throw new InputError(`${file} needs a row for the depot, and one for each customer.`);
  if (body.length - 1 > MAX_SOLOMON_STOPS) {
    const limit = MAX_SOLOMON_STOPS.toLocaleString('en');
    throw new InputError(`${file} has ${counted(body.length - 1, 'customer')}, more than the limit of ${limit}.`);
  }
  const ids = new Set<string>();
  const places = body.map((line) => {
    const place = placeOf(line);
    if (ids.has(place.id)) throw new InputError(`${line.place}: customer ${place.id} is listed twice.`);
    ids.add(place.id);
    return place;
  });
  const depot = places.find(({ id }) => id === '0') ?? places[0];
  const stops = places.filter((place) => place !== depot);
  const title = lines.slice(0, heading).findLast(({ cells }) => !/^vehicles?$/i.test(cells[0]));
  const name = title?.cells.join(' ') ?? file;
  return { name, vehicleCount, capacity, depot, stops, distances: distancesOf([...stops, depot]) };
}

/** A comma between digits is a decimal mark where something else separates the cells. */
function cellsOf(line: string): string[] {
  const plain = line
    .normalize('NFKC')
    .replace(/["\p{Cf}]|[^\P{Cc}\s]/gu, '')
    .trim();
  const hasDecimalCommas = /\d[\s;|]+[-\d]/.test(plain);
  return (hasDecimalCommas ? plain.replace(/(?<=\d),(?=\d)/g, '.') : plain).split(/[\s,;|]+/).filter(Boolean);
}

function isNumber(cell: string): boolean {
  return !Number.isNaN(parseNumber(cell, '.'));
}

function numbersOf({ place, cells }: Line, columns: readonly string[]): number[] {
  if (cells.length !== columns.length) {
    throw new InputError(
      `${place} has ${counted(cells.length, 'value')}, and needs ${columns.length}: ${columns.join(', ')}.`,
    );
  }
  return cells.map((cell, at) => {
    const value = parseNumber(cell, '.');
    const refuse = (cause: string): InputError =>
      new InputError(`${place}: the ${columns[at]} ${quote(cell)} ${cause}.`);
    if (Number.isNaN(value)) throw refuse('is not a number');
    if (Math.abs(value) > 1e12) throw refuse('is too large');
    if (value < 0 && columns[at] !== 'x' && columns[at] !== 'y') throw refuse('is negative');
    return value;
  });
}

function placeOf(line: Line): SolomonPlace {
  const [id, x, y, demand, open, close, service] = numbersOf(line, PLACE_COLUMNS);
  if (close < open) throw new InputError(`${line.place}: the due date ${close} is before the ready time ${open}.`);
  return { id: String(id), x, y, demand, open, close, service };
}

export function distancesOf(places: readonly SolomonPlace[]): Float64Array {
  const distances = new Float64Array(places.length ** 2);
  let leg = 0;
  for (const from of places) {
    // The addend keeps a leg of exactly 0.3 from being rounded down to 0.2.
    for (const { x, y } of places) distances[leg++] = Math.floor(10 * Math.hypot(x - from.x, y - from.y) + 1e-9) / 10;
  }
  return distances;
}
