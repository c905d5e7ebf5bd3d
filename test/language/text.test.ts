import { expect, test } from 'vitest';
import { shown } from './support.ts';

test('STRING stops at delimiters and at the end of its target', () => {
  const procedure = `
    STRING "AB CD" DELIMITED BY SPACE "-XYZ" DELIMITED BY SIZE INTO X WITH POINTER P
      ON OVERFLOW DISPLAY "OVERFLOW" END-STRING DISPLAY X P`;
  expect(shown('01 X PIC X(6) VALUE ALL "*". 01 P PIC 9 VALUE 2.', procedure)).toEqual(['OVERFLOW', '*AB-XY7']);
});

test('UNSTRING gives pieces, delimiters, counts and a tally', () => {
  const data = `01 X PIC X(12) VALUE "AB,,12   C,D".
    01 R. 05 A PIC XXX. 05 D PIC X. 05 C PIC 9. 05 B PIC X. 05 N PIC 999. 05 E PIC XX JUST. 05 T PIC 9.`;
  const procedure = `
    UNSTRING X DELIMITED BY "," OR ALL SPACE INTO A DELIMITER D COUNT C B N E TALLYING T
      ON OVERFLOW DISPLAY "MORE" END-UNSTRING DISPLAY R`;
  expect(shown(data, procedure)).toEqual(['MORE', 'AB ,2 012 C4']);
});

test.each([
  ['INSPECT X TALLYING TALLY FOR ALL "A" LEADING "B"', 'AABACA.A 5'],
  ['INSPECT X TALLYING TALLY FOR CHARACTERS BEFORE "." AFTER "B"', 'AABACA.A 3'],
  ['INSPECT X REPLACING LEADING "A" BY "0" FIRST "A" BY "1" ALL "CA" BY ZERO', '00B100.A 0'],
  ['INSPECT X REPLACING ALL "A" BY "B" ALL "B" BY "C"', 'BBCBCB.B 0'],
  ['INSPECT X CONVERTING "ABA" TO "xyz" BEFORE "."', 'xxyxCx.A 0'],
  ['EXAMINE X TALLYING UNTIL FIRST "C" REPLACING BY "*"', '****CA.A 4'],
  ['EXAMINE X TALLYING LEADING "A"', 'AABACA.A 2'],
  ['EXAMINE X REPLACING FIRST "B" BY 0', 'AA0ACA.A 0'],
  ['TRANSFORM X CHARACTERS FROM "AB" TO SPACE', '    C .  0'],
])('%s', (statement, result) => {
  const procedure = `${statement} MOVE TALLY TO N DISPLAY X " " N`;
  expect(shown('01 X PIC X(8) VALUE "AABACA.A". 01 N PIC 9.', procedure)).toEqual([result]);
});

test('a signed number is inspected without its sign, and keeps it', () => {
  expect(shown('01 N PIC S999 VALUE -101.', 'INSPECT N REPLACING ALL "1" BY "7" DISPLAY N')).toEqual(['-707']);
});

test('EXHIBIT CHANGED NAMED shows what has changed since it last ran', () => {
  const procedure = 'PERFORM 2 TIMES ADD 1 TO A EXHIBIT CHANGED NAMED A B END-PERFORM';
  expect(shown('01 A PIC 9. 01 B PIC X VALUE "X".', procedure)).toEqual(['A = 1 B = X', 'A = 2']);
});

test('text that means something to TypeScript stays text', () => {
  const text = "*/ '; throw 1; `${x}` \\ \u00a7";
  const data = `01 CONSTRUCTOR PIC 9. 01 WS PIC 9. 01 MATH PIC X VALUE "/". 01 1ST PIC 9. 01 PAGE-X PIC X.`;
  const procedure = `UNIT. ADD 1 TO CONSTRUCTOR WS 1ST IF MATH NOT = "*" DISPLAY "${text}" CONSTRUCTOR WS 1ST.`;
  expect(shown(data, procedure)).toEqual([`${text}111`]);
});
