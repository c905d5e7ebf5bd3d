// No terminal has a selector pen now. In its place, the designator before a pen field is an input field of one cell.
import type { CodePage } from '../../../cobol/code-page.ts';
import { NULL_CELL } from '../../../screen/3270/buffer.ts';
import type { Label } from '../../../screen/3270/buffer.ts';
import { ATTRIBUTE, COMMAND, ORDER, pushAddress } from '../../../screen/3270/codes.ts';
import type { Emulator } from '../../../screen/3270/emulator.ts';
import type { Input } from '../../../screen/input.ts';
import type { Position, Screen } from '../../../screen/screen.ts';

export const PEN_AID = 0x7e;

/** Its length counts the designator. */
export interface PenLabel extends Label {
  pen: true;
}

/** Its position is that of its designator. */
export interface Pen extends Position {
  attributeAt: number;
  attribute: number;
  label: Label;
  sends: boolean;
}

export function pensOf({ buffer, columns }: Emulator, page: CodePage): Pen[] {
  const pens: Pen[] = [];
  for (let at = 0; at < buffer.length; at++) {
    if (buffer[at] === NULL_CELL) continue;
    const { attribute = 0, label } = buffer[at];
    if (!label || !('pen' in label) || (attribute & ATTRIBUTE.hidden) === ATTRIBUTE.hidden) continue;
    const sends = !'?>'.includes(page.characters[buffer[at + 1].byte]);
    pens.push({
      attributeAt: at,
      attribute,
      label,
      sends,
      row: Math.floor(at / columns) + 1,
      column: (at % columns) + 2,
    });
  }
  return pens;
}

/** The designator of CHOICE is the field `CHOICE?`. */
export function showPens(screen: Screen, pens: readonly Pen[]): void {
  for (const pen of pens) {
    const field = screen.fieldAt(pen);
    if (!field) continue;
    screen.place({ ...field, length: 1, text: field.text.slice(0, 1), protected: false, name: `${pen.label.name}?` });
    screen.place({ ...field, column: field.column + 1, length: field.length - 1, text: field.text.slice(1) });
  }
}

/** A blank or `?` typed in a designator gives up its field, and anything else selects it. True for a pen attention. */
export function touchPens(emulator: Emulator, { fields }: Input, page: CodePage): boolean {
  let attention = false;
  for (const pen of pensOf(emulator, page)) {
    const typed = fields.find(
      ({ field, modified }) => modified && field.row === pen.row && field.column === pen.column,
    );
    if (!typed) continue;
    const selected = !['', '?'].includes(typed.text.trim());
    const attribute = selected ? pen.attribute | ATTRIBUTE.modified : pen.attribute & ~ATTRIBUTE.modified;
    const stream = [COMMAND.write, 0, ORDER.setBufferAddress];
    pushAddress(stream, pen.attributeAt);
    stream.push(ORDER.startField, attribute, ...page.encode(pen.sends ? ' ' : selected ? '>' : '?'));
    emulator.write(Uint8Array.from(stream), new Map([[pen.attributeAt, pen.label]]));
    attention ||= selected && pen.sends;
  }
  return attention;
}
