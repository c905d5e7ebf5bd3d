// Comparing characters. Results are negative, zero or positive; `ranks` is a collating sequence.
import { wordsOf } from './storage.ts';

/** The shorter operand is taken as padded with spaces. */
export function compare(
  a: Uint8Array,
  aOffset: number,
  aLength: number,
  b: Uint8Array,
  bOffset: number,
  bLength: number,
  space: number,
): number {
  const common = Math.min(aLength, bLength);
  const x = wordsOf(a, aOffset + common);
  const y = wordsOf(b, bOffset + common);
  let i = 0;
  if (x !== undefined && y !== undefined) {
    if (common >= 16) i = alikeFor(x, aOffset, y, bOffset, common);
    for (; i + 4 <= common; i += 4) {
      const p = x.getUint32(aOffset + i);
      const q = y.getUint32(bOffset + i);
      if (p !== q) return p < q ? -1 : 1;
    }
  }
  for (; i < common; i++) {
    if (a[aOffset + i] !== b[bOffset + i]) return (a[aOffset + i] | 0) - (b[bOffset + i] | 0);
  }
  if (aLength > common) return compareWithByte(a, aOffset + common, aLength - common, space);
  return bLength > common ? 0 - compareWithByte(b, bOffset + common, bLength - common, space) : 0;
}

/** How many bytes at the start are sure to be the same. */
function alikeFor(x: DataView, xOffset: number, y: DataView, yOffset: number, length: number): number {
  let i = 0;
  for (; i <= length - 16; i = (i + 16) | 0) {
    const first = x.getFloat64((xOffset + i) | 0, true);
    const second = x.getFloat64((xOffset + i + 8) | 0, true);
    if (first !== y.getFloat64((yOffset + i) | 0, true) || first === 0) break;
    if (second !== y.getFloat64((yOffset + i + 8) | 0, true) || second === 0) break;
  }
  return i;
}

export function compareWithByte(bytes: Uint8Array, offset: number, length: number, byte: number): number {
  const end = offset + length;
  const words = wordsOf(bytes, end);
  const word = Math.imul(byte, 0x01010101);
  let i = offset;
  if (words !== undefined) while (i + 4 <= end && words.getInt32(i, true) === word) i += 4;
  for (; i < end; i++) if (bytes[i] !== byte) return (bytes[i] | 0) - byte;
  return 0;
}

export function compareCollated(
  a: Uint8Array,
  aOffset: number,
  aLength: number,
  b: Uint8Array,
  bOffset: number,
  bLength: number,
  space: number,
  ranks: Uint8Array,
): number {
  for (let i = 0; i < aLength || i < bLength; i++) {
    const difference = ranks[i < aLength ? a[aOffset + i] : space] - ranks[i < bLength ? b[bOffset + i] : space];
    if (difference) return difference;
  }
  return 0;
}

/** With a figurative constant, which is repeated to the item's length. */
export function compareWithAll(
  bytes: Uint8Array,
  offset: number,
  length: number,
  pattern: Uint8Array,
  ranks?: Uint8Array,
): number {
  for (let i = 0; i < length; i++) {
    const [own, other] = [bytes[offset + i], pattern[i % pattern.length]];
    const difference = ranks ? ranks[own] - ranks[other] : own - other;
    if (difference) return difference;
  }
  return 0;
}

/** A table for `isOfClass`, from the bytes that belong. */
export function characterClass(members: Uint8Array): Uint8Array {
  const table = new Uint8Array(256);
  for (const byte of members) table[byte] = 1;
  return table;
}

export function isOfClass(bytes: Uint8Array, offset: number, length: number, table: Uint8Array): boolean {
  for (let i = offset; i < offset + length; i++) if (!table[bytes[i]]) return false;
  return true;
}
