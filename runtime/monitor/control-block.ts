// The areas through which programs and a monitor talk. Their offsets are written once, in a layout whose keys are the
// copybook's names, and a test holds each layout against its copybook.
import type { CodePage } from '../cobol/code-page.ts';
import type { NumberFormat } from '../cobol/number-format.ts';
import { readNumber, writeNumber } from '../cobol/numbers/index.ts';

export interface BlockField {
  offset: number;
  length: number;
  /** Absent for characters. */
  format?: NumberFormat;
}

export type BlockLayout<Name extends string = string> = Readonly<Record<Name, BlockField>>;

export function text(offset: number, length: number): BlockField {
  return { offset, length };
}

/** Big-endian, of up to 6 bytes. All its bits count, whatever the copybook's picture says. */
export function binary(offset: number, length: number, { signed = false } = {}): BlockField {
  return { offset, length, format: { usage: 'binary', length, digits: length * 2, scale: 0, signed } };
}

export function packed(offset: number, digits: number, { signed = false } = {}): BlockField {
  const length = (digits >> 1) + 1;
  return { offset, length, format: { usage: 'packed', length, digits, scale: 0, signed } };
}

export function zoned(offset: number, digits: number, { signed = false } = {}): BlockField {
  return { offset, length: digits, format: { usage: 'zoned', length: digits, digits, scale: 0, signed } };
}

/** The bytes from the start of a block to the end of its last field. */
export function lengthOf(layout: BlockLayout): number {
  let end = 0;
  for (const name in layout) end = Math.max(end, layout[name].offset + layout[name].length);
  return end;
}

/** A layout over some storage. It holds nothing of its own, so it always agrees with the program. */
export class ControlBlock<Name extends string> {
  constructor(
    readonly layout: BlockLayout<Name>,
    readonly bytes: Uint8Array,
    readonly page: CodePage,
  ) {}

  /** Every character of the field. */
  text(name: Name): string {
    const { offset, length } = this.layout[name];
    return this.page.decode(this.bytes, offset, length);
  }

  /** The field without trailing spaces or low-values, so empty if the program has not filled it in. */
  trimmed(name: Name): string {
    const { offset, length } = this.layout[name];
    return trimmedText(this.bytes, offset, length, this.page);
  }

  /** Cut on the right, or padded with spaces. */
  setText(name: Name, value: string): void {
    const { offset, length } = this.layout[name];
    this.page.write(value, this.bytes, offset, length);
  }

  number(name: Name): number {
    const { offset, length, format } = this.layout[name];
    if (format && format.usage !== 'binary') return Number(readNumber(this.bytes, offset, format, this.page));
    return readBinary(this.bytes, offset, length, format?.signed);
  }

  setNumber(name: Name, value: number): void {
    const { offset, length, format } = this.layout[name];
    if (format && format.usage !== 'binary') writeNumber(value, this.bytes, offset, format, this.page);
    else writeBinary(value, this.bytes, offset, length);
  }

  /** The field's own storage, not a copy. */
  slice(name: Name): Uint8Array {
    const { offset, length } = this.layout[name];
    return this.bytes.subarray(offset, offset + length);
  }
}

export function trimmedText(bytes: Uint8Array, offset: number, length: number, page: CodePage): string {
  let end = Math.min(offset + length, bytes.length);
  while (end > offset && (bytes[end - 1] === page.space || bytes[end - 1] === 0)) end--;
  return page.decode(bytes, offset, end - offset);
}

export function readBinary(bytes: Uint8Array, offset: number, length: number, signed = false): number {
  let value = signed && bytes[offset] >= 0x80 ? -1 : 0;
  for (let i = 0; i < length; i++) value = value * 256 + bytes[offset + i];
  return value;
}

export function writeBinary(value: number, bytes: Uint8Array, offset: number, length: number): void {
  for (let i = length - 1; i >= 0; i--, value = Math.floor(value / 256)) bytes[offset + i] = value;
}
