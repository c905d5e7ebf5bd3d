import type { Field, Position } from './screen.ts';

/** A key that sends to the monitor. Function keys run from F1 to F24; ATTN is the break key. */
export type AttentionKey = 'ENTER' | 'CLEAR' | 'ATTN' | `PA${1 | 2 | 3}` | `F${number}`;

/** What a terminal sent, as it was when the key was pressed. */
export interface Input {
  key: AttentionKey;
  cursor: Position;
  /** The reply to a prompt; or, on a formatted screen, the input fields joined by spaces. */
  line: string;
  /** Every field that is unprotected or marked as modified, in screen order. */
  fields: { field: Field; text: string; modified: boolean }[];
  /** The terminal sent only as far as the cursor, as a Uniscope does. */
  toCursor: boolean;
}

/** Reads any usual spelling of a key, in any case: `enter`, `F3`, `PF03`, `pa1`. */
export function attentionKey(spelling: string): AttentionKey | undefined {
  const name = spelling.trim().toUpperCase();
  if (/^(ENTER|CLEAR|ATTN|PA[123])$/.test(name)) return name as AttentionKey;
  const number = Number(/^P?F(\d\d?)$/.exec(name)?.[1]);
  return number >= 1 && number <= 24 ? `F${number}` : undefined;
}
