import { describe, expect, test } from 'vitest';
import {
  aborted,
  ACCOUNTS,
  addTo,
  ask,
  next,
  read,
  show,
  showNumbers,
  startTds,
  startWithAccounts,
} from './support.ts';

describe('a file error', () => {
  test('aborts when no phrase of the statement fits it, though the file has a FILE STATUS', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: `${read('Z')} ${show('AC-STATUS')} READ ACCOUNTS ${show('"WENT ON"')}`,
        S: { procedure: addTo('A'), options: { statisticalRead: ['ACCT'] } },
        E: `${read('C')} PERFORM 2 TIMES READ ACCOUNTS NEXT AT END ${show('"END"')} END-READ END-PERFORM`,
      },
      allowAborts: true,
    });
    expect(await (await app.user()).say('A', 'S', 'E')).toEqual([
      '23',
      aborted('PROCEXP'),
      aborted('ARVIOL'),
      'END',
      aborted('EXHAUST'),
    ]);
    expect(app.aborts[0].reason).toContain('no record has that key');
  });

  test('goes to a USE procedure, which can ask for its return code', async () => {
    const source = `       >>SOURCE FORMAT IS FREE
      IDENTIFICATION DIVISION. PROGRAM-ID. U. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION.
      FILE-CONTROL. COPY SELECT-ACCT. DATA DIVISION. FILE SECTION. COPY FD-ACCT.
      WORKING-STORAGE SECTION. 01 AC-STATUS PIC XX. 01 EDITED PIC X(30). 01 G4. 02 UNIT-PART COMP-1. 02 CODE-PART COMP-1.
      LINKAGE SECTION. COPY TDS-STORAGE. PROCEDURE DIVISION USING TDS-STORAGE.
      DECLARATIVES. TROUBLE SECTION. USE AFTER STANDARD ERROR PROCEDURE ON ACCOUNTS.
      P. CALL "H_CBL_UGETG4" USING UNIT-PART CODE-PART CALL "H_STD_UEDTG4" USING EDITED ADDRESS OF G4
         DISPLAY AC-STATUS " " EDITED UPON TERMINAL.
      END DECLARATIVES. WORK SECTION. Q. READ ACCOUNTS NEXT AT END CONTINUE. EXIT PROGRAM.`;
    const copybook = (text) => `       >>SOURCE FORMAT IS FREE\n${text}\n*END\n`;
    const app = await startTds({
      sources: {
        'U.cbl': source,
        'SELECT-ACCT.cpy': copybook(ACCOUNTS.tpr.select),
        'FD-ACCT.cpy': copybook(ACCOUNTS.tpr.fd),
      },
      manifest: { ...ACCOUNTS.manifest, transactions: { U: 'U' } },
    });
    expect(await (await app.user()).say('U')).toEqual(['46 RC=00001C04 TDS, NOCURREC', 'READY']);
  });
});

describe('OPEN and CLOSE', () => {
  test('act for everyone, and a reopened file is usable after the next commitment', async () => {
    const app = await startWithAccounts({
      tprs: {
        C: 'CLOSE ACCOUNTS',
        R: read('A') + show('ACCOUNT'),
        W: 'OPEN OUTPUT ACCOUNTS',
        O: `OPEN INPUT ACCOUNTS ${read('A')}`,
        U: addTo('A'),
      },
      allowAborts: true,
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('C');
    expect(await bob.say('R', 'W', 'O')).toEqual([aborted('NOTOPEN'), aborted('PMDVIOL'), aborted('NOTOPEN')]);
    expect(await ann.say('R', 'U')).toEqual(['A000', 'READY', aborted('PMDVIOL')]);
  });

  test("the operator's close lets a unit that is using the file finish, but not one that only kept its place", async () => {
    const app = await startWithAccounts({
      tprs: {
        A: `${read('A')} CALL "NOCMIT" ${ask('.', 'MORE')}`,
        K: `${read('B')} CALL "KEEP-CURRENCIES" USING "ACCT" ST ${ask('.', 'MORE')}`,
        MORE: addTo('C'),
      },
      allowAborts: true,
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('A');
    await bob.say('K');
    await app.command('M CLOSE_TDS_FILE ACCT');
    expect([await ann.say(''), await bob.say('')]).toEqual([['READY'], [aborted('IFNERR')]]);
    await app.command('OPEN_TDS_FILE acct');
    expect(await bob.say('K', '')).toEqual(['.', 'READY']);
    expect(await app.accounts()).toBe('A000 B000 C002');
  });
});

test('a file that is not controlled has no undo and one position for all', async () => {
  const files = { ACCT: { ...ACCOUNTS.manifest.files.ACCT, controlled: false } };
  const app = await startWithAccounts({
    tprs: { A: `${addTo('A')} CALL "ABORT"`, N: `READ ACCOUNTS NEXT AT END CONTINUE END-READ ${show('AC-KEY')}` },
    manifest: { files },
  });
  await (await app.user('ANN')).say('A');
  expect(await (await app.user('BOB')).say('N', 'N')).toEqual(['B', 'READY', 'C', 'READY']);
  expect(await app.accounts()).toBe('A001 B000 C000');
});

test.each([
  [true, [{ name: 'USERJRNL', text: 'A ONE\nA TWO\n' }]],
  [false, []],
])('the user journal keeps committed records, with userJournal %s', async (userJournal, spool) => {
  const app = await startTds({
    tprs: { A: 'WRITE NOTED FROM IN-TEXT IF IN-WORD = "LOST" CALL "ABORT"' },
    all: { select: 'COPY SELECT-USERJRNL.', fd: 'COPY FD-USERJRNL. 01 NOTED PIC X(10).' },
    manifest: { userJournal },
  });
  await (await app.user()).say('A ONE', 'A LOST', 'A TWO');
  await app.restart();
  expect(app.spool).toEqual(spool);
});

describe('GTWriter', () => {
  const all = { select: 'SELECT EXTERNAL LISTING ASSIGN TO TWOUT.', fd: 'FD LISTING. 01 PRINTED PIC X(20).' };
  const manifest = { files: { TWOUT: { report: true } } };
  const print = (text, advancing = '') => ` MOVE "${text}" TO PRINTED WRITE PRINTED ${advancing} `;

  test('TDS-79: a report is printed when its unit commits, and never if it aborts', async () => {
    const app = await startTds({
      tprs: {
        A: `CALL "H_TW_USTARTE" USING IN-TEXT ${print('TITLE')} CALL "NOCMIT" ${ask('.', 'A2')}`,
        A2: `${print('LINE', 'AFTER ADVANCING 2 LINES')} CALL "H_TW_USTART" ${print('SECOND')} IF IN-ID = "NO" CALL "ABORT"`,
      },
      all,
      manifest,
    });
    const ann = await app.user();
    await ann.say('A', 'NO', 'A');
    expect(app.spool).toEqual([]);
    await ann.say('YES');
    expect(app.spool.map(({ text }) => text)).toEqual(['TITLE\n\nLINE\n', 'SECOND\n']);
  });

  test('a report must be started, and the calls that ask about reports are refused', async () => {
    const app = await startTds({
      tprs: {
        A: print('EARLY'),
        B: `MOVE "CAUGHT" TO ON-ABORT-TPR CALL "H_TW_UGETR" USING HALF ${next('A')}`,
        CAUGHT: showNumbers('ABORT-CODE'),
      },
      all,
      manifest,
      allowAborts: true,
    });
    expect(await (await app.user()).say('A', 'B')).toEqual([aborted('NOTOPEN'), String(0x0a05), 'READY']);
  });
});
