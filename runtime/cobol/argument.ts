import type { NumberFormat } from './number-format.ts';

/** One operand of CALL ... USING. */
export interface Argument {
  /**
   * The caller's storage, from the item's first byte to the end of the record or area that holds it. An argument is
   * an address, so a callee may reach past `length`, but never past these bytes.
   */
  bytes: Uint8Array;
  /** The item's own length. */
  length: number;
  /** The name of the data item or file; absent for a literal. */
  name?: string;
  /** Present for a numeric item or literal. */
  format?: NumberFormat;
}

/** A whole area as an argument: how a monitor passes its control blocks. */
export function areaArgument(bytes: Uint8Array): Argument {
  return { bytes, length: bytes.length };
}
