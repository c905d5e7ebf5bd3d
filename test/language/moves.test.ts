import { expect, test } from 'vitest';
import { shown } from './support.ts';

test.each([
  ['ZZ,ZZ9.99', '1234.5', ' 1,234.50'],
  ['ZZ,ZZ9.99', '0.05', '     0.05'],
  ['ZZZ.ZZ', '0', '      '],
  ['ZZZ.ZZ', '0.01', '   .01'],
  ['***.**', '0', '***.**'],
  ['$**,**9.99CR', '-12', '$****12.00CR'],
  ['$$,$$9.99DB', '123', '  $123.00  '],
  ['$$$.$$', '0.07', '  $.07'],
  ['+++9', '-5', '  -5'],
  ['---9', '5', '   5'],
  ['999+', '-7', '007-'],
  ['-ZZ9', '-1000', '   0'],
  ['99/99B0', '1234', '12/34 0'],
  ['ZZ9PP', '12345', '123'],
  ['999 BLANK WHEN ZERO', '0', '   '],
  ['XBX/X0', '"ABCD"', 'A B/C0'],
  ['X(4) JUSTIFIED', '"AB"', '  AB'],
  ['X(5)', 'ALL "AB"', 'ABABA'],
  ['X(4)', '-012', '012 '],
  ['9(3)V9', '"12"', '012.0'],
])('PIC %s given %s shows "%s"', (picture, value, text) => {
  expect(shown(`01 X PIC ${picture}.`, `MOVE ${value} TO X DISPLAY X`)).toEqual([text]);
});

test('an edited item can be moved back to a number', () => {
  const data = '01 E PIC $$,$$9.99CR. 01 N PIC S9(5)V99.';
  expect(shown(data, 'MOVE -1234.56 TO E MOVE E TO N DISPLAY N')).toEqual(['-01234.56']);
});

test('DECIMAL-POINT IS COMMA and CURRENCY SIGN change literals and pictures', () => {
  const configuration = 'CONFIGURATION SECTION. SPECIAL-NAMES. CURRENCY SIGN IS "F" DECIMAL-POINT IS COMMA.';
  expect(shown('01 E PIC FF.FF9,99.', 'MOVE 1234,5 TO E DISPLAY E', { configuration })).toEqual(['F1.234,50']);
});

test('a signed number loses its sign in an alphanumeric item, but keeps it in a group', () => {
  const data = '01 N PIC S99 VALUE -12. 01 X PIC XX. 01 G. 05 PIC XX.';
  expect(shown(data, 'MOVE N TO X G DISPLAY X " " G')).toEqual(['12 1K']);
});

test('characters that are not digits survive moves until a class test finds them', () => {
  const data = '01 X PIC XXX VALUE "1A3". 01 A PIC 999. 01 B PIC 999.';
  expect(shown(data, 'MOVE X TO A MOVE A TO B IF B NOT NUMERIC DISPLAY "BAD"')).toEqual(['BAD']);
});

test('the source is found once, and each target just before it is moved to', () => {
  const data = '01 I PIC 9 VALUE 1. 01 R VALUE "300". 05 T PIC 9 OCCURS 3.';
  expect(shown(data, 'MOVE T (I) TO I T (I) DISPLAY R')).toEqual(['303']);
});

test.each([
  ['12', '012.0'],
  ['1.5', '001.5'],
  ['1234', '123.4'],
  ['', '000.0'],
])('ACCEPT reads "%s" into a number as %s', (line, text) => {
  expect(shown('01 N PIC 999V9.', 'ACCEPT N DISPLAY N', { input: [line] })).toEqual([text]);
});

test('ACCEPT and the IBM registers give the date and time', () => {
  const forms = ['DATE', 'DATE YYYYMMDD', 'DAY', 'DAY YYYYDDD', 'DAY-OF-WEEK', 'TIME'];
  const procedure = `${forms.map((form) => `ACCEPT X FROM ${form} DISPLAY X`).join('\n')} DISPLAY CURRENT-DATE TIME-OF-DAY`;
  const lines = shown('01 X PIC X(8).', procedure, { now: new Date(1984, 2, 4, 5, 6, 7, 890) });
  expect(lines.map((line) => line.trim())).toEqual([
    '840304',
    '19840304',
    '84064',
    '1984064',
    '7',
    '05060789',
    '03/04/84050607',
  ]);
});
