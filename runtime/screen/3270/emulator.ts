// A 3270 inside the monitor, for programs that build their own data streams. What they write to it is shown as an
// ordinary screen, so they work on every kind of terminal; what the operator sends is read back as a 3270 would say it.
import type { CodePage } from '../../cobol/code-page.ts';
import type { Input } from '../input.ts';
import type { Field, Position, Screen } from '../screen.ts';
import { extentsOf, fieldsOf, NULL_CELL } from './buffer.ts';
import type { Cell, Extent, Label } from './buffer.ts';
import { AIDS, ATTRIBUTE, COMMAND, DataStreamError, isShortRead, ORDER, pushAddress, WCC } from './codes.ts';
import { Writing } from './orders.ts';

/** Channel-attached terminals have other codes for the same commands. */
const LOCAL_COMMANDS: Readonly<Record<number, number>> = {
  0x01: COMMAND.write,
  0x05: COMMAND.eraseWrite,
  0x0d: COMMAND.eraseWriteAlternate,
  0x0f: COMMAND.eraseAllUnprotected,
};

/** The `format` of a screen that a data stream painted. */
export const DATA_STREAM_FORMAT = '3270';

export interface Written {
  alarm: boolean;
  unlock: boolean;
  print: boolean;
  /** The bits of the write control character. */
  control: number;
  /** Shows the buffer as this write left it: pass it to `Terminal.paint`. */
  show: (screen: Screen) => void;
}

export class Emulator {
  private cells: Cell[];
  private cursor = 0;

  /** `page` is EBCDIC. The size is the one that the program's addresses assume, which the terminal's may exceed. */
  constructor(
    private readonly page: CodePage,
    readonly rows = 24,
    readonly columns = 80,
  ) {
    this.cells = this.emptyCells();
  }

  get buffer(): readonly Cell[] {
    return this.cells;
  }

  /** The Copy command: takes the cursor and cells of another of the same size, with nulls for fields not `wanted`. */
  copy(from: Emulator, wanted: (attribute: number) => boolean, control: number): Written {
    const cells = [...from.cells];
    for (const { attribute, addresses } of extentsOf(cells)) {
      if (!wanted(attribute)) for (const address of addresses) cells[address] = NULL_CELL;
    }
    [this.cells, this.cursor] = [cells, from.cursor];
    return this.written(control);
  }

  /**
   * Takes a command, its write control character and its orders. Throws DataStreamError, having changed nothing.
   * `labels` are for the fields that it starts, by the addresses of their attributes.
   */
  write(stream: Uint8Array, labels: ReadonlyMap<number, Label> = new Map()): Written {
    const command = LOCAL_COMMANDS[stream[0]] ?? stream[0];
    if (command === COMMAND.eraseAllUnprotected) {
      this.eraseAllUnprotected();
      return this.written(WCC.unlock);
    }
    const erases = command === COMMAND.eraseWrite || command === COMMAND.eraseWriteAlternate;
    if (!erases && command !== COMMAND.write) {
      const found = stream.length ? `X'${Buffer.from([command]).toString('hex').toUpperCase()}'` : 'nothing';
      throw new DataStreamError(`A 3270 data stream must start with a write command, and this one has ${found}`);
    }
    const control = stream[1] ?? 0;
    const cells = erases
      ? this.emptyCells()
      : this.cells.map(control & WCC.resetModified ? unmodified : (cell) => cell);
    const writing = new Writing(cells, erases ? 0 : this.cursor, stream, 2);
    writing.run();
    for (const [at, label] of labels) if (cells[at].attribute !== undefined) cells[at] = { ...cells[at], label };
    [this.cells, this.cursor] = [cells, writing.cursor];
    return this.written(control);
  }

  /** Takes in what the operator typed, and answers as to Read Modified. Attn, which has no identifier, reads as PA1. */
  read(input: Input): Uint8Array {
    const stream = [AIDS.get(input.key) ?? AIDS.get('PA1') ?? 0];
    this.takeTyping(input);
    if (input.key === 'CLEAR') [this.cells, this.cursor] = [this.emptyCells(), 0];
    if (isShortRead(input.key)) return Uint8Array.from(stream);
    pushAddress(stream, this.cursor);
    for (const extent of extentsOf(this.cells)) this.pushIfModified(stream, extent);
    return Uint8Array.from(stream);
  }

  private pushIfModified(stream: number[], { attributeAt, attribute, addresses }: Extent): void {
    if (attributeAt !== undefined) {
      if (!(attribute & ATTRIBUTE.modified)) return;
      stream.push(ORDER.setBufferAddress);
      pushAddress(stream, (attributeAt + 1) % this.cells.length);
    }
    for (const { byte, graphic } of addresses.map((address) => this.cells[address])) {
      if (graphic) stream.push(ORDER.graphicEscape);
      if (byte !== 0) stream.push(byte);
    }
  }

  private takeTyping({ fields, cursor }: Input): void {
    const typed = fields.filter(({ modified }) => modified);
    const extents = typed.length > 0 ? extentsOf(this.cells) : [];
    this.cursor = this.addressOf(cursor);
    for (const { field, text } of typed) {
      const start = this.addressOf(field);
      const extent = extents.find(({ addresses }) => addresses.includes(start));
      if (!extent || extent.attribute & ATTRIBUTE.protected) continue;
      const bytes = this.page.encode(text.trimEnd());
      for (const address of extent.addresses.filter((each) => each >= start && each < start + field.length)) {
        this.cells[address] = { byte: bytes[address - start] ?? 0 };
      }
      const { attributeAt: at, attribute } = extent;
      if (at !== undefined) this.cells[at] = { ...this.cells[at], attribute: attribute | ATTRIBUTE.modified };
    }
  }

  private eraseAllUnprotected(): void {
    const open = extentsOf(this.cells).filter(({ attribute }) => !(attribute & ATTRIBUTE.protected));
    for (const { attributeAt, addresses } of open) {
      for (const address of addresses) this.cells[address] = NULL_CELL;
      if (attributeAt !== undefined) this.cells[attributeAt] = unmodified(this.cells[attributeAt]);
    }
    this.cursor = open.find(({ addresses }) => addresses.length > 0)?.addresses[0] ?? 0;
  }

  private written(control: number): Written {
    const { columns } = this;
    const fields = fieldsOf(this.cells, columns, this.page);
    const cursor = { row: Math.floor(this.cursor / this.columns) + 1, column: (this.cursor % this.columns) + 1 };
    return {
      alarm: (control & WCC.alarm) !== 0,
      unlock: (control & WCC.unlock) !== 0,
      print: (control & WCC.print) !== 0,
      control,
      show(screen) {
        screen.clear();
        const fits = ({ row, column }: Position): boolean => row <= screen.rows && column <= screen.columns;
        const pieces = screen.columns === columns ? fields : fields.flatMap((field) => rowsOf(field, columns));
        for (const field of pieces.filter(fits)) screen.place({ ...field });
        if (fits(cursor)) screen.cursor = cursor;
        screen.format = DATA_STREAM_FORMAT;
      },
    };
  }

  private addressOf({ row, column }: Position): number {
    return (Math.min(row, this.rows) - 1) * this.columns + Math.min(column, this.columns) - 1;
  }

  private emptyCells(): Cell[] {
    return new Array<Cell>(this.rows * this.columns).fill(NULL_CELL);
  }
}

/** On a screen of another width, a field that wraps is shown as a field on each of its rows. The first has its name. */
function rowsOf(field: Field, columns: number): Field[] {
  const length = columns - field.column + 1;
  if (field.length <= length) return [field];
  const rest = { row: field.row + 1, column: 1, length: field.length - length, text: field.text.slice(length) };
  return [
    { ...field, length, text: field.text.slice(0, length).trimEnd() },
    ...rowsOf({ ...field, ...rest, name: undefined }, columns),
  ];
}

function unmodified(cell: Cell): Cell {
  return cell.attribute === undefined ? cell : { ...cell, attribute: cell.attribute & ~ATTRIBUTE.modified };
}
