// Arithmetic at compile time: each value is TypeScript code, with the scale and the greatest size that it can have.
// Where that size is below 2^53 the code is plain JavaScript arithmetic, and beyond it the runtime's `Exact`.
import type { Context } from './context.ts';

/** Just under 2^53, as sizes are themselves reckoned in floating point. */
const NARROW = 9e15;

/** A scaled integer. */
export interface Fixed {
  kind: 'fixed';
  code: string;
  scale: number;
  /** The greatest magnitude of the scaled integer. */
  bound: number;
  /** It can be negative. */
  signed: boolean;
  /** How loosely the code binds: 0 needs no parentheses, 1 is a product and 2 a sum. */
  looseness: 0 | 1 | 2;
  constant?: bigint;
}

/** A division that is put off until the scale of the result is known, so that nothing is lost on the way. */
export interface Quotient {
  kind: 'quotient';
  top: Fixed;
  bottom: Fixed;
}

/** Code for the runtime's `Ratio`: exact, and slow. */
export interface General {
  kind: 'ratio';
  code: string;
}

export type Value = Fixed | Quotient | General;

export function fixed(
  code: string,
  bound: number,
  scale = 0,
  signed = false,
  looseness: Fixed['looseness'] = 0,
): Fixed {
  return { kind: 'fixed', code, scale, bound, signed, looseness, constant: undefined };
}

export function constant(value: bigint | number, scale = 0): Fixed {
  const exact = BigInt(value);
  const bound = Math.abs(Number(value));
  const figures = String(exact);
  const short = /^10{4,}$/.test(figures) ? `1e${figures.length - 1}` : figures;
  const code = bound > Number.MAX_SAFE_INTEGER ? `${figures}n` : short;
  return { kind: 'fixed', code, scale, bound, signed: exact < 0n, looseness: exact < 0n ? 2 : 0, constant: exact };
}

/** Its code is typed `Exact`, not `number`. */
export function isWide({ bound }: Fixed): boolean {
  return bound > NARROW;
}

export function powerOfTen(power: number): Fixed {
  return constant(10n ** BigInt(power));
}

/** The code, in parentheses if it binds more loosely than this. */
export function tight({ code, looseness }: Fixed, allowed = 0): string {
  return looseness > allowed ? `(${code})` : code;
}

/** A result of the runtime's `Exact` arithmetic, which becomes a number if its size allows. */
export function fromExact(code: string, bound: number, scale: number, signed: boolean): Fixed {
  return fixed(bound > NARROW ? code : `Number(${code})`, bound, scale, signed);
}

export function sum(cx: Context, left: Fixed, operator: '+' | '-', right: Fixed): Fixed {
  const scale = Math.max(left.scale, right.scale);
  const [a, b] = [widened(cx, left, scale), widened(cx, right, scale)];
  if (a.constant !== undefined && b.constant !== undefined) {
    return constant(operator === '+' ? a.constant + b.constant : a.constant - b.constant, scale);
  }
  const bound = a.bound + b.bound;
  const signed = a.signed || b.signed || operator === '-';
  if (bound > NARROW)
    return fixed(cx.call(operator === '+' ? 'add' : 'subtract', a.code, b.code), bound, scale, signed);
  return fixed(`${a.code} ${operator} ${tight(b, 1)}`, bound, scale, signed, 2);
}

export function product(cx: Context, a: Fixed, b: Fixed): Fixed {
  const scale = a.scale + b.scale;
  if (a.constant !== undefined && b.constant !== undefined) return constant(a.constant * b.constant, scale);
  if (a.constant === 1n || b.constant === 1n) return { ...(a.constant === 1n ? b : a), scale };
  const bound = Math.max(1, a.bound) * Math.max(1, b.bound);
  const signed = a.signed || b.signed;
  if (bound > NARROW) return fixed(cx.call('multiply', a.code, b.code), bound, scale, signed);
  return fixed(`${tight(a, 1)} * ${tight(b)}`, bound, scale, signed, 1);
}

/** With more decimal places. */
export function widened(cx: Context, value: Fixed, scale: number): Fixed {
  return scale === value.scale ? value : { ...product(cx, value, powerOfTen(scale - value.scale)), scale };
}

/** Cut or rounded to a number of decimal places. A divisor must be known not to be zero. */
export function atScale(cx: Context, value: Value, scale: number, rounded = false): Fixed {
  if (value.kind === 'ratio')
    return fixed(`${value.code}.atScale(${scale}${rounded ? ', true' : ''})`, Infinity, scale, true);
  if (value.kind === 'fixed' && value.scale <= scale) return widened(cx, value, scale);
  const { top, bottom } = value.kind === 'fixed' ? { top: value, bottom: constant(1) } : value;
  const shift = scale - top.scale + bottom.scale;
  const dividend = product(cx, top, powerOfTen(Math.max(0, shift)));
  const divisor = product(cx, bottom, powerOfTen(Math.max(0, -shift)));
  return { ...wholeQuotient(cx, dividend, divisor, rounded), scale };
}

function wholeQuotient(cx: Context, dividend: Fixed, divisor: Fixed, rounded: boolean): Fixed {
  if (divisor.constant === 1n) return dividend;
  if (dividend.constant !== undefined && divisor.constant && !rounded)
    return constant(dividend.constant / divisor.constant);
  const largest = divisor.constant ? dividend.bound / divisor.bound : dividend.bound;
  const bound = rounded ? Math.ceil(largest) : Math.floor(largest);
  const signed = dividend.signed || divisor.signed;
  if (isWide(dividend) || isWide(divisor)) {
    return fromExact(cx.call(rounded ? 'divideRounded' : 'divide', dividend.code, divisor.code), bound, 0, signed);
  }
  const code = rounded
    ? cx.call('roundedQuotient', dividend.code, divisor.code)
    : `Math.trunc(${tight(dividend, 1)} / ${tight(divisor)})`;
  return fixed(code, bound, 0, signed);
}

export function magnitude(cx: Context, value: Fixed): Fixed {
  if (value.constant !== undefined) return constant(value.signed ? -value.constant : value.constant, value.scale);
  if (!value.signed) return value;
  return fixed(isWide(value) ? cx.call('magnitude', value.code) : `Math.abs(${value.code})`, value.bound, value.scale);
}

export function asRatio(cx: Context, value: Value): string {
  if (value.kind === 'ratio') return value.code;
  if (value.kind === 'quotient') return `${asRatio(cx, value.top)}.over(${asRatio(cx, value.bottom)})`;
  return `${cx.module.use('Ratio')}.of(${value.code}${value.scale ? `, ${value.scale}` : ''})`;
}

/** Whether a divisor in it may be zero. */
export function mayNotExist(value: Value): boolean {
  return value.kind === 'ratio' || (value.kind === 'quotient' && !value.bottom.constant);
}

/** The whole part, where nothing can be done about a zero divisor: it counts as zero. */
export function wholePart(cx: Context, value: Value): Fixed {
  return atScale(cx, mayNotExist(value) ? { kind: 'ratio', code: asRatio(cx, value) } : value, 0);
}

/** Code of type `number`, for a subscript, a length or a count. */
export function asCount(cx: Context, value: Value): Fixed {
  const whole = wholePart(cx, value);
  return isWide(whole) ? fixed(`Number(${whole.code})`, NARROW, 0, whole.signed) : whole;
}

/** Works it out now, so that it can be used twice, or after what it was made from has changed. */
export function held<T extends Value>(cx: Context, name: string, value: T): T {
  if (value.kind === 'quotient')
    return { ...value, top: held(cx, 'dividend', value.top), bottom: held(cx, 'divisor', value.bottom) };
  if ((value.kind === 'fixed' && value.constant !== undefined) || /^\w+$/.test(value.code)) return value;
  return { ...value, code: cx.constant(name, value.code), looseness: 0 };
}
