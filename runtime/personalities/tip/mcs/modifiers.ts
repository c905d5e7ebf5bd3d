// 2.4.7 FCC Modifications and 2.4.8 Cursor Positioning.
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Field, Look, Screen } from '../../../screen/screen.ts';
import type { ShownFormat } from './station.ts';

/** By the low two bits of `m`. */
const INTENSITIES: readonly Look[] = [{}, { intensity: 'hidden' }, { intensity: 'dim' }, { blink: true }];
const M_CODES = '0123456789:;<=>?';
const M_UNCHANGED = 4;
const M_NO_TAB = 8;
/** By the low two bits of `n`; the fourth value protects. */
const ACCEPTS = [undefined, 'alphabetic', 'numeric'] as const;
const N_CODES = '0123456';
const N_PROTECTED = 3;
const N_RIGHT = 4;

/** A call's two tables, copied as it is made: two characters for each data field, and one. */
export interface Modifiers {
  attributes: string;
  cursor: string;
}

/** `first` is the place of FCC-MODS among the arguments. */
export function modifiersOf(args: Arguments, first: number, { format }: ShownFormat): Modifiers | undefined {
  if (!args.has(first)) return undefined;
  const count = format.data.length;
  return {
    attributes: args.page.decode(args.bytes(first, count * 2)),
    cursor: args.has(first + 1) ? args.page.decode(args.bytes(first + 1, count)) : '',
  };
}

export function modify(screen: Screen, { format, top }: ShownFormat, modifiers: Modifiers, fill?: string): void {
  const { attributes, cursor } = modifiers;
  for (const index of format.data.keys()) {
    const field = format.fieldOn(screen, top, index);
    if (field) modifyField(field, attributes[index * 2], attributes[index * 2 + 1], fill);
  }
  const index = cursor.includes('*') ? cursor.indexOf('*') : attributes.indexOf('*') >> 1;
  if (index >= 0) placeCursor(screen, format.fieldOn(screen, top, index));
}

export function placeCursor(screen: Screen, field: Field | undefined): void {
  if (field) screen.cursor = { row: field.row, column: field.column };
}

/** Makes a data field look wrong: as its format says, or else blinking. */
export function markField(screen: Screen, { format, top }: ShownFormat, index: number): Field | undefined {
  const field = format.fieldOn(screen, top, index);
  if (field) field.look = { ...field.look, ...(format.definition.fields[index].errorLook ?? { blink: true }) };
  return field;
}

function modifyField(field: Field, m: string, n: string, fill: string | undefined): void {
  if (m + n === '.B') field.look = { ...field.look, blink: true };
  else if (m + n === '.P' || m + n === '.U') field.protected = n === 'P';
  else {
    if (M_CODES.includes(m)) setDisplay(field, M_CODES.indexOf(m));
    if (N_CODES.includes(n)) setEntry(field, N_CODES.indexOf(n));
  }
  field.fill = field.protected ? undefined : fill;
}

function setDisplay(field: Field, m: number): void {
  field.look = { ...field.look, intensity: undefined, blink: undefined, ...INTENSITIES[m & 3] };
  field.modified = (m & M_UNCHANGED) === 0;
  field.skipped = (m & M_NO_TAB) !== 0;
}

function setEntry(field: Field, n: number): void {
  field.protected = n === N_PROTECTED;
  field.accepts = ACCEPTS.at(n & 3);
  field.rightJustified = (n & N_RIGHT) !== 0;
}
