import { columnKey, matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import { isFolder, plainName, readStart } from '../../files';
import type { PopulationSource } from '../../source';
import { isNumericColumn, readNumbers } from '../../text/numbers';
import { placeOf, readTable, type Table } from '../../text/table';
import { quote, quoteSome } from '../../text/wording';
import { distinctValues, propertiesOf, type Layer, type Shape } from '../layer';
import { numberIn } from '../schema/amounts';
import { checkWktSize, shapeOfWkt } from '../shapes';

/** The usual names for a count of people, the likeliest first. They may end in a year. */
const PEOPLE_NAMES = [
  /^(total|tot|t)?pop(ulation)?(total|tot|count|sum)?$/,
  /^(people|persons|residents|inhabitants|totp|p0010001|p1001n|b01003001e|b01003e1)$/,
  /^(asukkaita|asukkaat|vaesto|einwohner(zahl)?|ewz|bevölkerung|befolkning|beftotalt|(aantal)?inwoners|aantinw)$/,
  /^(habitante?s|poblaci[oó]n|pobtot|popolazione|abitanti|popula[cç][aã]o|ludno[sś][cć]|moradores|ind)$/,
];

const [LONGITUDES, LATITUDES] = [
  ['lon', 'lng', 'long', 'longitude', 'x', 'x_coord', 'easting', 'intptlon'],
  ['lat', 'latitude', 'y', 'y_coord', 'northing', 'intptlat'],
];
const GEOMETRIES = ['wkt', 'geometry', 'geom', 'the_geom'];

/** A layer in any format, and its field that counts the people. */
export async function openPeopleLayer(source: PopulationSource): Promise<{ layer: Layer; field: string }> {
  const layer = await openGisLayer(source);
  if (!layer) return openTable(source);
  const valuesOf = distinctValues(layer.features);
  const isNumeric = (field: string): boolean => valuesOf(field).some((value) => numberIn(value) >= 0);
  return { layer, field: peopleField(layer, layer.fields, layer.fields.filter(isNumeric), source.field) };
}

/** Undefined for a table. */
async function openGisLayer(source: PopulationSource): Promise<Layer | undefined> {
  if ((await isFolder(source.file)) || /\.(shp|shx|dbf|prj|zip)$/i.test(plainName(source.file))) {
    return (await import('../formats/shapefile')).openShapefile(source, 'people');
  }
  const start = Buffer.from(await readStart(source.file, 256)).toString('latin1');
  if (start.startsWith('SQLite')) return (await import('../formats/geopackage')).openGeoPackage(source, 'people');
  return /^\W*\{/.test(start) ? (await import('../formats/geojson')).openGeoJson(source) : undefined;
}

function peopleField(
  { file, warnings }: Pick<Layer, 'file' | 'warnings'>,
  fields: string[],
  numeric: string[],
  wanted?: string,
): string {
  const stem = (field: string): string => columnKey(field).replace(/(?<=[a-z]{3})(19|20)?\d\d$/, '');
  const guesses = PEOPLE_NAMES.flatMap((pattern) => numeric.filter((field) => pattern.test(stem(field))));
  const field = wanted === undefined ? guesses[0] : matchName(fields, wanted);
  if (field === undefined) {
    const fault =
      wanted === undefined ? 'has no field whose name says that it counts people' : `has no field ${quote(wanted)}`;
    const mend =
      numeric.length > 0
        ? `Set the population's "field" to one of ${quoteSome(numeric, 30)}`
        : 'No field holds numbers';
    throw new InputError(`${file} ${fault}. ${mend}.`);
  }
  if (wanted === undefined && guesses.length > 1) {
    warnings.push(
      `${file}: people were counted from ${quote(field)}. "field" can choose ${quoteSome(guesses.slice(1))}.`,
    );
  }
  return field;
}

async function openTable({
  file: path,
  field: wanted,
  encoding,
  decimal,
  layer: sheet,
}: PopulationSource): Promise<{ layer: Layer; field: string }> {
  const isHeader = (names: string[]): boolean =>
    (columnOf(names, LONGITUDES) >= 0 && columnOf(names, LATITUDES) >= 0) || columnOf(names, GEOMETRIES) >= 0;
  const table = await readTable(path, { encoding, decimal, layer: sheet, isHeader });
  const { file, header, warnings } = table;
  if (!isHeader(header)) {
    throw new InputError(`${file} needs the columns "lon" and "lat", or one of WKT. It has ${quoteSome(header, 20)}.`);
  }
  if (table.rows.length === 0) throw new InputError(`${file} has a header but no rows.`);
  const positions = [columnOf(header, LONGITUDES), columnOf(header, LATITUDES)];
  const numeric = header.filter((_, column) => !positions.includes(column) && isNumericColumn(table, column));
  const field = peopleField(table, header, numeric, wanted);
  const [counts, shapes] = [readNumbers(table, header.indexOf(field)), shapesOf(table, positions)];
  const features = table.lines.map((line, row) => ({
    place: `line ${line}`,
    properties: propertiesOf([[field, counts[row]]]),
    shape: shapes[row],
  }));
  return { layer: { file, format: 'table', fields: header, features, warnings }, field };
}

function columnOf(header: string[], names: string[]): number {
  const found = names.map((name) => matchName(header, name)).find(Boolean);
  return found ? header.indexOf(found) : -1;
}

function shapesOf(table: Table, positions: number[]): (Shape | undefined)[] {
  if (positions.includes(-1)) {
    const column = columnOf(table.header, GEOMETRIES);
    const texts = table.rows.map((cells) => cells[column]);
    checkWktSize(table.file, texts);
    return texts.map((text, row) => (text ? shapeOfWkt(text, placeOf(table, row, column)) : undefined));
  }
  const [x, y] = positions.map((column) => readNumbers(table, column));
  return table.rows.map((_, row) =>
    Number.isNaN(x[row] + y[row]) ? undefined : { kind: 'point', parts: [[[x[row], y[row]]]] },
  );
}
