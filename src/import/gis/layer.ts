import { InputError } from '../../network/input-error';
import type { Point } from '../../network/network';
import { MAX_LAYER_FEATURES, MAX_LAYER_POINTS } from '../limits';
import type { RowLimit } from '../text/table-size';
import { counted } from '../text/wording';

export type ShapeKind = 'point' | 'line' | 'polygon';

/** Each part is one point, one line or one ring. A ring inside another is a hole. */
export interface Shape {
  kind: ShapeKind;
  parts: Point[][];
}

/** Values as text, by field. A field with no value is absent. */
export type Properties = Map<string, string>;

export interface Feature {
  /** Where it is in the file, for messages: "feature 12". */
  place: string;
  id?: string;
  properties: Properties;
  shape?: Shape;
  /** The ids of a line's first and last node, in formats that have nodes. */
  ends?: [string, string];
  /** False for a link of a directed layer that may be driven both ways. */
  directed?: boolean;
}

/** What every GIS format is read into. */
export interface Layer {
  file: string;
  format: string;
  /** The layer that was read and those to choose from, in formats that hold several. */
  choice?: { name: string; names: string[] };
  crs?: string;
  fields: string[];
  features: Feature[];
  /** Whether each line is one direction of travel, as in a directed graph. */
  directed?: boolean;
  /** Set for a graph without coordinates, whose shapes are only placeholders. */
  positionless?: boolean;
  /** The units that the file states. */
  units?: { length?: string; speed?: string };
  date?: string;
  warnings: string[];
}

/** How pandas, databases and dBASE write a missing value. */
const NO_VALUE = /^(|nan|None|null|<null>|<na>|NA|n\/a|\*+)$/i;

/** Lists become JSON text, which is how OSMnx writes them too. */
export function propertiesOf(entries: Iterable<[string, unknown]>): Properties {
  const properties: Properties = new Map();
  for (const [field, value] of entries) {
    if (value === '' || value === null || value === undefined || value instanceof Uint8Array) continue;
    const text = typeof value === 'object' ? JSON.stringify(value) : String(value).trim().normalize('NFC');
    // In OSM's own spelling, "none" lifts a limit.
    if (text !== 'none' && NO_VALUE.test(text)) continue;
    // pandas and dBASE write ids and codes as "12.0".
    properties.set(field.trim(), text.replace(/^(-?\d+)\.0+$/, '$1'));
  }
  return properties;
}

export function fieldsOf(features: Feature[]): string[] {
  const fields = new Set<string>();
  for (const { properties } of features) for (const field of properties.keys()) fields.add(field);
  return [...fields];
}

/** The items of a list written as text, such as `['4', '5']`; any other value is a list of one. */
export function listItems(value: string): string[] {
  if (!value.startsWith('[') || !value.endsWith(']')) return [value];
  const items = value.slice(1, -1).matchAll(/u?'((?:\\.|[^'\\])*)'|u?"((?:\\.|[^"\\])*)"|([^\s,][^,]*)/g);
  return [...items]
    .map(([, single, double, bare]) => (single ?? double ?? bare).replace(/\\(.)/g, '$1').trim())
    .filter((item) => !NO_VALUE.test(item));
}

/** Gives the different values of a field, with lists taken apart. */
export type DistinctValues = (field: string) => string[];

export function distinctValues(features: Feature[]): DistinctValues {
  const texts = new Map<string, Set<string>>();
  for (const { properties } of features) {
    properties.forEach((text, field) => texts.get(field)?.add(text) ?? texts.set(field, new Set([text])));
  }
  return (field) => [...new Set([...(texts.get(field) ?? [])].flatMap(listItems))];
}

export type SizeCheck = (file: string, size: { features?: number; points?: number }) => void;

/** Refuses a layer that would not fit in memory, before it is read. */
export const checkLayerSize: SizeCheck = (file, { features = 0, points = 0 }) => {
  if (features > MAX_LAYER_FEATURES) throw tooLarge(file, MAX_LAYER_FEATURES, 'feature');
  if (points > MAX_LAYER_POINTS) throw tooLarge(file, MAX_LAYER_POINTS, 'point');
};

/** For a table whose rows are features. */
export const FEATURE_ROWS: RowLimit = {
  most: MAX_LAYER_FEATURES,
  refusal: (file) => tooLarge(file, MAX_LAYER_FEATURES, 'feature'),
};

function tooLarge(file: string, limit: number, noun: string): InputError {
  return new InputError(`${file} has more than the limit of ${counted(limit, noun)}. Clip it to the area you need.`);
}
