// A digit a byte. Only the low half of a byte is read, so a space counts as zero in ASCII and EBCDIC alike.
// These functions take up to 15 digits, which a JavaScript number holds exactly.
import { INVALID, NEGATIVE } from '../code-page.ts';
import type { CodePage } from '../code-page.ts';

export function getZoned(bytes: Uint8Array, offset: number, length: number): number {
  let value = 0;
  for (let i = 0; i < length; i++) value = value * 10 + (bytes[offset + i] & 15);
  return value;
}

export function getSignedZoned(bytes: Uint8Array, offset: number, length: number, page: CodePage): number {
  const last = page.signedDigits[bytes[offset + length - 1]];
  const value = getZoned(bytes, offset, length - 1) * 10 + (last & 15);
  return last & NEGATIVE ? 0 - value : value;
}

/** The value must not be negative. Digits that do not fit are dropped. */
export function putZoned(bytes: Uint8Array, offset: number, length: number, page: CodePage, value: number): void {
  if (value < 1e9) return putSmall(bytes, offset, length, page.zero, value);
  // Dividing 32-bit integers is several times as fast as dividing doubles.
  const high = Math.floor(value / 1e9);
  const lowLength = Math.min(length, 9);
  putSmall(bytes, offset, length - lowLength, page.zero, high);
  putSmall(bytes, offset + length - lowLength, lowLength, page.zero, value - high * 1e9);
}

export function putSignedZoned(bytes: Uint8Array, offset: number, length: number, page: CodePage, value: number): void {
  putZoned(bytes, offset, length, page, Math.abs(value));
  overpunch(bytes, offset + length - 1, page, value < 0);
}

export function overpunch(bytes: Uint8Array, offset: number, page: CodePage, negative: boolean): void {
  bytes[offset] = page.overpunch[(bytes[offset] & 15) + (negative ? 10 : 0)];
}

function putSmall(bytes: Uint8Array, offset: number, length: number, zero: number, value: number): void {
  let rest = value | 0;
  for (let i = offset + length - 1; i >= offset; i--) {
    const tens = (rest / 10) | 0;
    bytes[i] = zero + rest - tens * 10;
    rest = tens;
  }
}

/** Turns an overpunched digit into a plain one, and gives the byte that was there. */
export function removeSign(bytes: Uint8Array, offset: number, page: CodePage): number {
  const punched = bytes[offset];
  if (!(page.signedDigits[punched] & INVALID)) bytes[offset] = page.zero + (page.signedDigits[punched] & 15);
  return punched;
}

/** Gives a digit the sign that `removeSign` took from its place. */
export function restoreSign(bytes: Uint8Array, offset: number, page: CodePage, punched: number): void {
  const isDigit = (byte: number): boolean => byte >= page.zero && byte <= page.zero + 9;
  const old = page.signedDigits[punched];
  if (old & INVALID || isDigit(punched) || !isDigit(bytes[offset])) return;
  if (bytes[offset] === page.zero + (old & 15)) bytes[offset] = punched;
  else overpunch(bytes, offset, page, (old & NEGATIVE) !== 0);
}
