import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePicture } from '../../runtime/cobol/picture.ts';
import { NumberField } from '../../runtime/screen/number-field.ts';

const MASKS = [
  '9999',
  'S99V9',
  'ZZZZ',
  '-ZZZ,ZZZ,ZZ9.99',
  '---,--9.99',
  '$$$,$$9.99CR',
  '$**,**9.99DB',
  '99/99/99',
  '999B999',
  'Z9V99',
  '+9.999',
  'ZZ900',
  `${'Z'.repeat(17)}9-`,
];

test('a number that the operator leaves alone comes back unchanged, through any mask and style', () => {
  const styles = fc.record({ currency: fc.constantFrom('$', '£', '€'), decimalComma: fc.boolean() });
  const unchanged = fc.property(fc.constantFrom(...MASKS), styles, fc.bigInt(), (mask, style, any) => {
    const { digits, scale, signed } = parsePicture(mask);
    const big = (signed || any >= 0n ? any : -any) % 10n ** BigInt(digits);
    const value = Number.isSafeInteger(Number(big)) ? Number(big) : big;
    const field = new NumberField({ mask, digits, scale, signed }, style);
    expect(field.read(field.edit(value))).toBe(value);
  });
  fc.assert(unchanged, { seed: 30, numRuns: 1000 });
});

test.each([
  ['-Z,ZZ9.99', -550, '    -5.50'],
  ['-Z,ZZ9.99', -123456, '-1,234.56'],
  ['-Z,ZZ9.99', -12345, '  -123.45'],
  ['+ZZ9', 7, '  +7'],
  ['-999', -7, '-007'],
])('a leading sign floats through the Zs of %s', (mask, value, shown) => {
  const field = new NumberField({ ...parsePicture(mask), mask }, { currency: '$', decimalComma: false });
  expect(field.edit(value)).toBe(shown);
});
