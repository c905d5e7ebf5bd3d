import type { CodePage } from '../code-page.ts';
import type { NumberFormat } from '../number-format.ts';

export interface SortKey {
  offset: number;
  length: number;
  descending: boolean;
  /** Present for a numeric key, which is ordered by value. */
  format?: NumberFormat;
}

export interface SortOrder {
  /** Most significant first. Records with equal keys keep the order in which they came. */
  keys: readonly SortKey[];
  page: CodePage;
  /** The rank of each byte in keys that are not numeric. */
  collation?: Uint8Array;
}
