import type { Document } from './document/blocks';
import type { Geography } from './geography';
import type { Table } from './table';

/** What the writers take from the report of any kind of plan. */
export interface Contents {
  /** `warnings` are added to the report's own. */
  document(warnings: string[]): Document;
  /** By name, in the order of a workbook's sheets. */
  tables: Map<string, Table>;
  /** The one that a CSV file holds by default. */
  mainTable: Table;
  geography(): Geography;
}
