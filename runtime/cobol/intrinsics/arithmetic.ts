import { Ratio } from '../ratio.ts';
import { ofNumbers, ONE, toInteger, ZERO } from './define.ts';
import type { FunctionContext, Intrinsic } from './intrinsic.ts';
import * as series from './series.ts';

/** The factorial of anything larger fits neither a picture nor a floating-point item. */
const MAX_FACTORIAL = 170;
const RANDOM_PLACES = 9;

export const ARITHMETIC: Record<string, Intrinsic> = {
  ABS: ofOne((x) => (x.sign < 0 ? x.negated() : x)),
  SIGN: ofNumbers(1, 'integer', ([x]) => Ratio.of(x.sign)),
  INTEGER: ofNumbers(1, 'integer', ([x]) => floor(x)),
  'INTEGER-PART': ofNumbers(1, 'integer', ([x]) => wholePart(x)),
  'FRACTION-PART': ofOne((x) => x.minus(wholePart(x))),
  MOD: ofNumbers(2, 'integer', ([x, y]) => (y.sign === 0 ? undefined : x.minus(y.times(floor(x.over(y)))))),
  REM: ofNumbers(2, 'number', ([x, y]) => (y.sign === 0 ? undefined : x.minus(y.times(wholePart(x.over(y)))))),
  // Not declared an integer, since compiled code takes those to exist, and this one may be a size error.
  FACTORIAL: ofOne((x) => factorial(toInteger(x))),
  SQRT: ofOne((x) => (x.sign < 0 ? undefined : series.squareRoot(x))),
  LOG: ofOne((x) => (x.sign > 0 ? series.naturalLog(x) : undefined)),
  LOG10: ofOne((x) => (x.sign > 0 ? series.commonLog(x) : undefined)),
  EXP: ofOne(series.exponential),
  EXP10: ofOne(series.powerOfTen),
  SIN: ofOne(series.sine),
  COS: ofOne(series.cosine),
  TAN: ofOne(series.tangent),
  ASIN: ofOne((x) => (x.times(x).compare(ONE) > 0 ? undefined : series.arcSine(x))),
  ACOS: ofOne((x) => (x.times(x).compare(ONE) > 0 ? undefined : series.arcCosine(x))),
  ATAN: ofOne(series.arcTangent),
  PI: ofNumbers(0, 'number', series.pi),
  E: ofNumbers(0, 'number', () => series.exponential(ONE)),
  ANNUITY: ofNumbers(2, 'number', ([rate, periods]) => annuity(rate, wholePart(periods))),
  'PRESENT-VALUE': ofNumbers(2, 'number', ([rate, ...amounts]) => presentValue(rate, amounts), { repeats: true }),
  RANDOM: ofNumbers(1, 'number', random, { required: 0 }),
};

function ofOne(compute: (x: Ratio) => Ratio | undefined): Intrinsic {
  return ofNumbers(1, 'number', ([x]) => compute(x));
}

function wholePart({ numerator, denominator }: Ratio): Ratio {
  return Ratio.of(numerator / denominator);
}

function floor({ numerator, denominator }: Ratio): Ratio {
  return Ratio.of(numerator / denominator - (numerator % denominator < 0n ? 1n : 0n));
}

function factorial(count: number): Ratio | undefined {
  if (count < 0) return undefined;
  if (count > MAX_FACTORIAL) return Ratio.UNDEFINED;
  let product = 1n;
  for (let factor = 2n; factor <= count; factor++) product *= factor;
  return Ratio.of(product);
}

function annuity(rate: Ratio, periods: Ratio): Ratio | undefined {
  if (rate.sign < 0 || periods.sign <= 0) return undefined;
  return rate.sign === 0 ? ONE.over(periods) : rate.over(ONE.minus(ONE.plus(rate).power(periods.negated())));
}

function presentValue(rate: Ratio, amounts: readonly Ratio[]): Ratio | undefined {
  const growth = ONE.plus(rate);
  return growth.sign > 0 ? amounts.reduceRight((later, amount) => later.plus(amount).over(growth), ZERO) : undefined;
}

/** A Weyl sequence through MurmurHash3's finalizer: every seed has the full period, and near seeds look unrelated. */
function random([seed]: readonly Ratio[], { random: state }: FunctionContext): Ratio {
  if (seed) state.seed = Number(BigInt.asUintN(32, seed.numerator / seed.denominator));
  let bits = (state.seed = (state.seed + 0x9e3779b9) >>> 0);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  bits = (bits ^ (bits >>> 16)) >>> 0;
  return Ratio.of(Math.floor((bits / 2 ** 32) * 10 ** RANDOM_PLACES), RANDOM_PLACES);
}
