import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cobmon } from '../support/cli.ts';
import {
  ACCOUNTS,
  ask,
  log,
  next,
  send,
  show,
  showNumbers,
  startTds,
  startWithAccounts,
  tdsFolder,
} from './support.ts';

const FREE = '       >>SOURCE FORMAT IS FREE\n';
const SUBMITTING = {
  data: `01 JOB. 02 FILLER COMP-1 VALUE 61. 02 FILLER PIC X VALUE "P". 02 URGENCY PIC X VALUE "7". 02 SWITCH-SET PIC X(32) VALUE ALL "0".
    02 FILLER PIC X(25) VALUE "N". 02 FILLER COMP-1 VALUE 19. 02 FILLER COMP-1 VALUE 1. 02 FILLER COMP-1 VALUE 1.
    02 FILLER COMP-1 VALUE 1. 02 JOB-KEY PIC X VALUE "A". 02 FILLER COMP-1 VALUE 2. 02 FILLER PIC X(10) VALUE "TOWN    AY".
    01 OUTCOME. 02 RESULT PIC 9. 02 JOBID COMP-2. 02 FILLER REDEFINES JOBID. 03 ERROR-TYPE COMP-1. 03 ERROR-NUMBER COMP-1.
    01 LITERAL. 02 FILLER COMP-1 VALUE 20. 02 LITERAL-TEXT PIC X(20).`,
  storage:
    '02 INFO. 03 INFO-ID COMP-2. 03 INFO-RESULT COMP-1. 03 FILLER PIC X(6). 03 STATE COMP-1. 03 SUBSTATE COMP-1.',
};
const submit = (literal) =>
  ` MOVE "${literal}" TO LITERAL-TEXT CALL "SUBJOB" USING JOB OUTCOME LITERAL MOVE JOBID TO INFO-ID `;
const INFORM = ` CALL "JOBINFO" USING INFO ${showNumbers('INFO-RESULT', 'STATE', 'SUBSTATE')}`;

describe('a job', () => {
  const POST = `${FREE} IDENTIFICATION DIVISION. PROGRAM-ID. POST. ENVIRONMENT DIVISION.
    CONFIGURATION SECTION. SPECIAL-NAMES. SWITCH-1 ON STATUS IS FAILING.
    INPUT-OUTPUT SECTION. FILE-CONTROL. ${ACCOUNTS.tpr.select} DATA DIVISION. FILE SECTION. ${ACCOUNTS.tpr.fd}
    WORKING-STORAGE SECTION. ${ACCOUNTS.tpr.data} LINKAGE SECTION. 01 WHICH PIC X. PROCEDURE DIVISION USING WHICH.
    P. OPEN I-O ACCOUNTS MOVE WHICH TO AC-KEY READ ACCOUNTS ADD 1 TO AC-SUM REWRITE ACCOUNT DISPLAY "POSTED " ACCOUNT.
       IF FAILING CALL "NOWHERE". CLOSE ACCOUNTS STOP RUN.`;
  const start = (tprs) =>
    startWithAccounts({
      tprs,
      all: SUBMITTING,
      sources: { 'POST.cbl': POST },
      manifest: { jobs: { NIGHT: 'POST' } },
      allowAborts: true,
    });

  test('TDS-79: is released only by the commitment, gets its values, and prints what it displays', async () => {
    const app = await start({
      A: `${submit('MY.LIB..NIGHT')} CALL "NOCMIT" ${ask('SURE?', 'A2')}`,
      A2: `IF IN-ID = "NO" CALL "ABORT" END-IF ${ask('.', 'A3')}`,
      A3: INFORM,
    });
    const ann = await app.user();
    await ann.say('A', 'NO', 'A');
    expect(await app.accounts()).toBe('A000 B000 C000');
    expect(await ann.say('YES', '')).toEqual(['.', '0', '9', '0', 'READY']);
    expect([await app.accounts(), app.spool]).toEqual(['A001 B000 C000', [{ name: 'NIGHT-2', text: 'POSTED A001\n' }]]);
  });

  test('that fails is undone, and is reported as aborted', async () => {
    const app = await start({
      A: `MOVE "01" TO SWITCH-SET (1:2) ${submit('NIGHT:MY.LIB')} ${ask('.', 'A2')}`,
      A2: `${INFORM} MOVE 99 TO INFO-ID ${INFORM}`,
    });
    expect(await (await app.user()).say('A', '')).toEqual(['.', ...'093100', 'READY']);
    expect([await app.accounts(), app.aborts[0].reason]).toEqual([
      'A000 B000 C000',
      expect.stringContaining('NOWHERE'),
    ]);
  });

  test('waits for locked records, and runs exactly once across a crash', async () => {
    const app = await start({
      H: `MOVE "A" TO AC-KEY READ ACCOUNTS CALL "NOCMIT" ${ask('HELD', 'H')}`,
      A: submit('NIGHT') + ask('.', 'A2'),
      A2: INFORM,
    });
    await (await app.user('BOB')).say('H');
    expect(await (await app.user()).say('A', '')).toEqual(['.', '0', '7', '0', 'READY']);
    await app.restart({ crash: true });
    await app.restart();
    expect(await app.accounts()).toBe('A001 B000 C000');
  });

  test('is refused if a field is wrong, or the manifest does not name it', async () => {
    const outcome = show('RESULT') + showNumbers('ERROR-TYPE', 'ERROR-NUMBER');
    const app = await start({
      A: `${submit('LIB..OTHER')} ${outcome} ${submit('rm -rf /')} ${outcome} MOVE "8" TO URGENCY ${submit('NIGHT')} ${outcome}`,
    });
    expect(await (await app.user()).say('A')).toEqual(['2', '4', '0', '1', '1', '29', '1', '1', '2', 'READY']);
  });
});

describe('the batch interface', () => {
  const REPORT = ' DISPLAY CONVERSATION-KEY END-KEY ERROR-KEY " " MESSAGE-TEXT (1:11) "." ';
  const dialog = (text) =>
    ` MOVE "${text}" TO MESSAGE-TEXT MOVE ${text.length} TO MESSAGE-LENGTH CALL "H_TP7_UBDIALOG" USING BATCH-MSG-AREA ${REPORT}\n`;
  const RESUME = ` CALL "H_MT_UBRESUME" USING BATCH-MSG-AREA ${REPORT}\n`;
  const connect = (
    name,
  ) => ` MOVE 1024 TO MESSAGE-LENGTH MOVE 1 TO CONVERSATION-KEY MOVE "${name}BT01        JO" TO MESSAGE-TEXT
    CALL "H_TP7_UBCNCT" USING BATCH-MSG-AREA DISPLAY CONVERSATION-KEY ERROR-KEY\n`;
  const driver = (procedure) => ({
    'DRIVER.cbl': `${FREE} IDENTIFICATION DIVISION. PROGRAM-ID. DRIVER. DATA DIVISION. WORKING-STORAGE SECTION. COPY BATCH-MSG-AREA.
      PROCEDURE DIVISION. P. ${procedure} STOP RUN.`,
  });
  const TPRS = {
    A: send('FIRST', 'WITH EMI') + send('TPR', 'WITH EMI') + next('A2'),
    A2: ask('UNIT', 'A3'),
    A3: send('END'),
    X: 'CALL "ABORT"',
    LOGOUT: log('"LEFT "', 'USER-ID', 'IN-SOURCE (1:4)'),
  };

  test('TDS-78: gives a program each message, the turn, what has ended and any error', async () => {
    const steps = [
      connect('NONE'),
      connect('TDS1'),
      dialog('A'),
      dialog('EARLY'),
      RESUME,
      RESUME,
      RESUME,
      dialog('REPLY'),
      dialog('X'),
      dialog('NOPE'),
      dialog('BYE'),
    ];
    const app = await startTds({
      tprs: { ...TPRS, J: submit('DRIVER') },
      all: SUBMITTING,
      sources: driver(steps.join('')),
      manifest: { jobs: { DRIVER: 'DRIVER' } },
    });
    await (await app.user()).say('J');
    expect(app.spool[0].text.trimEnd().split('\n')).toEqual([
      '199',
      '100',
      '0000 FIRST      .',
      '0097 EARLY      .',
      '0100 TPR        .',
      '1200 UNIT       .',
      '1297 UNIT       .',
      '1300 END        .',
      expect.stringMatching(/^1301 ABORT/),
      '1302 UNKNOWN TRA.',
      '5300 JO LOGGED O.',
    ]);
  });

  test('works under cobmon run, with the application whose folder holds the program, and logs off at STOP RUN', async () => {
    const folder = tdsFolder({ tprs: TPRS, sources: driver(connect('TDS1') + dialog('X')) });
    const { stdout, stderr, exitCode } = await cobmon([
      'run',
      join(folder, 'DRIVER.cbl'),
      '--data',
      join(folder, 'data'),
    ]);
    expect({ stdout, exitCode }).toEqual({ stdout: expect.stringMatching(/^100\n1301 ABORT/), exitCode: 0 });
    expect(stderr).toContain('LEFT JO      BT01');
  });
});
