// Irrational results, summed in fixed point. They are worked to 60 places and rounded to 45, so that a result that is
// rational after all, such as LOG10(1000), comes out exactly.
import { Ratio } from '../ratio.ts';
import { fraction, ONE } from './define.ts';

const WORKING_PLACES = 60;
const RESULT_PLACES = 45;
const UNIT = 10n ** BigInt(WORKING_PLACES);

/** A power of ten beyond this is outside every picture and every floating-point item. */
const MAX_EXPONENT = 1000n;

const LN_2 = 2n * oddSeries(UNIT / 3n, 1n);
const LN_10 = 3n * LN_2 + 2n * oddSeries(UNIT / 9n, 1n);
// Machin's formula.
const HALF_PI = 8n * oddSeries(UNIT / 5n, -1n) - 2n * oddSeries(UNIT / 239n, -1n);

export function pi(): Ratio {
  return result(2n * HALF_PI);
}

/** Exact where the root is rational. */
export function squareRoot({ numerator, denominator }: Ratio): Ratio {
  return fraction(integerRoot(numerator * denominator * UNIT * UNIT), denominator * UNIT);
}

export function naturalLog(x: Ratio): Ratio {
  return result(logarithm(x));
}

export function commonLog(x: Ratio): Ratio {
  return result((logarithm(x) * UNIT) / LN_10);
}

export function exponential(x: Ratio): Ratio {
  const power = fixed(x);
  return scaledExponential(power / LN_10, power % LN_10);
}

export function powerOfTen(x: Ratio): Ratio {
  const power = fixed(x);
  return scaledExponential(power / UNIT, ((power % UNIT) * LN_10) / UNIT);
}

export function sine(x: Ratio): Ratio {
  return result(sineOf(fixed(x)));
}

export function cosine(x: Ratio): Ratio {
  return result(sineOf(fixed(x) + HALF_PI));
}

export function tangent(x: Ratio): Ratio {
  const adjacent = sineOf(fixed(x) + HALF_PI);
  return adjacent === 0n ? Ratio.UNDEFINED : result((sineOf(fixed(x)) * UNIT) / adjacent);
}

export function arcTangent(x: Ratio): Ratio {
  return result(arcTangentOf(fixed(x)));
}

export function arcSine(x: Ratio): Ratio {
  return result(arcSineOf(x));
}

export function arcCosine(x: Ratio): Ratio {
  return result(HALF_PI - arcSineOf(x));
}

function fixed({ numerator, denominator }: Ratio): bigint {
  return (numerator * UNIT) / denominator;
}

function result(value: bigint): Ratio {
  return Ratio.of(Ratio.of(value, WORKING_PLACES).atScale(RESULT_PLACES, true), RESULT_PLACES);
}

/** x + x³/3 + x⁵/5 ...: the inverse hyperbolic tangent, or with alternating signs the arc tangent. */
function oddSeries(x: bigint, sign: 1n | -1n): bigint {
  const square = (sign * x * x) / UNIT;
  let sum = 0n;
  for (let power = x, n = 1n; power !== 0n; power = (power * square) / UNIT, n += 2n) sum += power / n;
  return sum;
}

/** Newton's method, from above. */
function integerRoot(square: bigint): bigint {
  if (square === 0n) return 0n;
  let root = 1n << BigInt((bitLength(square) + 1) >> 1);
  for (let next; (next = (root + square / root) >> 1n) < root;) root = next;
  return root;
}

function bitLength(value: bigint): number {
  return value.toString(2).length;
}

function logarithm({ numerator, denominator }: Ratio): bigint {
  const doublings = BigInt(bitLength(numerator) - bitLength(denominator));
  const [above, below] =
    doublings < 0n ? [numerator << -doublings, denominator] : [numerator, denominator << doublings];
  return doublings * LN_2 + 2n * oddSeries(((above - below) * UNIT) / (above + below), 1n);
}

/** Ten to the power of `tens`, times e to the power of `rest`. */
function scaledExponential(tens: bigint, rest: bigint): Ratio {
  if (tens > MAX_EXPONENT) return Ratio.UNDEFINED;
  if (tens < -MAX_EXPONENT) return Ratio.of(0);
  let sum = 0n;
  for (let term = UNIT, n = 1n; term !== 0n; term = (term * rest) / (UNIT * n++)) sum += term;
  return result(sum).times(Ratio.of(1, -Number(tens)));
}

function sineOf(angle: bigint): bigint {
  const x = angle % (4n * HALF_PI);
  const square = (x * x) / UNIT;
  let sum = 0n;
  for (let term = x, n = 2n; term !== 0n; term = (-term * square) / (UNIT * n * (n + 1n)), n += 2n) sum += term;
  return sum;
}

/** Halves the angle until the series is quick. */
function arcTangentOf(x: bigint): bigint {
  if (x * x * 16n < UNIT * UNIT) return oddSeries(x, -1n);
  return 2n * arcTangentOf((x * UNIT) / (UNIT + integerRoot(UNIT * UNIT + x * x)));
}

function arcSineOf(x: Ratio): bigint {
  return 2n * arcTangentOf(fixed(x.over(ONE.plus(squareRoot(ONE.minus(x.times(x)))))));
}
