import { expect, test } from 'vitest';
import { compileCobol } from '../support/cobol.ts';
import { problemsOf } from './support.ts';

const DATA = '01 TOTAL PIC 9. 01 A. 05 X PIC X. 01 B. 05 X PIC X. 05 T PIC X OCCURS 3.';
const summary = (problems) => problems.map(({ code, line }) => `${code} ${line}`);

test.each([
  ['MOVE 1 TO TOTL', 'unknown-name', 11, 'Did you mean TOTAL?'],
  ['MOVE 1 TO X', 'ambiguous-name', 11, 'Write X OF A or X OF B.'],
  ['MOVE 1 TOTAL', 'syntax', 8, 'Write TO before this.'],
  ['DISPLY "A"', 'syntax', 1, 'Did you mean DISPLAY?'],
  ['MOVE 1 TO TOTAL DISPLY TOTAL', 'unknown-name', 17, 'Did you mean DISPLAY?'],
  ['MAIN. PERFORM MIAN', 'unknown-procedure', 15, 'Did you mean MAIN?'],
  [
    'IF TOTAL = 1 EXIT. END-IF',
    'syntax',
    20,
    'Look for a period that has already ended the statement that END-IF belongs to.',
  ],
  ['DISPLAY FUNCTION UPERCASE (A)', 'unknown-function', 9, 'Did you mean UPPER-CASE?'],
  ['DISPLAY T', 'wrong-subscripts', 9, 'An item takes one for each OCCURS clause on it or above it.'],
  ['DISPLAY T (4)', 'subscript-outside', 12, undefined],
  ['ADD A TO TOTAL', 'wrong-kind', 5, undefined],
  ['IF TOTAL EXIT', 'not-a-condition', 4, 'Compare it with something, or use a level 88 name.'],
  ['EXEC CICS RETURN END-EXEC', 'unsupported', 1, undefined],
])('%s is %s', (procedure, code, column, cure) => {
  expect(problemsOf(DATA, procedure)).toMatchObject([
    { code, file: 'main.cbl', line: 7, column, sourceLine: procedure, cure },
  ]);
});

test.each([
  ['01 X PIC 9(3)X(2)V9.', 'bad-picture'],
  ['01 X.', 'missing-picture'],
  ['01 X PIC X. 05 Y PIC X.', 'picture-on-group'],
  ['05 X PIC X. 05 Y PIC X.', 'orphan-entry'],
  ['01 X PIC X COMP-3.', 'bad-clause'],
  ['01 Y PIC X. 01 Z PIC X. 01 X REDEFINES Y PIC X.', 'bad-redefines'],
  ['01 X. 05 PIC X(9999) OCCURS 99999999.', 'too-large'],
  ['01 X PIC X VALUE "\u03a9".', 'not-in-code-page'],
  ['01 X PIC X VALEU "A".', 'syntax'],
])('%s is %s, and using the item adds nothing', (data, code) => {
  expect(summary(problemsOf(data, 'DISPLAY X'))).toEqual([`${code} 5`]);
});

test.each([
  ['01 X BINARY-LONG.', 'EXIT', 'BINARY-LONG'],
  ['01 X PIC XX COMP-X.', 'EXIT', 'COMP-X'],
  ['01 X CONSTANT AS 5.', 'EXIT', 'CONSTANT'],
  [DATA, 'COMPUTE TOTAL ROUNDED MODE NEAREST-EVEN = 2.5', 'ROUNDED MODE'],
  [DATA, 'INITIALIZE A WITH FILLER', 'WITH FILLER'],
  [DATA, 'SERVICE RELOAD A', 'SERVICE RELOAD'],
  [DATA, 'ON 1 AND EVERY 5 DISPLAY A', 'The ON statement'],
  [DATA, 'OBTAIN CALC A', 'The database verb OBTAIN'],
  [DATA, 'MOVE 1 TO TOTAL\nFIND FIRST A WITHIN B', 'The database verb FIND'],
])("another compiler's COBOL is refused by name: %s %s", (data, procedure, subject) => {
  expect(problemsOf(data, procedure)[0]).toMatchObject({
    code: 'unsupported',
    message: `${subject} is not supported.`,
  });
});

test('the words of such COBOL are still names', () => {
  expect(problemsOf('01 STORE PIC X. 01 CONSTANT PIC X.', 'FIND. MOVE CONSTANT TO\nSTORE. GO TO FIND')).toEqual([]);
});

test('one run reports each separate mistake, and none that only follows from another', () => {
  const procedure = `
    IF TOTAL = = 1
      MOVE 1 TO NOWHERE
    ELSE
      ADD 1 TOTAL
    END-IF
    GO TO ELSEWHERE`;
  expect(summary(problemsOf(DATA, procedure))).toEqual([
    'syntax 7',
    'unknown-name 8',
    'syntax 11',
    'unknown-procedure 12',
  ]);
});

test('a missing copybook is one error, however many of its names are used', () => {
  expect(summary(problemsOf('01 R. COPY GONE.', 'MOVE A TO B C'))).toEqual(['missing-copybook 5']);
});

test('a missing period between entries is only a warning', () => {
  expect(problemsOf('01 A PIC X VALUE "A"\n01 B PIC X.', 'DISPLAY A B')).toMatchObject([
    { severity: 'warning', line: 6 },
  ]);
});

test.each([
  ['statements', `${'IF TOTAL = 1\n'.repeat(5000)}EXIT`, 'too-deep'],
  ['parentheses', `COMPUTE TOTAL = ${'(\n'.repeat(5000)}1${')\n'.repeat(5000)}`, 'too-deep'],
  ['operators', `COMPUTE TOTAL = ${'1 +\n'.repeat(5000)}1`, 'too-long'],
])('absurdly many %s are refused', (_, procedure, code) => {
  expect(problemsOf(DATA, procedure)[0].code).toBe(code);
});

test('140 nested IF statements are not too many', () => {
  expect(problemsOf(DATA, `${'IF TOTAL = 1 EXIT ELSE\n'.repeat(140)}EXIT`)).toEqual([]);
});

test('a file with no program says so', () => {
  expect(summary(compileCobol('').diagnostics)).toEqual(['no-program 1']);
});
