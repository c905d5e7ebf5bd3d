// The cells of a 7181 display, or of a piece of paper, and the cursor that moves over them.
import type { Field, Look } from '../../../screen/screen.ts';
import { ATTRIBUTES, CLEAR_SCREEN, NEW_LINE, piecesOf } from './transmission.ts';
import type { Attribute, Item, Place } from './transmission.ts';

/** A field that an attribute made is known again by having one of these very looks. */
export const STEADY: Look = {};
export const FLASHING: Look = { blink: true };

/** What the cells of one field share. Text that lands in a field that `lasts` becomes part of it. */
export interface Owner extends Pick<Field, 'protected' | 'look' | 'name'> {
  lasts: boolean;
  /** For a line that the operator typed and sent. */
  typedLength?: number;
}

export class Sheet {
  /** By address. A cell that no text has reached is a hole. */
  characters: (string | undefined)[] = [];
  owners: (Owner | undefined)[] = [];
  /** The cursor. Past the last cell, it scrolls the sheet when something is next written. */
  address = 0;
  wasCleared = false;

  /** Paper has no last row, and no cell of it is spent on an attribute. */
  constructor(
    readonly columns: number,
    readonly rows = Infinity,
  ) {}

  get row(): number {
    return Math.floor(this.address / this.columns) + 1;
  }

  private get isPaper(): boolean {
    return this.rows === Infinity;
  }

  clear(): void {
    this.characters = [];
    this.owners = [];
    this.address = 0;
    this.wasCleared = true;
  }

  /** A row beyond the last is the last. */
  moveTo({ line, column }: Place): void {
    const row = line ? Math.min(line, this.rows) : this.row;
    const offset = column ? Math.min(column, this.columns) - 1 : this.address % this.columns;
    this.address = (row - 1) * this.columns + offset;
  }

  /** Rack-up. */
  scroll(): void {
    this.characters.splice(0, this.columns);
    this.owners.splice(0, this.columns);
    this.address = Math.max(this.address - this.columns, this.address % this.columns);
  }

  private erase(from: number, to: number): void {
    this.characters.fill(undefined, from, to);
    this.owners.fill(undefined, from, to);
  }

  /** How many cells from the cursor to the end of its row have nothing to see or type in. */
  roomAtCursor(): number {
    const end = this.row * this.columns;
    let address = this.address;
    while (address < end && this.isFree(address)) address++;
    return address - this.address;
  }

  private isFree(address: number): boolean {
    return this.owners[address]?.protected !== false && !this.characters[address]?.trim();
  }

  draw(item: Item): void {
    if (item.startsRow && this.address % this.columns > 0) this.address = this.row * this.columns;
    this.moveTo(item);
    const { field } = item;
    if (field && !item.unseen) this.makeField(field);
    const start = this.address;
    this.drawText(item);
    if (field?.erased) this.address = Math.min(start + field.length, this.rows * this.columns);
  }

  private drawText(item: Item): void {
    const pieces = piecesOf(item);
    const plain = { protected: true, look: {}, lasts: false };
    for (const [index, piece] of pieces.entries()) {
      const attribute = ATTRIBUTES[piece];
      if (index % 2 === 0) this.write(piece, item.unseen ? undefined : plain, item.line > 0);
      else if (piece === NEW_LINE) this.newLine(pieces[index - 1]);
      else if (piece === CLEAR_SCREEN) this.clear();
      else if (attribute && !this.isPaper) {
        this.address++;
        if (!item.unseen) this.startField(attribute, pieces[index + 1], pieces[index + 2] in ATTRIBUTES);
      }
    }
  }

  /** A new line after a full row must not leave an empty one. */
  private newLine(textBefore: string): void {
    if (textBefore === '' || this.address % this.columns > 0) this.address = this.row * this.columns;
  }

  /** For an attribute in text. An input field that no other attribute ends takes all the room that it finds. */
  private startField(attribute: Attribute, text: string, isEnded: boolean): void {
    const isOpenEnded = !attribute.protected && !isEnded;
    this.bringIntoView();
    this.makeField({ attribute, length: Math.max(text.length, isOpenEnded ? this.extentAtCursor() : 0) }, isOpenEnded);
  }

  /** Text that was given its line is cut at the end of the screen; other text scrolls it. */
  private write(text: string, owner: Owner | undefined, isPlaced: boolean): void {
    for (let index = 0; index < text.length; index++, this.address++) {
      if (isPlaced && this.row > this.rows) return;
      this.bringIntoView();
      if (!owner) continue;
      this.characters[this.address] = text[index];
      if (!this.owners[this.address]?.lasts) this.owners[this.address] = owner;
    }
  }

  private bringIntoView(): void {
    while (this.row > this.rows) this.scroll();
  }

  private makeField({ attribute, length, name, erased }: NonNullable<Item['field']>, mayStretch = true): void {
    this.bringIntoView();
    const start = this.address;
    const old = this.owners[start];
    const isSameField = old?.lasts && old !== this.owners[start - 1];
    // An attribute holds as far as the next one, so it changes the whole of a field that starts here.
    const stretches = mayStretch && (length === 0 || (isSameField && !erased));
    const end = Math.min(start + Math.max(length, stretches ? this.extentAtCursor() : 0), this.rows * this.columns);
    const owner = {
      protected: attribute.protected,
      look: attribute.flashing ? FLASHING : STEADY,
      name: name ?? (isSameField ? old.name : undefined),
      lasts: true,
    };
    if (erased) this.erase(start, end);
    else if (!this.isPaper && start % this.columns > 0) this.erase(start - 1, start);
    for (let address = start; address < end; address++) this.owners[address] = owner;
  }

  /** The rest of the field at the cursor, or of the gap there, less a cell for the next attribute. */
  private extentAtCursor(): number {
    const owner = this.owners[this.address];
    const room = this.roomAtCursor();
    if (!owner?.lasts && room > 0) return (this.address + room) % this.columns === 0 ? room : room - 1;
    let end = this.address;
    while (owner && this.owners[end] === owner) end++;
    return end - this.address;
  }
}
