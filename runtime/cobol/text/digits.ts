// Numbers as characters, and characters as numbers.
import type { CodePage } from '../code-page.ts';
import type { Exact, NumberFormat } from '../number-format.ts';
import { magnitude } from '../numbers/exact.ts';
import { getDigits, putDigits } from '../numbers/index.ts';
import { MAX_DIGITS } from '../picture.ts';
import { Ratio } from '../ratio.ts';

/** An integer as an alphanumeric MOVE or comparison sees it: its digits, with no sign. */
export function digitsOf(value: Exact, length: number, page: CodePage): Uint8Array {
  const digits = new Uint8Array(length);
  putDigits(digits, 0, length, page, magnitude(value));
  return digits;
}

/** Characters as a MOVE to a numeric item sees them: an unsigned integer, of which the low digits count. */
export function integerIn(bytes: Uint8Array, offset: number, length: number): Exact {
  const used = Math.min(length, MAX_DIGITS);
  return getDigits(bytes, offset + length - used, used);
}

/** What DISPLAY shows: every digit of the picture, a sign if it has one, and a real decimal point. */
export function showNumber(value: Exact, format: NumberFormat, point: string): string {
  const { digits, scale, signed, sign } = format;
  const figures = String(magnitude(value)).padStart(Math.max(digits, scale), '0') + '0'.repeat(Math.max(0, -scale));
  const shown = scale > 0 ? figures.slice(0, -scale) + point + figures.slice(-scale) : figures;
  const mark = signed ? (value < 0 ? '-' : '+') : '';
  return sign === 'trailing-separate' ? shown + mark : mark + shown;
}

/** What a mainframe's DISPLAY shows of a binary or packed item: digits, the last overpunched if it is negative. */
export function showPunched(value: Exact, digits: number): string {
  const figures = String(magnitude(value)).padStart(digits, '0');
  return value < 0 ? figures.slice(0, -1) + '}JKLMNOPQR'[Number(figures.at(-1))] : figures;
}

/** The decimal places shown of a value that has no picture. */
const PLACES_SHOWN = 18;

/** What DISPLAY shows of a function or a floating-point item: no more digits than it needs. */
export function showRatio(value: Ratio, point: string): string {
  const scaled = value.atScale(PLACES_SHOWN, true);
  const figures = String(magnitude(scaled)).padStart(PLACES_SHOWN + 1, '0');
  const fraction = figures.slice(-PLACES_SHOWN).replace(/0+$/, '');
  return (scaled < 0 ? '-' : '') + figures.slice(0, -PLACES_SHOWN) + (fraction && point + fraction);
}

/** A number as someone types it for ACCEPT: digits, with perhaps a sign and a point. Anything else is passed over. */
export function typedNumber(text: string, point: string): Ratio {
  const [whole, fraction = ''] = text.split(point).map((part) => part.replace(/\D/g, ''));
  return Ratio.of(BigInt(whole + fraction) * (text.includes('-') ? -1n : 1n), fraction.length);
}
