import { expect, test } from 'vitest';
import { describeFailure } from '../../runtime/cobol/fault.ts';
import { libraryOf, program, runCobol } from '../support/cobol.ts';

const lineOf = (source, text) => source.split('\n').findIndex((line) => line.includes(text)) + 1;

test('a failure names its statement, and each PERFORM and CALL that led there', () => {
  const main = program({ procedure: 'BEGIN.\nPERFORM WORK\nSTOP RUN.\nWORK.\nCALL "SUB".' });
  const sub = program({
    id: 'SUB',
    data: '01 T. 05 E PIC X OCCURS 3.\n01 I PIC 9 VALUE 4.',
    procedure: 'ENTRANCE.\nPERFORM STORE\nGOBACK.\nSTORE.\nCOPY STORING.',
  });
  const { failure } = runCobol([main, sub], { copybooks: { STORING: '       CONTINUE\n       MOVE "A" TO E (I).' } });
  expect(failure.frames).toEqual([
    { program: 'SUB', paragraph: 'STORE', file: 'STORING.cpy', line: 2 },
    { program: 'SUB', paragraph: 'ENTRANCE', file: 'sub1.cbl', line: lineOf(sub, 'PERFORM STORE') },
    { program: 'MAIN', paragraph: 'WORK', file: 'main.cbl', line: lineOf(main, 'CALL') },
    { program: 'MAIN', paragraph: 'BEGIN', file: 'main.cbl', line: lineOf(main, 'PERFORM WORK') },
  ]);
});

test('a paragraph that performs itself without end fails briefly, and in plain words', () => {
  const { failure } = runCobol(
    program({ procedure: 'BEGIN.\nPERFORM AGAIN\nSTOP RUN.\nAGAIN.\nPERFORM AGAIN\nDISPLAY "X".' }),
  );
  expect(failure.frames[0].paragraph).toBe('AGAIN');
  expect(describeFailure(failure)).not.toMatch(/call stack|\.[jt]s\b/);
  expect(failure.frames.length).toBeLessThan(5);
});

test('an error that is no fault of the program keeps its reason and loses its stack', () => {
  const { library } = libraryOf(program({ procedure: 'STOP RUN' }));
  const { code, reason, frames } = library.explain(new TypeError('x is not a function'));
  expect([code, frames]).toEqual(['internal', []]);
  expect(reason).toMatch(/x is not a function$/);
});

test("literals that look like a module's own statements stay text", () => {
  const texts = ['export { x as default };', 'import { a } from "cobmon/runtime";', '$& ${1} `'];
  const procedure = texts.map((text) => `DISPLAY '${text}'`).join('\n');
  expect(runCobol(program({ procedure })).output).toBe(`${texts.join('\n')}\n`);
});
