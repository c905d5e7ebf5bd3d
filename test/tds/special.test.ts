import { describe, expect, test } from 'vitest';
import {
  aborted,
  addTo,
  ask,
  log,
  next,
  read,
  RECEIVE,
  send,
  show,
  showNumbers,
  startTds,
  startWithAccounts,
} from './support.ts';

const LOGON_STORAGE = `02 LG-USER PIC X(12). 02 LG-PROJECT PIC X(12). 02 FILLER PIC X(12). 02 LG-TERMINAL PIC X(24).
  02 LG-TYPE PIC X(8). 02 LG-MODE PIC X. 02 LG-CONTEXT PIC X. 02 LG-CODES PIC X(32). 02 FILLER PIC X. 02 LG-SPAWNS COMP-1.`;
const logon = (procedure) => ({ storage: LOGON_STORAGE, procedure });
const CONVERSATION = {
  A: `MOVE "SAVED" TO TS-TEXT ${ask('AMOUNT?', 'A2')}`,
  A2: show('TS-TEXT', 'RESTART-STATUS', 'RESTART-INFO') + send('DONE'),
};

describe('log-on and log-off', () => {
  test('TDS-62: the manifest names a special transaction, or a program has its name; it must RECEIVE before it sends', async () => {
    const app = await startTds({
      tprs: {
        HELLO: { receives: false, procedure: send('EARLY') + show('OUT-STATUS') + RECEIVE + send('WELCOME') },
        LOGON: send('UNUSED'),
        LOGOUT: send('GOODBYE'),
      },
      manifest: { transactions: { LOGON: 'HELLO' } },
    });
    const ann = await app.user();
    await ann.say('LOGON', 'BYE');
    expect(ann.lines).toEqual(['F0', 'WELCOME', 'UNKNOWN TRANSACTION', 'ANN LOGGED OFF', 'GOODBYE']);
  });

  test('TDS-63: LOGON is told who has come, and may refuse them', async () => {
    const facts = show(
      'LG-USER (1:4)',
      'LG-PROJECT (1:5)',
      'LG-TERMINAL (1:5)',
      'LG-TYPE',
      'LG-MODE',
      'LG-CONTEXT',
      'LG-CODES (1:4)',
    );
    const app = await startTds({
      tprs: { LOGON: logon(`${facts} ${showNumbers('LG-SPAWNS')} IF LG-USER = "EVE" ${next('BYE')}`) },
      manifest: { correspondents: { ANN: { project: 'SHOP', authorityCodes: [1, 3] } } },
    });
    expect((await app.user('ANN')).lines).toEqual(['ANN SHOP T001 DKU7107 A 0101', '0', 'READY']);
    expect((await app.user('EVE')).connected).toBe(false);
    await expect(app.user('ANN')).rejects.toThrow('ANN is already logged on');
  });

  test('STARTUP and SHUTDOWN are told how the monitor starts and stops', async () => {
    const flags = (length) => log('CURRENT-TPR (1:8)', '"<"', `TS-TEXT (1:${length})`, '">"');
    const app = await startTds({
      tprs: {
        ...CONVERSATION,
        STARTUP: `${flags(4)} CALL "CANCELCTX" USING HALF IF HALF = -1 ${send('UP')}`,
        SHUTDOWN: flags(1),
      },
    });
    await (await app.user()).say('A');
    await app.restart();
    await app.command('TERMINATE_TDS STRONG=1 MODE=COLD');
    await app.restart();
    expect(app.console).toEqual([
      'STARTUP < SA >',
      'UP',
      'SHUTDOWN< >',
      'STARTUP <FPA >',
      'UP',
      'SHUTDOWN<S>',
      'STARTUP < SA >',
      'UP',
    ]);
    expect((await app.user()).lines).toEqual(['READY']);
  });
});

describe('an interrupted transaction', () => {
  test('TDS-66: a lost line rolls back and runs DISCNCT; the user returns through LOGON and RESTART to the last message', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: CONVERSATION.A,
        A2: `${addTo('A')} ${show('IN-ID', 'RESTART-STATUS')} MOVE "LATER" TO TS-TEXT CALL "NOCMIT" ${ask('SURE?', 'A3')}`,
        A3: send('DONE'),
        DISCONNECT: `${read('A')} ${send('GONE?')} ${log('TS-TEXT', 'LAST-TPRNAME (1:2)', 'ACCOUNT', 'OUT-STATUS')}`,
        LOGON: logon(show('"LOGON "', 'LG-CONTEXT')),
        RESTART: show('"RESTART "', 'TS-TEXT', 'PRIOR-TPR'),
      },
    });
    const first = await app.user();
    await first.say('A', '12');
    await first.disconnect();
    expect(app.console).toEqual(['SAVED   A A000F0']);
    const second = await app.user('ANN', { name: 'OTHER' });
    await second.say('YES', '$*$DIS');
    expect(second.lines).toEqual(['LOGON F', 'RESTART SAVED   A', 'AMOUNT?', '122', 'SURE?', 'DONE']);
    expect((await app.user()).lines).toEqual(['LOGON C', 'READY']);
    expect(await app.accounts()).toBe('A001 B000 C000');
  });

  test.each([{ crash: true }, { crash: false }])(
    'TDS-45: is resumed from its checkpoint after a restart with %o',
    async (restart) => {
      const app = await startTds({ tprs: CONVERSATION });
      await (await app.user()).say('A');
      await app.restart(restart);
      const ann = await app.user();
      await ann.say('5');
      expect(ann.lines).toEqual(['AMOUNT?', 'SAVED   2W', 'DONE']);
    },
  );

  test('that has never committed starts again from its command after a crash', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: { procedure: addTo('A') + show('IN-WORD') + ask('SURE?', 'A2'), options: { commitment: 'explicit' } },
        A2: send('DONE'),
      },
    });
    await (await app.user()).say('A WORDS');
    await app.restart({ crash: true });
    const ann = await app.user();
    await ann.say('YES');
    expect([ann.lines, await app.accounts()]).toEqual([['WORDS', 'SURE?', 'DONE'], 'A001 B000 C000']);
  });

  test.each([
    ['is aborted by CANCELTX', next('CANCELTX'), {}, [aborted('CANEVT', 'A2')]],
    ['is dropped by CANCELCTX', 'CALL "CANCELCTX" USING HALF', {}, ['READY']],
    [
      'is dropped at reconnection if the manifest says so',
      'CONTINUE',
      { cancelContextAtReconnection: true },
      ['READY'],
    ],
    [
      'is then kept by NOCANCELCTX',
      'CALL "NOCANCELCTX" USING HALF',
      { cancelContextAtReconnection: true },
      ['RESTART', 'AMOUNT?'],
    ],
  ])('%s', async (_, procedure, manifest, expected) => {
    const app = await startTds({ tprs: { ...CONVERSATION, LOGON: procedure, RESTART: show('"RESTART"') }, manifest });
    await (await app.user()).say('A', '$*$DIS');
    expect((await app.user()).lines).toEqual(expected);
  });
});

describe('a break', () => {
  const PENDING = { A: `${addTo('A')} MOVE "FIRST" TO TS-TEXT CALL "NOCMIT" ${ask('SURE?', 'A2')}`, A2: send('DONE') };

  test('TDS-64: with no BREAK transaction aborts the running one, even in a loop or a wait for a lock', async () => {
    const app = await startWithAccounts({
      tprs: {
        ...PENDING,
        W: read('A'),
        L: 'CALL "SIMBRK" USING USER-ID ST "REALBRK" PERFORM UNTIL 1 = 2 ADD 1 TO HALF END-PERFORM',
      },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('A');
    await bob.say('W');
    await bob.press('ATTN');
    expect([...bob.news(), ...(await bob.say('L'))]).toEqual([aborted('BREAK', 'W'), aborted('BREAK', 'L')]);
    expect(await ann.say('$*$BRK', '$*$BRK')).toEqual([aborted('BREAK', 'A2'), 'READY']);
    expect(await app.accounts()).toBe('A000 B000 C000');
  });

  test('TDS-64: rolls the unit back, runs BREAK, and then the unit again', async () => {
    const app = await startWithAccounts({ tprs: { ...PENDING, BREAK: read('A') + show('ACCOUNT') } });
    expect(await (await app.user()).say('A', '$*$BRK', 'YES')).toEqual(['SURE?', 'A000', 'SURE?', 'DONE']);
    expect(await app.accounts()).toBe('A001 B000 C000');
  });

  test('TDS-64: waits for the commitment if the transaction says so', async () => {
    const app = await startWithAccounts({
      tprs: {
        ...PENDING,
        A: { procedure: PENDING.A, options: { onBreak: 'wait' } },
        BREAK: read('A') + show('ACCOUNT'),
      },
    });
    expect(await (await app.user()).say('A', '$*$BRK', 'YES')).toEqual(['SURE?', 'DONE', 'A001', 'READY']);
  });

  test('TDS-65: BREAK may resume the transaction, cancel it, or let one command in first', async () => {
    const app = await startTds({
      tprs: { ...CONVERSATION, BREAK: ask('WHAT?', 'CHOSEN'), CHOSEN: 'MOVE IN-TEXT TO NEXT-TPR', H: send('HI') },
    });
    const ann = await app.user();
    expect(await ann.say('A', '$*$BRK', '')).toEqual(['AMOUNT?', 'WHAT?', 'AMOUNT?']);
    expect(await ann.say('$*$BRK', 'ENTERTX', 'H')).toEqual(['WHAT?', 'READY', 'HI', 'AMOUNT?']);
    expect(await ann.say('$*$BRK', 'CANCELTX')).toEqual(['WHAT?', aborted('BREAK', 'A2')]);
  });

  test('contexts stack, survive a crash, and can be counted, read and dropped', async () => {
    const rank = (call) => ` CALL "${call}" USING HALF ${showNumbers('HALF')}`;
    const app = await startTds({
      tprs: {
        ...CONVERSATION,
        BREAK: `MOVE "BROKEN" TO TS-TEXT ${ask('WHAT?', 'LOOK')}`,
        LOOK: `CALL "GETTPRPAR" USING HALF "NBCTXT" ST ${showNumbers('HALF')} PERFORM 3 TIMES ${rank('RESTORE')} ${show('TS-TEXT')} END-PERFORM
          ${rank('CANCELCTX')} ${rank('NOCANCELCTX')}`,
      },
    });
    await (await app.user()).say('A', '$*$BRK', '$*$BRK');
    await app.restart({ crash: true });
    expect(await (await app.user()).say('')).toEqual([
      '2',
      '2',
      'BROKEN',
      '1',
      'SAVED',
      '0',
      'SAVED',
      '2',
      '1',
      'AMOUNT?',
    ]);
  });

  test('SIMBRK and XSIMBRK break another user, at the next commitment unless the break is real', async () => {
    const status = (call, operands) => ` CALL "${call}" USING ${operands} ${show('ST')}`;
    const app = await startWithAccounts({
      tprs: {
        ...PENDING,
        BREAK: send('BROKEN'),
        N: send('NOTICE'),
        S: status('SIMBRK', '"ANN" ST'),
        X: status('XSIMBRK', '"ANN" "N" ST "REALBRK"'),
        W: [
          ['SIMBRK', '"NOBODY" ST'],
          ['SIMBRK', '"AWAY" ST'],
          ['SIMBRK', '"ANN" ST "SOON"'],
          ['XSIMBRK', '"ANN" "NOPE" ST'],
          ['XSIMBRK', '"ANN" "Z" ST'],
          ['XSIMBRK', '"ANN" "N" ST "SOON"'],
        ]
          .map(([call, operands]) => status(call, operands))
          .join(''),
      },
      manifest: { correspondents: { AWAY: {} }, transactions: { Z: { program: 'N', authorityCodes: [9] } } },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('A');
    expect(await bob.say('W', 'X')).toEqual([...'123346', 'READY', '0', 'READY']);
    expect(ann.news()).toEqual(['NOTICE', 'SURE?']);
    await bob.say('S');
    expect([ann.news(), await ann.say('YES')]).toEqual([[], ['DONE', 'BROKEN']]);
  });
});
