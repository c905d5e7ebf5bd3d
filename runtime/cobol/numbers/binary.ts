// Two's complement integers, most significant byte first, and IEEE floating point.
import type { Exact } from '../number-format.ts';
import { normal } from './exact.ts';

export function getUint16(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 8) | bytes[offset + 1];
}

export function getInt16(bytes: Uint8Array, offset: number): number {
  return (getUint16(bytes, offset) << 16) >> 16;
}

export function getInt32(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];
}

export function getUint32(bytes: Uint8Array, offset: number): number {
  return getInt32(bytes, offset) >>> 0;
}

export function putInt16(bytes: Uint8Array, offset: number, value: number): void {
  bytes[offset] = value >> 8;
  bytes[offset + 1] = value;
}

export function putInt32(bytes: Uint8Array, offset: number, value: number): void {
  bytes[offset] = value >> 24;
  bytes[offset + 1] = value >> 16;
  bytes[offset + 2] = value >> 8;
  bytes[offset + 3] = value;
}

/** Any length up to 8. `step` is -1 where the least significant byte comes first. */
export function getBinary(bytes: Uint8Array, offset: number, length: number, signed: boolean, step = 1): Exact {
  let at = step > 0 ? offset : offset + length - 1;
  let high = signed ? (bytes[at] << 24) >> 31 : 0;
  let low = 0;
  let left = length;
  for (; left > 4; left--, at += step) high = high * 256 + (bytes[at] | 0);
  const lowSpan = 2 ** (8 * left);
  for (; left > 0; left--, at += step) low = low * 256 + (bytes[at] | 0);
  return Math.abs(high) < 2 ** 20 ? high * lowSpan + low : normal((BigInt(high) << 32n) + BigInt(low));
}

export function putBinary(bytes: Uint8Array, offset: number, length: number, value: Exact, step = 1): void {
  const high = typeof value === 'number' ? Math.floor(value / 2 ** 32) : Number(BigInt.asIntN(32, value >> 32n));
  const low = typeof value === 'number' ? value | 0 : Number(BigInt.asIntN(32, value));
  let at = step > 0 ? offset + length - 1 : offset;
  for (let i = 0; i < length; i++, at -= step) bytes[at] = (i < 4 ? low : high) >> (8 * (i % 4));
}

export function getFloat(bytes: Uint8Array, offset: number, length: number): number {
  const copy = Uint8Array.from({ length }, (_, i) => bytes[offset + i]);
  if (length === 8) return new Float64Array(copy.buffer)[0];
  // The shortest decimal that means this single-precision value, so that 1.1 does not come back as 1.10000002.
  const [value] = new Float32Array(copy.buffer);
  const decimals = [6, 7, 8, 9].map((digits) => Number(value.toPrecision(digits)));
  return decimals.find((decimal) => Math.fround(decimal) === value) ?? value;
}

export function putFloat(bytes: Uint8Array, offset: number, length: number, value: number): void {
  const image = new Uint8Array((length === 8 ? Float64Array : Float32Array).of(value).buffer);
  for (let i = 0; i < length; i++) bytes[offset + i] = image[i];
}
