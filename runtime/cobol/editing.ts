// Moves to and from edited items.
import { codePage } from './code-page.ts';
import type { CodePage } from './code-page.ts';
import type { Exact } from './number-format.ts';
import { add, magnitude, multiply, subtract } from './numbers/exact.ts';
import { putDigits } from './numbers/index.ts';
import type { Picture } from './picture.ts';

const enum Role {
  /** A 9. */
  Digit,
  /** A Z, an asterisk or a floating symbol: a digit unless it is a leading zero. */
  Suppressible,
  /** B, 0, / or a comma, which go with the leading zeros around them. */
  Insertion,
  Point,
  /** V, which ends suppression and takes no position. */
  AssumedPoint,
  /** The first of a floating string, which never holds a digit. */
  FloatStart,
  /** A fixed sign or currency sign. */
  Fixed,
}

const SHOWN_IF_POSITIVE: Readonly<Record<string, string>> = { B: ' ', '-': ' ', C: ' ', r: ' ', D: ' ', b: ' ' };
const SHOWN_IF_NEGATIVE: Readonly<Record<string, string>> = { B: ' ', '+': '-', r: 'R', b: 'B' };

/** A numeric-edited picture, worked out once for a code page. */
export class NumberEditor {
  private readonly roles: Uint8Array;
  /** What each symbol shows, where that is not a digit. */
  private readonly positive: Uint8Array;
  private readonly negative: Uint8Array;
  private readonly digits: Uint8Array;
  private readonly fill: number;
  private readonly floatStart: number;
  /** The whole item for a value of zero, if no digit then shows. */
  private readonly blank: Uint8Array | undefined;

  constructor(
    { symbols, marks, floating, digits, length }: Picture,
    private readonly page: CodePage,
    blankWhenZero = false,
  ) {
    const show = (table: Readonly<Record<string, string>>): Uint8Array =>
      page.encode(symbols.replace(/./g, (symbol) => table[symbol] ?? marks['$.,'.indexOf(symbol)] ?? symbol));
    this.floatStart = floating ? symbols.indexOf(floating) : -1;
    this.roles = Uint8Array.from(symbols, (symbol, i) =>
      i === this.floatStart ? Role.FloatStart : roleOf(symbol, floating),
    );
    this.positive = show(SHOWN_IF_POSITIVE);
    this.negative = show(SHOWN_IF_NEGATIVE);
    this.digits = new Uint8Array(digits);
    const stars = symbols.includes('*');
    this.fill = page.encode(stars ? '*' : ' ')[0];
    if (stars && !symbols.includes('9')) {
      this.blank = page.encode(symbols.replace('V', '').replace(/./g, (symbol) => (symbol === '.' ? marks[1] : '*')));
    } else if (blankWhenZero || !symbols.includes('9')) {
      this.blank = page.encode(' '.repeat(length));
    }
  }

  /** The scaled value must fit the picture's digits. */
  put(bytes: Uint8Array, offset: number, value: Exact): void {
    const { roles, digits, blank, fill, page } = this;
    if (value === 0 && blank) {
      for (let i = 0; i < blank.length; i++) bytes[offset + i] = blank[i];
      return;
    }
    const shown = value < 0 ? this.negative : this.positive;
    putDigits(digits, 0, digits.length, page, magnitude(value));
    let at = offset;
    let next = 0;
    let i = 0;
    let suppressing = false;
    for (; i < roles.length; i++) {
      const role = roles[i];
      if (role === Role.Fixed || (role === Role.Insertion && !suppressing)) {
        bytes[at++] = shown[i];
      } else if (role === Role.Insertion || role === Role.FloatStart) {
        bytes[at++] = fill;
        suppressing = true;
      } else if (role === Role.Suppressible && digits[next] === page.zero) {
        bytes[at++] = fill;
        suppressing = true;
        next++;
      } else break;
    }
    if (this.floatStart >= 0 && at > offset) bytes[at - 1] = shown[this.floatStart];
    for (; i < roles.length; i++) {
      if (roles[i] !== Role.AssumedPoint) bytes[at++] = roles[i] <= Role.Suppressible ? digits[next++] : shown[i];
    }
  }

  /** De-editing: the scaled value that the item shows. */
  get(bytes: Uint8Array, offset: number): Exact {
    const { roles, page } = this;
    let value: Exact = 0;
    let negative = false;
    for (let i = 0, at = offset; i < roles.length; i++) {
      if (roles[i] === Role.AssumedPoint) continue;
      const byte = bytes[at++];
      const digit = byte - page.zero;
      if (roles[i] <= Role.Suppressible) value = add(multiply(value, 10), digit >= 0 && digit <= 9 ? digit : 0);
      negative ||= byte === page.minus || (byte === this.negative[i] && byte !== this.positive[i]);
    }
    return negative ? subtract(0, value) : value;
  }
}

function roleOf(symbol: string, floating: string | undefined): Role {
  if (symbol === '9') return Role.Digit;
  if (symbol === 'Z' || symbol === '*' || symbol === floating) return Role.Suppressible;
  if ('B0/,'.includes(symbol)) return Role.Insertion;
  return symbol === '.' ? Role.Point : symbol === 'V' ? Role.AssumedPoint : Role.Fixed;
}

const ASCII_EDITORS = new WeakMap<Picture, NumberEditor>();

/** A scaled value as text, through a numeric-edited picture. */
export function editNumber(scaled: Exact, picture: Picture): string {
  const page = codePage('ascii');
  const bytes = new Uint8Array(picture.length);
  const editor = ASCII_EDITORS.get(picture) ?? new NumberEditor(picture, page);
  ASCII_EDITORS.set(picture, editor);
  editor.put(bytes, 0, scaled);
  return page.decode(bytes);
}

/** MOVE to an alphanumeric-edited item, whose picture is spelt out in `symbols`. */
export function editText(
  from: Uint8Array,
  fromOffset: number,
  fromLength: number,
  to: Uint8Array,
  toOffset: number,
  symbols: string,
  page: CodePage,
): void {
  let taken = 0;
  for (let i = 0; i < symbols.length; i++) {
    const symbol = symbols[i];
    if (symbol === '0' || symbol === '/') to[toOffset + i] = page.byteOf(symbol) ?? page.space;
    else to[toOffset + i] = symbol !== 'B' && taken < fromLength ? from[fromOffset + taken++] : page.space;
  }
}
