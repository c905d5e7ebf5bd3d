import { expect, test } from 'vitest';
import { shown } from './support.ts';

const DATA = `
  01 A PIC 9 VALUE 5. 88 ODD VALUE 1 3 5 THRU 5. 88 SMALL VALUE 0 THRU 4.
  01 B PIC S9V9 VALUE -1.5.
  01 X PIC X(4) VALUE "AB".
  01 S PIC S99 VALUE -12.`;

test.each([
  ['A = 1 OR 2 OR 5', true],
  ['A > 1 AND < 4 OR 6', true],
  ['A NOT = 1 AND 5', false],
  ['NOT A = 1 AND 5', true],
  ['A > 1 AND NOT < 5', true],
  ['A = 1 OR NOT 2', true],
  ['A = 1 OR ODD', true],
  ['A = (1 OR 5)', true],
  ['(A + 1) * 2 = 12', true],
  ['((A = 5) AND (B NEGATIVE))', true],
  ['A / 3 > 1.666 AND < 1.667', true],
  ['A IS GREATER THAN OR EQUAL TO 5', true],
  ['A -1 = 4', true],
  ['B + 1.5 ZERO', true],
  ['NOT SMALL', true],
  ['X = "AB      "', true],
  ['X > SPACES AND < HIGH-VALUES', true],
  ['X = ALL "AB"', false],
  ['X ALPHABETIC-UPPER', true],
  ['X NUMERIC', false],
  ['S = "12"', true],
])('%s is %s', (condition, truth) => {
  expect(shown(DATA, `IF ${condition} DISPLAY "true" ELSE DISPLAY "false"`)).toEqual([String(truth)]);
});

test('EVALUATE takes the first WHEN that fits', () => {
  const procedure = `
    PERFORM VARYING A FROM 1 BY 2 UNTIL A > 7
      EVALUATE A * 2 ALSO ODD ALSO TRUE
        WHEN 2 ALSO FALSE ALSO ANY DISPLAY "NEVER"
        WHEN 1 THRU 2 ALSO ANY ALSO ANY
        WHEN > 9 ALSO TRUE ALSO B < 0 DISPLAY "EITHER"
        WHEN NOT 14 ALSO ANY ALSO ANY DISPLAY "NOT"
        WHEN OTHER DISPLAY "OTHER"
      END-EVALUATE
    END-PERFORM`;
  expect(shown(DATA, procedure)).toEqual(['EITHER', 'NOT', 'EITHER', 'OTHER']);
});

test('an alphabet orders comparisons and sets LOW-VALUE, and a class names characters', () => {
  const configuration = `
    CONFIGURATION SECTION. OBJECT-COMPUTER. BIG-IRON PROGRAM COLLATING SEQUENCE BACKWARDS.
    SPECIAL-NAMES. ALPHABET BACKWARDS IS "Z" THRU "A" "0" ALSO "1"
      SYMBOLIC CHARACTERS STAR IS 43 CLASS HEXADECIMAL IS "0" THRU "9" "ABCDEF".`;
  const procedure = 'IF "Z" < "A" AND "0" = "1" AND X (1:2) HEXADECIMAL AND X NOT HEXADECIMAL DISPLAY LOW-VALUE STAR';
  expect(shown(DATA, procedure, { configuration })).toEqual(['Z*']);
});

test('switches start from the environment, and can be set', () => {
  const configuration = 'CONFIGURATION SECTION. SPECIAL-NAMES. SWITCH-1 IS ONE ON STATUS IS ONE-ON OFF IS ONE-OFF.';
  const procedure = 'IF ONE-ON DISPLAY "ON" END-IF SET ONE TO OFF IF ONE-OFF DISPLAY "OFF"';
  expect(shown(DATA, procedure, { configuration, environment: { COB_SWITCH_1: 'ON' } })).toEqual(['ON', 'OFF']);
});

test('SEARCH goes on from the index, and SEARCH ALL follows each key its own way', () => {
  const data = `
    01 R VALUE "A9xA5yB7zC1w".
      05 T OCCURS 4 ASCENDING KEY K1 DESCENDING KEY K2 INDEXED BY I. 10 K1 PIC X. 10 K2 PIC 9. 10 V PIC X.`;
  const procedure = `
    SET I TO 2 SEARCH T WHEN K2 (I) > 6 DISPLAY V (I).
    SEARCH ALL T WHEN K2 (I) = 9 AND K1 (I) = "A" DISPLAY V (I) V (I + 1).
    SEARCH ALL T AT END DISPLAY "NONE" WHEN K1 (I) = "D" NEXT SENTENCE.`;
  expect(shown(data, procedure)).toEqual(['z', 'xy', 'NONE']);
});
