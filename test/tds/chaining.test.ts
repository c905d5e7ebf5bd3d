import { describe, expect, test } from 'vitest';
import { aborted, ask, dialogue, log, next, send, show, showNumbers, startTds } from './support.ts';

describe('starting a transaction', () => {
  test('TDS-01: the message-id ends at a space or after eight characters, and the TPR receives it with the rest', async () => {
    const application = { tprs: { A: show('IN-TEXT') }, manifest: { transactions: { EIGHTCHR: 'A' } } };
    expect(await dialogue(application, 'A 12,3', 'EIGHTCHRMORE', 'a', 'A1')).toEqual([
      ...['A 12,3', 'READY', 'EIGHTCHRMORE', 'READY', 'a', 'READY'],
      'UNKNOWN TRANSACTION',
    ]);
  });

  test('a user needs one of its authority codes', async () => {
    const app = await startTds({
      tprs: { A: { procedure: send('IN'), options: { authorityCodes: [5, 7] } } },
      manifest: { correspondents: { BOB: { authorityCodes: [7] } } },
    });
    expect(await (await app.user('ANN')).say('A')).toEqual(['UNKNOWN TRANSACTION']);
    expect(await (await app.user('BOB')).say('A')).toEqual(['IN']);
  });

  test('TDS-67: the initialization routine chooses the transaction of commands and spawns, and keeps its storage', async () => {
    const ROUTE = `       >>SOURCE FORMAT IS FREE
      IDENTIFICATION DIVISION. PROGRAM-ID. ROUTE. DATA DIVISION.
      WORKING-STORAGE SECTION. 01 CALLS PIC 9 VALUE 0.
      LINKAGE SECTION. 01 INPUT-TEXT PIC X(20). 77 TEXT-LENGTH COMP-1. 77 TX-TYPE PIC X(8).
      01 TERMINAL-INFO. 02 FILLER PIC X(20). 02 USERID PIC X(12).
      PROCEDURE DIVISION USING INPUT-TEXT TEXT-LENGTH TX-TYPE TERMINAL-INFO.
      P. IF INPUT-TEXT = "HELP ME" AND TEXT-LENGTH = 7 AND USERID = "ANN"
           ADD 1 TO CALLS MOVE "A" TO TX-TYPE IF CALLS > 1 MOVE "B" TO TX-TYPE.
         EXIT PROGRAM.`;
    const application = {
      tprs: { A: send('FIRST'), B: send('LATER'), S: 'CALL "SPAWN" USING USER-ID "HELP ME" ST' },
      sources: { 'ROUTE.cbl': ROUTE },
      manifest: { transactionInitialization: 'ROUTE' },
    };
    expect(await dialogue(application, 'HELP ME', 'HELP ME', 'A', 'S')).toEqual(['FIRST', 'LATER', 'FIRST', 'LATER']);
  });
});

describe('a chain of TPRs', () => {
  test('TDS-02, TDS-03, TDS-05: each TPR knows its place, starts from its VALUEs, and finds NEXT-TPR blank', async () => {
    const place = show('"<"', 'PRIOR-TPR (1:2)', 'CURRENT-TPR (1:2)', 'NEXT-TPR (1:2)', '">"', 'RUNS');
    const tprs = {
      A: `ADD 1 TO RUNS ${place} ${next('A2')}`,
      A2: `ADD 1 TO RUNS TS-STEP ${place} IF TS-STEP < 2 ${next('A2')}`,
    };
    expect(await dialogue({ tprs, all: { data: '01 RUNS PIC 9 VALUE 4.' } }, 'A')).toEqual([
      '<  A   >5',
      '<A A2  >5',
      '<A2A2  >5',
      'READY',
    ]);
  });

  test('TDS-04: transactions have serial numbers of their own, even after a restart, and their TPRs count from 1', async () => {
    const numbers = showNumbers('TRANSACTION-SERIAL-NUMBER', 'TPR-SERIAL-NUMBER');
    const app = await startTds({ tprs: { A: numbers + next('A2'), A2: numbers } });
    const runs = [await (await app.user()).say('A'), await (await app.user('BOB')).say('A')];
    await app.restart({ crash: true });
    runs.push(await (await app.user()).say('A'));
    for (const [serial, ...rest] of runs) expect(rest).toEqual(['1', serial, '2', 'READY']);
    expect(new Set(runs.map(([serial]) => serial)).size).toBe(3);
  });

  test('TDS-10: EXITS in a subprogram ends the TPR normally', async () => {
    const SUB = `       >>SOURCE FORMAT IS FREE
      IDENTIFICATION DIVISION. PROGRAM-ID. SUB. PROCEDURE DIVISION. P. CALL "exits". DISPLAY "SUB" UPON TERMINAL.`;
    const tprs = { A: `${next('A2')} CALL "SUB" ${show('"RESUMED"')}`, A2: send('NEXT') };
    expect(await dialogue({ tprs, sources: { 'SUB.cbl': SUB } }, 'A')).toEqual(['NEXT']);
  });

  test('TDS-11: an unknown NEXT-TPR aborts', async () => {
    expect(await dialogue({ tprs: { A: next('NOWHERE') }, allowAborts: true }, 'A')).toEqual([aborted('NOMATCH', 'A')]);
  });

  test('TDS-12: BYE logs off, and BYEWEAK only when no spawn is waiting', async () => {
    const app = await startTds({
      tprs: {
        A: next('BYE'),
        W: send('LAST') + next('BYEWEAK'),
        S: `CALL "SPAWN" USING USER-ID "W" ST ${next('BYEWEAK')}`,
      },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    expect(await ann.say('A')).toEqual(['ANN LOGGED OFF']);
    expect(await bob.say('S')).toEqual(['LAST', 'BOB LOGGED OFF']);
    expect([ann.connected, bob.connected]).toEqual([false, false]);
  });

  test('TDS-13: WAIT-TIME delays the next TPR, unless a reply that was asked for comes first', async () => {
    const app = await startTds({
      tprs: {
        A: `MOVE 10 TO WAIT-TIME ${next('LATE')}`,
        B: `MOVE 10 TO WAIT-TIME ${ask('WELL?', 'LATE')}`,
        LATE: show('"<"', 'IN-ID', '">"') + send('DONE'),
      },
    });
    const ann = await app.user();
    expect(await ann.say('A')).toEqual([]);
    await app.clock.advance(9999);
    expect(ann.news()).toEqual([]);
    await app.clock.advance(1);
    expect(ann.news()).toEqual(['<  >', 'DONE']);
    expect(await ann.say('B', 'OK', 'B')).toEqual(['WELL?', '<OK>', 'DONE', 'WELL?']);
    await app.clock.advance(10_000);
    expect(ann.news()).toEqual(['<  >', 'DONE']);
  });

  test.each([
    [false, ['OPERATOR']],
    [true, ['PLAIN', 'LISTED', 'OPERATOR']],
  ])('TDS-14: DISPLAY goes where its device says, with displayInJor %s', async (displayInJor, logged) => {
    const A = `DISPLAY "PLAIN" DISPLAY "LISTED" UPON SYSOUT DISPLAY "ONE" UPON CONSOLE ${show('"TWO"')} ${log('"OPERATOR"')}`;
    const app = await startTds({ tprs: { A }, manifest: { displayInJor } });
    expect(await (await app.user()).say('A')).toEqual(['ONE', 'TWO', 'READY']);
    expect(app.console).toEqual(logged);
  });
});

describe('storages', () => {
  const zeros = (item) => `IF ${item} = LOW-VALUES ${show('"ZEROS"')} ELSE ${show(item)} END-IF`;

  test('TDS-06: TRANSACTION-STORAGE starts as zeros and passes along the chain, across commitments', async () => {
    const tprs = { A: `${zeros('TS-TEXT')} MOVE "KEPT" TO TS-TEXT ${ask('?!', 'A2')}`, A2: zeros('TS-TEXT') };
    expect(await dialogue({ tprs }, 'A', 'X', 'A')).toEqual(['ZEROS', '?!', 'KEPT', 'READY', 'ZEROS', '?!']);
  });

  test('TDS-07: PRIVATE-STORAGE lasts from log-on to log-off, and an inquiry does not change it', async () => {
    const procedure = `${zeros('PS-TEXT')} MOVE IN-WORD TO PS-TEXT ${send('.')}`;
    const app = await startTds({
      tprs: { A: procedure, I: { procedure, options: { inquiry: true } } },
      all: { own: '02 PS-TEXT PIC X(8).' },
      manifest: { privateStorageSize: 8 },
    });
    const lines = await (await app.user()).say('A ONE', 'I TWO', 'A THREE', 'BYE');
    expect(lines).toEqual(['ZEROS', '.', 'ONE', '.', 'ONE', '.', 'ANN LOGGED OFF']);
    expect(await (await app.user()).say('A')).toEqual(['ZEROS', '.']);
  });

  test('TDS-08: the third of three USING items is both storages', async () => {
    const tprs = {
      A: { own: '02 PS-TEXT PIC XXX.', procedure: `MOVE "OWN" TO PS-TEXT MOVE "SHARED" TO TS-TEXT ${next('A2')}` },
      A2: { storage: '02 BOTH PIC X(9).', procedure: show('BOTH') },
    };
    expect(await dialogue({ tprs, manifest: { privateStorageSize: 3 } }, 'A')).toEqual(['OWNSHARED', 'READY']);
  });

  test('TDS-09: shared storage shows every program its latest contents, and no abort undoes them', async () => {
    const app = await startTds({
      tprs: { A: 'ADD 1 TO TALLIES CALL "ABORT"', B: show('TALLIES') },
      all: { data: '01 SCORES. 02 TALLIES PIC 9 VALUE 5.' },
      manifest: { sharedStorage: ['SCORES'] },
    });
    await (await app.user('ANN')).say('A', 'A');
    expect(await (await app.user('BOB')).say('B')).toEqual(['7', 'READY']);
  });

  test('CONSTANT-STORAGE holds the control codes, with those of the manifest', async () => {
    const A = `IF FF = "0C"X AND NL = "0D25"X AND BLK = "5F"X AND SCM = "27D4"X AND DC4 = "3C"X AND HT = "05"X
      AND GS = "E1"X AND BELL = "2F"X ${send('AS LISTED')}`;
    expect(await dialogue({ tprs: { A }, manifest: { specialChars: { GS: 'E1', BELL: '2F' } } }, 'A')).toEqual([
      'AS LISTED',
    ]);
  });

  test("a program's own item hides the constant of the same name", async () => {
    const A = { data: '01 FS PIC XX VALUE "00".', procedure: show('FS') };
    expect(await dialogue({ tprs: { A } }, 'A')).toEqual(['00', 'READY']);
  });

  test('GETTPRPAR gives the address and length of each storage', async () => {
    const A = {
      data: 'COPY TDS-USER-AREA.',
      linkage: '01 SEEN PIC X(8).',
      own: '02 FILLER PIC X(10).',
      procedure: `MOVE "HERE" TO TS-TEXT CALL "GETTPRPAR" USING TDS-USER-AREA "TDS-USER-AREA" ST
        SET ADDRESS OF SEEN TO TX-STORAGE-PTR ${show('ST', 'SEEN')}
        ${showNumbers('TDS-STORAGE-LGTH', 'PRV-STORAGE-LGTH', 'TX-STORAGE-LGTH')}
        CALL "GETTPRPAR" USING HALF "XCP1-01" ST ${show('ST')}`,
    };
    const manifest = { privateStorageSize: 10, transactionStorageSize: 50 };
    expect(await dialogue({ tprs: { A }, manifest }, 'A')).toEqual(['0HERE', '126', '10', '40', '1', 'READY']);
  });

  test('GETSP-U-CNTXT adds named space that lasts as its storage does', async () => {
    const get = (id, area, size) =>
      ` MOVE ${size} TO HALF CALL "GETSP-U-CNTXT" USING "${id}" "${area}" HALF PLACE ST ${show('ST')}`;
    const tprs = {
      A: `${get('NOTES', 'T', 0)} ${get('NOTES', 'X', 4)} ${get('NOTES', 'P', 4)} ${get('NOTES', 'T', 21)}
        ${get('NOTES', 'T', 4)} SET ADDRESS OF NOTES TO PLACE MOVE "KEPT" TO NOTES ${ask('.', 'A2')}`,
      A2: `${get('NOTES', 'T', 5)} ${get('NOTES', 'T', 0)} SET ADDRESS OF NOTES TO PLACE ${show('NOTES')} ${showNumbers('HALF')}`,
    };
    const app = await startTds({
      tprs,
      all: { data: '01 PLACE POINTER.', linkage: '01 NOTES PIC X(4).' },
      manifest: { transactionStorageSize: 10, maxTransactionStorageSize: 30 },
    });
    expect(await (await app.user()).say('A')).toEqual(['6', '1', '5', '3', '0', '.']);
    await app.restart({ crash: true });
    expect(await (await app.user()).say('X')).toEqual(['2', '0', 'KEPT', '4', 'READY']);
  });
});
