import { basename, join } from 'node:path';
import { matchName } from '../../../network/columns';
import { InputError } from '../../../network/input-error';
import { findSibling, isFolder, plainName } from '../../files';
import type { NetworkSource } from '../../source';
import { isNumericColumn, readNumbers } from '../../text/numbers';
import { readTable, type Table } from '../../text/table';
import { quote, quoteSome } from '../../text/wording';
import { FEATURE_ROWS, propertiesOf, type Properties } from '../layer';

export interface Row {
  place: string;
  /** By the specification's names, which are in lower case with underscores. */
  properties: Properties;
}

export interface GmnsTable {
  file: string;
  fields: string[];
  rows: Row[];
}

/** The columns that each table must have. */
const REQUIRED = {
  link: ['from_node_id', 'to_node_id'],
  node: ['node_id', 'x_coord', 'y_coord'],
  geometry: ['geometry_id', 'geometry'],
  movement: ['ib_link_id', 'ob_link_id'],
  use_group: ['use_group', 'uses'],
  config: [],
  link_tod: [],
  movement_tod: [],
  segment: [],
};

const OPTIONAL = ['link_id', 'geometry_id', 'allowed_uses', 'node_type', 'free_speed', 'long_length'];
const MEASURES = /^([xy]_coord|length|free_speed|toll)$/;

/** The tables of one GMNS network, found beside whichever of them was opened. */
export class GmnsTables {
  readonly warnings: string[] = [];

  constructor(private readonly source: NetworkSource) {}

  async require(name: keyof typeof REQUIRED): Promise<GmnsTable> {
    const table = await this.read(name);
    if (table) return table;
    throw new InputError(`${basename(this.source.file)}: ${name}.csv is missing, which a GMNS network needs.`);
  }

  async read(name: keyof typeof REQUIRED): Promise<GmnsTable | undefined> {
    const path = await this.find(name);
    if (!path) return undefined;
    const required: string[] = REQUIRED[name];
    const isHeader = (names: string[]): boolean => required.every((column) => matchName(names, column));
    const { encoding, decimal } = this.source;
    const rowLimit = name === 'link' ? FEATURE_ROWS : undefined;
    const table = await readTable(path, {
      encoding,
      decimal,
      rowLimit,
      isHeader: required.length > 0 ? isHeader : undefined,
    });
    const fields = table.header.map((column) => matchName([...required, ...OPTIONAL], column) ?? column.toLowerCase());
    const missing = required.find((column) => !fields.includes(column));
    if (missing)
      throw new InputError(`${table.file} has no column ${quote(missing)}. It has ${quoteSome(table.header, 20)}.`);

    const numbers = fields.map((field, column) => numbersIn(table, field, column));
    const rows = table.rows.map((cells, row) => ({
      place: `line ${table.lines[row]}`,
      properties: propertiesOf(cells.map((cell, column) => [fields[column], numbers[column]?.[row] ?? cell])),
    }));
    this.warnings.push(...table.warnings);
    return { file: table.file, fields, rows };
  }

  private async find(name: string): Promise<string | undefined> {
    const { file, nodes } = this.source;
    if (name === 'node' && nodes) return nodes;
    if (await isFolder(file)) return findSibling(join(file, name), [`${name}.csv`]);
    const prefix = /^(.*?)(link|node|config)\.csv$/i.exec(plainName(file))?.[1] ?? '';
    return findSibling(file, [`${prefix}${name}.csv`]);
  }
}

/** Only the table knows its decimal mark, so its numbers are read here. Ids stay as they are spelt. */
function numbersIn(table: Table, field: string, column: number): Float64Array | undefined {
  if (MEASURES.test(field)) return readNumbers(table, column);
  if (/id$|name/.test(field) || !isNumericColumn(table, column)) return undefined;
  try {
    return readNumbers(table, column);
  } catch (error) {
    // The cells may carry units. Any that matter and cannot be read are listed later.
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
