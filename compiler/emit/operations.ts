// The five operators, on any kind of value.
import type { ArithmeticOperator } from '../syntax/ast/operands.ts';
import type { Context } from './context.ts';
import { asRatio, constant, mayNotExist, product, sum } from './values.ts';
import type { Fixed, General, Quotient, Value } from './values.ts';

const RATIO_METHODS = { '+': 'plus', '-': 'minus', '*': 'times', '/': 'over', '**': 'power' } as const;

/** Putting quotients over one divisor repeats their code. Past this length, a Ratio is shorter and no slower. */
const LONGEST_DIVISOR_CODE = 200;
/** Higher powers are not written out as products. */
const HIGHEST_WRITTEN_POWER = 4n;

export function operate(cx: Context, left: Value, operator: ArithmeticOperator, right: Value): Value {
  const general = (): General => ({
    kind: 'ratio',
    code: `${asRatio(cx, left)}.${RATIO_METHODS[operator]}(${asRatio(cx, right)})`,
  });
  if (left.kind === 'ratio' || right.kind === 'ratio') return general();
  if (operator === '**') return smallPower(cx, left, right) ?? general();
  if (left.kind === 'fixed' && right.kind === 'fixed' && operator !== '/') {
    return operator === '*' ? product(cx, left, right) : sum(cx, left, operator, right);
  }
  const [a, b] = [asQuotient(left), asQuotient(right)];
  // Turning a quotient over would hide a zero in its divisor.
  if ((operator === '/' && mayNotExist(b)) || a.bottom.code.length + b.bottom.code.length > LONGEST_DIVISOR_CODE)
    return general();
  if (operator === '/')
    return { kind: 'quotient', top: product(cx, a.top, b.bottom), bottom: product(cx, a.bottom, b.top) };
  const top =
    operator === '*'
      ? product(cx, a.top, b.top)
      : sum(cx, product(cx, a.top, b.bottom), operator, product(cx, b.top, a.bottom));
  return { kind: 'quotient', top, bottom: product(cx, a.bottom, b.bottom) };
}

function asQuotient(value: Fixed | Quotient): Quotient {
  return value.kind === 'fixed' ? { kind: 'quotient', top: value, bottom: constant(1) } : value;
}

function smallPower(cx: Context, base: Value, exponent: Value): Fixed | undefined {
  const times = exponent.kind === 'fixed' && exponent.scale === 0 ? (exponent.constant ?? 0n) : 0n;
  if (base.kind !== 'fixed' || times < 1n || times > HIGHEST_WRITTEN_POWER || base.code.length > LONGEST_DIVISOR_CODE)
    return undefined;
  return Array.from({ length: Number(times) }, () => base).reduce((power, factor) => product(cx, power, factor));
}
