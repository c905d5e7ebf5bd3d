import { describe, expect, test } from 'vitest';
import { cards, read, wordsOf } from './support.ts';

const LINES = [' 01  REC.', '     05  NAME PIC X(4)', "         VALUE 'Ab'."];
const WORDS = '#01 REC . #05 NAME PIC picture<X(4)> VALUE <Ab> .';
const each = (change: (line: string, index: number) => string) => LINES.map(change).join('\n');

describe('the same words come from', () => {
  test.each([
    ['sequence numbers', cards(...LINES)],
    ['no sequence numbers', each((line) => `      ${line}`)],
    ['short sequence numbers', each((line, i) => `${(i + 1) * 100}`.padEnd(6) + line)],
    ['change marks', each((line) => `JB0199${line}`)],
    ['card names in columns 73-80', each((line) => `      ${line}`.padEnd(72) + 'PAYROLL')],
    ['card numbers in columns 73-80', each((line, i) => `      ${line}`.padEnd(72) + `0000${i}000`)],
    ['tabs', "\t01\tREC.\n\t\t05 NAME\tPIC X(4)\n\t\tVALUE 'Ab'."],
    ['tabs set every four columns', `\t  * note\n\t\t01 REC.\n${'\t'.repeat(9)}05 NAME PIC X(4) VALUE 'Ab'.`],
    ['lower case', cards(' 01 rec. 05 Name pic X(4)', "     value 'Ab'.")],
    ['free format', each((line) => line.slice(1))],
    ['free format with a long line', `       01 REC. 05 NAME PIC X(4)${' '.repeat(60)}VALUE 'Ab'.`],
    ['comments', cards("* it's", LINES[0] + " *> it's", '/ page', LINES[1], '', LINES[2])],
    ['listing directives', cards(LINES[0], '     EJECT', LINES[1], '     SKIP2.', "     TITLE 'A B'", LINES[2])],
    ['a job deck', `//JOB1 JOB 5\n//SYSIN DD *\n CBL APOST\n       PROCESS MAP\n${cards(...LINES)}/*\n//\n`],
    ['a change of format', `${cards(LINES[0])}       >>SOURCE FORMAT IS FREE\n05 NAME PIC X(4) VALUE 'Ab'.`],
    ['$SET', `      $SET SOURCEFORMAT"FREE"\n${each((line) => line.trim())}`],
  ])('%s', (_, source) => expect(wordsOf(source)).toBe(WORDS));
});

test('free-format entries whose level numbers lie in the sequence area keep them', () => {
  expect(wordsOf('    05 A.\n        10 B PIC X.')).toBe('#05 A . #10 B PIC picture<X> .');
  expect(wordsOf('01 REC PIC X.')).toBe('#01 REC PIC picture<X> .');
});

test('a copybook has its own format', () => {
  const copybooks = { FIXED: cards('* a comment', ' 01 A.'), FREE: '01 B.' };
  expect(wordsOf('COPY FIXED. COPY FREE.', { copybooks, format: 'free' })).toBe('#01 A . #01 B .');
  expect(wordsOf(cards(' COPY FIXED. COPY FREE.'), { copybooks, format: 'fixed' })).toBe('#01 A . #01 B .');
});

test('what does not fit fixed format is reported, with the flag', () => {
  const { problems, diagnostics } = read(cards(' A.', 'MOVE', `     ${'B '.repeat(30)}TO ITEM.`, ' C.'));
  expect(problems).toEqual(['bad-indicator 2:7', 'past-column-72 3:73']);
  for (const { cure } of diagnostics) expect(cure).toContain('--format free');
});

test('an unknown directive is refused by name', () => {
  expect(read('>>DEFINE A AS 1').diagnostics).toMatchObject([{ code: 'unsupported-directive', subject: '>>DEFINE' }]);
});

describe('continuation', () => {
  test('of a literal takes the spaces up to column 72', () => {
    expect(wordsOf(cards('     "AB', '* between', '-    "CD".'))).toBe(`<${'AB'.padEnd(60)}CD> .`);
  });

  test('of a word or number leaves no space', () => {
    expect(wordsOf(cards('     MO   ', '-       VE 12', '-    .5 TO A *> why', '-    B.'))).toBe('MOVE #12.5 TO AB .');
  });

  test('may split a doubled quote', () => {
    const start = 'A'.repeat(59);
    expect(wordsOf(cards(`     "${start}"`, '-    ""B".'))).toBe(`<${start}"B> .`);
    expect(wordsOf(cards(`     "${start}"`, '-    "B".'))).toBe(`<${start}> <B> .`);
  });

  test('keeps the place of each word', () => {
    const { words } = read(cards(' P.  "AB', '-      "CD" NEXT'));
    const places = words.map(({ line, column, inAreaA }) => [line, column, inAreaA]);
    expect(places).toEqual([
      [1, 8, true],
      [1, 9, false],
      [1, 12, false],
      [2, 19, false],
    ]);
  });

  test('that is missing is one error, and the sentence still ends', () => {
    const { problems, text } = read(cards('     DISPLAY "AB.', '     STOP RUN.'));
    expect(problems).toEqual(['unclosed-literal 1:20']);
    expect(text).toBe('DISPLAY < > . STOP RUN .');
  });
});

describe('debugging lines', () => {
  const program = (computer: string) => [' PROGRAM-ID. P.', ` SOURCE-COMPUTER. ${computer}.`, 'D    SHOWN.'];

  test('count only in debugging mode', () => {
    expect(wordsOf(cards(...program('X WITH DEBUGGING MODE')))).toContain('SHOWN');
    expect(wordsOf(cards(...program('X'), "D    IT'S ?", 'D    COPY NOTHING.'))).not.toContain('SHOWN');
  });

  test('follow the mode into contained programs, but not into the next program', () => {
    const [debugged, plain] = [program('X DEBUGGING MODE'), program('X')];
    expect(wordsOf(cards(...debugged, ...plain)).match(/SHOWN/g)).toHaveLength(2);
    expect(wordsOf(cards(...debugged, ' END PROGRAM P.', ...plain)).match(/SHOWN/g)).toHaveLength(1);
  });
});
