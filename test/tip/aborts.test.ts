// Aborts, dumps, limits and dates.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { answer, runTip, say, SAY_STATUS, startTipTerminal, transfer } from './support.ts';

test('an abort tells the console where, dumps the areas, and leaves the terminal working', async () => {
  const MAIN = {
    work: '05 W PIC X(200).',
    procedure: "MOVE 'EVIDENCE' TO W PERFORM TROUBLE CALL 'TIPRTN'.\nTROUBLE. CALL 'TIPDUMP'",
  };
  const { app, terminal } = await startTipTerminal({ programs: { MAIN } });
  await terminal.enter('MAIN');
  expect(app.console).toContain('TI066 TP(T001):MAIN Abended:OPERATION EXCEPTION');
  expect(app.aborts[0].frames.map(({ paragraph }) => paragraph)).toEqual(['TROUBLE', 'FIRST-PARAGRAPH']);
  const folder = join(app.dataFolder, 'dumps');
  const dump = readFileSync(join(folder, readdirSync(folder)[0]), 'utf8');
  expect(dump).toMatch(/WORK-AREA, 200 bytes\n000000 {2}C5E5C9C4 C5D5C3C5 40404040.*\*EVIDENCE /);
  expect(dump).toContain('SAME AS ABOVE');
  expect(await answer(terminal, 'NOTE still here')).toEqual(['STILL HERE']);
});

test('a wrong count of arguments, a short area and an unknown call each abort with the reason', async () => {
  const cases = {
    FEW: ["CALL 'TIPMSGI'", 'TIPMSGI takes 1 argument, but was given 0'],
    MANY: ["CALL 'TIPRTN' USING CDA", 'TIPRTN takes no arguments, but was given 1'],
    SHORT: ["CALL 'PROMPT' USING TINY", 'PROMPT needs 64 bytes at argument 1 (TINY), but its storage ends after 8'],
    ODD: ["CALL 'TIPSNAP' USING PIB CDA MCS", 'TIPSNAP takes pairs of arguments'],
    OTHER: ["CALL 'TIPASK' USING TINY", 'There is no program TIPASK'],
  };
  const programs = Object.fromEntries(
    Object.entries(cases).map(([id, [procedure]]) => [id, { data: '01 TINY PIC X(8).', procedure }]),
  );
  const { terminal } = await startTipTerminal({ programs });
  for (const [id, [, reason]] of Object.entries(cases)) {
    expect(await answer(terminal, id)).toEqual([expect.stringContaining(`Abended:${reason}`)]);
  }
});

test('TIP-51: a program that makes no call for `maxTime`, or `maxCalls` without waiting, is aborted', async () => {
  const calls = (count) => ` PERFORM ${count} TIMES CALL 'TIPDATE' USING CDA-TEXT END-PERFORM `;
  const { terminal } = await startTipTerminal({
    manifest: { maxTime: 0.2, maxCalls: 20 },
    programs: {
      SPIN: 'CONTINUE.\nAGAIN. GO TO AGAIN',
      BUSY: calls(21),
      POLITE: calls(15) + transfer('TIPSUB', 'NOTHING') + calls(15) + say("'DONE'"),
      NOTHING: 'CONTINUE',
    },
  });
  expect(await answer(terminal, 'SPIN')).toEqual([expect.stringContaining('SPIN Abended:Process Timeout')]);
  expect(await answer(terminal, 'BUSY')).toEqual([expect.stringContaining('Process Timeout: 20 calls')]);
  expect(await answer(terminal, 'POLITE')).toEqual(['DONE']);
});

test('TIPSNAP prints from one address to another, and TIPABRT is refused', async () => {
  const MAIN = {
    work: '05 FROM-HERE PIC X(2). 05 FILLER PIC X(2). 05 TO-HERE PIC X(2).',
    procedure: `MOVE 'ABCDEF' TO WORK-AREA CALL 'TIPSNAP' USING FROM-HERE TO-HERE PIB-TRID CDA
      CALL 'TIPABRT' USING WORK-AREA ${SAY_STATUS}`,
  };
  const { app, terminal } = await startTipTerminal({ programs: { MAIN } });
  expect(await answer(terminal, 'MAIN')).toEqual(['[G]']);
  expect(app.spool).toEqual([{ name: 'PRNTR', text: expect.stringMatching(/C1C2C3C4 +\*ABCD\*[^]*\*MAIN {4}\*/) }]);
});

const date = (argument = '') => `CALL 'TIPDATE' USING CDA-TEXT ${argument} ${say('PIB-STATUS', 'CDA-TEXT')}`;

test('TIP-48: TIPDATE gives a day in words, and refuses one that does not exist', async () => {
  const lines = await runTip(["'880411'", '', "'490101'", "'500101'", "'890229'"].map(date).join(''));
  expect(lines).toEqual([
    ' MONDAY APRIL 11 1988',
    ' MONDAY MAY 1 1989',
    ' FRIDAY JANUARY 1 2049',
    ' SUNDAY JANUARY 1 1950',
    'G',
  ]);
});

test('TIPDATE speaks the language of the site', async () => {
  expect(await runTip(date("'880208'"), { manifest: { language: 'French' } })).toEqual([' LUNDI 8 FÉVRIER 1988']);
});
