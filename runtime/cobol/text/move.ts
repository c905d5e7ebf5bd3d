// Moving characters. An area is three arguments: its storage, its offset and its length.

/** Below this many bytes a loop beats the cost of calling into the engine. */
const SHORT = 24;
/** Copying between two arrays needs a view, which pays only for this many bytes. */
const WORTH_A_VIEW = 96;

export function copy(from: Uint8Array, fromOffset: number, to: Uint8Array, toOffset: number, length: number): void {
  if (length > SHORT && from === to) {
    to.copyWithin(toOffset, fromOffset, fromOffset + length);
  } else if (length > WORTH_A_VIEW && toOffset + length <= to.length) {
    to.set(from.subarray(fromOffset, fromOffset + length), toOffset);
  } else if (from === to && toOffset > fromOffset) {
    for (let i = length - 1; i >= 0; i--) to[toOffset + i] = from[fromOffset + i];
  } else {
    for (let i = 0; i < length; i++) to[toOffset + i] = from[fromOffset + i];
  }
}

export function fill(to: Uint8Array, offset: number, length: number, byte: number): void {
  if (length > SHORT) to.fill(byte, offset, offset + length);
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
