// What a program finds when the command line starts it.
import { expect, test } from 'vitest';
import { answer, runTip, say, SAY_STATUS, sayNumbers, startTip, startTipTerminal, transfer } from './support.ts';

const SAY_COMMAND = say('CDA-PARAMETERS', "'|'") + say('CDA-OPTIONS', "'|'") + say('CDA-TEXT');

test('TIP-01: the areas come by position, whatever their names and their order in LINKAGE', async () => {
  const source = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ODD.
       DATA DIVISION.
       LINKAGE SECTION.
       01  SECOND-AREA.  COPY TC-CDA OF TIP.
       01  FIRST-AREA    PIC X(8).
       PROCEDURE DIVISION USING FIRST-AREA SECOND-AREA.
       ONLY-PARAGRAPH.
           MOVE FIRST-AREA TO CDA-TEXT.
           CALL 'ROLL' USING CDA-TEXT.
           CALL 'TIPRTN'.`;
  const { terminal } = await startTipTerminal({
    manifest: { transactions: { TRY: 'ODD' } },
    sources: { 'odd.cbl': source },
  });
  expect(await answer(terminal, 'try')).toEqual(['TRY']);
});

test('TIP-02: MCS, WORK-AREA and WORKING-STORAGE are fresh for each run', async () => {
  const MAIN = {
    data: "01 KEPT PIC X(5) VALUE 'FRESH'.",
    mcs: '05 FILLER PIC X(30).',
    work: '05 FILLER PIC X(30).',
    procedure: `IF MCS = LOW-VALUES AND WORK-AREA = LOW-VALUES ${say('KEPT')} END-IF
      MOVE 'STALE' TO KEPT MCS WORK-AREA`,
  };
  const { terminal } = await startTipTerminal({ programs: { MAIN } });
  expect([...(await answer(terminal, 'MAIN')), ...(await answer(terminal, 'MAIN'))]).toEqual(['FRESH', 'FRESH']);
});

test('TIP-03: the CDA is a multiple of 256 bytes, and the other areas are as configured or declared', async () => {
  const procedure = sayNumbers('PIB-CDA-SIZE', 'PIB-CDA-LENGTH', 'PIB-MCS-SIZE', 'PIB-WRK-SIZE');
  const { terminal } = await startTipTerminal({
    programs: { PLAIN: { work: '05 FILLER PIC X(70).', procedure: `MOVE SPACES TO WORK-AREA ${procedure}` } },
    manifest: { transactions: { SIZED: { program: 'PLAIN', cda: 257, mcs: 500, work: 10 } } },
  });
  expect(await answer(terminal, 'PLAIN')).toEqual(['256', '256', '20', '70']);
  expect(await answer(terminal, 'SIZED')).toEqual(['512', '512', '500', '10']);
});

test('TIP-04, TIP-05: the PIB names the transaction, user TP, the terminal, the site and the time', async () => {
  const MAIN = `${SAY_STATUS}
    ${say('PIB-TRID', 'PIB-UID', 'PIB-TID', 'PIB-GROUP-1', 'PIB-SITE-NAME', 'PIB-LANGUAGE', 'PIB-WDEL-INDICATOR')}
    ${sayNumbers('PIB-DATE', 'PIB-TIME', 'PIB-YEAR', 'PIB-DAY-OF-YEAR', 'PIB-LEVEL', 'PIB-SECURITY-CODE')}
    ${sayNumbers('PIB-ALT-MCS-ROW', 'PIB-TERM-TYPE')}
    IF PIB-RPG-UPSI = LOW-VALUE AND PIB-APPLICATION-USER ${say("'CLEAN'")}`;
  const app = await startTip({
    programs: { MAIN },
    manifest: { siteId: 'ACME', defaultSecurity: 40, transactions: { PAY: 'MAIN' } },
    start: { now: '1988-04-18T13:05:09' },
  });
  const terminal = await app.terminal({ name: 't7' });
  expect(terminal.prompt).toBe('TIP?>');
  expect(await answer(terminal, 'pay')).toEqual(
    ['[ ]', 'PAY     TP      T7          ACME        AN', 880418, 130509, 88, 109, 1, 40, 0, 2, 'CLEAN'].map(String),
  );
  expect((await answer(await app.terminal({ kind: 'line' }), 'PAY')).at(-2)).toBe('11');
  expect((await answer(await app.terminal({ kind: 'tn3270' }), 'PAY')).at(-2)).toBe('8');
});

test('TIP-04: a listed file that cannot be opened shows in the status at entry', async () => {
  const files = { LOG: { organization: 'relative', recordLength: 10, closed: true } };
  expect(await runTip({ procedure: SAY_STATUS, options: { files: ['LOG'] } }, { manifest: { files } })).toEqual([
    '[L]',
  ]);
});

test('TIP-06, TIP-07, TIP-08: the command line gives parameters, options and text in upper case', async () => {
  const { terminal } = await startTipTerminal({
    programs: {
      MAIN: SAY_COMMAND,
      RAW: { procedure: `IF CDA = LOW-VALUES ${say("'EMPTY'")}`, options: { commandLine: false } },
    },
  });
  const parameters = (...each) =>
    `${each
      .map((one) => one.padEnd(8))
      .join('')
      .padEnd(64)}|`;
  expect(await answer(terminal, 'main,ab 123/x  print')).toEqual([
    parameters('00000123', 'X', 'PRINT'),
    'AB      |',
    '123/X  PRINT',
  ]);
  expect(await answer(terminal, '  Main/t1')).toEqual([parameters(), 'T1      |', '']);
  expect(await answer(terminal, 'RAW 1 2')).toEqual(['EMPTY']);
});

test('an unknown name is an invalid code, while an empty line or a key only prompts again', async () => {
  const { terminal } = await startTipTerminal({
    programs: { MAIN: say("'RAN'") },
    manifest: { prompt: 'ACME?', transactions: { 'F#02': 'MAIN' } },
  });
  expect(await answer(terminal, 'TLIB')).toEqual(['Invalid transaction code']);
  expect(await answer(terminal, '')).toEqual([]);
  await terminal.press('F1');
  await terminal.press('F2');
  expect(terminal.lines).toEqual(['Invalid transaction code', 'RAN']);
  expect(terminal.prompt).toBe('ACME?>');
});

test('TIP-12: the GDA starts with its length, is shared at once, and outlasts programs and aborts', async () => {
  const gda = '05 GDA-LENGTH PIC 9(8) COMP. 05 GDA-WORD PIC X(4).';
  const app = await startTip({
    manifest: { gda: 600 },
    programs: {
      WATCH: {
        gda,
        procedure: `${sayNumbers('GDA-LENGTH')} IF GDA-WORD = LOW-VALUES CALL 'PROMPT' USING CDA END-IF ${say('GDA-WORD')}`,
      },
      POKE: { gda, procedure: "MOVE 'SEEN' TO GDA-WORD CALL 'TIPDUMP'" },
    },
  });
  const [watcher, other] = [await app.terminal(), await app.terminal()];
  await watcher.enter('WATCH');
  await other.enter('POKE');
  await watcher.enter('');
  expect(watcher.lines).toEqual(['600', 'SEEN']);
});

test('STOP RUN, GOBACK and the end of the text all act as TIPRTN', async () => {
  const ending = (statement) => `MOVE '${statement || 'END'}' TO CDA-TEXT ${statement}`;
  const main = ['A', 'B', 'C'].map((name) => transfer('TIPSUB', name) + say('PIB-STATUS', 'CDA-TEXT')).join('');
  const programs = { A: ending('STOP RUN'), B: ending('GOBACK'), C: ending('') };
  expect(await runTip(main, { programs })).toEqual([' STOP RUN', ' GOBACK', ' END']);
});

test('terminals get free names, and a name that cannot be one is refused', async () => {
  const app = await startTip({});
  const [first, second] = [await app.terminal(), await app.terminal()];
  expect([first.name, second.name]).toEqual(['T001', 'T002']);
  await expect(app.terminal({ name: 't002' })).rejects.toThrow('already connected');
  await expect(app.terminal({ name: 'TOOLONG' })).rejects.toThrow('1 to 4');
});

test.each([
  [{ transactions: { NINELONGS: 'MAIN' } }, 'NINELONGS cannot be the name'],
  [{ startup: 'NOSUCH' }, 'There is no transaction NOSUCH'],
  [{ users: { ANN: { groups: ['A', 'B', 'C'] } } }, 'maxGroups is 2'],
  [{ escape: '.' }, 'one character other than'],
])('the manifest %j is refused', async (manifest, message) => {
  await expect(startTip({ programs: { MAIN: 'CONTINUE' }, manifest })).rejects.toThrow(message);
});
