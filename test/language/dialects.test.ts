import { expect, test } from 'vitest';
import { bytesOf, failureOf, shown } from './support.ts';

test.each([
  ['ansi85', '066'],
  ['tcam', '000'],
])('(2 / 3) * 100 in %s is %s', (dialect, result) => {
  expect(shown('01 X PIC 999.', 'COMPUTE X = (2 / 3) * 100 DISPLAY X', { dialect })).toEqual([result]);
});

test.each([
  ['ansi85', '005'],
  ['tds', '005'],
  ['ccp', '005'],
  ['tip', '105'],
  ['tps', '105'],
  ['tcam', '105'],
])('98 + 7 into PIC 99 COMP in %s is %s', (dialect, result) => {
  const data = '01 X PIC 99 COMP VALUE 98. 01 N PIC 999.';
  expect(shown(data, 'ADD 7 TO X MOVE X TO N DISPLAY N', { dialect })).toEqual([result]);
});

test.each([
  ['tip', 'PIC S9(3) COMP VALUE 12', '00 0C'],
  ['tip', "PIC XX VALUE ='27'", '27 40'],
  ['tds', 'PIC S9(3) COMP VALUE 12', '01 2C'],
  ['tds', 'COMP-1 VALUE -2', 'FF FE'],
  ['tds', 'COMP-2 VALUE 258', '00 00 01 02'],
  ['ccp', 'PIC 9(3) COMP VALUE 12', 'F0 F1 F2'],
  ['ccp', 'PIC 9(5) COMP-4 VALUE 258', '00 01 02'],
  ['ccp', 'PIC 99', '40 40'],
  ['ccp', 'PIC X VALUE QUOTE', '7D'],
])('in %s, %s is %s', (dialect, clauses, bytes) => {
  expect(bytesOf(`01 R. 05 X ${clauses}.`, '', { dialect })).toBe(bytes);
});

test('an ICL word is four characters in base 64, and digits come before letters and spaces', () => {
  const data = '01 R. 05 A PIC S9(6) COMP SYNC RIGHT VALUE 97. 05 B PIC S1(23) SYNC RIGHT VALUE -1.';
  const procedure = 'DISPLAY R IF "9" < SPACE AND LOW-VALUE = "0" DISPLAY "ICL"';
  expect(shown(data, procedure, { dialect: 'tps' })).toEqual(['001A____', 'ICL']);
});

test('a zero divisor leaves the receiver alone in ansi85, and ends a mainframe program', () => {
  const [data, procedure] = ['01 X PIC 9 VALUE 7. 01 Z PIC 9 VALUE 0.', 'DIVIDE Z INTO X DISPLAY X'];
  expect(shown(data, procedure)).toEqual(['7']);
  expect(failureOf(data, procedure, { dialect: 'tcam' })?.code).toBe('zero-divide');
});

test("a System/3 subscript may leave its table, but not the program's storage", () => {
  const data = '01 I PIC 999 VALUE 3. 01 R. 05 T PIC X OCCURS 2. 05 PIC X VALUE "Z".';
  expect(shown(data, 'DISPLAY T (I)', { dialect: 'ccp' })).toEqual(['Z']);
  expect(failureOf(data, 'MOVE 999 TO I DISPLAY T (I)', { dialect: 'ccp' })?.code).toBe('subscript');
});

test.each(['ansi85', 'tip'])(
  'in %s a space in a number counts as zero, and a letter as its low half byte',
  (dialect) => {
    const data = '01 X PIC XXX VALUE " A2". 01 N REDEFINES X PIC 999. 01 M PIC 999.';
    expect(shown(data, 'COMPUTE M = N + 0 DISPLAY M', { dialect })).toEqual(['012']);
  },
);

test('a mainframe displays a negative number overpunched', () => {
  expect(shown('01 P PIC S9V99 COMP-3 VALUE -1.21.', 'DISPLAY P', { dialect: 'tcam' })).toEqual(['12J']);
});
