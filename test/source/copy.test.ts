import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cards, read, wordsOf } from './support.ts';

const free = { format: 'free' } as const;
const copying = (source: string, BOOK: string) => wordsOf(source, { ...free, copybooks: { BOOK } });

test.each(['COPY BOOK.', 'copy book of lib suppress.', 'COPY "BOOK.cpy" IN "LIB".', 'COPY book.cpy.', 'COPY\nBOOK\n.'])(
  '%j may stand anywhere in a line',
  (statement) => expect(copying(`A ${statement} D`, 'B C')).toBe('A B C D'),
);

describe('REPLACING', () => {
  test.each([
    ['A BY B B BY A', 'A B AB "A"', 'B A AB <A>'],
    [`'A' BY "B" 1 BY 2`, '"A" "a" 1 01 +1', '<B> <a> #2 #01 #+1'],
    ['A OF B (I,J) BY C IN D (1,K)', 'A OF B (I J) A', 'C IN D ( #1 K ) A'],
    ['==A; B. C== BY ====', 'X A\n*> no\nB. , C Y', 'X Y'],
    ['==:P:==BY==BYE==', ':P:-A B-:P:-1 :P:', 'BYE-A B-BYE-1 BYE'],
    ['==(P)== BY ==WS==', '(P)-01 A-(P)', 'WS-01 A-WS'],
    ['==:P:== BY ====', 'A :P:B', 'A B'],
    ['==:N:== BY ==12==', 'PIC X(:N:) VALUE :N:.', 'PIC picture<X(12)> VALUE #12 .'],
    ['==X(5)== BY ==9(3).99==', 'PIC X(5).', 'PIC picture<9(3).99> .'],
    ['LEADING ==IN-== BY ==OUT-== TRAILING ==-X== BY ====', 'IN-A MAIN-A B-X "IN-A"', 'OUT-A MAIN-A B <IN-A>'],
    ['A BY B TRAILING "-V" BY "-W"', 'A C-V', 'B C-W'],
  ])('%s', (phrase, book, words) => expect(copying(`COPY BOOK REPLACING ${phrase}.`, book)).toBe(words));

  test('reaches nested copybooks, after their own', () => {
    const copybooks = { OUTER: 'A COPY INNER REPLACING B BY A.', INNER: 'A B' };
    expect(wordsOf('COPY OUTER REPLACING A BY C.', { ...free, copybooks })).toBe('C C C');
  });

  test('sees debugging lines', () => {
    expect(copying('COPY BOOK REPLACING ==A B C== BY ==D==.', cards(' A', 'D B', ' C'))).toBe('D');
  });
});

test.each([
  ['01 OLD. 05 A PIC X.', '#01 NEW . #05 A PIC picture<X> .'],
  ['05 A PIC X.', '#01 NEW . #05 A PIC picture<X> .'],
  ['PIC X.', '#01 NEW PIC picture<X> .'],
])('01 NEW COPY of %s', (book, words) => expect(copying('01 NEW COPY BOOK.', book)).toBe(words));

test.each([
  ['A REPLACE ==A== BY ==B==. A COPY BOOK. REPLACE ==C== BY ==D==. A C REPLACE OFF. C', 'A B B A D C'],
  ['REPLACE ==A== BY ==B==. REPLACE ALSO ==C== BY ==D==. A C REPLACE LAST OFF. A C', 'B D B C'],
  ['PERFORM REPLACE. REPLACE. EXIT.', 'PERFORM REPLACE . REPLACE . EXIT .'],
])('%s', (source, words) => expect(copying(source, 'A')).toBe(words));

describe('errors', () => {
  test('a missing copybook has its subject, a likely name and the chain', () => {
    const copybooks = { OUTER: '\nCOPY CUSTOMR. B', CUSTOMER: '' };
    const { diagnostics, text } = read('A\n\nCOPY OUTER. C', { ...free, copybooks });
    expect(text).toBe('A B C');
    expect(diagnostics).toMatchObject([
      {
        code: 'missing-copybook',
        subject: 'CUSTOMR',
        cure: 'Did you mean CUSTOMER?',
        file: 'OUTER.cpy',
        line: 2,
        column: 6,
        copiedFrom: [{ file: 'main.cbl', line: 3 }],
      },
    ]);
  });

  test.each([
    ['COPY BOOK\n01 B.', 'malformed-copy 2:1', 'A #01 B .'],
    ['COPY BOOK REPLACING A ==B. C==. D', 'malformed-copy 1:23', 'D'],
    ['COPY BOOK REPLACING ==A BY B. C', 'unclosed-pseudo-text 1:21', ''],
    ['REPLACE ==== BY ==B==. C', 'malformed-replace 1:9', 'C'],
    ['COPY', 'malformed-copy 1:1', ''],
  ])('%j is one error', (source, problem, text) => {
    expect(read(source, { ...free, copybooks: { BOOK: 'A' } })).toMatchObject({ problems: [problem], text });
  });

  const series = (count: number, text: (next: string) => string) => ({
    ...Object.fromEntries(Array.from({ length: count }, (_, i) => [`B${i}`, text(`B${i + 1}`)])),
    [`B${count}`]: 'A',
  });

  test.each([
    ['recursion', { B0: 'COPY B1.', B1: 'COPY B0.' }, 'copies itself'],
    ['deep nesting', series(60, (next) => `COPY ${next}.`), '50 levels'],
    ['doubling', series(40, (next) => `COPY ${next}. COPY ${next}.`), '10,000 COPY statements'],
    ['growth by replacement', series(9, (next) => `COPY ${next} REPLACING A BY ==${'A '.repeat(200)}==.`), 'words'],
  ])('%s is refused', (_, copybooks, message) => {
    const { diagnostics } = read('COPY B0.', { ...free, copybooks });
    expect(diagnostics.map((each) => each.message)).toEqual([expect.stringContaining(message)]);
  });

  test('no jumble of the words that matter here makes the reader throw', () => {
    const pieces = `COPY BOOK REPLACING REPLACE BY == . , ( ) : " ' X PIC NOTE OF LEADING 01 1.5 - *> EXEC SQL = OFF AUTHOR`;
    const piece = fc.constantFrom(
      ...pieces.split(' '),
      ' ',
      ' ',
      '\n',
      '\n      -',
      '\n      D',
      'PROCEDURE DIVISION.',
    );
    const text = fc.array(piece, { maxLength: 40, size: 'max' }).map((list) => `       ${list.join('')}`);
    const property = fc.property(text, text, fc.constantFrom('tip', 'tds'), (source, BOOK, dialect) => {
      const { words } = read(source, { dialect, copybooks: { BOOK } });
      expect(words.every(({ line, column }) => line >= 1 && column >= 1)).toBe(true);
    });
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });
});
