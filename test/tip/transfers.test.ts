import { expect, test } from 'vitest';
import { program } from '../support/program.ts';
import { answer, runTip, say, SAY_STATUS, sayNumbers, startTipTerminal, transfer } from './support.ts';

const cdaOf = (length) => `05 CDA-BYTE PIC X OCCURS ${length}.`;
/** Shows the bytes at those places of the CDA, a low-value as `0`. */
const sayBytes = (...places) => `MOVE SPACES TO OUT-LINE
  STRING ${places.map((place) => `CDA-BYTE (${place})`).join(' ')} DELIMITED BY SIZE INTO OUT-LINE
  INSPECT OUT-LINE REPLACING ALL LOW-VALUE BY '0' CALL 'ROLL' USING OUT-LINE `;

test('TIP-13: TIPSUB runs a program one level up, and leaves the caller its own areas and name', async () => {
  const areas = { work: '05 W PIC X(4).', mcs: '05 M PIC X(4).' };
  const main = `MOVE 'MINE' TO W M ${transfer('TIPSUB', 'SUB')} ${say('PIB-STATUS', 'PIB-TRID', 'W', 'M')} ${sayNumbers('PIB-LEVEL')}`;
  const SUB = {
    ...areas,
    procedure: `MOVE 'SUBS' TO W M ${say('PIB-TRID')} ${sayNumbers('PIB-LEVEL')} CALL 'TIPRTN' ${say("'NEVER'")}`,
  };
  expect(await runTip({ ...areas, procedure: main }, { programs: { SUB } })).toEqual([
    'SUB',
    '2',
    ' MAIN    MINEMINE',
    '1',
  ]);
});

test('TIP-14, TIP-15, TIP-16: the CDA goes in and comes back for the shorter length, which PIB-CDA-LENGTH limits in units of 256', async () => {
  const call = (name, setup = '') =>
    `MOVE ALL 'A' TO CDA ${setup} ${transfer('TIPSUB', name)} ${sayBytes(256, 257, 512, 513)}`;
  const lines = await runTip(
    {
      cda: cdaOf(768),
      procedure: call('SMALL') + call('LARGE') + call('LARGE', 'MOVE 257 TO PIB-CDA-LENGTH') + call('SILENT'),
    },
    {
      programs: {
        SMALL: { cda: cdaOf(256), procedure: "MOVE ALL 'B' TO CDA" },
        LARGE: { cda: cdaOf(1024), procedure: `${sayBytes(512, 513, 768, 769)} MOVE ALL 'C' TO CDA` },
        SILENT: { cda: cdaOf(768), procedure: "MOVE ALL 'D' TO CDA MOVE 0 TO PIB-CDA-LENGTH" },
      },
    },
  );
  expect(lines).toEqual(['BAAA', 'AAA0', 'CCCC', 'A000', 'CCCA', 'AAAA']);
});

test('TIP-17, TIP-18: increments enlarge the areas of the next program only, and the UPSI byte goes both ways', async () => {
  const main = `MOVE 10 TO PIB-CDA-I MOVE 99 TO PIB-WRK-I MOVE 'U' TO PIB-RPG-UPSI
    ${transfer('TIPSUB', 'SUB')} ${transfer('TIPSUB', 'SUB')}`;
  const SUB = {
    options: { cda: 256, work: 100 },
    procedure: `${sayNumbers('PIB-CDA-SIZE', 'PIB-WRK-SIZE')} ${say('PIB-RPG-UPSI')} MOVE 'V' TO PIB-RPG-UPSI`,
  };
  expect(await runTip(main, { programs: { SUB } })).toEqual(['512', '199', 'U', '256', '100', 'V']);
});

test('TIP-19: the stack reaches level 64, and each level has its own storage', async () => {
  const main = {
    data: '01 MINE PIC 99.',
    procedure: `MOVE PIB-LEVEL TO MINE CALL 'TIPSUB'
      IF PIB-NOT-FOUND OR MINE NOT = PIB-LEVEL OR MINE = 1 ${say('MINE', 'PIB-STATUS')}`,
  };
  expect(await runTip(main)).toEqual(['64N', '01']);
});

test('TIP-20: a transfer that fails returns, with the reason and the names restored', async () => {
  const attempt = (call, name, setup = '') => setup + transfer(call, name) + say('PIB-STATUS', 'PIB-TRID', 'PIB-TID');
  const calls = ['TIPSUB', 'TIPXCTL', 'TIPDXC', 'TIPJUMP', 'TIPFORK'];
  const main = [
    ...calls.flatMap((call) => [attempt(call, 'NOSUCH'), attempt(call, 'SECRET')]),
    ...['TIPXCTL', 'TIPJUMP'].map((call) => attempt(call, 'OPEN', "MOVE 'T999' TO PIB-TID")),
  ].join('');
  const programs = {
    SECRET: { procedure: 'CONTINUE', options: { security: 31 } },
    OPEN: { procedure: 'CONTINUE', options: { security: 32 } },
  };
  const statuses = [...'NKNKNKNKNKNN'];
  expect(await runTip(main, { programs })).toEqual(statuses.map((status) => `${status}MAIN    T001`));
});

test('TIP-21: an abort ends only its own level', async () => {
  const lines = await runTip(transfer('TIPSUB', 'BAD') + SAY_STATUS, { programs: { BAD: "CALL 'TIPDUMP'" } });
  expect(lines).toEqual([
    expect.stringMatching(/^TI066 TP\(T001\):BAD Abended:OPERATION EXCEPTION \(BAD.cbl:\d+\)$/),
    '[A]',
  ]);
});

test('TIP-22: TIPXCTL keeps the level and the CDA, gives new areas, and returns to the first caller', async () => {
  const work = '05 W PIC X(4).';
  const programs = {
    FIRST: {
      work,
      procedure: `MOVE 'USED' TO W MOVE 'FROM FIRST' TO CDA-TEXT ${transfer('TIPXCTL', 'SECOND')} ${say("'NEVER'")}`,
    },
    SECOND: {
      work,
      procedure: `IF W = LOW-VALUES ${say('PIB-TRID', 'CDA-TEXT')} END-IF ${sayNumbers('PIB-LEVEL')} MOVE 'FROM SECOND' TO CDA-TEXT`,
    },
  };
  const lines = await runTip(transfer('TIPSUB', 'FIRST') + say('PIB-STATUS', 'CDA-TEXT'), { programs });
  expect(lines).toEqual(['SECOND  FROM FIRST', '2', ' FROM SECOND']);
});

test('TIP-23: TIPJUMP hands over the same areas, whatever sizes its target has', async () => {
  const areas = { work: '05 W PIC X(4).', mcs: '05 M PIC X(4).' };
  const main = `MOVE 'WORK' TO W MOVE 'DATA' TO M MOVE 7 TO PIB-ALT-MCS-ROW ${transfer('TIPJUMP', 'NEXT')}`;
  const NEXT = {
    ...areas,
    options: { work: 900, cda: 900 },
    procedure: say('PIB-TRID', 'W', 'M') + sayNumbers('PIB-LEVEL', 'PIB-WRK-SIZE', 'PIB-CDA-SIZE', 'PIB-ALT-MCS-ROW'),
  };
  expect(await runTip({ ...areas, procedure: main }, { programs: { NEXT } })).toEqual([
    'NEXT    WORKDATA',
    '1',
    '4',
    '256',
    '7',
  ]);
});

test('TIP-24: the successor of TIPDXC starts when input has come and reads it, or is given up after `timeout`', async () => {
  const { app, terminal } = await startTipTerminal({
    manifest: { timeout: 5 },
    programs: {
      MAIN: say("'NAME?'") + transfer('TIPDXC', 'LATER'),
      MUTE: transfer('TIPDXC', 'LATER'),
      LATER: `DISPLAY 'STARTED' CALL 'TEXT' USING CDA-TEXT ${say("'GOT '", 'CDA-TEXT')}`,
    },
  });
  await terminal.enter('MAIN');
  expect(app.console).toEqual([]);
  expect(await answer(terminal, 'whoson')).toEqual(['GOT WHOSON']);
  await terminal.enter('MAIN');
  await app.clock.advance({ minutes: 5 });
  expect(terminal.lines.at(-1)).toContain('LATER Abended:Process Timeout');
  expect(await answer(terminal, 'MUTE')).toEqual([
    expect.stringContaining('MUTE Abended:INPUT REQUEST WHEN OUTPUT IS DUE'),
  ]);
});

const subroutine = (id, statements) =>
  program({
    id,
    data: 'LINKAGE SECTION. 01 PART PIC X(80). 01 PIB. COPY TC-PIB OF TIP.',
    procedure: `USING PART PIB. BODY. ${statements} EXIT PROGRAM`,
  });
const subp = (name) => `${transfer('TIPSUBP', name)} USING CDA-TEXT PIB `;

test('TIP-25: TIPSUBP calls a subroutine by reference at the same level, with or without the final 00', async () => {
  const sources = {
    'a.cbl': subroutine('CHKDGT', "IF PIB-LEVEL = 1 MOVE 'CHECKED' TO PART END-IF"),
    'b.cbl': subroutine('SHOWIT00', "CALL 'ROLL' USING PART"),
  };
  const shown = say('PIB-STATUS', 'PIB-TRID');
  const main = subp('CHKDGT00') + shown + subp('SHOWIT') + subp('NOSUCH') + shown;
  expect(await runTip(main, { sources })).toEqual([' MAIN', 'CHECKED', 'NMAIN']);
});

test('TIP-26: a TIPSUBP subroutine may make no transfer and no further TIPSUBP', async () => {
  const calls = ['TIPSUB', 'TIPSUBP', 'TIPRTN'];
  const { terminal } = await startTipTerminal({
    sources: Object.fromEntries(calls.map((call, n) => [`s${n}.cbl`, subroutine(`SUB${n}`, `CALL '${call}'`)])),
    programs: { MAIN: "MOVE CDA-PARAM (1) TO PIB-TRID CALL 'TIPSUBP' USING CDA-TEXT PIB" },
  });
  for (const [n, call] of calls.entries()) {
    expect(await answer(terminal, `MAIN SUB${n}`)).toEqual([
      expect.stringContaining(`subroutine may not call ${call} `),
    ]);
  }
});

test("a linked subroutine may call the monitor, and an application's own program wins over an entry point", async () => {
  const sources = { 'a.cbl': subroutine('TIPDATE', "MOVE 'OUR OWN' TO PART CALL 'ROLL' USING PART") };
  expect(await runTip("CALL 'TIPDATE' USING CDA-TEXT PIB", { sources })).toEqual(['OUR OWN']);
});
