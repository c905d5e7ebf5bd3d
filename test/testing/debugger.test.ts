import { resolve } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { builtCli } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { doublerFolder } from './support.ts';

async function stopsOf(args, options, file, line, names) {
  const expression = `${JSON.stringify(names)}.map((name) => this[name])`;
  const flags = ['--inspect=127.0.0.1:0', '--require', resolve('test/testing/debugger.cjs')];
  const env = { BREAKPOINT: JSON.stringify({ file, line, expression }) };
  const { stderr } = await execa(process.execPath, [...flags, builtCli(), ...args], { ...options, env });
  return [...stderr.matchAll(/^STOPPED (.*)/gm)].map(([, stop]) => JSON.parse(stop));
}

test('a breakpoint stops before its line each time, and shows items by name', async () => {
  const cwd = folderWith({
    'main.cbl': `IDENTIFICATION DIVISION. PROGRAM-ID. MAIN.
      DATA DIVISION. WORKING-STORAGE SECTION.
      01 N PIC 9 COMP.
      01 TOTAL PIC S9(3)V99 COMP-3 VALUE -1.5.
      01 BASKET. 05 OWNER PIC X(5) VALUE 'ANN'. 05 FILLER OCCURS 2. 10 QTY PIC 99 VALUE 0.
      01 RAW PIC XX VALUE 'AB'. 01 BAD REDEFINES RAW PIC 99.
      LINKAGE SECTION. 01 NOWHERE PIC X.
      PROCEDURE DIVISION.
        PERFORM VARYING N FROM 1 BY 1 UNTIL N > 2
          MOVE N TO QTY (N)
          ADD N TO TOTAL
        END-PERFORM
        STOP RUN.`.replace(/^ +/gm, ''),
  });
  expect(
    await stopsOf(['run', 'main.cbl'], { cwd }, 'main.cbl', 11, ['N', 'TOTAL', 'BASKET', 'BAD', 'NOWHERE']),
  ).toEqual([
    { line: 11, value: [1, '-1.50', { OWNER: 'ANN', QTY: [1, 0] }, "X'4142'", null] },
    { line: 11, value: [2, '-0.50', { OWNER: 'ANN', QTY: [1, 2] }, "X'4142'", null] },
  ]);
});

test("under a monitor, it shows a transaction's EBCDIC areas", async () => {
  const options = { cwd: doublerFolder(), input: 'DOUBLE\n' };
  expect(await stopsOf(['start'], options, 'doubler.cbl', 20, ['PIB-TRID', 'MCS-NAME', 'MCS-COUNT'])).toEqual([
    { line: 20, value: ['DOUBLE', 'FORM', 9999] },
  ]);
});
