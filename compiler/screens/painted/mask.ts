// A mask is what is painted between a field's brackets. It says what the field takes, and what data lies behind it.
import { BadPicture, parsePicture } from '../../../runtime/cobol/picture.ts';
import type { FieldDefinition } from '../../../runtime/screen/definition.ts';
import type { ItemLayout } from '../../compilation.ts';

export type Shape = Pick<FieldDefinition, 'length' | 'dataLength' | 'number' | 'accepts' | 'upperCase'>;

/** Throws BadPicture. */
export function readMask(mask: string): Shape {
  const text = { length: mask.length, dataLength: mask.length };
  if (/^X+$/.test(mask)) return text;
  if (/^U+$/.test(mask)) return { ...text, upperCase: true };
  if (/^A+$/.test(mask)) return { ...text, accepts: 'alphabetic' };
  if (/[XUAE]/.test(mask)) throw new BadPicture('it mixes kinds of character');
  const { digits, scale, signed } = parsePicture(mask);
  return { length: mask.length, dataLength: digits, accepts: 'numeric', number: { mask, digits, scale, signed } };
}

/** The PICTURE of a field's data. */
export function pictureOf({ number, dataLength }: Shape): string {
  if (!number) return run('X', dataLength);
  const { digits, scale, signed } = number;
  return (signed ? 'S' : '') + run('9', digits - scale) + (scale > 0 ? `V${run('9', scale)}` : '');
}

/** A mask that agrees with an item. Whole unsigned numbers keep their zeros, as most of them are keys and codes. */
export function maskFor({ category, format, length }: ItemLayout): string {
  if (category !== 'numeric' || !format) return (category === 'alphabetic' ? 'A' : 'X').repeat(length);
  const { digits, signed } = format;
  const scale = Math.min(digits, Math.max(0, format.scale));
  if (!signed && scale === 0) return '9'.repeat(digits);
  const whole = digits > scale ? `${'Z'.repeat(digits - scale - 1)}9`.replace(/\B(?=(.{3})+$)/g, ',') : '';
  return (signed ? '-' : '') + whole + (scale > 0 ? `.${'9'.repeat(scale)}` : '');
}

function run(symbol: string, count: number): string {
  return count > 1 ? `${symbol}(${count})` : symbol.repeat(count);
}
