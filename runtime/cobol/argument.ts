import type { CodePage } from './code-page.ts';
import type { Exact, NumberFormat } from './number-format.ts';
import { writeNumber } from './numbers/index.ts';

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

/** An item of a record that ends at `end`, as an argument. */
export function argument(
  storage: Uint8Array,
  offset: number,
  length: number,
  end: number,
  name: string,
  format?: NumberFormat,
): Argument {
  return { bytes: storage.subarray(offset, end), length, name, format };
}

/** BY CONTENT: a copy that the called program may change freely. */
export function content(bytes: Uint8Array, name?: string, format?: NumberFormat): Argument {
  return { bytes, length: bytes.length, name, format };
}

/** A numeric literal, a length or an address. */
export function numberContent(value: Exact, format: NumberFormat, page: CodePage): Argument {
  const bytes = new Uint8Array(format.length);
  writeNumber(value, bytes, 0, format, page);
  return content(bytes, undefined, format);
}
