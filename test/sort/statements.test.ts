import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { program, runCobol } from '../support/cobol.ts';
import { folderWith } from '../support/folder.ts';

const text = (name: string) => `SELECT ${name} ASSIGN "${name}" ORGANIZATION LINE SEQUENTIAL.`;

test('SORT runs its procedures, and orders signed keys by value', () => {
  const source = program({
    environment: 'INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT S ASSIGN "S".',
    data: `FILE SECTION. SD S. 01 R. 02 AMOUNT PIC S9 COMP-3. 02 TAG PIC X.
           WORKING-STORAGE SECTION. 01 W. 02 PIC X. 02 W-TAG PIC X.`,
    procedure: `
      TOP-LEVEL. SORT S DESCENDING AMOUNT INPUT PROCEDURE FEED OUTPUT PROCEDURE DRAIN THRU DONE. STOP RUN.
      FEED. MOVE -2 TO AMOUNT MOVE "A" TO TAG RELEASE R
            MOVE 1 TO AMOUNT MOVE "B" TO TAG RELEASE R
            MOVE -1 TO AMOUNT MOVE "C" TO TAG RELEASE R
            MOVE 1 TO AMOUNT MOVE "D" TO TAG RELEASE R.
      DRAIN. RETURN S INTO W AT END GO TO DONE. DISPLAY W-TAG. GO TO DRAIN.
      DONE. EXIT.`,
  });
  expect(runCobol(source).output).toBe('B\nD\nC\nA\n');
});

test('MERGE takes equal keys in the order of its files, under its collating sequence', () => {
  const folder = folderWith({ ONE: 'a1\nA1\n91\n', TWO: 'a2\n92\n' });
  const source = program({
    environment: `CONFIGURATION SECTION. SPECIAL-NAMES. ALPHABET HOST IS EBCDIC.
      INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT S ASSIGN "S". ${['ONE', 'TWO', 'ALL1', 'ALL2'].map(text).join('\n')}`,
    data: `FILE SECTION. SD S. 01 R. 02 K PIC X. 02 PIC X.
      FD ONE. 01 R1 PIC XX. FD TWO. 01 R2 PIC XX. FD ALL1. 01 R3 PIC XX. FD ALL2. 01 R4 PIC X(5).`,
    procedure: 'MERGE S ASCENDING K COLLATING SEQUENCE HOST USING ONE TWO GIVING ALL1 ALL2',
  });
  expect(runCobol(source, { folder }).failure).toBeUndefined();
  for (const name of ['ALL1', 'ALL2']) expect(readFileSync(join(folder, name), 'utf8')).toBe('a1\na2\nA1\n91\n92\n');
});
