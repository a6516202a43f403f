import { columnKey, isPerPoint, matchName } from '../../network/columns';
import { InputError } from '../../network/input-error';
import type { Network } from '../../network/network';
import type { AttributeSource } from '../source';
import { placeOf, readTable, type Table } from '../text/table';
import { readNumbers } from '../text/numbers';
import { quote, quoteSome } from '../text/wording';
import { findUnit, splitUnit, unitFactor, unitNames, type Dimension } from '../units';
import { findColumn, namedColumn, ROAD_ID } from './fields';
import { readValueColumns } from './value-columns';

/** A numeric column of an attribute table, under the name and in the unit that the network will have it. */
export interface Attribute {
  name: string;
  column: number;
  values: Float64Array;
  unit?: string;
  /** It holds at each point of a road, and so is not shared out by length. */
  perPoint: boolean;
}

export interface AttributeTable {
  table: Table;
  id: number;
  numbers: Attribute[];
  texts: Map<string, string[]>;
}

interface ModelColumn {
  name: string;
  spellings: RegExp;
  dimension?: Dimension;
  most?: number;
}

const DEVIATION = 'dev(iation)?';
const spelt = (pattern: string): RegExp => new RegExp(`^(${pattern})$`);

/** The columns that a map's model of delay and risk reads. */
const MODEL_COLUMNS: ModelColumn[] = [
  { name: 'length', spellings: spelt('length'), dimension: 'length' },
  { name: 'time', spellings: spelt('(measured)?(travel)?times?'), dimension: 'time' },
  { name: 'delay', spellings: spelt(`delays?|time${DEVIATION}`), dimension: 'time' },
  { name: 'speed', spellings: spelt('(measured|average|avg|mean)?speed'), dimension: 'speed' },
  { name: 'accidents', spellings: spelt('(accident|crash)(s|es|counts?)?') },
  { name: 'probability', spellings: spelt('prob(ability)?'), most: 1 },
  { name: 'probabilityDeviation', spellings: spelt(`prob(ability)?${DEVIATION}`), most: 1 },
  { name: 'consequence', spellings: spelt('consequences?') },
  { name: 'consequenceDeviation', spellings: spelt(`consequences?${DEVIATION}`) },
];

const DIMENSIONS: Dimension[] = ['time', 'speed', 'length', 'mass'];

export async function readAttributeTable(source: AttributeSource, network: Network): Promise<AttributeTable> {
  const idIn = (names: string[]): number =>
    source.id
      ? names.indexOf(matchName(names, source.id) ?? '\0')
      : findColumn(names, [...ROAD_ID, /^(road|way|link|arc)$/]);
  const table = await readTable(source.file, { ...source, isHeader: (names) => idIn(names) >= 0 });
  const id = source.id ? namedColumn(table, source.id, 'id') : idIn(table.header);
  if (id < 0) {
    throw new InputError(
      `${table.file} has no column of road ids, only ${quoteSome(table.header, 12)}. Name it in "id".`,
    );
  }
  if (table.rows.length === 0) throw new InputError(`${table.file} has a header but no rows.`);

  const units = new Map<number, string>();
  for (const [name, unit] of Object.entries(source.units ?? {})) {
    const byModelName = table.header.findIndex((heading) => modelColumnOf(heading)?.name === name);
    units.set(matchName(table.header, name) || byModelName < 0 ? namedColumn(table, name, 'units') : byModelName, unit);
  }
  // What the model reads, or a unit or the network shows to be numeric, must not slip through as text.
  const mustBeNumbers = [...table.header.keys()].filter((column) => {
    const heading = table.header[column];
    const isModelled = network.map && modelColumnOf(heading);
    return column !== id && (isModelled || units.has(column) || matchName(Object.keys(network.columns), heading));
  });
  const { numbers, texts } = readValueColumns(table, [id, ...mustBeNumbers]);
  for (const column of mustBeNumbers) numbers.set(table.header[column], readNumbers(table, column));

  const attributes: Attribute[] = [];
  table.header.forEach((heading, column) => {
    const values = numbers.get(heading);
    if (!values) return;
    const attribute = attributeOf(table, column, values, units.get(column), network);
    const twin = attributes.find(({ name }) => name === attribute.name);
    if (twin) {
      const both = `${quote(table.header[twin.column])} and ${quote(heading)}`;
      throw new InputError(`${table.file}: the columns ${both} both stand for ${quote(twin.name)}. Keep one.`);
    }
    attributes.push(attribute);
  });
  return { table, id, numbers: attributes, texts };
}

function modelColumnOf(heading: string): ModelColumn | undefined {
  return MODEL_COLUMNS.find(({ spellings, dimension }) =>
    spellings.test(columnKey(dimension ? splitUnit(dimension, heading).stem : heading)),
  );
}

function attributeOf(
  table: Table,
  column: number,
  values: Float64Array,
  givenUnit: string | undefined,
  { map, columns, about }: Network,
): Attribute {
  const heading = table.header[column];
  const model = map && modelColumnOf(heading);
  const unitDimension = DIMENSIONS.find((each) => findUnit(each, givenUnit ?? ''));
  // A converted column sheds the unit in its name, which would no longer be true.
  const wanted = model ? model.name : unitDimension ? splitUnit(unitDimension, heading).stem : heading;
  const name = matchName(Object.keys(columns), wanted) ?? wanted;
  const place = `${table.file}, column ${quote(heading)}`;

  const dimension = model?.dimension ?? unitDimension;
  if (givenUnit && !dimension) throw new InputError(`${place}: the unit ${quote(givenUnit)} is not known.`);
  const perPoint = dimension === 'speed' || isPerPoint(name);
  const outside = model ? values.findIndex((value) => value < 0 || value > (model.most ?? Infinity)) : -1;
  if (outside >= 0) {
    const cause = values[outside] < 0 ? 'is negative' : 'is more than 1, so it is no probability';
    throw new InputError(`${placeOf(table, outside, column)}: ${table.rows[outside][column]} ${cause}.`);
  }
  if (!dimension) return { name, column, values, perPoint };

  const unit = findUnit(dimension, String(about.units[name])) ?? unitNames(dimension)[0];
  const shown = splitUnit(dimension, heading).unit ?? findUnit(dimension, table.units[column]);
  const factor = unitFactor(dimension, givenUnit ?? shown ?? unit, unit, place);
  return { name, column, values: values.map((value) => value * factor), unit, perPoint };
}
