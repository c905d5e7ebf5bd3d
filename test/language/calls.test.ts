import { expect, test } from 'vitest';
import { program, runCobol } from '../support/cobol.ts';
import { linesOf } from './support.ts';

const counter = (id) => program({ id, data: '01 N PIC 9.', procedure: 'ADD 1 TO N DISPLAY N EXIT PROGRAM' });
const ended = (parts, ...inner) => `${program(parts)}${inner.join('')}END PROGRAM ${parts.id.split(' ')[0]}.\n`;

test('BY REFERENCE shares storage, and BY CONTENT does not', () => {
  const main = program({ data: '01 A PIC 9. 01 B PIC 9.', procedure: 'CALL "SUB" USING A BY CONTENT B DISPLAY A B' });
  const sub = program({
    id: 'SUB',
    data: 'LINKAGE SECTION. 01 A PIC 9. 01 B PIC 9.',
    procedure: 'USING A B. ADD 1 TO A B',
  });
  expect(linesOf([main, sub])).toEqual(['10']);
});

test('a LINKAGE record is passed on from wherever it is at the time', () => {
  const main = program({
    data: '01 A PIC X VALUE "A". 01 B PIC X VALUE "B".',
    procedure: 'CALL "VIA" USING A CALL "VIA" USING B',
  });
  const via = program({
    id: 'VIA',
    data: '01 C PIC X VALUE "C". LINKAGE SECTION. 01 L PIC X.',
    procedure: 'USING L. PERFORM 2 TIMES CALL "SHOW" USING L SET ADDRESS OF L TO ADDRESS OF C END-PERFORM',
  });
  const show = program({ id: 'SHOW', data: 'LINKAGE SECTION. 01 L PIC X.', procedure: 'USING L. DISPLAY L' });
  expect(linesOf([main, via, show])).toEqual(['A', 'C', 'B', 'C']);
});

test('a called program cannot reach past the record that it was given', () => {
  const main = program({
    data: '01 A PIC XX. 01 B PIC X(40) VALUE "SAFE".',
    procedure: 'CALL "SUB" USING A DISPLAY A B',
  });
  const sub = program({
    id: 'SUB',
    data: 'LINKAGE SECTION. 01 A PIC X(200).',
    procedure: 'USING A. MOVE ALL "X" TO A',
  });
  expect(linesOf([main, sub])[0].trim()).toBe('XXSAFE');
});

test('storage lasts until CANCEL, or for one call of an INITIAL program', () => {
  const main = program({
    data: '01 NAME PIC X(8) VALUE "kept".',
    procedure: 'CALL NAME CALL NAME CANCEL NAME CALL NAME CALL "FRESH" CALL "FRESH"',
  });
  expect(linesOf([main, counter('KEPT'), counter('FRESH IS INITIAL')])).toEqual(['1', '2', '1', '1', '1']);
});

test('a missing program takes ON EXCEPTION, or ends the run', () => {
  const { output, failure } = runCobol(
    program({ procedure: 'CALL "GONE" ON EXCEPTION DISPLAY "CAUGHT" END-CALL CALL "GONE"' }),
  );
  expect([output, failure?.reason]).toEqual(['CAUGHT\n', 'There is no program GONE to call']);
});

test('RETURN-CODE passes up through a program that never names it', () => {
  const sources = [
    program({ procedure: 'CALL "MIDDLE" ADD 1 TO RETURN-CODE STOP RUN' }),
    program({ id: 'MIDDLE', procedure: 'CALL "LAST" GOBACK' }),
    program({ id: 'LAST', procedure: 'MOVE 7 TO RETURN-CODE GOBACK' }),
  ];
  expect(runCobol(sources).returnCode).toBe(8);
});

test('ENTRY begins a call in the middle, with arguments of its own', () => {
  const sub = program({
    id: 'SUB',
    data: 'LINKAGE SECTION. 01 A PIC X.',
    procedure: 'DISPLAY "TOP" GOBACK. ENTRY "SIDE" USING A. DISPLAY A GOBACK',
  });
  expect(linesOf([program({ procedure: 'CALL "SIDE" USING "X" CALL "SUB"' }), sub])).toEqual(['X', 'TOP']);
});

test('contained programs see GLOBAL items and COMMON programs, and EXTERNAL records are shared', () => {
  const external = '01 E EXTERNAL PIC 9.';
  const main = ended(
    { id: 'MAIN', data: `01 G GLOBAL PIC 9. ${external}`, procedure: 'MOVE 5 TO E CALL "INNER" DISPLAY G' },
    ended({ id: 'INNER', procedure: 'ADD 1 TO G CALL "SHARED"' }),
    ended({ id: 'SHARED IS COMMON', data: '01 G PIC 9.', procedure: 'ADD 4 TO G CALL "OUTSIDE"' }),
  );
  const outside = program({
    id: 'OUTSIDE',
    data: external,
    procedure: 'DISPLAY E CALL "INNER" ON EXCEPTION DISPLAY "HIDDEN"',
  });
  expect(linesOf([main, outside])).toEqual(['5', 'HIDDEN', '1']);
});

test('only a RECURSIVE program may be called again, and each call has its own LOCAL-STORAGE', () => {
  const parts = {
    data: 'LOCAL-STORAGE SECTION. 01 LESS-1 PIC 9. LINKAGE SECTION. 01 N PIC 9.',
    procedure: 'USING N. IF N > 0 COMPUTE LESS-1 = N - 1 CALL "DOWN" USING LESS-1 DISPLAY N LESS-1',
  };
  const main = program({ procedure: 'CALL "DOWN" USING "2"' });
  expect(linesOf([main, program({ id: 'DOWN RECURSIVE', ...parts })])).toEqual(['10', '21']);
  expect(runCobol([main, program({ id: 'DOWN', ...parts })]).failure?.code).toBe('recursive-call');
});
