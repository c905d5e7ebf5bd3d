// A record's keys are rewritten once into an image whose plain byte order is the sort order.
import { writeCount } from '../files/blocks.ts';
import type { NumberFormat } from '../number-format.ts';
import { readNumber } from '../numbers/index.ts';
import type { SortKey, SortOrder } from './sort-key.ts';

const SIGN_BIT = 0x80;
const DOUBLE_BYTES = 8;

export class KeyImage {
  /** A multiple of four, as images are compared a word at a time. */
  readonly length: number;
  private readonly widths: number[];

  constructor(private readonly order: SortOrder) {
    this.widths = order.keys.map(widthOf);
    this.length = Math.ceil(this.widths.reduce((sum, width) => sum + width, 0) / 4) * 4;
  }

  write(record: Uint8Array, image: Uint8Array, start: number): void {
    const { keys } = this.order;
    let at = start;
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      const width = this.widths[index];
      if (!key.format) this.writeText(record, key, image, at);
      else this.writeNumber(record, key.offset, key.format, image, at, width);
      if (key.descending) invert(image, at, width);
      at += width;
    }
    while (at < start + this.length) image[at++] = 0;
  }

  private writeText(record: Uint8Array, { offset, length }: SortKey, image: Uint8Array, at: number): void {
    const { collation } = this.order;
    for (let i = 0; i < length; i++) image[at + i] = collation ? collation[record[offset + i]] : record[offset + i];
  }

  private writeNumber(
    record: Uint8Array,
    offset: number,
    format: NumberFormat,
    image: Uint8Array,
    at: number,
    width: number,
  ): void {
    let value = readNumber(record, offset, format, this.order.page);
    if (format.usage === 'float') return writeFloat(Number(value), image, at);
    if (typeof value === 'number') writeCount(value, image, at, width);
    else for (let i = width - 1; i >= 0; i--, value >>= 8n) image[at + i] = Number(value & 255n);
    image[at] ^= SIGN_BIT;
  }
}

/** Room for whatever the item's bytes can hold, and a sign. */
function widthOf({ length, format }: SortKey): number {
  if (!format) return length;
  if (format.usage === 'float') return DOUBLE_BYTES;
  return (format.usage === 'zoned' ? length >> 1 : length) + 1;
}

/** IEEE 754 is sign and magnitude, so a negative number's order is its bytes' reversed. */
function writeFloat(value: number, image: Uint8Array, at: number): void {
  new DataView(image.buffer, image.byteOffset).setFloat64(at, value || 0);
  if (value < 0) invert(image, at, DOUBLE_BYTES);
  else image[at] ^= SIGN_BIT;
}

function invert(image: Uint8Array, at: number, length: number): void {
  for (let i = at; i < at + length; i++) image[i] ^= 255;
}
