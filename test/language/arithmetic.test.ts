import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shown } from './support.ts';

test('ROUNDED goes half away from zero, exactly', () => {
  const procedure = 'COMPUTE X ROUNDED = 2.01 * 0.5 DISPLAY X COMPUTE X ROUNDED = -2.01 * 0.5 DISPLAY X';
  expect(shown('01 X PIC S9V99.', procedure)).toEqual(['+1.01', '-1.01']);
});

test('a size error leaves only the item that overflowed unchanged', () => {
  const data = '01 A PIC 99 VALUE 98. 01 B PIC 999 VALUE 98.';
  const procedure = 'ADD 7 TO A B ON SIZE ERROR DISPLAY "SIZE" NOT ON SIZE ERROR DISPLAY "OK" END-ADD DISPLAY A " " B';
  expect(shown(data, procedure)).toEqual(['SIZE', '98 105']);
});

test('a zero divisor is a size error, however deep in the expression', () => {
  const data = '01 X PIC 99 VALUE 7. 01 Z PIC 9 VALUE 0.';
  const expressions = ['1 / Z', '1 / (2 / Z)', '0 * (1 / Z) + 1', 'Z ** 0', '1 / 0'];
  const procedure = expressions.map((each) => `COMPUTE X = ${each} ON SIZE ERROR DISPLAY X END-COMPUTE`).join('\n');
  expect(shown(data, procedure)).toEqual(expressions.map(() => '07'));
});

test('the remainder comes from the quotient as cut, not as rounded', () => {
  const procedure = 'DIVIDE 3 INTO -20 GIVING Q ROUNDED REMAINDER R DISPLAY Q " " R';
  expect(shown('01 Q PIC S9V9. 01 R PIC S9V99.', procedure)).toEqual(['-6.7 -0.20']);
});

test('a receiver that is also an operand is read before anything is stored', () => {
  expect(shown('01 A PIC 99 VALUE 5. 01 B PIC 99 VALUE 1.', 'ADD A TO A B DISPLAY A " " B')).toEqual(['10 06']);
});

test('P scales a value without storing its digits', () => {
  const data = '01 A PIC 99PPP. 01 B PIC PPP99. 01 C PIC 9(5)V9(5).';
  expect(shown(data, 'MOVE 12345 TO A MOVE .000678 TO B ADD A B GIVING C DISPLAY C')).toEqual(['12000.00067']);
});

test('powers are exact where they can be', () => {
  const procedure = ['1.1 ** 10', '2 ** -2', '1000 ** (1 / 3)', '- 2 ** 2', '2 ** 3 ** 2']
    .map((each) => `COMPUTE X = ${each} DISPLAY X`)
    .join('\n');
  expect(shown('01 X PIC 99V9(10).', procedure).map(Number)).toEqual([2.5937424601, 0.25, 10, 4, 64]);
});

test('floating-point items keep the decimals that they were given', () => {
  const data = '01 F COMP-1 VALUE 1.1. 01 D COMP-2 VALUE 2.5E2. 01 X PIC 999V99.';
  expect(shown(data, 'ADD F D GIVING X DISPLAY X " " F')).toEqual(['251.10 1.1']);
});

test('CORRESPONDING pairs numeric items by their names within the groups', () => {
  const data = `
    01 A. 05 N PIC 9 VALUE 1. 05 G. 10 M PIC 9 VALUE 2. 05 T PIC X VALUE "3". 05 ONLY-A PIC 9 VALUE 4.
    01 B. 05 G. 10 M PIC 9 VALUE 5. 05 N PIC 9 VALUE 6. 05 T PIC 9 VALUE 1.`;
  expect(shown(data, 'ADD CORR A TO B DISPLAY B MOVE CORR A TO B DISPLAY B')).toEqual(['771', '213']);
});

describe('against BigInt, across 2^53', () => {
  const operand = fc
    .record({ digits: fc.integer({ min: 1, max: 18 }), usage: fc.constantFrom('DISPLAY', 'COMP-3', 'COMP') })
    .chain(({ digits, usage }) => {
      const limit = 10n ** BigInt(digits) - 1n;
      const nearBoundary = fc.bigInt(2n ** 53n - 3n, 2n ** 53n + 3n).map((value) => value % (limit + 1n));
      return fc.record({
        digits: fc.constant(digits),
        usage: fc.constant(usage),
        scale: fc.integer({ min: 0, max: digits }),
        value: fc.oneof(fc.bigInt(-limit, limit), nearBoundary, fc.bigInt(-9n, 9n)),
        inTable: fc.boolean(),
      });
    });
  const operator = fc.constantFrom('+', '-', '*', '/');
  const calculation = fc.tuple(operand, operator, operand, operator, operand, operand, fc.boolean());

  const decimal = ({ value, scale }) => {
    const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
    return (value < 0n ? '-' : '') + (scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits);
  };
  const entry = (name, item) => {
    const picture = `S${'9'.repeat(item.digits - item.scale)}V${'9'.repeat(item.scale)}`;
    return `01 ${name}-G. 05 ${name} PIC ${picture} ${item.usage} ${item.inTable ? 'OCCURS 1' : ''} VALUE ${decimal(item)}.`;
  };
  const fraction = ({ value, scale }) => [value, 10n ** BigInt(scale)];
  const apply = ([a, b], sign, [c, d]) =>
    ({ '+': [a * d + c * b, b * d], '-': [a * d - c * b, b * d], '*': [a * c, b * d], '/': [a * d, b * c] })[sign];

  /** What the receiver holds afterwards, with and without ON SIZE ERROR. */
  function expected([a, first, b, second, c, receiver, rounded]) {
    const [top, bottom] = apply(apply(fraction(a), first, fraction(b)), second, fraction(c));
    if (bottom === 0n) return [receiver.value, receiver.value];
    const tenths = (top * 10n ** BigInt(receiver.scale + 1)) / bottom;
    const result = (rounded ? tenths + (tenths < 0n ? -5n : 5n) : tenths) / 10n;
    const kept = result % 10n ** BigInt(receiver.digits);
    return [kept === result ? result : receiver.value, kept];
  }

  test.each([1, 2, 3])('seed %i', (seed) => {
    const cases = fc.sample(calculation, { seed, numRuns: 250 });
    const data = cases.flatMap(([a, , b, , c, receiver], i) =>
      Object.entries({ A: a, B: b, C: c, X: receiver, Y: receiver }).map(([name, item]) => entry(name + i, item)),
    );
    const procedure = cases.map(([a, first, b, second, c, receiver, rounded], i) => {
      const name = (letter, item) => `${letter}${i}${item.inTable ? ' (1)' : ''}`;
      const rest = `${rounded ? 'ROUNDED' : ''} = (${name('A', a)} ${first} ${name('B', b)}) ${second} ${name('C', c)}`;
      const [x, y] = [name('X', receiver), name('Y', receiver)];
      return `COMPUTE ${x} ${rest} ON SIZE ERROR CONTINUE END-COMPUTE\nCOMPUTE ${y} ${rest}\nDISPLAY ${x} " " ${y}.`;
    });
    const results = shown(data.join('\n'), procedure.join('\n'));
    expect(results.map((line) => line.replaceAll('.', '').split(' ').map(BigInt))).toEqual(cases.map(expected));
  });
});
