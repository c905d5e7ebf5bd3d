// Operands as characters.
import { bytesOfText } from '../analysis/characters.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind } from '../diagnostics/procedure.ts';
import type { Expression, Figurative, NumberLiteral } from '../syntax/ast/operands.ts';
import { addressOf } from './addresses.ts';
import { quote } from './code.ts';
import type { Context } from './context.ts';
import { textFunction } from './functions.ts';
import { isNumeric, valueOf } from './numbers.ts';
import { readItem } from './numeric-items.ts';
import { describe, termOf } from './terms.ts';
import type { Place, Stored, Term } from './terms.ts';
import { asRatio, magnitude, widened } from './values.ts';
import type { Fixed } from './values.ts';

export interface Constant {
  kind: 'constant';
  bytes: Uint8Array;
  /** A figurative constant, which fills whatever it is moved to or compared with. */
  repeats: boolean;
}

export type Text = Stored | Constant | { kind: 'computed'; code: string };

/** An item's bytes as they are stored, or a literal's characters. */
export function textOf(cx: Context, operand: Expression | Term): Text {
  const term = termOf(cx, operand);
  const { page } = cx.program.characters;
  switch (term.kind) {
    case 'place':
      return addressOf(cx, term);
    case 'characters':
      return term.text;
    case 'text':
      return { kind: 'constant', bytes: bytesOfText(term, page), repeats: false };
    case 'number':
      return { kind: 'constant', bytes: page.encode(digitsOfLiteral(term)), repeats: false };
    case 'figurative':
      return { kind: 'constant', bytes: patternOf(cx, term), repeats: true };
    default: {
      if (term.kind === 'function' && !isNumeric(cx, term)) return { kind: 'computed', code: textFunction(cx, term) };
      const shown = cx.call('showRatio', asRatio(cx, valueOf(cx, term)), pointOf(cx));
      return { kind: 'computed', code: `PAGE.encode(${shown})` };
    }
  }
}

/** As `textOf`, but a numeric item gives its digits with no sign, as in a MOVE to an alphanumeric item. */
export function charactersOf(cx: Context, operand: Expression | Term): Text {
  const term = termOf(cx, operand);
  const digits = term.kind === 'place' ? digitsIn(cx, term) : undefined;
  return digits
    ? { kind: 'computed', code: cx.call('digitsOf', digits.value.code, digits.length, 'PAGE') }
    : textOf(cx, term);
}

/** For a numeric item whose bytes are not just its digits, or need not be in storage. */
export function digitsIn(cx: Context, place: Place): { value: Fixed; length: number } | undefined {
  const { format, exposed } = place.item;
  if (!format || place.slice || (exposed && isPlainDigits(place))) return undefined;
  const value = readItem(cx, place);
  if (value.kind !== 'fixed')
    return reject(wrongKind(describe(place), 'usable as characters, being floating point'), place.at);
  const zeros = Math.max(0, -format.scale);
  return { value: magnitude(cx, widened(cx, value, value.scale + zeros)), length: format.digits + zeros };
}

export function isPlainDigits({ item: { format } }: Place): boolean {
  return format?.usage === 'zoned' && !format.signed && format.scale >= 0;
}

export function digitsOfLiteral({ value, digits }: NumberLiteral): string {
  return String(value < 0n ? -value : value).padStart(digits, '0');
}

function patternOf(cx: Context, { of, at }: Figurative): Uint8Array {
  if (typeof of === 'string') return Uint8Array.of(cx.program.characters.figuratives[of]);
  const text = textOf(cx, of);
  return text.kind === 'constant' ? text.bytes : reject(wrongKind('What follows ALL', 'a literal'), at);
}

export function pointOf(cx: Context): string {
  return quote(cx.program.characters.decimalComma ? ',' : '.');
}

export function sizeOf(text: Text): number | undefined {
  return text.kind === 'constant' ? text.bytes.length : text.kind === 'stored' ? text.size : undefined;
}

/** The three arguments by which the runtime takes an area. */
export function areaOf(cx: Context, text: Text): string {
  if (text.kind === 'stored') return `${text.bytes}, ${text.offset}, ${text.length}`;
  return text.kind === 'constant'
    ? `${cx.module.bytes(text.bytes)}, 0, ${text.bytes.length}`
    : `...${cx.call('whole', text.code)}`;
}

export function spanOf(cx: Context, text: Text): string {
  const span = cx.call('span', areaOf(cx, text));
  return text.kind === 'constant' ? cx.module.constant(`${cx.module.bytes(text.bytes)}_SPAN`, span) : span;
}

/** A Uint8Array of just these bytes. */
export function viewOf(cx: Context, text: Text): string {
  if (text.kind === 'stored') return cx.call('view', areaOf(cx, text));
  return text.kind === 'constant' ? cx.module.bytes(text.bytes) : text.code;
}

/** A JavaScript string. */
export function stringOf(cx: Context, text: Text): string {
  if (text.kind === 'constant') return quote(cx.program.characters.page.decode(text.bytes));
  return `PAGE.decode(${text.kind === 'stored' ? areaOf(cx, text) : text.code})`;
}

/** The code of a single byte, if that is what it is. */
export function byteOf(cx: Context, text: Text): string | undefined {
  if (sizeOf(text) !== 1) return undefined;
  return text.kind === 'stored' ? `${text.bytes}[${text.offset}]` : cx.module.byte((text as Constant).bytes[0]);
}
