import type { Argument } from '../cobol/argument.ts';
import type { CodePage } from '../cobol/code-page.ts';
import { Fault } from '../cobol/fault.ts';
import { ControlBlock, lengthOf, readBinary, trimmedText, writeBinary } from './control-block.ts';
import type { BlockLayout } from './control-block.ts';

/**
 * The operands of a CALL to the monitor, counted from 0. An argument is an address, so a service may use more of it
 * than the item's own length, up to the end of its record. Asking for one that is missing or too short is a Fault.
 */
export class Arguments {
  constructor(
    /** The name that was called, for messages. */
    readonly call: string,
    readonly list: readonly Argument[],
    readonly page: CodePage,
  ) {}

  get count(): number {
    return this.list.length;
  }

  has(index: number): boolean {
    return index < this.list.length;
  }

  /** `what` names the call more closely, where the count depends on a function code. */
  expect(least: number, most = least, what = this.call): void {
    const { count } = this;
    if (count >= least && count <= most) return;
    const range = least === most ? `${least || 'no'}` : most === Infinity ? `at least ${least}` : `${least} to ${most}`;
    const noun = (most === Infinity ? least : most) === 1 ? 'argument' : 'arguments';
    throw new Fault('argument-count', `${what} takes ${range} ${noun}, but was given ${count}`);
  }

  /** The storage from the argument's first byte to the end of its record, which must have `length` bytes. */
  area(index: number, length = 0): Uint8Array {
    if (!this.has(index)) this.expect(index + 1, Infinity);
    const { bytes, name = 'a literal' } = this.list[index];
    if (bytes.length >= length) return bytes;
    throw new Fault(
      'short-argument',
      `${this.call} needs ${length} bytes at argument ${index + 1} (${name}), but its storage ends after ${bytes.length}`,
    );
  }

  /** Exactly `length` bytes of the caller's storage, not a copy. */
  bytes(index: number, length: number): Uint8Array {
    return this.area(index, length).subarray(0, length);
  }

  /** `length` characters. Reading past the end of the record gives spaces, so a short literal will do. */
  text(index: number, length: number): string {
    return this.page.decode(this.area(index), 0, length).padEnd(length);
  }

  /** As `text`, without trailing spaces or low-values. */
  trimmed(index: number, length: number): string {
    return trimmedText(this.area(index), 0, length, this.page);
  }

  /** Cut on the right, or padded with spaces. */
  setText(index: number, length: number, value: string): void {
    this.page.write(value, this.area(index, length), 0, length);
  }

  /** Two bytes of signed binary, whatever the item's picture. */
  halfword(index: number): number {
    return readBinary(this.area(index, 2), 0, 2, true);
  }

  setHalfword(index: number, value: number): void {
    writeBinary(value, this.area(index, 2), 0, 2);
  }

  /** Four bytes of signed binary, whatever the item's picture. */
  fullword(index: number): number {
    return readBinary(this.area(index, 4), 0, 4, true);
  }

  setFullword(index: number, value: number): void {
    writeBinary(value, this.area(index, 4), 0, 4);
  }

  /** Give `length` where less than the whole layout will do, or to save measuring it on a busy path. */
  block<Name extends string>(index: number, layout: BlockLayout<Name>, length = lengthOf(layout)): ControlBlock<Name> {
    return new ControlBlock(layout, this.area(index, length), this.page);
  }
}
