// Irrational values are from bc and Python's decimal module; the rest follow from the standard's definitions.
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { INTRINSICS, timestamp } from '../../runtime/cobol/intrinsics/index.ts';
import { Ratio } from '../../runtime/cobol/ratio.ts';

const PLACES = 30;

afterEach(() => vi.unstubAllEnvs());

/** Numbers go in as numbers and come out as decimal text, cut to 30 places. Text results are in quotes. */
function call(name: string, args: (number | string)[], more = {}) {
  const context = {
    page: codePage('037'),
    decimalComma: false,
    currency: '$',
    now: () => Date.UTC(2024, 5, 15),
    random: { seed: 0 },
    ...more,
  };
  const values = args.map((arg) => (typeof arg === 'string' ? context.page.encode(arg) : Ratio.fromFloat(arg)));
  const result = INTRINSICS[name].run(values, context);
  if (!(result instanceof Ratio)) return `"${context.page.decode(result)}"`;
  if (!result.isDefined) return 'undefined';
  const digits = String(result.atScale(PLACES)).replace(/\d+/, (all) => all.padStart(PLACES + 1, '0'));
  return `${digits.slice(0, -PLACES)}.${digits.slice(-PLACES)}`.replace(/\.?0*$/, '');
}

test.each([
  ['SQRT', [2], '1.414213562373095048801688724209'],
  ['SQRT', [0.0144], '0.12'],
  ['LOG', [0.001234], '-6.697494353498940980693144928037'],
  ['LOG', [1], '0'],
  ['LOG10', [2], '0.301029995663981195213738894724'],
  ['LOG10', [1000], '3'],
  ['EXP', [-2.5], '0.082084998623898795169528674467'],
  ['EXP', [1e9], 'undefined'],
  ['EXP10', [0.5], '3.162277660168379331998893544432'],
  ['EXP10', [-3], '0.001'],
  ['SIN', [1], '0.84147098480789650665250232163'],
  ['COS', [100], '0.86231887228768393410193851395'],
  ['COS', [0], '1'],
  ['TAN', [1.5], '14.101419947171719387646083651987'],
  ['ATAN', [-1000], '-1.569796327128229752564797882004'],
  ['ASIN', [0.3], '0.304692654015397507972002961227'],
  ['ACOS', [-1], '3.141592653589793238462643383279'],
  ['PI', [], '3.141592653589793238462643383279'],
  ['E', [], '2.718281828459045235360287471352'],
  ['FACTORIAL', [20], '2432902008176640000'],
  ['INTEGER', [-1.5], '-2'],
  ['INTEGER-PART', [-1.5], '-1'],
  ['FRACTION-PART', [-1.5], '-0.5'],
  ['ABS', [-1.5], '1.5'],
  ['SIGN', [-0.1], '-1'],
  ['MOD', [-11, 5], '4'],
  ['MOD', [11, -5], '-4'],
  ['REM', [-11.5, 5], '-1.5'],
  ['ANNUITY', [0, 4], '0.25'],
  ['ANNUITY', [0.5, 2], '0.9'],
  ['PRESENT-VALUE', [0.1, 110, 121], '200'],
  ['SUM', [1.25, 2, -0.5], '2.75'],
  ['MEAN', [1, 2, 4.5], '2.5'],
  ['MEDIAN', [9, 1, 4], '4'],
  ['MEDIAN', [9, 1, 4, 5], '4.5'],
  ['MIDRANGE', [9, -1, 4], '4'],
  ['RANGE', [9, -1, 4], '10'],
  ['VARIANCE', [2, 4, 4, 4, 5, 5, 7, 9], '4'],
  ['STANDARD-DEVIATION', [2, 4, 4, 4, 5, 5, 7, 9], '2'],
  ['MAX', ['9', 'AB', 'a'], '"9"'],
  ['MIN', [3, -2.5], '-2.5'],
  ['ORD-MAX', [1, 5, 5], '2'],
  ['ORD-MIN', ['B', 'A ', 'A'], '2'],
  ['INTEGER-OF-DATE', [16010101], '1'],
  ['INTEGER-OF-DATE', [99991231], '3067671'],
  ['INTEGER-OF-DAY', [1995046], '143951'],
  ['DATE-OF-INTEGER', [143951], '19950215'],
  ['DAY-OF-INTEGER', [143951], '1995046'],
  ['TEST-DATE-YYYYMMDD', [19000229], '3'],
  ['TEST-DAY-YYYYDDD', [2000366], '0'],
  ['DATE-TO-YYYYMMDD', [741231], '20741231'],
  ['DATE-TO-YYYYMMDD', [750101], '19750101'],
  ['DAY-TO-YYYYDDD', [10004, -15, 1994], '1910004'],
  ['YEAR-TO-YYYY', [4, 23, 1995], '2004'],
  ['UPPER-CASE', ['az é1'], '"AZ é1"'],
  ['LOWER-CASE', ['AZ'], '"az"'],
  ['REVERSE', ['ab '], '" ba"'],
  ['TRIM', [' a b '], '"a b"'],
  ['TRIM', [' a ', 1], '"a "'],
  ['TRIM', [' a ', 2], '" a"'],
  ['TRIM', ['  '], '""'],
  ['CONCATENATE', ['a ', 'b'], '"a b"'],
  ['ORD', ['A'], '194'],
  ['CHAR', [194], '"A"'],
  ['NUMVAL', [' - 12.50 '], '-12.5'],
  ['NUMVAL', ['.5 cr'], '-0.5'],
  ['NUMVAL', ['123456789012345678'], '123456789012345678'],
  ['NUMVAL-C', ['- $ 1,234.5'], '-1234.5'],
  ['NUMVAL-C', ['EUR 7 DB', 'EUR'], '-7'],
  ['NUMVAL-F', ['-1.5E-2'], '-0.015'],
  ['TEST-NUMVAL', ['1 2'], '3'],
  ['TEST-NUMVAL', ['+1-'], '3'],
  ['TEST-NUMVAL', ['  '], '3'],
  ['TEST-NUMVAL-C', ['$1,000.'], '0'],
])('%s of %j is %s', (name, args, expected) => {
  expect(call(name, args)).toBe(expected);
});

test.each([
  ['SQRT', -1],
  ['LOG', 0],
  ['ASIN', 1.1],
  ['FACTORIAL', -1],
  ['MOD', 1, 0],
  ['ANNUITY', 0.1, 0],
  ['INTEGER-OF-DATE', 20230229],
  ['DATE-OF-INTEGER', 3067672],
  ['NUMVAL', '12x'],
])('%s of a bad argument is zero', (name, ...args) => {
  expect(call(name, args)).toBe('0');
});

test("the program's decimal point, currency sign and collating sequence apply", () => {
  expect(call('NUMVAL-C', ['£1.234,5'], { decimalComma: true, currency: '£' })).toBe('1234.5');
  const collation = Uint8Array.from({ length: 256 }, (_, byte) => 255 - byte);
  const results = [call('ORD', ['A'], { collation }), call('CHAR', [63], { collation })];
  expect([...results, call('MAX', ['A', 'B'], { collation })]).toEqual(['63', '"A"', '"A"']);
});

test('every integer date comes back from both of its forms', () => {
  for (const day of fc.sample(fc.integer({ min: 1, max: 3_067_671 }), { seed: 5, numRuns: 200 })) {
    for (const form of ['DATE', 'DAY']) {
      expect(call(`INTEGER-OF-${form}`, [Number(call(`${form}-OF-INTEGER`, [day]))])).toBe(String(day));
    }
  }
});

test('RANDOM repeats for a seed, and spreads evenly', () => {
  const sequence = (seed: number) => {
    const random = { seed: 0 };
    return Array.from({ length: 1000 }, (_, index) => Number(call('RANDOM', index ? [] : [seed], { random })));
  };
  const numbers = sequence(0);
  expect(sequence(0)).toEqual(numbers);
  expect(sequence(1)).not.toEqual(numbers);
  const tenths = [...Array(10).keys()].map((tenth) => numbers.filter((each) => Math.floor(each * 10) === tenth).length);
  expect(tenths.reduce((sum, count) => sum + count)).toBe(1000);
  expect(Math.min(...tenths)).toBeGreaterThan(70);
});

test('a timestamp is local time with its offset', () => {
  vi.stubEnv('TZ', 'America/St_Johns');
  expect(timestamp(Date.UTC(2024, 0, 1, 2, 3, 4, 567))).toBe('2023123122330456-0330');
});
