import { expect, test } from 'vitest';
import { program, runCobol } from '../support/cobol.ts';

const data = `01 T VALUE "123456". 02 ROW OCCURS 2. 03 CELL PIC 9 OCCURS 3.
  01 N PIC 99. 01 TEXT-ITEM PIC X(6) VALUE " ab".`;

test.each([
  ['COMPUTE N = FUNCTION SUM (CELL (ALL, ALL)) DISPLAY N', '21'],
  ['COMPUTE N = FUNCTION MAX (CELL (ALL, 2), 4) DISPLAY N', '05'],
  ['COMPUTE N = FUNCTION MEAN (1, 2, 2) * 3 DISPLAY N', '05'],
  ['COMPUTE N = FUNCTION FACTORIAL (171) ON SIZE ERROR DISPLAY "TOO LARGE"', 'TOO LARGE'],
  ['DISPLAY CELL (FUNCTION MOD (5, 3), FUNCTION INTEGER (1.5))', '4'],
  ['DISPLAY FUNCTION UPPER-CASE (FUNCTION TRIM (TEXT-ITEM TRAILING)) "."', ' AB.'],
  ['MOVE FUNCTION LENGTH (FUNCTION TRIM (TEXT-ITEM)) TO N DISPLAY N', '02'],
  ['MOVE FUNCTION REVERSE (TEXT-ITEM) TO TEXT-ITEM DISPLAY TEXT-ITEM', '   ba '],
  ['DISPLAY FUNCTION TRIM (TEXT-ITEM LEADING) "."', 'ab   .'],
  ['DISPLAY FUNCTION CURRENT-DATE (1:8)', '20240615'],
  ['IF FUNCTION NUMVAL ("1.50-") = -1.5 DISPLAY "EQUAL"', 'EQUAL'],
])('%s', (procedure, expected) => {
  expect(runCobol(program({ data, procedure }), { now: new Date(2024, 5, 15) }).output).toBe(`${expected}\n`);
});
