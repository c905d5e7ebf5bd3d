import { expect, test } from 'vitest';
import { program, runCobol } from '../support/cobol.ts';

interface Parts {
  on: string;
  procedure: string;
  mode?: string;
  show?: string;
}

const SHOWN = 'FUNCTION TRIM(DEBUG-NAME) "=" FUNCTION TRIM(DEBUG-CONTENTS)';

function trace({ on, procedure, mode = 'WITH DEBUGGING MODE', show = SHOWN }: Parts, COB_SET_DEBUG = 'Y') {
  const source = program({
    environment: `SOURCE-COMPUTER. X ${mode}. FILE-CONTROL. SELECT F ASSIGN "f". SELECT S ASSIGN "s".`,
    data: `FILE SECTION. FD F. 01 REC PIC XX. SD S. 01 SORTED PIC XX. WORKING-STORAGE SECTION.
      01 A PIC 9 VALUE 1. 01 B PIC 9. 01 T. 05 E PIC XX OCCURS 3.`,
    procedure: `DECLARATIVES. WATCH SECTION. USE FOR DEBUGGING ON ${on}. DISPLAY ${show}. END DECLARATIVES.\n${procedure}`,
  });
  const { output, failure } = runCobol(source, { environment: { COB_SET_DEBUG } });
  expect(failure).toBeUndefined();
  return output.split('\n').slice(0, -1);
}

const FLOW = {
  on: 'ALL PROCEDURES',
  procedure: `MAIN SECTION. P1. PERFORM P3 2 TIMES ALTER P2 TO P4.
    P2. GO TO P3.
    P3. EXIT.
    P4. DISPLAY "end".`,
};

test('a procedure is told how control came to it', () => {
  expect(trace(FLOW)).toEqual([
    ...['MAIN=START PROGRAM', 'P1=FALL THROUGH', 'P3=PERFORM LOOP', 'P3=PERFORM LOOP'],
    ...['P2=P4', 'P2=FALL THROUGH', 'P4=', 'end'],
  ]);
});

test('DEBUG-LINE is the line that passed control', () => {
  const [first, second] = trace({ on: 'P2', show: 'DEBUG-LINE', procedure: 'P1. PERFORM P2\n\n\nGO TO P2. P2. EXIT.' });
  expect(Number(second) - Number(first)).toBe(3);
});

test('sections run only with both the clause and the variable', () => {
  expect(trace(FLOW, '')).toEqual(['end']);
  expect(trace({ ...FLOW, mode: '' })).toEqual(['end']);
});

test('the procedures of a sort are told so', () => {
  const procedure = `M SECTION. SORT S ASCENDING SORTED INPUT PROCEDURE I OUTPUT PROCEDURE O STOP RUN.
    I SECTION. EXIT. O SECTION. EXIT.`;
  expect(trace({ on: 'I O', procedure })).toEqual(['I=SORT INPUT', 'O=SORT OUTPUT']);
});

test('an item is watched when it changes, or at all references, once a statement', () => {
  const procedure = 'ADD A A TO A MOVE A TO B IF A = 3 ADD 9 TO A ON SIZE ERROR DISPLAY "big"';
  expect(trace({ on: 'A', procedure })).toEqual(['A=3', 'A=3', 'big']);
  expect(trace({ on: 'ALL REFERENCES OF A', procedure })).toEqual(['A=3', 'A=3', 'A=3', 'A=3', 'big']);
});

test('qualifiers and subscripts are passed on', () => {
  const show = `${SHOWN} DEBUG-SUB-1`;
  expect(trace({ on: 'E', show, procedure: 'MOVE "XY" TO E OF T (A + 1)' })).toEqual(['E OF T=XY+0002']);
});

test.each([
  ['', ['A=1', 'A=1', 'body', 'A=2', 'A=2']],
  ['TEST AFTER', ['A=1', 'body', 'A=1', 'A=2', 'body', 'A=2']],
])('PERFORM %s VARYING is watched at each setting and each test', (test, expected) => {
  const procedure = `PERFORM ${test} VARYING A FROM 1 BY 1 UNTIL A > 1 DISPLAY "body" END-PERFORM`;
  expect(trace({ on: 'A', procedure })).toEqual(expected);
});

test('a record is watched before it is written, and a file after each verb but a READ at its end', () => {
  const procedure = `OPEN OUTPUT F WRITE REC FROM "AB" CLOSE F OPEN INPUT F READ F END-READ READ F AT END DISPLAY "end"`;
  expect(trace({ on: 'F REC', procedure })).toEqual(['F=', 'REC=AB', 'F=', 'F=', 'F=AB', 'end']);
});

test('an unknown subject is an error', () => {
  expect(() => trace({ on: 'NOTHING', procedure: 'EXIT' })).toThrow('NOTHING is not a procedure');
});
