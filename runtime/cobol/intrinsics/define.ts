// The shapes that most functions have, so that each definition says only what it computes.
import { Ratio } from '../ratio.ts';
import type { FunctionContext, Intrinsic } from './intrinsic.ts';

export const ZERO = Ratio.of(0);
export const ONE = Ratio.of(1);

/** Says how many arguments a function takes, where that is not exactly its parameters. */
type Arity = Pick<Intrinsic, 'required' | 'repeats'>;

/** `compute` returns nothing for an argument outside its domain, and the result is then zero. */
export function ofNumbers(
  count: number,
  result: 'number' | 'integer',
  compute: (args: readonly Ratio[], context: FunctionContext) => Ratio | undefined,
  arity: Arity = {},
): Intrinsic {
  return {
    parameters: Array<'number'>(count).fill('number'),
    result,
    ...arity,
    run(args, context) {
      const numbers = args as readonly Ratio[];
      return numbers.every((number) => number.isDefined) ? (compute(numbers, context) ?? ZERO) : Ratio.UNDEFINED;
    },
  };
}

/** Fractions are dropped from the arguments. */
export function ofIntegers(
  count: number,
  compute: (args: number[], context: FunctionContext) => number | undefined,
  arity: Arity = {},
): Intrinsic {
  return ofNumbers(count, 'integer', (args, context) => Ratio.of(compute(args.map(toInteger), context) ?? 0), arity);
}

export function toInteger(number: Ratio): number {
  return number.isDefined ? Number(number.numerator / number.denominator) : 0;
}

export function fraction(numerator: bigint, denominator: bigint): Ratio {
  return Ratio.of(numerator).over(Ratio.of(denominator));
}
