import { describe, expect, test } from 'vitest';
import { read, wordsOf } from './support.ts';

const free = { format: 'free' } as const;

test.each([
  ['IF A NOT=ZERO AND B>=1 OR C<>"X"D', 'IF A NOT = ZERO AND B >= #1 OR C <> <X> D'],
  ['X(I+1) X(I -1) X(I - 1) X(1:N) X(I,J)', 'X ( I + #1 ) X ( I #-1 ) X ( I - #1 ) X ( #1 : N ) X ( I J )'],
  ['A=B**2/(C)-1*-.5 D-(E)', 'A = B ** #2 / ( C ) - #1 * #-.5 D - ( E )'],
  ['100-START 10-20 1ST H_NAME 0100 +1.50 1.5e-3 5.', '100-START 10-20 1ST H_NAME #0100 #+1.50 #1.5E-3 #5 .'],
  ['PROGRAM-ID.NAME.', 'PROGRAM-ID . NAME .'],
  [`"A""B" 'IT''S' "IT'S" "*> A. B" "a"&"b"`, `<A"B> <IT'S> <IT'S> <*> A. B> <a> & <b>`],
  [`x"0d0A" Z'AB'`, 'hex<0D0A> <AB> & hex<00>'],
  ['PIC $$,$$9.99CR. PICTURE IS **,**9.', 'PIC picture<$$,$$9.99CR> . PICTURE IS picture<**,**9> .'],
  ['PIC 99.. PIC 99,. PIC 99, VALUE 1', 'PIC picture<99.> . PIC picture<99,> . PIC picture<99> VALUE #1'],
  ['PIC X(5)VALUE"A" PIC £9;COMP', 'PIC picture<X(5)> VALUE <A> PIC picture<£9> COMP'],
  ['T(1,5) DECIMAL-POINT IS COMMA. 1,5 -,5 T(1, 5)', 'T ( #1 #5 ) DECIMAL-POINT IS COMMA . #1.5 #-.5 T ( #1 #5 )'],
  ['EXEC CICS SEND MAP("A.") END-EXEC. MOVE EXEC TO A', 'exec<CICS> . MOVE EXEC TO A'],
])('%s', (source, words) => expect(wordsOf(source, free)).toBe(words));

test('a word knows that a comma came before it', () => {
  expect(read('MAX(A, (B) C;D)', free).words.filter((word) => word.afterComma)).toMatchObject([
    { text: '(' },
    { text: 'D' },
  ]);
});

describe('dialect literals', () => {
  test.each([
    ['"00"X "A"XY', 'hex<00> <A> XY'],
    ['""06, 13, 251""', 'hex<050CFA>'],
    ['"A"14"B" "A""14""B"', '<A> & hex<0D> & <B> <A"14"B>'],
  ])('GCOS: %s', (source, words) => expect(wordsOf(source, { ...free, dialect: 'tds' })).toBe(words));

  test.each([
    ["VALUE ='27' ='1f'.", 'VALUE hex<27> hex<1F> .'],
    ["IF A ='27' MOVE ='27' TO B", 'IF A = <27> MOVE hex<27> TO B'],
    ["IF A = ='27' AND B (1) NOT='10'", 'IF A = hex<27> AND B ( #1 ) NOT = <10>'],
  ])('OS/3: %s', (source, words) => expect(wordsOf(source, { ...free, dialect: 'tip' })).toBe(words));

  test('mean nothing in other dialects', () => expect(wordsOf(`"00"X ='27'`, free)).toBe('<00> X = <27>'));
});

test.each([
  ['A X"1G"', 'bad-hex-literal 1:3'],
  ['A ""281""', 'bad-position 1:3'],
  ['N"A"', 'unsupported-literal 1:1'],
  ['A[[[B', 'stray-character 1:2'],
  ['EXEC SQL COMMIT', 'unclosed-exec 1:1'],
])('%s is refused', (source, problem) => expect(read(source, { ...free, dialect: 'tds' }).problems).toEqual([problem]));
