// The record of a queue file. Application Programming, "Defining Optional Fields in the Work Area".
import type { FileDescription } from '../../../cobol/files/file.ts';
import { trimmedText } from '../../../monitor/control-block.ts';

export const NAME_LENGTH = 8;

export class WorkArea {
  /** OPTCD=U: a work unit is a message, and not a record. */
  readonly byMessage: boolean;
  /** OPTCD=C and OPTCD=W. */
  readonly hasPosition: boolean;
  readonly hasName: boolean;
  /** Where the work unit begins. */
  readonly start: number;
  /** Only variable records have delimiters. */
  readonly delimited: boolean;

  constructor(
    private readonly description: FileDescription,
    optcd: string,
  ) {
    [this.byMessage, this.hasPosition, this.hasName] = [...'UCW'].map((letter) => optcd.includes(letter));
    this.start = Number(this.hasPosition) + (this.hasName ? NAME_LENGTH : 0);
    this.delimited = description.variable && !this.byMessage;
  }

  get room(): number {
    return this.description.record.length - this.start;
  }

  get position(): string {
    return this.description.page.decode(this.description.record, 0, 1);
  }

  get name(): string {
    const { record, page } = this.description;
    return trimmedText(record, this.start - NAME_LENGTH, NAME_LENGTH, page);
  }

  unit(length: number): Uint8Array {
    return this.description.record.subarray(this.start, length);
  }

  /** Returns the record's length. */
  fill(position: string, name: string, unit: Uint8Array): number {
    const { record, page } = this.description;
    if (this.hasPosition) page.write(position, record, 0, 1);
    if (this.hasName) page.write(name, record, this.start - NAME_LENGTH, NAME_LENGTH);
    record.set(unit, this.start);
    record.fill(page.space, this.start + unit.length);
    return this.start + unit.length;
  }
}
