// Moving characters. An area is three arguments: its storage, its offset and its length.
import { wordsOf } from './storage.ts';

/** Up to this many bytes, a loop over words beats the cost of calling into the engine. To fill, or between two arrays, twice. */
const MOST_BY_WORDS = 120;
/** And up to this many, a loop over bytes does. */
const MOST_BY_BYTES = 24;
/** Copying between two arrays needs a subarray, which pays only for this many bytes. */
const WORTH_A_SUBARRAY = 48;

/** Eight of each byte, as a double. */
const REPEATED = new Float64Array(Int32Array.from({ length: 512 }, (_, half) => (half >> 1) * 0x01010101).buffer);

export function copy(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number, length: number): void {
  const most = from === to ? MOST_BY_WORDS : 2 * MOST_BY_WORDS;
  if (length >= 8 && length <= most && copyWords(from, fromOffset, to, toOffset, length)) return;
  copyBytes(from, fromOffset, to, toOffset, length);
}

/** False if it cannot be done so. */
function copyWords(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number, length: number): boolean {
  const source = wordsOf(from, fromOffset + length);
  const target = wordsOf(to, toOffset + length);
  if (source === undefined || target === undefined) return false;
  if (source === target && Math.abs(toOffset - fromOffset) < length) return false;
  // From the end, so that the last word to go, at the start, may cover some of the one before it.
  for (let i = length - 8; ; i = Math.max(0, i - 8)) {
    const word = source.getFloat64(fromOffset + i, true);
    if (Number.isNaN(word)) return false;
    target.setFloat64(toOffset + i, word, true);
    if (i === 0) return true;
  }
}

function copyBytes(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number, length: number): void {
  if (length > MOST_BY_BYTES && from === to) {
    to.copyWithin(toOffset, fromOffset, fromOffset + length);
  } else if (length > WORTH_A_SUBARRAY && toOffset + length <= to.length) {
    to.set(from.subarray(fromOffset, fromOffset + length), toOffset);
  } else if (from === to && toOffset > fromOffset) {
    for (let i = length - 1; i >= 0; i--) to[toOffset + i] = from[fromOffset + i];
  } else {
    for (let i = 0; i < length; i++) to[toOffset + i] = from[fromOffset + i];
  }
}

export function fill(to: Uint8Array, offset: number, length: number, byte: number): void {
  const words = length >= 8 && length <= 2 * MOST_BY_WORDS && byte !== 0xff ? wordsOf(to, offset + length) : undefined;
  if (words !== undefined) {
    const word = REPEATED[byte];
    const last = offset + length - 8;
    for (let at = offset; at < last; at += 8) words.setFloat64(at, word, true);
    words.setFloat64(last, word, true);
  } else if (length > MOST_BY_BYTES) to.fill(byte, offset, offset + length);
  else for (let i = 0; i < length; i++) to[offset + i] = byte;
}

/** Cuts or pads on the right. */
export function move(
  from: Uint8Array,
  fromOffset: number,
  fromLength: number,
  to: Uint8Array,
  toOffset: number,
  toLength: number,
  space: number,
): void {
  copy(from, fromOffset, to, toOffset, Math.min(fromLength, toLength));
  if (toLength > fromLength) fill(to, toOffset + fromLength, toLength - fromLength, space);
}

/** Cuts or pads on the left: JUSTIFIED RIGHT, and digits. */
export function moveRight(
  from: Uint8Array,
  fromOffset: number,
  fromLength: number,
  to: Uint8Array,
  toOffset: number,
  toLength: number,
  pad: number,
): void {
  const length = Math.min(fromLength, toLength);
  copy(from, fromOffset + fromLength - length, to, toOffset + toLength - length, length);
  fill(to, toOffset, toLength - length, pad);
}

/** MOVE ALL. */
export function fillWith(to: Uint8Array, offset: number, length: number, pattern: Uint8Array): void {
  for (let i = 0; i < length; i++) to[offset + i] = pattern[i % pattern.length];
}

/** Copies the first element of a table over the others. */
export function replicate(bytes: Uint8Array, offset: number, elementLength: number, count: number): void {
  const length = elementLength * count;
  for (let done = elementLength; done > 0 && done < length; done *= 2) {
    copy(bytes, offset, bytes, offset + done, Math.min(done, length - done));
  }
}

/** A computed text as an area, to be spread into a call. */
export function whole(bytes: Uint8Array): [Uint8Array, number, number] {
  return [bytes, 0, bytes.length];
}

export function view(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  return bytes.subarray(offset, offset + length);
}

/** A copy that later changes to the storage leave alone. */
export function snapshot(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  const copied = new Uint8Array(length);
  copy(bytes, offset, copied, 0, length);
  return copied;
}
