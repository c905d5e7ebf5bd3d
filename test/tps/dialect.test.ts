import fc from 'fast-check';
import { expect, test } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { getWord, putWord } from '../../runtime/cobol/numbers/word.ts';
import { compileCobol, program, runCobol } from '../support/cobol.ts';

const shown = (data, procedure) =>
  runCobol(program({ data, procedure }), { dialect: 'tps' }).output.trimEnd().split('\n');

test('a word is its characters: the examples of the 1900 character codes', () => {
  const data = '01 R. 02 N PIC S9(6) COMP SYNC RIGHT. 01 D PIC -(7)9.';
  const writes = [0, 9, 12, 64, -1].map((value) => `MOVE ${value} TO N DISPLAY R`);
  const reads = ['000a', '000£', '00~1', '____'].map((text) => `MOVE "${text}" TO R MOVE N TO D DISPLAY D`);
  expect(shown(data, [...writes, ...reads].join(' ')).map((line) => line.trim())).toEqual([
    ...['0000', '0009', '000<', '0010', '____'],
    ...['33', '20', '1', '-1'],
  ]);
});

test('SYNCHRONIZED items take whole words on word boundaries, and others as few characters as hold a sign', () => {
  const records = [
    ['02 PIC 9 COMP SYNC RIGHT.', 4],
    ['02 PIC 9(7) COMP SYNC RIGHT.', 8],
    ['02 PIC S9(13) COMP SYNC RIGHT.', 8],
    ['02 PIC 9(14) COMP SYNC RIGHT.', 12],
    ['02 PIC X. 02 PIC 9(6) COMP SYNC RIGHT. 02 PIC X.', 9],
    ['02 PIC 9 COMP.', 1],
    ['02 PIC 9(7) COMP.', 5],
    ['02 PIC 1(24).', 4],
  ];
  const data = records.map(([items], index) => `01 R${index}. ${items}`).join('\n');
  const procedure = records.map((_, index) => `MOVE LENGTH OF R${index} TO N DISPLAY N`).join('\n');
  expect(shown(`${data} 01 N PIC 99.`, procedure).map(Number)).toEqual(records.map(([, length]) => length));
});

test('characters fill their word from the end that SYNCHRONIZED names, and a pound sign floats', () => {
  const data =
    '01 R. 02 PIC XX SYNC RIGHT VALUE "AB". 02 PIC X SYNC LEFT VALUE "C". 02 PIC X VALUE "D". 01 E PIC £££9.99.';
  expect(shown(data, 'DISPLAY R MOVE 12.5 TO E DISPLAY E DISPLAY LOW-VALUE HIGH-VALUE')).toEqual([
    '  ABC   D',
    ' £12.50',
    '0_',
  ]);
});

test('a picture of bits that is not a whole word is diagnosed', () => {
  const { diagnostics } = compileCobol(program({ data: '01 B PIC 1(6).', procedure: 'STOP RUN' }), { dialect: 'tps' });
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('S1(23) or 1(24)') }]);
});

test("a number of any length is kept as two's complement", () => {
  const page = codePage('ascii');
  const roundTrip = fc.property(
    fc.integer({ min: 1, max: 12 }),
    fc.bigInt(-(2n ** 71n), 2n ** 71n),
    fc.boolean(),
    (length, big, signed) => {
      const value = big >> BigInt(72 - 6 * length);
      const bytes = new Uint8Array(length);
      putWord(bytes, 0, length, page, Number.isSafeInteger(Number(value)) ? Number(value) : value);
      expect(BigInt(getWord(bytes, 0, length, signed, page))).toBe(
        (signed ? BigInt.asIntN : BigInt.asUintN)(6 * length, value),
      );
    },
  );
  fc.assert(roundTrip, { seed: 1900, numRuns: 300 });
});
