// The line calls, and the messages that the monitor takes for itself.
import { describe, expect, test } from 'vitest';
import { answer, runTip, say, SAY_STATUS, sayNumbers, startTip, startTipTerminal, transfer } from './support.ts';

const ASK = " CALL 'PROMPTX' USING CDA-TEXT ";
const ECHO = `MOVE SPACES TO CDA ${ASK} ${say('CDA-TEXT')}`;
const parameters = (...each) =>
  each
    .map((one) => one.padEnd(8))
    .join('')
    .trimEnd();

test('TIP-09, TIP-10, TIP-11: PARAM splits as the manual shows', async () => {
  const cases = {
    'DR. John Smith III': ['DR.', 'JOHN', 'SMITH', 'III'],
    'TSPUPDT 123/x PRINT': ['TSPUPDT', '00000123', 'X', 'PRINT'],
    ABCDEFGHIJKLMNOPQRST: ['ABCDEFGH', 'JKLMNOPQ', 'ST'],
    'TJ,,F=SYSGEN': ['TJ', '', 'F', 'SYSGEN'],
    '  *PAY , 12A   ABCDEFGH,-1': ['*PAY', '12A', 'ABCDEFGH', '-1'],
    'A B C D E F G H I': [...'ABCDEFGH'],
  };
  const split = (text) =>
    `MOVE '${text}' TO CDA-TEXT CALL 'PARAM' USING CDA-PARAMETERS CDA-TEXT ${say('CDA-PARAMETERS')}`;
  expect(await runTip(Object.keys(cases).map(split).join(''))).toEqual(
    Object.values(cases).map((each) => parameters(...each)),
  );
});

test('TIP-56, TIP-57: each read keeps its own length of the line, in upper case, and a key reads as F#nn', async () => {
  const calls = ['PROMPT', 'PARAM', 'PROMPTX', 'TEXT', 'PROMPTX8', 'TEXT80'];
  const reading = (call) => `MOVE ALL '?' TO CDA-TEXT CALL '${call}' USING CDA-TEXT ${say('CDA-TEXT')}`;
  const { terminal } = await startTipTerminal({ programs: { MAIN: calls.map(reading).join('') } });
  const line = 'abcdefg '.repeat(9) + 'ninth';
  await terminal.enter('MAIN');
  for (let read = 0; read < calls.length; read++) await terminal.enter(line);
  const [short, long] = ['ABCDEFG '.repeat(8) + '?'.repeat(16), 'ABCDEFG '.repeat(9).trimEnd()];
  expect(terminal.lines).toEqual([short, short, short, short, long, long]);
  await terminal.enter('MAIN');
  for (const key of ['F1', 'F22', 'PA1', 'CLEAR', 'ATTN']) await terminal.press(key);
  expect(terminal.lines.slice(6).map((each) => each.replace(/ +\?*$/, ''))).toEqual([
    'F#01',
    'F#22',
    'F#00',
    'F#23',
    'F#00',
  ]);
});

test('TIP-52: a second read with no output between aborts, and the command counts as a read', async () => {
  const { terminal } = await startTipTerminal({
    programs: { FIRST: "CALL 'TEXT' USING CDA", SECOND: `${ASK} CALL 'TEXT' USING CDA` },
  });
  for (const line of ['FIRST', 'SECOND', '']) await terminal.enter(line);
  expect(terminal.lines).toEqual(
    ['FIRST', 'SECOND'].map((name) => expect.stringContaining(`${name} Abended:INPUT REQUEST WHEN OUTPUT IS DUE`)),
  );
});

test('TIP-53: with PIB-WAIT-TIME a read gives M or T, and the limit is used once', async () => {
  const timed = (seconds) => `MOVE ${seconds} TO PIB-WAIT-TIME ${ASK} ${SAY_STATUS}`;
  const MAIN = `${timed(5)} MOVE 5 TO PIB-WAIT-TIME ${ASK} MOVE PIB-STATUS TO CDA-OPTIONS
    MOVE -1 TO PIB-WAIT-TIME CALL 'TEXT' USING CDA-TEXT ${say('CDA-OPTION (1)', 'PIB-STATUS', 'CDA-TEXT')}
    ${sayNumbers('PIB-TIME')} ${ASK} ${SAY_STATUS}`;
  const { app, terminal } = await startTipTerminal({ programs: { MAIN }, manifest: { timeout: 2 } });
  await terminal.enter('MAIN');
  await terminal.enter('kept');
  await app.clock.advance({ days: 1 });
  await terminal.enter('');
  expect(terminal.lines).toEqual(['[M]', 'TTKEPT', '90205', '[ ]']);
});

test('TIP-54, TIP-55: prompts show the mark and choices, and XMIT alone takes the first choice', async () => {
  const prompts = ['Last name: \\', '\\Go', 'Plain', 'Sure? \\YES  \\NO  ', 'Sure? \\NO  \\YES  '];
  const asking = (text) =>
    `MOVE '${text}' TO QUESTION CALL 'PROMPT' USING CDA QUESTION ${say('CDA-PARAM (1)', 'QUESTION')}`;
  const { terminal } = await startTipTerminal({
    programs: {
      MAIN: transfer('TIPSUB', 'VTOC'),
      VTOC: { data: '01 QUESTION PIC X(80).', procedure: ASK + prompts.map(asking).join('') },
    },
  });
  const shown = [];
  for (await terminal.enter('MAIN'); terminal.prompt !== 'TIP?>'; await terminal.enter('')) shown.push(terminal.prompt);
  expect(shown).toEqual(['VTOC(2)?>', 'Last name: >', '>Go', 'Plain', 'Sure? >Yes >No', 'Sure? >No >Yes']);
  expect(terminal.lines.slice(3)).toEqual(['YES     Sure? \\YES  \\NO', 'NO      Sure? \\NO  \\YES']);
});

test('TIP-58, TIP-59: BREAK, and ROLL with a second argument, ask to go on only when input is waiting', async () => {
  const nap = "CALL 'TIPTIMER' USING SECONDS";
  const check = (call) => `MOVE ALL '?' TO CDA CALL ${call} ${say("'['", 'CDA-PARAM (1)', 'CDA-PARAM (8)', "']'")}`;
  const procedure = `${check("'BREAK' USING CDA")} ${nap} CALL 'ROLL' USING 'Lower case' ${check("'BREAK' USING CDA")}
    ${nap} ${check("'ROLL' USING 'Row' CDA")}`;
  const { terminal } = await startTipTerminal({
    programs: { MAIN: { data: '01 SECONDS PIC 9(9) COMP VALUE 50.', procedure } },
  });
  await terminal.enter('MAIN');
  await terminal.press('PA1');
  expect(terminal.prompt).toBe('Continue? >Yes >No');
  for (const line of ['no', 'discarded', '']) await terminal.enter(line);
  const reply = (text) => `[${text.padEnd(16)}]`;
  expect(terminal.lines).toEqual([reply(''), 'Lower case', reply('NO'), 'Row', reply('YES')]);
});

test('ROLL takes 80 bytes from its address, and ROLLPT keeps the top rows until the program ends', async () => {
  const MAIN = {
    work: '05 HEAD PIC X(4). 05 FILLER PIC X(100).',
    data: '01 ROWS PIC 99 COMP VALUE 1.',
    procedure: `MOVE ALL 'Top.' TO WORK-AREA CALL 'ROLL' USING HEAD PERFORM 23 TIMES CALL 'ROLL' USING 'line' END-PERFORM
      CALL 'ROLLPT' USING ROWS PERFORM 30 TIMES CALL 'ROLL' USING 'more' END-PERFORM ${ASK}`,
  };
  const { terminal } = await startTipTerminal({ programs: { MAIN } });
  await terminal.enter('MAIN');
  expect(terminal.text.split('\n').slice(0, 2)).toEqual(['Top.'.repeat(20), 'more']);
  await terminal.enter('');
  await terminal.enter('');
  expect(terminal.text).not.toContain('Top.');
});

test('TIP-60: TIPSCAN takes a token at a time, and leaves the offset past its delimiter', async () => {
  const data = `01 SCAN. 05 ISTRING PIC X(16) VALUE 'ab,,toolong/last'. 05 IPTR PIC 9(3) COMP SYNC VALUE 0.
    05 OSTRING. 10 FILLER PIC 9(3) COMP SYNC VALUE 4. 10 TOKEN PIC X(4).
    05 DELIMS. 10 FILLER PIC 9(4) COMP SYNC VALUE 3. 10 FILLER PIC X(3) VALUE ',/ '.`;
  const procedure = `PERFORM UNTIL IPTR > 15 CALL 'TIPSCAN' USING ISTRING IPTR OSTRING DELIMS ${say('TOKEN')} ${sayNumbers('IPTR')} END-PERFORM`;
  expect(await runTip({ data, procedure })).toEqual(['ab', '3', '', '4', 'tool', '12', 'last', '17']);
});

test('PIB-WDEL-INDICATOR goes back to N after each output', async () => {
  expect(await runTip(`MOVE 'Y' TO PIB-WDEL-INDICATOR ${say('PIB-WDEL-INDICATOR').repeat(2)}`)).toEqual(['Y', 'N']);
});

describe('the escape character', () => {
  test('TIP-61: runs a command one level up, and the read then goes on waiting', async () => {
    const { terminal } = await startTipTerminal({
      programs: { ECHO, LEVEL: say('CDA-TEXT') + sayNumbers('PIB-LEVEL') },
    });
    for (const line of ['ECHO', '@level x', '@nosuch']) await terminal.enter(line);
    expect(terminal.prompt).toBe('ECHO(1)?>');
    for (const line of ['reply', '@level y']) await terminal.enter(line);
    expect(terminal.lines).toEqual(['X', '2', 'Invalid transaction code', 'REPLY', 'Y', '1']);
  });

  test('can be turned off', async () => {
    const { terminal } = await startTipTerminal({ programs: { ECHO }, manifest: { escape: false } });
    await terminal.enter('ECHO');
    expect(await answer(terminal, '@note x')).toEqual(['@NOTE X']);
  });
});

test('TIP-62: @@DIE, in capitals, aborts a program that reads, sleeps or waits for a flag', async () => {
  const data = '01 N PIC 9(9) COMP VALUE 50.';
  const { terminal } = await startTipTerminal({
    manifest: { escape: '|' },
    programs: {
      ECHO,
      NAP: { data, procedure: "CALL 'TIPTIMER' USING N" },
      STUCK: { data, procedure: "CALL 'TIPFLAG' USING '1' N" },
    },
  });
  for (const name of ['ECHO', 'NAP', 'STUCK']) {
    await terminal.enter(name);
    expect(await answer(terminal, '@@DIE')).toEqual([expect.stringContaining(`${name} Abended:Process Cancel`)]);
  }
  await terminal.enter('ECHO');
  expect(await answer(terminal, '@@die')).toEqual(['@@DIE']);
});

describe('redirected input', () => {
  const libraryOf = (elements) => ({
    manifest: { libraries: { RUN: { from: 'run' } } },
    sources: Object.fromEntries(
      Object.entries(elements).map(([name, lines]) => [`run/${name}.txt`, `${lines.join('\n')}\n`]),
    ),
  });

  test('TIP-63: feeds the command line and the line calls, until its end or a command with $', async () => {
    const { terminal } = await startTipTerminal({
      programs: { ECHO },
      ...libraryOf({ JOB: ['ECHO', 'canned', '$NOTE last', 'NOTE never'], REPLY: ['given'] }),
    });
    expect(await answer(terminal, '<run/job')).toEqual(['ECHO(1)?>', 'CANNED', 'LAST']);
    expect(await answer(terminal, 'ECHO <run,reply ignored')).toEqual(['ECHO(1)?>', 'GIVEN']);
    expect(await answer(terminal, '<run/nosuch')).toEqual(['Input not found: RUN/NOSUCH']);
    expect(terminal.prompt).toBe('TIP?>');
  });

  test('TIP-63: nests three deep', async () => {
    const { terminal } = await startTipTerminal(libraryOf({ SELF: ['NOTE in', '<RUN/SELF', 'NOTE out'] }));
    expect(await answer(terminal, '<RUN/SELF')).toEqual([
      'IN',
      'IN',
      'IN',
      'Redirected input is nested too deeply',
      'OUT',
      'OUT',
      'OUT',
    ]);
  });

  test('TIP-62: is closed by @@DIE', async () => {
    const { terminal } = await startTipTerminal(libraryOf({ JOB: ['NOTE,W waiting', 'NOTE after'] }));
    await terminal.enter('<RUN/JOB');
    expect(await answer(terminal, '')).toEqual(['AFTER']);
    await terminal.enter('<RUN/JOB');
    expect(await answer(terminal, '@@DIE')).toEqual([expect.stringContaining('Process Cancel')]);
  });

  test('TIP-63: comes from a file that a program opens as .IN, and at logon from edit buffer .IN', async () => {
    const data = `01 PKT. 05 LFN PIC X(8). 05 FILLER PIC X. 01 FDES. COPY TC-FDES OF TIP.
      01 LINE-NO PIC 9(8) COMP VALUE 1. 01 BUFFER-LINE PIC X(85) VALUE 'NOTE todays news'.`;
    const { manifest, sources } = libraryOf({ REPLY: ['from the library'] });
    const app = await startTip({
      manifest,
      sources,
      programs: {
        OPENIN: {
          data,
          procedure: `MOVE '.IN' TO LFN MOVE SPACES TO FDES MOVE 'RUN' TO FDES-FILE-NAME MOVE 'REPLY' TO FDES-ELEMENT
            MOVE 'R' TO FDES-FCS-PERM CALL 'TIPFCS' USING FCS-OPEN PKT FDES
            MOVE SPACES TO CDA CALL 'TEXT' USING CDA-TEXT ${say('CDA-TEXT')}`,
        },
        NEWS: {
          data,
          procedure: `MOVE 'BUF' TO LFN MOVE SPACES TO FDES MOVE 'TIP$Y$' TO FDES-USER-ID MOVE '.IN' TO FDES-CATALOG
            MOVE 'E' TO FDES-FCS-CLASS CALL 'TIPFCS' USING FCS-OPEN PKT FDES
            CALL 'TIPFCS' USING FCS-ADD PKT BUFFER-LINE LINE-NO`,
        },
      },
    });
    const terminal = await app.terminal();
    expect(await answer(terminal, 'OPENIN')).toEqual(['FROM THE LIBRARY']);
    await terminal.enter('NEWS');
    expect((await app.terminal({ user: 'ANN' })).lines).toEqual(['TODAYS NEWS']);
    expect(await answer(terminal, '<.IN')).toEqual(['TODAYS NEWS']);
  });
});
