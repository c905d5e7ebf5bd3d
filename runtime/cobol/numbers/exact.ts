// Arithmetic on scaled integers that the pictures allow to pass 2^53. Most values never do, so each operation tries
// JavaScript numbers first.
import type { Exact } from '../number-format.ts';
import { cut, roundedQuotient } from './small.ts';

const SAFE = Number.MAX_SAFE_INTEGER;
const SAFE_BIG = BigInt(SAFE);
const LEAST_SAFE_BIG = -SAFE_BIG;
const POWERS_OF_TEN = Array.from({ length: 64 }, (_, power) => 10n ** BigInt(power));

/** `BigInt()` and `Number()` call into the engine; going through memory takes half the time. */
const CROSSING = new BigInt64Array(1);
const HALVES = new Int32Array(CROSSING.buffer);
const [LOW, HIGH] = new Int32Array(BigInt64Array.of(1n).buffer)[0] === 1 ? [0, 1] : [1, 0];

export function normal(value: bigint): Exact {
  return value <= SAFE_BIG && value >= LEAST_SAFE_BIG ? small(value) : value;
}

/** The value must be a safe integer. */
function small(value: bigint): number {
  CROSSING[0] = value;
  return HALVES[HIGH] * 2 ** 32 + (HALVES[LOW] >>> 0);
}

function big(value: Exact): bigint {
  if (typeof value === 'bigint') return value;
  HALVES[HIGH] = Math.floor(value / 2 ** 32);
  HALVES[LOW] = value;
  return CROSSING[0];
}

export function add(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a + b) <= SAFE) return a + b;
  return normal(big(a) + big(b));
}

export function subtract(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number' && Math.abs(a - b) <= SAFE) return a - b;
  return normal(big(a) - big(b));
}

export function multiply(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') return Math.abs(a * b) <= SAFE ? a * b : big(a) * big(b);
  return isZero(a) || isZero(b) ? 0 : big(a) * big(b);
}

/** Cuts towards zero. The divisor must not be zero. */
export function divide(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') return Math.trunc(a / b);
  return normal(big(a) / big(b));
}

/** Rounds half away from zero. The divisor must not be zero. */
export function divideRounded(a: Exact, b: Exact): Exact {
  if (typeof a === 'number' && typeof b === 'number') return roundedQuotient(a, b);
  const dividend = big(a);
  const divisor = big(b);
  const half = divisor / 2n;
  return normal((dividend < 0n === divisor < 0n ? dividend + half : dividend - half) / divisor);
}

/** FUNCTION MOD: the result has the divisor's sign, and is zero if the divisor is. */
export function modulo(a: Exact, b: Exact): Exact {
  if (b === 0) return 0;
  const rest = subtract(a, multiply(divide(a, b), b));
  return rest !== 0 && rest < 0 !== b < 0 ? add(rest, b) : rest;
}

export function magnitude(value: Exact): Exact {
  return isNegative(value) ? -value : value;
}

function isZero(value: Exact): boolean {
  return typeof value === 'number' && value === 0;
}

/** Comparing a BigInt with a number is slow. */
export function isNegative(value: Exact): boolean {
  return typeof value === 'number' ? value < 0 : value < 0n;
}

export function equalExact(a: Exact, b: Exact): boolean {
  return a === b;
}

/** Keeps the low digits. `limit` is a power of ten up to 10^15. */
export function cutToNumber(value: Exact, limit: number): number {
  return typeof value === 'number' ? cut(value, limit) : small(value % big(limit));
}

/** Keeps the low digits, of which there are more than 15. */
export function cutToDigits(value: Exact, digits: number): Exact {
  if (typeof value === 'number') return value;
  const limit = POWERS_OF_TEN[digits];
  return value < limit && value > -limit ? value : normal(value % limit);
}

/** Keeps the low bits, as a binary item does. */
export function wrap(value: Exact, bits: number, signed: boolean): Exact {
  if (typeof value === 'number' && Math.abs(value) < 2 ** (bits - 1) && (signed || value >= 0)) return value;
  return normal(signed ? BigInt.asIntN(bits, big(value)) : BigInt.asUintN(bits, big(value)));
}
