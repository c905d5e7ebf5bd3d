import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { program, runCobol } from '../support/cobol.ts';
import { folderWith } from '../support/folder.ts';

const withFiles = (select: string, files: string, storage: string, procedure: string) =>
  program({
    environment: `INPUT-OUTPUT SECTION. FILE-CONTROL. ${select}`,
    data: `FILE SECTION. ${files}\nWORKING-STORAGE SECTION. 01 FS PIC XX. ${storage}`,
    procedure,
  });

test.each(['ascii', '037'])('an indexed file is browsed by an alternate key, in %s', (charset) => {
  const source = withFiles(
    `SELECT F ASSIGN "F" ORGANIZATION INDEXED ACCESS DYNAMIC RECORD KEY K
       ALTERNATE RECORD KEY TOWN WITH DUPLICATES FILE STATUS FS.`,
    'FD F. 01 R. 02 K PIC 9. 02 TOWN. 03 INITIAL-LETTER PIC X. 03 PIC XX.',
    '01 W PIC X(4).',
    `OPEN OUTPUT F
     WRITE R FROM "3ELY" WRITE R FROM "1ELY" DISPLAY FS WRITE R FROM "2AYR"
     WRITE R INVALID KEY DISPLAY "TAKEN " FS END-WRITE
     CLOSE F OPEN I-O F
     MOVE "E" TO INITIAL-LETTER START F KEY = INITIAL-LETTER
     PERFORM 3 TIMES READ F NEXT INTO W AT END DISPLAY "END " W NOT AT END DISPLAY W END-READ END-PERFORM
     MOVE 2 TO K DELETE F READ F INVALID KEY DISPLAY "GONE " FS`,
  );
  expect(runCobol(source, { charset }).output).toBe('02\nTAKEN 22\n3ELY\n1ELY\nEND 1ELY\nGONE 23\n');
});

test('DEPENDING ON gives and takes the length, and INTO moves only that much', () => {
  const source = withFiles(
    'SELECT F ASSIGN "F" FILE STATUS FS.',
    'FD F RECORD VARYING 2 TO 5 DEPENDING ON N. 01 R PIC X(5).',
    '01 N PIC 9. 01 W PIC X(5).',
    `OPEN OUTPUT F MOVE 3 TO N WRITE R FROM "ABCDE" MOVE 1 TO N WRITE R DISPLAY FS CLOSE F
     OPEN INPUT F READ F INTO W DISPLAY N W "."`,
  );
  expect(runCobol(source).output).toBe('44\n3ABC  .\n');
});

test("a USE procedure for the file wins over one for its mode, and a statement's own phrase over both", () => {
  const source = withFiles(
    'SELECT F ASSIGN "F". SELECT OPTIONAL G ASSIGN "G".',
    'FD F. 01 R PIC X. FD G. 01 S PIC X.',
    '',
    `DECLARATIVES.
     BY-FILE SECTION. USE AFTER ERROR PROCEDURE ON F. P1. DISPLAY "FILE".
     BY-MODE SECTION. USE AFTER ERROR PROCEDURE ON INPUT. P2. DISPLAY "MODE".
     END DECLARATIVES.
     WORK SECTION. P3. OPEN INPUT F G READ G AT END DISPLAY "END" END-READ READ G AT END DISPLAY "AGAIN"`,
  );
  expect(runCobol(source).output).toBe('FILE\nEND\nMODE\n');
});

test('a status that nothing handles ends the run, and open files keep their records', () => {
  const folder = folderWith();
  const source = withFiles(
    'SELECT F ASSIGN "F" ORGANIZATION LINE SEQUENTIAL. SELECT G ASSIGN UT-S-MASTER.',
    'FD F. 01 R PIC X(9). FD G. 01 S PIC X.',
    '',
    'OPEN OUTPUT F WRITE R FROM "KEPT" OPEN INPUT G DISPLAY "NOT REACHED"',
  );
  const { output, failure } = runCobol(source, { folder });
  expect([output, readFileSync(join(folder, 'F'), 'utf8')]).toEqual(['', 'KEPT\n']);
  expect(failure.reason).toMatch(/File G has status 35: .*MASTER does not exist.*DD_MASTER/);
});

test('a relative file sets its key, and a print file its LINAGE-COUNTER', () => {
  const source = withFiles(
    'SELECT F ASSIGN "F" ORGANIZATION RELATIVE RELATIVE KEY N. SELECT P ASSIGN "P".',
    'FD F. 01 R PIC X. FD P LINAGE 5 FOOTING 4. 01 L PIC X.',
    '01 N PIC 9. 01 C PIC 9.',
    `OPEN OUTPUT F P
     PERFORM 3 TIMES
       WRITE R FROM "A"
       WRITE L FROM R AFTER 2 AT END-OF-PAGE DISPLAY "FOOT" END-WRITE
       MOVE LINAGE-COUNTER TO C DISPLAY N C
     END-PERFORM`,
  );
  expect(runCobol(source).output).toBe('13\nFOOT\n25\nFOOT\n31\n');
});

test('KEYBOARD and DISPLAY are standard input and output, in step with ACCEPT and DISPLAY', () => {
  const source = withFiles(
    'SELECT K ASSIGN TO KEYBOARD FILE STATUS FS. SELECT D ASSIGN TO DISPLAY.',
    'FD K. 01 R PIC X(5). FD D. 01 L PIC X(9).',
    '01 W PIC X(3).',
    'OPEN INPUT K OUTPUT D ACCEPT W DISPLAY W READ K WRITE L FROM R READ K DISPLAY FS',
  );
  expect(runCobol(source, { input: ['one', 'two'] }).output).toBe('one\ntwo\n10\n');
});

test('a picture of Ps alone takes no room in a record', () => {
  const source = withFiles(
    'SELECT F ASSIGN "F".',
    'FD F. 01 R. 02 NOTHING PIC P. 02 PIC X.',
    '',
    'DISPLAY LENGTH OF R',
  );
  expect(Number(runCobol(source).output)).toBe(1);
});
