// A table of trips. A faulty row is kept, with its fault, so that the rest go on.
import { MAX_TRIPS } from '../../import/limits';
import { placeOf, readTable, type Table } from '../../import/text/table';
import { quoteSome } from '../../import/text/wording';
import { InputError } from '../../network/input-error';
import type { Point } from '../../network/network';
import { VEHICLE_PRESETS, type Moment } from '../schema';
import {
  axisHeading,
  degreesOf,
  findColumns,
  LATITUDE,
  loadOf,
  LONGITUDE,
  presetOf,
  readCell,
  unusedColumns,
} from '../tables/cells';
import { momentReader } from '../tables/moments';

export interface Trip {
  /** Text is a node id or a pair of coordinates, as only the network can tell. */
  from: string | Point;
  to: string | Point;
  depart?: Moment;
  deadline?: Moment;
  /** The keys of presets. A load of "none" is not dangerous. */
  vehicle?: string;
  load?: string;
}

/** `from` and `to` are as the table has them, and `place` names the file and line. */
export type TripRow = { id: string; from: string; to: string; place: string } & ({ trip: Trip } | { error: string });

const ENDS = { from: 'from|origin|start|source', to: 'to|destination|dest|end|target' };
const HEADINGS = {
  id: 'id|trip|tripid|name|tripname|ref|reference|order(id|no|number)?',
  from: `(${ENDS.from})(node)?(id)?`,
  to: `(${ENDS.to})(node)?(id)?`,
  fromLongitude: axisHeading(ENDS.from, LONGITUDE),
  fromLatitude: axisHeading(ENDS.from, LATITUDE),
  toLongitude: axisHeading(ENDS.to, LONGITUDE),
  toLatitude: axisHeading(ENDS.to, LATITUDE),
  depart: 'depart(ure)?(time)?|starttime|(leaves?|departs?)(at)?',
  deadline: 'deadline|(arrive|deliver|due)by|latestarrival|due|close',
  vehicle: '(vehicle|truck)(preset|type)?',
  load: '(load|cargo)(preset|type)?',
};
const OPTIONAL = ['id', 'depart', 'deadline', 'vehicle', 'load'];
type Role = keyof typeof HEADINGS;
type Columns = Partial<Record<Role, number>>;

export async function readTrips(path: string): Promise<{ rows: TripRow[]; warnings: string[] }> {
  const isHeader = (names: string[]): boolean => hasEnds(findColumns(names, HEADINGS));
  const table = await readTable(path, { isHeader, rowLimit: { most: MAX_TRIPS, refusal: tooMany } });
  const { file, header } = table;
  const columns = findColumns(header, HEADINGS);
  if (!hasEnds(columns)) {
    throw new InputError(
      `${file} needs the columns "from" and "to", or "from_lon", "from_lat", "to_lon" and "to_lat". ` +
        `It has ${quoteSome(header)}.`,
    );
  }
  if (table.rows.length === 0) throw new InputError(`${file} has a header, but no trips.`);
  if (table.rows.length > MAX_TRIPS) throw tooMany(file);
  const times = table.rows.flatMap((cells) => [columns.depart, columns.deadline].map((at) => cells[at ?? -1] ?? ''));
  const momentOf = momentReader(times, table.sheet !== undefined);
  const unfound = OPTIONAL.filter((role) => !(role in columns));
  return {
    rows: table.rows.map((_, row) => rowOf(table, columns, row, momentOf)),
    warnings: [...table.warnings, ...unusedColumns(table, Object.values(columns), unfound)],
  };
}

function tooMany(file: string): InputError {
  return new InputError(`${file} has more than ${MAX_TRIPS.toLocaleString('en')} trips. Split it.`);
}

function hasEnds(columns: Columns): boolean {
  return ['from', 'to'].every((end) => end in columns || (`${end}Longitude` in columns && `${end}Latitude` in columns));
}

function rowOf(table: Table, columns: Columns, row: number, momentOf: (text: string) => Moment): TripRow {
  const cell = (role: Role): string => table.rows[row][columns[role] ?? -1] ?? '';
  const read = <T>(role: Role, parse: (text: string) => T): T | undefined => readCell(table, row, columns[role], parse);
  const place = placeOf(table, row);
  // Beside coordinates, the text is the place's name.
  const endOf = (end: 'from' | 'to'): string | Point => {
    const [longitude, latitude] = [read(`${end}Longitude`, degreesOf), read(`${end}Latitude`, degreesOf)];
    if (longitude !== undefined && latitude !== undefined) return [longitude, latitude];
    if (cell(end) !== '' && (longitude ?? latitude) === undefined) return cell(end);
    const lacking = (longitude ?? latitude) === undefined ? 'is missing' : 'has only one coordinate';
    throw new InputError(`${place}: the ${end === 'from' ? 'origin' : 'destination'} ${lacking}.`);
  };
  const labelOf = (end: 'from' | 'to'): string =>
    cell(end) || [cell(`${end}Longitude`), cell(`${end}Latitude`)].filter(Boolean).join(', ');
  const about = { id: cell('id') || String(row + 1), from: labelOf('from'), to: labelOf('to'), place };
  try {
    const trip = {
      from: endOf('from'),
      to: endOf('to'),
      depart: read('depart', momentOf),
      deadline: read('deadline', momentOf),
      vehicle: read('vehicle', (text) => presetOf(text, VEHICLE_PRESETS)),
      load: read('load', loadOf),
    };
    return { ...about, trip };
  } catch (error) {
    if (error instanceof InputError) return { ...about, error: error.message };
    throw error;
  }
}
