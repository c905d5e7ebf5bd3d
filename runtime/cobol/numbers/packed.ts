// Two digits a byte, and the sign in the last half byte: C plus, D minus, F unsigned. B is read as minus too.
// These functions take up to 8 bytes, which a JavaScript number holds exactly.

const PLUS = 0xc;
const MINUS = 0xd;
const UNSIGNED = 0xf;

/** Reads whole bytes of digits, with no sign among them. */
export function getPairs(bytes: Uint8Array, offset: number, length: number): number {
  let value = 0;
  for (let i = 0; i < length; i++) {
    const pair = bytes[offset + i] | 0;
    value = value * 100 + (pair - (pair >> 4) * 6);
  }
  return value;
}

export function getPacked(bytes: Uint8Array, offset: number, length: number): number {
  return getPairs(bytes, offset, length - 1) * 10 + (bytes[offset + length - 1] >> 4);
}

export function getSignedPacked(bytes: Uint8Array, offset: number, length: number): number {
  const value = getPacked(bytes, offset, length);
  return hasMinus(bytes[offset + length - 1]) ? 0 - value : value;
}

export function hasMinus(lastByte: number): boolean {
  return (lastByte & 15) === MINUS || (lastByte & 15) === 0xb;
}

export function signHalf(signed: boolean, negative: boolean): number {
  return signed ? (negative ? MINUS : PLUS) : UNSIGNED;
}

export function putPacked(bytes: Uint8Array, offset: number, length: number, value: number): void {
  putMagnitude(bytes, offset, length, value, UNSIGNED);
}

export function putSignedPacked(bytes: Uint8Array, offset: number, length: number, value: number): void {
  putMagnitude(bytes, offset, length, Math.abs(value), value < 0 ? MINUS : PLUS);
}

export function putMagnitude(bytes: Uint8Array, offset: number, length: number, value: number, sign: number): void {
  if (value >= 1e9) {
    const high = Math.floor(value / 1e9);
    putPairs(bytes, offset, length - 5, high);
    [offset, length, value] = [offset + length - 5, 5, value - high * 1e9];
  }
  const tens = ((value | 0) / 10) | 0;
  bytes[offset + length - 1] = (((value | 0) - tens * 10) << 4) | sign;
  putPairs(bytes, offset, length - 1, tens);
}

/** The value must be below 2^31. */
export function putPairs(bytes: Uint8Array, offset: number, length: number, value: number): void {
  let rest = value | 0;
  for (let i = offset + length - 1; i >= offset; i--) {
    const hundreds = (rest / 100) | 0;
    const pair = rest - hundreds * 100;
    bytes[i] = pair + ((pair / 10) | 0) * 6;
    rest = hundreds;
  }
}

export function isValidPacked(bytes: Uint8Array, offset: number, length: number, signed: boolean): boolean {
  const last = offset + length - 1;
  for (let i = offset; i <= last; i++) {
    if (bytes[i] >> 4 > 9 || (i < last && (bytes[i] & 15) > 9)) return false;
  }
  const sign = bytes[last] & 15;
  return sign === UNSIGNED || (signed && (sign === PLUS || sign === MINUS));
}
