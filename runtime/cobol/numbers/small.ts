// Arithmetic on scaled integers that the pictures prove to be below 2^53, where a double's sums, products and
// truncated quotients are all exact.
import { Fault } from '../fault.ts';
import type { Exact } from '../number-format.ts';

/** `===`, but without TypeScript's concluding that an item keeps the value across a PERFORM. */
export function equal(a: number, b: number): boolean {
  return a === b;
}

/** Keeps the low digits. `limit` is a power of ten. */
export function cut(value: number, limit: number): number {
  return value < limit && value > -limit ? value : value - Math.trunc(value / limit) * limit;
}

/** Rounds half away from zero. */
export function roundedQuotient(dividend: number, divisor: number): number {
  const quotient = Math.trunc(dividend / divisor);
  if (2 * Math.abs(dividend - quotient * divisor) < Math.abs(divisor)) return quotient;
  return dividend < 0 === divisor < 0 ? quotient + 1 : quotient - 1;
}

/** FUNCTION MOD: the result has the divisor's sign, and is zero if the divisor is. */
export function mod(dividend: number, divisor: number): number {
  return divisor === 0 ? 0 : dividend - Math.floor(dividend / divisor) * divisor;
}

export function within(value: Exact, least: Exact, greatest: Exact): boolean {
  // Comparing a number with a BigInt is slow, and a limit is one only beyond all numbers.
  if (typeof value === 'number' && typeof greatest === 'bigint') return typeof least === 'bigint' || value >= least;
  return value >= least && value <= greatest;
}

export function zeroDivide(): never {
  throw new Fault('zero-divide', 'Division by zero, with no ON SIZE ERROR phrase');
}
