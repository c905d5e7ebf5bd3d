import { Ratio } from '../ratio.ts';
import { fraction, ofNumbers } from './define.ts';
import type { FunctionContext, FunctionValue, Intrinsic } from './intrinsic.ts';
import { squareRoot } from './series.ts';

const GREATEST = 1;
const LEAST = -1;

export const STATISTICS: Record<string, Intrinsic> = {
  MAX: extreme(GREATEST),
  MIN: extreme(LEAST),
  'ORD-MAX': placeOfExtreme(GREATEST),
  'ORD-MIN': placeOfExtreme(LEAST),
  SUM: ofSeries(sum),
  MEAN: ofSeries(mean),
  MEDIAN: ofSeries((values) => mean(sorted(values).slice((values.length - 1) >> 1, (values.length >> 1) + 1))),
  MIDRANGE: ofSeries((values) => mean(bounds(values))),
  RANGE: ofSeries((values) => bounds(values).reduce((least, greatest) => greatest.minus(least))),
  VARIANCE: ofSeries(variance),
  'STANDARD-DEVIATION': ofSeries((values) => squareRoot(variance(values))),
};

function ofSeries(compute: (values: readonly Ratio[]) => Ratio): Intrinsic {
  return ofNumbers(1, 'number', compute, { repeats: true });
}

function extreme(direction: number): Intrinsic {
  return {
    parameters: ['any'],
    repeats: true,
    result: 'as-arguments',
    run: (args, context) => args[indexOfExtreme(args, direction, context)],
  };
}

function placeOfExtreme(direction: number): Intrinsic {
  return {
    parameters: ['any'],
    repeats: true,
    result: 'integer',
    run: (args, context) => Ratio.of(indexOfExtreme(args, direction, context) + 1),
  };
}

/** The leftmost of equals. */
function indexOfExtreme(values: readonly FunctionValue[], direction: number, context: FunctionContext): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) {
    if (compare(values[index], values[best], context) * direction > 0) best = index;
  }
  return best;
}

function compare(left: FunctionValue, right: FunctionValue, { page, collation }: FunctionContext): number {
  if (left instanceof Ratio) return left.compare(right as Ratio);
  const other = right as Uint8Array;
  const rank = (byte = page.space): number => (collation ? collation[byte] : byte);
  for (let i = 0; i < Math.max(left.length, other.length); i++) {
    const difference = rank(left[i]) - rank(other[i]);
    if (difference !== 0) return difference;
  }
  return 0;
}

function sorted(values: readonly Ratio[]): Ratio[] {
  return values.toSorted((left, right) => left.compare(right));
}

function bounds(values: readonly Ratio[]): Ratio[] {
  const ordered = sorted(values);
  return [ordered[0], ordered[ordered.length - 1]];
}

function sum(values: readonly Ratio[]): Ratio {
  return values.reduce(add);
}

/** Keeps the larger of two decimal scales, where `plus` would multiply them at every term of a long series. */
function add(total: Ratio, term: Ratio): Ratio {
  if (total.denominator === term.denominator || total.denominator % term.denominator !== 0n) return total.plus(term);
  return fraction(total.numerator + term.numerator * (total.denominator / term.denominator), total.denominator);
}

function mean(values: readonly Ratio[]): Ratio {
  return sum(values).over(Ratio.of(values.length));
}

function variance(values: readonly Ratio[]): Ratio {
  const average = mean(values);
  return mean(values.map((value) => value.times(value))).minus(average.times(average));
}
