// Any numeric item, by its format. Compiled code calls the functions beside this file where a format has one.
import { INVALID, NEGATIVE } from '../code-page.ts';
import type { CodePage } from '../code-page.ts';
import type { Exact, NumberFormat } from '../number-format.ts';
import { getBinary, getFloat, putBinary, putFloat } from './binary.ts';
import { add, cutToDigits, cutToNumber, divide, isNegative, magnitude, multiply, subtract } from './exact.ts';
import { getPacked, getPairs, hasMinus, isValidPacked, putMagnitude, putPairs, signHalf } from './packed.ts';
import { getWord, putWord } from './word.ts';
import { getZoned, overpunch, putZoned } from './zoned.ts';

const LIMITS = Array.from({ length: 16 }, (_, digits) => 10 ** digits);

/** The scaled integer; or, of a floating-point item, its value. */
export function readNumber(bytes: Uint8Array, offset: number, format: NumberFormat, page: CodePage): Exact {
  const { usage, length, signed } = format;
  switch (usage) {
    case 'zoned':
      return readZoned(bytes, offset, format, page);
    case 'packed': {
      const value = readPacked(bytes, offset, length);
      return signed && hasMinus(bytes[offset + length - 1]) ? subtract(0, value) : value;
    }
    case 'binary':
    case 'native':
      return getBinary(bytes, offset, length, signed, usage === 'binary' ? 1 : -1);
    case 'word':
      return getWord(bytes, offset, length, signed, page);
    case 'float':
      return getFloat(bytes, offset, length);
  }
}

/** Drops the digits or bits that do not fit, and the sign if the item has none. */
export function writeNumber(
  value: Exact,
  bytes: Uint8Array,
  offset: number,
  format: NumberFormat,
  page: CodePage,
): void {
  const { usage, length, signed, digits } = format;
  if (usage === 'float') return putFloat(bytes, offset, length, Number(value));
  const stored = signed ? value : magnitude(value);
  if (usage === 'word') return putWord(bytes, offset, length, page, stored);
  if (usage === 'binary' || usage === 'native') {
    return putBinary(bytes, offset, length, stored, usage === 'binary' ? 1 : -1);
  }
  const kept = digits > 15 ? cutToDigits(stored, digits) : cutToNumber(stored, LIMITS[digits]);
  if (usage === 'packed') writePacked(bytes, offset, length, magnitude(kept), signHalf(signed, isNegative(kept)));
  else writeZoned(bytes, offset, format, page, kept);
}

/** The NUMERIC class test. */
export function isValidNumber(bytes: Uint8Array, offset: number, format: NumberFormat, page: CodePage): boolean {
  const { usage, length, signed, sign } = format;
  if (usage === 'packed') return isValidPacked(bytes, offset, length, signed);
  if (usage !== 'zoned') return true;
  const signAt = signed ? signOffset(offset, format) : -1;
  for (let i = offset; i < offset + length; i++) {
    if (i !== signAt && !(bytes[i] >= page.zero && bytes[i] <= page.zero + 9)) return false;
  }
  if (!signed) return true;
  if (sign?.endsWith('separate')) return bytes[signAt] === page.plus || bytes[signAt] === page.minus;
  return (page.signedDigits[bytes[signAt]] & INVALID) === 0;
}

/** Unsigned zoned digits, of any length. */
export function getDigits(bytes: Uint8Array, offset: number, length: number): Exact {
  if (length <= 15) return getZoned(bytes, offset, length);
  return add(multiply(getDigits(bytes, offset, length - 15), 1e15), getZoned(bytes, offset + length - 15, 15));
}

export function putDigits(bytes: Uint8Array, offset: number, length: number, page: CodePage, value: Exact): void {
  if (typeof value === 'number') return putZoned(bytes, offset, length, page, value);
  const digits = value.toString();
  for (let i = 1; i <= length; i++) {
    bytes[offset + length - i] = page.zero + (i <= digits.length ? digits.charCodeAt(digits.length - i) & 15 : 0);
  }
}

function signOffset(offset: number, { sign, length }: NumberFormat): number {
  return sign === 'leading' || sign === 'leading-separate' ? offset : offset + length - 1;
}

function readZoned(bytes: Uint8Array, offset: number, format: NumberFormat, page: CodePage): Exact {
  const { signed, sign, digits } = format;
  if (!signed) return getDigits(bytes, offset, digits);
  const signByte = bytes[signOffset(offset, format)];
  if (sign === 'leading-separate' || sign === 'trailing-separate') {
    const value = getDigits(bytes, sign === 'leading-separate' ? offset + 1 : offset, digits);
    return signByte === page.minus ? subtract(0, value) : value;
  }
  const punched = page.signedDigits[signByte];
  const value =
    sign === 'leading'
      ? add(multiply(punched & 15, 10n ** BigInt(digits - 1)), getDigits(bytes, offset + 1, digits - 1))
      : add(multiply(getDigits(bytes, offset, digits - 1), 10), punched & 15);
  return punched & NEGATIVE ? subtract(0, value) : value;
}

function writeZoned(bytes: Uint8Array, offset: number, format: NumberFormat, page: CodePage, value: Exact): void {
  const { signed, sign, digits } = format;
  putDigits(bytes, signed && sign === 'leading-separate' ? offset + 1 : offset, digits, page, magnitude(value));
  if (!signed) return;
  if (sign?.endsWith('separate')) bytes[signOffset(offset, format)] = value < 0 ? page.minus : page.plus;
  else overpunch(bytes, signOffset(offset, format), page, value < 0);
}

/** The last 8 bytes hold 15 digits, and those before them at most 16. */
function readPacked(bytes: Uint8Array, offset: number, length: number): Exact {
  if (length <= 8) return getPacked(bytes, offset, length);
  const top = Math.max(0, length - 12);
  const high = add(multiply(getPairs(bytes, offset, top), 1e8), getPairs(bytes, offset + top, length - 8 - top));
  return add(multiply(high, 1e15), getPacked(bytes, offset + length - 8, 8));
}

function writePacked(bytes: Uint8Array, offset: number, length: number, value: Exact, sign: number): void {
  if (typeof value === 'number') return putMagnitude(bytes, offset, length, value, sign);
  const high = divide(value, 1e15);
  const top = Math.max(0, length - 12);
  putMagnitude(bytes, offset + length - 8, 8, cutToNumber(value, 1e15), sign);
  putPairs(bytes, offset + top, length - 8 - top, cutToNumber(high, 1e8));
  putPairs(bytes, offset, top, Number(divide(high, 1e8)));
}
