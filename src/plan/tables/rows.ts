// A list in a plan, such as its stops, is given as rows or as the path of a CSV or Excel table.
import { z } from 'zod';

export interface RowColumn {
  /** The row's field. A table may also head the column with `label`, or with one of `names`. */
  key: string;
  label: string;
  /** `vehicle` and `load` are presets in a table, and `{ preset }` in a row. A place may be two columns of a table. */
  type: 'text' | 'number' | 'place' | 'moment' | 'vehicle' | 'load';
  /** In lower case, without spaces. */
  names?: string[];
  unit?: string;
  required?: boolean;
}

export interface RowList {
  /** The plan's field. */
  field: string;
  /** What one row is, such as "stop". */
  noun: string;
  row: z.ZodType;
  most: number;
  columns: RowColumn[];
}

/** A plan after its tables have been read. */
export type WithRows<Plan> = {
  [Field in keyof Plan]: [Extract<Plan[Field], object[]>] extends [never] ? Plan[Field] : Exclude<Plan[Field], string>;
};

export function rowsOrTable<Row extends z.ZodType>({
  row,
  most,
}: {
  row: Row;
  most: number;
}): z.ZodUnion<[z.ZodArray<Row>, z.ZodString]> {
  return z.union([z.array(row).max(most), z.string().min(1)], { error: 'expected a list, or the path of a table' });
}
