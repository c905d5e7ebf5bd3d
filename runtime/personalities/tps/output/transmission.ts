// What all five output interfaces come to. It holds nothing of a program's storage, as it is shown later.
import type { Format } from '../manifest.ts';

/** Control characters are an up arrow and one more. This one unprotects, and so also parts the fields of a message. */
export const SEPARATOR = '^4';
export const PROTECT = '^1';
export const NEW_LINE = '^*';
export const CLEAR_SCREEN = '^,';

/** Zero keeps the cursor's own line or column. */
export interface Place {
  line: number;
  column: number;
}

export interface Attribute {
  protected: boolean;
  flashing: boolean;
}

export const ATTRIBUTES: Partial<Record<string, Attribute>> = {
  '^1': { protected: true, flashing: false },
  '^2': { protected: true, flashing: true },
  '^3': { protected: false, flashing: true },
  '^4': { protected: false, flashing: false },
};

export interface Item extends Place {
  text: string;
  /** Up arrows in the text are no control characters. */
  literal?: boolean;
  /** It is included for XPRE. */
  kept?: boolean;
  /** It moves the cursor as if it were shown, and no more. */
  unseen?: boolean;
  /** Makes a field here first. One of no length is the field that is there, or the rest of the gap. */
  field?: { attribute: Attribute; length: number; name?: string; erased?: boolean };
  /** A transmission starts with it, on the row after the cursor's. */
  startsRow?: boolean;
}

export interface Transmission {
  items: Item[];
  clear?: boolean;
  /** Becomes the expected message, and what a screen sends before its fields. */
  format?: string;
  /** Its one item is printed as it comes, and not laid out by rows. */
  lowLevel?: boolean;
  cursor?: Place;
  alarm?: boolean;
  rackUp?: boolean;
  /** The input fields that are wrong, counting from 0. */
  wrongFields?: number[];
  /** From TPS itself: on the last line of a form, and otherwise on the next row. */
  notice?: string;
  /** On the last line. */
  broadcast?: string;
}

export function formatItems({ fields }: Format): Item[] {
  const attribute = ATTRIBUTES[SEPARATOR] as Attribute;
  return fields.map(({ line, column, text = '', length, name }) => ({
    line,
    column,
    text: text.slice(0, length),
    kept: true,
    field: length === undefined ? undefined : { attribute, length, name, erased: true },
  }));
}

export function lowLevel(text: string, literal: boolean): Transmission {
  return { items: [{ line: 0, column: 0, text, literal }], lowLevel: true };
}

/** An item's text as runs of characters at the even places, and the control pairs between them at the odd. */
export function piecesOf({ text, literal }: Item): string[] {
  return literal ? [text] : text.split(/(\^.)/s);
}
