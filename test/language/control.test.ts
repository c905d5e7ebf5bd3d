import { expect, test } from 'vitest';
import { failureOf, shown } from './support.ts';

const DATA = '01 I PIC 9(7). 01 J PIC 9. 01 K PIC 9.';
const trace = (procedure) => shown(DATA, procedure).join(' ');

test('AFTER starts again from its FROM once the outer variable has moved', () => {
  expect(
    trace('PERFORM VARYING J FROM 1 BY 1 UNTIL J > 2 AFTER K FROM J BY 1 UNTIL K > 2 DISPLAY J K END-PERFORM'),
  ).toBe('11 12 22');
});

test('WITH TEST AFTER runs once more, and TIMES is counted beforehand', () => {
  const procedure = `
    PERFORM WITH TEST AFTER VARYING J FROM 1 BY 1 UNTIL J = 2 DISPLAY J END-PERFORM
    PERFORM J TIMES ADD 1 TO J END-PERFORM DISPLAY J`;
  expect(trace(procedure)).toBe('1 2 4');
});

test('the forms of EXIT and NEXT SENTENCE leave what they name', () => {
  const procedure = `
    MAIN SECTION. PERFORM S STOP RUN.
    S SECTION.
    A. PERFORM VARYING J FROM 1 BY 1 UNTIL J > 5
         IF J = 1 EXIT PERFORM CYCLE END-IF IF J = 3 EXIT PERFORM END-IF DISPLAY J
       END-PERFORM
       IF J = 3 NEXT SENTENCE END-IF DISPLAY "NO".
       EXIT PARAGRAPH. DISPLAY "NO".
    B. DISPLAY "B" EXIT SECTION.
    C. DISPLAY "NO".`;
  expect(trace(procedure)).toBe('2 B');
});

test('GO TO DEPENDING falls through on a value with no name, and ALTER redirects', () => {
  const procedure = `
    A. GO TO B C DEPENDING ON J. DISPLAY "NONE".
    GATE. GO TO B.
    B. DISPLAY "B" ALTER GATE TO PROCEED TO C GO TO GATE.
    C. DISPLAY "C".`;
  expect(trace(procedure)).toBe('NONE B C');
});

test('an independent segment forgets ALTER when it is entered again', () => {
  const procedure = `
    MAIN SECTION. PERFORM FIXED 2 TIMES PERFORM INDEPENDENT 2 TIMES STOP RUN.
    FIXED SECTION 10. G. GO TO A. A. DISPLAY "F" ALTER G TO B. B. EXIT.
    INDEPENDENT SECTION 50. G. GO TO A. A. DISPLAY "I" ALTER G TO B. B. EXIT.`;
  expect(trace(procedure)).toBe('F I I');
});

test('an inner PERFORM that jumps to the end of an outer one ends the outer one', () => {
  const procedure = `
    MAIN. PERFORM A THRU A-EXIT 2 TIMES DISPLAY "DONE" STOP RUN.
    A. PERFORM B DISPLAY "NO".
    A-EXIT. EXIT.
    B. DISPLAY "B" GO TO A-EXIT.`;
  expect(trace(procedure)).toBe('B B DONE');
});

test('a PERFORM that is left by GO TO a million times still returns to the right place', () => {
  const procedure = `
    MAIN. PERFORM WORK DISPLAY I STOP RUN.
    WORK. PERFORM CHECK.
    CHECK. ADD 1 TO I IF I < 1000000 GO TO MAIN.`;
  expect(trace(procedure)).toBe('1000000');
});

test('a paragraph may perform itself', () => {
  expect(trace('MAIN. PERFORM P STOP RUN. P. ADD 1 TO J IF J < 3 PERFORM P END-IF DISPLAY "OUT".')).toBe('OUT OUT OUT');
});

test('a paragraph that performs itself for ever is stopped', () => {
  expect(failureOf(DATA, 'P. PERFORM P.')?.code).toBe('stack-overflow');
});

test.each([
  ['well nested', ''],
  ['left by GO TO', 'IF J = 9 GO TO MAIN.'],
])('a failure lists the PERFORM chain when ranges are %s', (_, escape) => {
  const procedure = `MAIN. PERFORM OUTER THRU OUTER-END STOP RUN.\nOUTER. PERFORM INNER.\nOUTER-END. EXIT.\nINNER. ${escape} DISPLAY I (J:1).`;
  expect(failureOf(DATA, procedure)?.frames.map(({ paragraph, line }) => `${paragraph} ${line}`)).toEqual([
    'INNER 10',
    'OUTER 8',
    'MAIN 7',
  ]);
});

test('words reserved by later standards are names in a program that declares them', () => {
  const data = '01 CODE PIC 9 VALUE 1. 01 DETAIL. 05 TEST PIC 9 VALUE 2. 05 DAY-OF-WEEK PIC 9 VALUE 3.';
  const procedure =
    'START. PERFORM RETURN CODE TIMES STOP RUN. RETURN. ADD CODE TO TEST DISPLAY TEST DAY-OF-WEEK OF DETAIL.';
  expect(shown(data, procedure)).toEqual(['33']);
});
