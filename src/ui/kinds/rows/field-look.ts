import type { Term } from '../../controls/glossary';
import type { Option } from '../../controls/option';

/** What a panel knows of a row's field beyond its column, from the network and from the rest of the row. */
export interface FieldLook {
  unit?: string;
  /** What an empty field means. */
  placeholder?: string;
  term?: Term;
  /** In place of free text. */
  options?: Option<string | undefined>[];
  /** The option that applies while the field is empty. */
  fallback?: string;
  /** It takes a line to itself. */
  isWide?: boolean;
  /** It has no bearing on this row, so it is shown only while it holds something. */
  isIdle?: boolean;
}

/** By a column's key. */
export type RowLook = Partial<Record<string, FieldLook>>;
