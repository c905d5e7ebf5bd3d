// One CALL 'CCPCIO': its parameter list and its record area. Chapter 2, "Parameter List" and "Record Area".
import type { CodePage } from '../../../cobol/code-page.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, text } from '../../../monitor/control-block.ts';
import type { ControlBlock } from '../../../monitor/control-block.ts';
import { cancel } from '../codes.ts';
import { CONSOLE, NAME_LENGTH } from '../manifest.ts';
import type { Run } from '../run.ts';
import type { Seat } from '../seat.ts';

export const ENTRY_POINT = 'CCPCIO';

const signed = { signed: true };
export const PARAMETER_LIST = {
  'CCP-RETURN-CODE': binary(0, 2, signed),
  'CCP-OPERATION': binary(2, 2, signed),
  'CCP-OUTPUT-LENGTH': binary(4, 2, signed),
  'CCP-MAX-INPUT-LENGTH': binary(6, 2, signed),
  'CCP-RESERVED': text(8, 4),
  'CCP-BLOCK-LENGTH': binary(12, 2, signed),
  'CCP-RECORD-LENGTH': binary(14, 2, signed),
};
const LIST_LENGTH = 16;
const AREA = 1;

/** What an operation's code adds to its base. */
export type Modifier = 'DLY' | 'RVI' | 'BLK' | 'MSG' | 'NEL' | 'NNL' | 'PRF' | 'OVR' | 'STA' | 'CMD' | 'GEN' | 'KPL';

export class Call {
  readonly list: ControlBlock<keyof typeof PARAMETER_LIST>;
  readonly page: CodePage;
  /** Such as `PUT,MSG`, once the code is known to be one. */
  operation = ENTRY_POINT;

  constructor(
    readonly run: Run,
    private readonly args: Arguments,
  ) {
    args.expect(1, 2);
    this.list = args.block(0, PARAMETER_LIST, LIST_LENGTH);
    this.page = args.page;
  }

  /** The third field: an output length or an attribute set going in, and a length or a count coming out. */
  get third(): number {
    return this.list.number('CCP-OUTPUT-LENGTH');
  }

  set third(value: number) {
    this.list.setNumber('CCP-OUTPUT-LENGTH', value);
  }

  get name(): string {
    this.args.area(AREA, NAME_LENGTH);
    return this.args.text(AREA, NAME_LENGTH).trimEnd();
  }

  set name(value: string) {
    this.args.setText(AREA, NAME_LENGTH, value);
  }

  get isForConsole(): boolean {
    return this.name === CONSOLE;
  }

  get maximum(): number {
    const length = this.list.number('CCP-MAX-INPUT-LENGTH');
    return length > 0 ? length : this.cancel(`needs a maximum input length above 0, not ${length}`);
  }

  has(modifier: Modifier): boolean {
    return this.operation.includes(`,${modifier}`);
  }

  cancel(complaint: string): never {
    return cancel(`${this.operation} ${complaint}`);
  }

  /** A copy of the data to be sent. */
  output(): Uint8Array {
    if (this.third < 0) this.cancel(`cannot have an output length of ${this.third}`);
    return Uint8Array.from(this.data(this.third, 'an output length'));
  }

  /** The storage that input may fill. */
  inputArea(): Uint8Array {
    return this.data(this.maximum, 'a maximum input length');
  }

  /** Stores as much as fits, and its length. True if that was not all of it. */
  deliver(data: Uint8Array, most = Infinity): boolean {
    const area = this.inputArea().fill(this.page.space);
    const kept = data.subarray(0, Math.min(area.length, most));
    area.set(kept);
    this.third = kept.length;
    return kept.length < data.length;
  }

  countInvites(): void {
    this.third = this.run.inviteCount;
    this.run.expectsNobody = this.third === 0;
  }

  /** The terminal's name. A blank one is the requester's, which is then stored. */
  terminalName(): string {
    const { requester, entry } = this.run;
    if (this.name !== '') return this.name;
    if (entry.mrtMax !== undefined) this.cancel('needs the name of a terminal in an MRT program');
    if (!requester) return this.cancel('has a blank name, but the program has no requesting terminal');
    return (this.name = requester.name);
  }

  /** A terminal of the program's, whose request it has accepted. */
  seat(name = this.terminalName()): Seat {
    if (name === CONSOLE) this.cancel('cannot be issued to the console');
    const seat = this.run.seats.get(name) ?? this.cancel(`names "${name}", which is no terminal of this program's`);
    if (seat.invite?.arrival?.request) this.cancel(`to ${name} comes before the Accept Input that takes its request`);
    return seat;
  }

  /** The same, with no invite outstanding. */
  freeSeat(): Seat {
    const seat = this.seat();
    return seat.invite ? this.cancel(`cannot be issued to ${seat.name}, which has an invite outstanding`) : seat;
  }

  private data(length: number, what: string): Uint8Array {
    const area = this.args.area(AREA, NAME_LENGTH).subarray(NAME_LENGTH);
    if (length > area.length)
      this.cancel(`has ${what} of ${length}, but its record area has ${area.length} bytes after the name`);
    return area.subarray(0, length);
  }
}
