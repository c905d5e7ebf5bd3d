// The one model of what a terminal shows. Personalities paint it; every front end, and the test driver, shows it.

/** Rows and columns count from 1, as in every manual. */
export interface Position {
  row: number;
  column: number;
}

export type Colour = 'black' | 'blue' | 'red' | 'magenta' | 'green' | 'cyan' | 'yellow' | 'white';

export interface Look {
  intensity?: 'bright' | 'dim' | 'hidden';
  colour?: Colour;
  background?: Colour;
  blink?: boolean;
  reverse?: boolean;
  underline?: boolean;
}

/**
 * A run of cells, which may wrap onto the next row. A heading is a protected field with no name. Attributes take no
 * cell here; a 3270 front end finds room for them.
 */
export interface Field extends Position {
  length: number;
  /** What the cells hold. Where it is shorter than `length`, the rest are empty. */
  text: string;
  /** The copybook item that it is bound to, with any subscripts: `CUST-NO`, `QTY(3)`. */
  name?: string;
  protected: boolean;
  /** What the keyboard lets in; anything, if absent. `numeric` is digits, signs, point, comma and space. */
  accepts?: 'alphabetic' | 'numeric';
  /** More that it lets in: the marks of a number's mask, which come back from a terminal with the digits. */
  alsoAccepts?: string;
  upperCase?: boolean;
  rightJustified?: boolean;
  /** The tab key passes it by. */
  skipped?: boolean;
  /** Shown in the empty cells of an input field. It is never part of `text`. */
  fill?: string;
  /** Set by typing. A program may set it beforehand, as with the 3270's modified data tag. */
  modified?: boolean;
  look: Look;
}

/** The longest reply to a prompt. It wraps onto a second row where the first has too little room. */
const REPLY_CELLS = 80;

export class Screen {
  /** In screen order, and never overlapping. */
  fields: Field[] = [];
  cursor: Position = { row: 1, column: 1 };
  /** The name of the format on show. */
  format: string | undefined;
  /** The field that takes the answer to a prompt, in line mode. */
  reply: Field | undefined;
  /** How many rows at the top stay put when lines scroll. */
  fixedRows = 0;

  constructor(
    readonly rows = 24,
    readonly columns = 80,
  ) {}

  /** The number of cells before a position. */
  addressOf({ row, column }: Position): number {
    return (row - 1) * this.columns + column - 1;
  }

  positionOf(address: number): Position {
    return { row: Math.floor(address / this.columns) + 1, column: (address % this.columns) + 1 };
  }

  fieldAt(position: Position): Field | undefined {
    const address = this.addressOf(position);
    return this.fields.find((field) => this.overlaps(field, address, address + 1));
  }

  clear(): void {
    this.fields = [];
    this.cursor = { row: 1, column: 1 };
    this.format = this.reply = undefined;
  }

  /** Adds a field in place of any that it overlaps. Placing fields in screen order is quickest. */
  place(field: Field): Field {
    const start = this.addressOf(field);
    const last = this.fields.at(-1);
    if (!last || this.addressOf(last) + last.length <= start) {
      this.fields.push(field);
      return field;
    }
    const kept = this.fields.filter((other) => !this.overlaps(other, start, start + field.length));
    this.fields = [...kept, field].sort((a, b) => this.addressOf(a) - this.addressOf(b));
    return field;
  }

  /** Scrolls, and writes text at the bottom on as many rows as it needs. */
  writeLine(text: string): void {
    const rows = Math.max(1, Math.ceil(text.length / this.columns));
    for (let row = 0; row < rows; row++) {
      this.scroll(1);
      this.placeText(this.rows, text.slice(row * this.columns, (row + 1) * this.columns));
    }
    this.cursor = { row: this.rows, column: 1 };
  }

  /** Scrolls, writes a prompt, and puts the cursor in a field for the reply. */
  prompt(text: string): void {
    const shown = text.slice(0, this.columns - 1);
    const rows = this.columns - shown.length - 1 < REPLY_CELLS - 8 ? 2 : 1;
    const row = this.rows - rows + 1;
    const column = Math.min(shown.length + 2, this.columns);
    const length = Math.min(REPLY_CELLS, rows * this.columns - column + 1);
    this.scroll(rows);
    this.placeText(row, shown);
    this.reply = this.place({ row, column, length, text: '', protected: false, look: {} });
    this.cursor = { row, column };
  }

  /** The screen as an operator sees it, a string a row, without trailing spaces. */
  lines(): string[] {
    let cells = '';
    for (const field of this.fields) cells = cells.padEnd(this.addressOf(field)) + shownText(field);
    return Array.from({ length: this.rows }, (_, row) =>
      cells.slice(row * this.columns, (row + 1) * this.columns).trimEnd(),
    );
  }

  private placeText(row: number, text: string): void {
    if (text) this.place({ row, column: 1, length: text.length, text, protected: true, look: {} });
  }

  private scroll(rows: number): void {
    if (this.reply) this.retireReply(this.reply);
    this.format = undefined;
    const top = this.fixedRows;
    const lowest = this.fields.at(-1);
    // The spare row under a long prompt is used again rather than left as a gap.
    const spare =
      lowest && lowest === this.reply ? this.rows - this.positionOf(this.addressOf(lowest) + lowest.length - 1).row : 0;
    const distance = rows - spare;
    this.reply = undefined;
    this.fields = this.fields.filter((field) => field.row <= top || field.row > top + distance);
    for (const field of this.fields.filter(({ row }) => row > top)) {
      field.row -= distance;
      field.protected = true;
    }
  }

  private retireReply(reply: Field): void {
    reply.protected = true;
    reply.length = Math.max(1, reply.text.trimEnd().length);
  }

  private overlaps(field: Field, start: number, end: number): boolean {
    const address = this.addressOf(field);
    return address < end && start < address + field.length;
  }
}

/** A field's cells as shown: hidden text is blank, and control characters cannot reach a terminal. */
export function shownText({ text, length, fill, accepts, look }: Field): string {
  const visible = look.intensity === 'hidden' ? '' : text.slice(0, length).replace(/\p{Cc}/gu, ' ');
  // The empty cells of a number are those before it too.
  const filled = fill && accepts === 'numeric' ? visible.trimStart().padStart(visible.length, fill) : visible;
  return filled.padEnd(length, fill ?? ' ');
}
