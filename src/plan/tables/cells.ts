// The headings and cells of the tables in which planners keep trips, stops and fleets.
import { parseNumber } from '../../import/text/number-spelling';
import { placeOf, type Table } from '../../import/text/table';
import { quote, quoteSome } from '../../import/text/wording';
import { columnKey } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network, Point } from '../../network/network';
import { nearestRoad } from '../../network/road-index';
import { indexOfText } from '../../network/texts';
import { LOAD_PRESETS, type PlanPlace } from '../schema';

export const LONGITUDE = 'lon|lng|long|longitude|x';
export const LATITUDE = 'lat|latitude|y';

const PAIR = /^[[(]?\s*(-?\d+(?:\.\d+)?)\s*(?:[,;]\s*|\s+)(-?\d+(?:\.\d+)?)\s*[\])]?$/;
const NEAR_KILOMETRES = 5;
const NO_LOAD = { key: 'none', label: 'Not dangerous' };

/** Such as "from_lon" or "lon_from". */
export function axisHeading(place: string, axis: string): string {
  return `(${place})(${axis})|(${axis})(${place})`;
}

/** A heading without its case, spacing, punctuation and unit. */
export function headingKey(heading: string): string {
  return columnKey(heading.normalize('NFKC').replace(/[([].*[)\]]|[.:*]/g, ''));
}

/** For each role, the first column that fits its pattern, with or without its unit, and that no earlier role has taken. */
export function findColumns<Role extends string>(
  header: readonly string[],
  patterns: Record<Role, string>,
): Partial<Record<Role, number>> {
  const keys = header.map((heading) => [heading, heading.replace(/[()[\]]/g, '')].map(headingKey));
  const columns: Partial<Record<Role, number>> = {};
  for (const role of Object.keys(patterns) as Role[]) {
    const pattern = new RegExp(`^(${patterns[role]})$`);
    const column = keys.findIndex((own) => own.some((key) => pattern.test(key)));
    if (column >= 0) [columns[role], keys[column]] = [column, []];
  }
  return columns;
}

/** Names the columns that no role took and, as one of them may only be misnamed, the headings that were not found. */
export function unusedColumns({ file, header }: Table, used: (number | undefined)[], unfound: string[]): string[] {
  const unused = header.filter((_, column) => !used.includes(column));
  const advice = unfound.length > 0 ? ` Columns are also read under ${quoteSome(unfound, Infinity)}.` : '';
  return unused.length > 0 ? [`${file}: no use was made of ${quoteSome(unused)}.${advice}`] : [];
}

/** Undefined for an empty cell or a missing column. A fault is raised with the cell's place. */
export function readCell<T>(
  table: Table,
  row: number,
  column: number | undefined,
  parse: (text: string) => T,
): T | undefined {
  const text = table.rows[row][column ?? -1] ?? '';
  try {
    return text === '' ? undefined : parse(text);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${placeOf(table, row, column)}: ${error.message}`) : error;
  }
}

/** Web maps put the latitude first. A pair is read that way only if the other way is off the network. */
export function placeIn(network: Network, place: string | Point): PlanPlace {
  if (typeof place !== 'string' || indexOfText(network.nodeId, place) >= 0) return place;
  const [, first, second] = PAIR.exec(place)?.map(Number) ?? [];
  if (first === undefined) return place;
  const isNear = (point: Point): boolean =>
    Math.abs(point[1]) <= 90 && nearestRoad(network, point, undefined, NEAR_KILOMETRES) !== undefined;
  return !isNear([first, second]) && isNear([second, first]) ? [second, first] : [first, second];
}

/** Degrees are too few for thousands, so either mark is a decimal one. */
export function degreesOf(text: string): number {
  const degrees = parseNumber(text.replace(',', '.').replace(/°$/, ''), '.');
  if (Math.abs(degrees) <= 180) return degrees;
  throw new InputError(`${quote(text)} is not a number of degrees.`);
}

type Presets = readonly { key: string; label: string }[];

/** The key of the preset that has this key or label. */
export function findPreset(text: string, presets: Presets): string | undefined {
  return presets.find(({ key, label }) => [key, label].map(columnKey).includes(columnKey(text)))?.key;
}

export function presetOf(text: string, presets: Presets): string {
  const preset = findPreset(text, presets);
  if (preset) return preset;
  throw new InputError(
    `there is no preset ${quote(text)}. The presets are ${presets.map(({ key }) => key).join(', ')}.`,
  );
}

/** The key of a preset, or "none" for a load that is not dangerous. */
export function loadOf(text: string): string {
  return presetOf(text, [...LOAD_PRESETS, NO_LOAD]);
}
