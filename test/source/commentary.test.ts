import { describe, expect, test } from 'vitest';
import { cards, wordsOf } from './support.ts';

describe('comment entries', () => {
  const HEAD = [' IDENTIFICATION DIVISION.', ' PROGRAM-ID. P.'];
  const WORDS = 'IDENTIFICATION DIVISION . PROGRAM-ID . P . DATA DIVISION . #01 REMARKS .';
  const TAIL = [' DATA DIVISION.', ' 01 REMARKS.'];

  test('may say anything in area B', () => {
    const entries = [" AUTHOR. O'NEIL.", ' REMARKS.', '     COPY THIS.', '     PROCEDURE DIVISION.', ' STRAYED TEXT'];
    expect(wordsOf(cards(...HEAD, ...entries, ...TAIL))).toBe(WORDS);
  });

  test('run to the next header in free format', () => {
    const lines = [...HEAD, "date-written. May '79,", '  and revised.', ...TAIL];
    expect(wordsOf(lines.map((line) => line.trim()).join('\n'))).toBe(WORDS);
  });

  test('may be copied', () => {
    expect(wordsOf(cards(...HEAD, ' COPY BY.', ...TAIL), { copybooks: { BY: cards(" AUTHOR. O'NEIL.") } })).toBe(WORDS);
  });

  test('leave a program called SECURITY its name', () => {
    expect(wordsOf('PROGRAM-ID. SECURITY.\nSECURITY. NONE.')).toBe('PROGRAM-ID . SECURITY .');
  });
});

describe('NOTE', () => {
  const procedure = (...lines: string[]) => wordsOf(cards(' PROCEDURE DIVISION.', ...lines)).slice(21);

  test('takes its sentence', () => {
    expect(procedure(' P.  GO TO Q.', "     NOTE DON'T COPY 1.5", '     OF IT. STOP RUN.')).toBe(
      'P . GO TO Q . STOP RUN .',
    );
  });

  test('after a statement leaves the period', () => {
    expect(procedure(' P.  IF A GO TO Q NOTE WHY. STOP RUN.')).toBe('P . IF A GO TO Q . STOP RUN .');
  });

  test('takes the paragraph that it begins', () => {
    expect(procedure(' P.  NOTE ONE. STOP RUN.', '     "TWO.', ' Q.  EXIT.')).toBe('P . Q . EXIT .');
    expect(wordsOf('PROCEDURE DIVISION.\nP. NOTE ONE.\nSTOP RUN.\nQ. EXIT.')).toMatch(/P \. Q \. EXIT \.$/);
  });

  test('may be the name of a paragraph or an item', () => {
    expect(procedure(' P.  PERFORM NOTE.', ' NOTE. EXIT.')).toBe('P . PERFORM NOTE . NOTE . EXIT .');
    const source = 'DATA DIVISION. COPY BOOK. PROCEDURE DIVISION. DISPLAY NOTE "A".';
    expect(wordsOf(source, { copybooks: { BOOK: '01 NOTE PIC X.' } })).toMatch(/DISPLAY NOTE <A> \.$/);
  });
});

test('listing words may be names', () => {
  expect(wordsOf(cards('     PERFORM EJECT.', ' EJECT.', '     EXIT.'))).toBe('PERFORM EJECT . EJECT . EXIT .');
  expect(wordsOf(cards(' 01 TITLE PIC X.', '     DISPLAY', "     TITLE 'A'."))).toMatch(/DISPLAY TITLE <A> \.$/);
});
