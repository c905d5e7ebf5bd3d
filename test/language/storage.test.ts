import { expect, test } from 'vitest';
import { bytesOf, failureOf, shown } from './support.ts';

test.each([
  ['S9(4) COMP-3 VALUE -1234', '01 23 4D'],
  ['9(3) PACKED-DECIMAL VALUE 12', '01 2F'],
  ['S9(17) COMP-3 VALUE 12345678901234567', '12 34 56 78 90 12 34 56 7C'],
  ['S9(4) COMP VALUE -2', 'FF FE'],
  ['9(9) BINARY VALUE 258', '00 00 01 02'],
  ['S9(18) COMP VALUE -9007199254740993', 'FF DF FF FF FF FF FF FF'],
  ['S9(4) COMP-5 VALUE 258', '02 01'],
  ['S99 VALUE -12', '31 4B'],
  ['S99 SIGN LEADING VALUE 12', '41 32'],
  ['S99 SIGN TRAILING SEPARATE VALUE -12', '31 32 2D'],
  ['X(3) VALUE X"7B"', '7B 20 20'],
])('PIC %s is stored as %s', (clauses, bytes) => {
  expect(bytesOf(`01 R. 05 PIC ${clauses}.`)).toBe(bytes);
});

test('zoned digits and signs follow the code page', () => {
  expect(bytesOf('01 R. 05 PIC S99 VALUE -12. 05 PIC XX VALUE "A".', '', { charset: '037' })).toBe('F1 D2 C1 40');
});

test.each([
  ['037', '#@$'],
  ['277', 'ÆØÅ'],
])('bytes 7B 7C 5B in code page %s are %s', (charset, text) => {
  expect(shown('01 X PIC XXX VALUE X"7B7C5B".', 'DISPLAY X', { charset })).toEqual([text]);
});

test.each(['12}', '12p'])('%s in ASCII data is -120', (digits) => {
  expect(shown(`01 X PIC XXX VALUE "${digits}". 01 N REDEFINES X PIC S999.`, 'DISPLAY N')).toEqual(['-120']);
});

test('SYNCHRONIZED adds slack bytes before an item and at the end of an element', () => {
  const data = '01 R. 05 A PIC X. 05 T OCCURS 2. 10 B PIC X. 10 C PIC S9(9) COMP SYNC. 10 D PIC X.';
  expect(shown(data, 'DISPLAY LENGTH OF T " " LENGTH OF R')).toEqual(['8 17']);
});

test('a number is seen through its group, a redefinition and a level 66', () => {
  const data = `
    01 G. 05 A PIC 99.
    01 B PIC 99. 01 B-TEXT REDEFINES B PIC XX.
    01 H. 05 C PIC 99. 05 D PIC 99. 66 BOTH RENAMES C THRU D.`;
  const procedure =
    'ADD 12 TO A B C D DISPLAY G B-TEXT BOTH MOVE "3456" TO G B-TEXT BOTH ADD A B C D GIVING A DISPLAY A';
  expect(shown(data, procedure)).toEqual(['12121212', '58']);
});

test('a table with DEPENDING ON shortens its group, and moves what follows it', () => {
  const data = '01 N PIC 9 VALUE 2. 01 R. 05 T PIC X OCCURS 0 TO 5 DEPENDING ON N. 05 TAIL PIC X.';
  expect(shown(data, 'MOVE "ABCDEF" TO R DISPLAY R " " TAIL MOVE 1 TO N DISPLAY R')).toEqual(['ABC C', 'AB']);
});

test('a group that holds its own count receives at its full length', () => {
  const data = '01 R. 05 N PIC 9 VALUE 1. 05 T PIC X OCCURS 1 TO 5 DEPENDING ON N.';
  expect(shown(data, 'MOVE "4ABCDE" TO R DISPLAY R')).toEqual(['4ABCD']);
});

test('VALUE fills every occurrence', () => {
  const data = '01 R. 05 T OCCURS 2. 10 A PIC X VALUE "A" OCCURS 2. 10 N PIC 9 VALUE 7.';
  expect(shown(data, 'DISPLAY R')).toEqual(['AA7AA7']);
});

test('INITIALIZE leaves FILLER and redefinitions alone, in tables too', () => {
  const data = '01 R. 05 T OCCURS 2. 10 A PIC X. 10 FILLER PIC X. 10 N PIC 9. 10 Z REDEFINES N PIC X. 05 E PIC Z9.';
  const procedure = 'MOVE "abcdefgh" TO R INITIALIZE R DISPLAY R INITIALIZE R REPLACING NUMERIC BY 7 DISPLAY R';
  expect(shown(data, procedure)).toEqual([' b0 e0 0', ' b7 e7 0']);
});

test.each([
  ['MOVE "A" TO T (I)', 'The subscript 4 of T is not between 1 and 3'],
  ['MOVE "A" TO R (I:1)', 'R (4:1) is not within its 3 characters'],
  ['MOVE "A" TO R (2:I)', 'R (2:4) is not within its 3 characters'],
  ['MOVE "A" TO L', 'L has no storage: no argument or SET gave it an address'],
])('%s ends the program at its line', (statement, reason) => {
  const data = 'WORKING-STORAGE SECTION. 01 I PIC 9 VALUE 4. 01 R. 05 T PIC X OCCURS 3. LINKAGE SECTION. 01 L PIC X.';
  expect(failureOf(data, statement)).toMatchObject({ reason, frames: [{ file: 'main.cbl', line: 6 }] });
});

test('a pointer reaches the item whose address it was given, and moves along it', () => {
  const data = 'WORKING-STORAGE SECTION. 01 X PIC X(5) VALUE "HELLO". 01 P POINTER. LINKAGE SECTION. 01 L PIC XX.';
  const procedure = `
    IF P = NULL AND ADDRESS OF L = NULL DISPLAY "NULL" END-IF
    SET P TO ADDRESS OF X SET P UP BY 2 SET ADDRESS OF L TO P MOVE "XY" TO L DISPLAY X`;
  expect(shown(data, procedure)).toEqual(['NULL', 'HEXYO']);
});

test('a pointer that was made up reaches nothing', () => {
  const data = 'WORKING-STORAGE SECTION. 01 P POINTER. LINKAGE SECTION. 01 L PIC XX.';
  expect(failureOf(data, 'SET P UP BY 5000 SET ADDRESS OF L TO P')?.code).toBe('bad-pointer');
});
