// The 3270 orders that show the fields of a format.
import type { CodePage } from '../../../cobol/code-page.ts';
import type { Label } from '../../../screen/3270/buffer.ts';
import { ATTRIBUTE, COMMAND, ORDER, pushAddress } from '../../../screen/3270/codes.ts';
import { attributeOf, isAttention, isNumeric } from '../../../screen/dff.ts';
import type { DffField, DffFormat } from '../../../screen/dff.ts';
import type { Position } from '../../../screen/screen.ts';
import type { Message } from '../devices/device.ts';
import type { PenLabel } from '../devices/pens.ts';

const ORDER_BYTES = new Set<number>(Object.values(ORDER));
/** A 3270's numeric field only shifted the keyboard, and DFF passes on or edits out whatever is typed there. */
const ANY_CHARACTER = String.fromCharCode(...Array.from({ length: 94 }, (_, index) => 0x21 + index));

export function addressOf({ row, column }: Position, { columns }: DffFormat): number {
  return (row - 1) * columns + column - 1;
}

export class FormatStream {
  private readonly bytes: number[];
  private readonly labels = new Map<number, Label>();

  constructor(
    private readonly format: DffFormat,
    private readonly page: CodePage,
    control: number,
    erases = false,
  ) {
    this.bytes = [erases ? COMMAND.eraseWrite : COMMAND.write, control];
  }

  get message(): Message {
    return { stream: Uint8Array.from(this.bytes), size: this.format, format: this.format.name, labels: this.labels };
  }

  /** The defining attribute, and the designator of a pen field. */
  define(field: DffField): void {
    const { name, length } = field;
    const attribute = attributeOf(field);
    const at = this.goTo(field, field.class === 'pen' ? -2 : -1);
    this.bytes.push(ORDER.startField, attribute);
    if (field.class === 'pen') {
      const label: PenLabel = { name, length: length + 1, pen: true };
      this.bytes.push(...this.page.encode(isAttention(field) ? ' ' : attribute & ATTRIBUTE.modified ? '>' : '?'));
      this.labels.set(at, label);
    } else if (field.source !== 'F') {
      this.labels.set(at, { name, length, alsoAccepts: isNumeric(field) ? ANY_CHARACTER : undefined });
    }
  }

  terminate(field: DffField): void {
    this.goTo(field, field.length);
    this.bytes.push(ORDER.startField, ATTRIBUTE.protected | (field.autoskip ? ATTRIBUTE.numeric : 0));
  }

  /** A program's data stays data: a byte that would be an order is shown as a blank. */
  fill(position: Position, data: Uint8Array): void {
    this.goTo(position);
    for (const byte of data) this.bytes.push(ORDER_BYTES.has(byte) ? this.page.space : byte);
  }

  placeCursor(position: Position): void {
    this.goTo(position);
    this.bytes.push(ORDER.insertCursor);
  }

  private goTo(position: Position, offset = 0): number {
    const cells = this.format.rows * this.format.columns;
    const address = (addressOf(position, this.format) + offset + cells) % cells;
    this.bytes.push(ORDER.setBufferAddress);
    pushAddress(this.bytes, address);
    return address;
  }
}
