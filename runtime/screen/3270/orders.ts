// Carries out the orders and text of a Write command (GA23-0059, chapter 4, "3270 Orders and Attributes").
import { extentsOf, NULL_CELL } from './buffer.ts';
import type { Cell } from './buffer.ts';
import { ATTRIBUTE, DataStreamError, EXTENDED, ORDER, readAddress } from './codes.ts';

export class Writing {
  private address: number;
  /** What Set Attribute has chosen for the characters to come. */
  private look: Pick<Cell, 'colour' | 'highlight'> = {};
  private afterText = false;

  constructor(
    private readonly cells: Cell[],
    public cursor: number,
    private readonly stream: Uint8Array,
    private offset: number,
  ) {
    this.address = cursor;
  }

  /** Throws DataStreamError, with the cells partly written. */
  run(): void {
    while (this.offset < this.stream.length) {
      const byte = this.byte();
      const isOrder = this.obey(byte);
      if (!isOrder) this.store(this.character(byte));
      this.afterText = !isOrder;
    }
  }

  /** False if the byte is no order. */
  private obey(byte: number): boolean {
    if (byte === ORDER.setBufferAddress) this.address = this.readAddress();
    else if (byte === ORDER.startField) this.store({ byte: 0, attribute: this.byte() & 0x3f });
    else if (byte === ORDER.startFieldExtended) this.store(this.withPairs({ byte: 0, attribute: 0 }, this.byte()));
    else if (byte === ORDER.modifyField) this.modifyField();
    else if (byte === ORDER.setAttribute) this.setAttribute();
    else if (byte === ORDER.insertCursor) this.cursor = this.address;
    else if (byte === ORDER.programTab) this.programTab();
    else if (byte === ORDER.repeatToAddress) this.repeat(this.readAddress(), this.character(this.byte()));
    else if (byte === ORDER.eraseUnprotectedToAddress) this.eraseUnprotected(this.readAddress());
    else return false;
    return true;
  }

  private modifyField(): void {
    const cell = this.cells[this.address];
    if (cell.attribute !== undefined) return this.store(this.withPairs(cell, this.byte()));
    throw new DataStreamError(`The Modify Field order at byte ${this.offset} of the 3270 data stream has no field`);
  }

  private setAttribute(): void {
    const resets = this.stream[this.offset] === EXTENDED.reset;
    const { colour, highlight } = this.withPairs({ byte: 0, ...this.look }, 1);
    this.look = resets ? {} : { colour, highlight };
  }

  /** Other types, such as outlining and validation, say nothing that a screen can show. */
  private withPairs(cell: Cell, count: number): Cell {
    for (let pair = 0; pair < count; pair++) {
      const [type, value] = [this.byte(), this.byte()];
      if (type === EXTENDED.field) cell = { ...cell, attribute: value & 0x3f };
      else if (type === EXTENDED.colour) cell = { ...cell, colour: value };
      else if (type === EXTENDED.highlight) cell = { ...cell, highlight: value };
    }
    return cell;
  }

  /** To the next unprotected field, or to the first cell if none follows. After text, it erases the rest of the field. */
  private programTab(): void {
    let erasing = this.afterText;
    for (; this.address < this.cells.length; this.address++) {
      const { attribute } = this.cells[this.address];
      if (attribute !== undefined && !(attribute & ATTRIBUTE.protected)) break;
      if (attribute !== undefined) erasing = false;
      else if (erasing) this.cells[this.address] = NULL_CELL;
    }
    this.address = this.address + 1 < this.cells.length ? this.address + 1 : 0;
  }

  /** A stop address equal to the current one means the whole buffer, here and in `eraseUnprotected`. */
  private repeat(stop: number, cell: Cell): void {
    do this.store(cell);
    while (this.address !== stop);
  }

  private eraseUnprotected(stop: number): void {
    const open = extentsOf(this.cells).filter(({ attribute }) => !(attribute & ATTRIBUTE.protected));
    const erasable = new Set(open.flatMap(({ addresses }) => addresses));
    do this.store(erasable.has(this.address) ? NULL_CELL : this.cells[this.address]);
    while (this.address !== stop);
  }

  private character(byte: number): Cell {
    const { colour, highlight } = this.look;
    const graphic = byte === ORDER.graphicEscape;
    return { byte: graphic ? this.byte() : byte, graphic, colour, highlight };
  }

  private store(cell: Cell): void {
    this.cells[this.address] = cell;
    this.address = (this.address + 1) % this.cells.length;
  }

  private readAddress(): number {
    this.offset += 2;
    return readAddress(this.stream, this.offset - 2, this.cells.length);
  }

  private byte(): number {
    if (this.offset >= this.stream.length) throw new DataStreamError('The 3270 data stream ends inside an order');
    return this.stream[this.offset++];
  }
}
