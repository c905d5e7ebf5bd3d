import { describe, expect, test } from 'vitest';
import { aborted, addTo, ask, next, read, send, show, showNumbers, startWithAccounts } from './support.ts';

const START = ' MOVE "A" TO AC-KEY START ACCOUNTS KEY NOT < AC-KEY ';
const READ_NEXT = ` READ ACCOUNTS NEXT AT END ${show('"END"')} NOT AT END ${show('AC-KEY')} END-READ `;
const RESTARTED = show('RESTART-STATUS', 'RESTART-CODE');

describe('when a commitment is taken', () => {
  /** The first TPR updates and ends in the given way; the second aborts, undoing whatever is not committed. */
  async function survives(ending, options = {}) {
    const app = await startWithAccounts({
      tprs: { A: { procedure: addTo('A') + ending + next('A2'), options }, A2: 'CALL "ABORT"' },
    });
    const ann = await app.user();
    await ann.say('A', 'REPLY');
    await app.clock.advance(1000);
    expect(ann.lines).toContainEqual(aborted('USERREQ', 'A2'));
    return (await app.accounts()).startsWith('A001');
  }

  test.each([
    ['after EGI', send('?!'), true],
    ['with WAIT-TIME', 'MOVE 1 TO WAIT-TIME', true],
    ['not by plain chaining', '', false],
    ['not after EMI', send('.', 'WITH EMI'), false],
    ['after DFCMIT', 'CALL "NOCMIT" CALL "DFCMIT"', true],
    ['not after NOCMIT', `CALL "DFCMIT" CALL "NOCMIT" ${send('?!')}`, false],
  ])('TDS-30, TDS-31: %s', async (_, ending, expected) => {
    expect(await survives(ending)).toBe(expected);
  });

  test('TDS-32: with explicit commitment, only after DFCMIT', async () => {
    expect(await survives(send('?!'), { commitment: 'explicit' })).toBe(false);
    expect(await survives(`${send('?!')} CALL "DFCMIT"`, { commitment: 'explicit' })).toBe(true);
  });

  test('TDS-31: always at the end of the transaction', async () => {
    const app = await startWithAccounts({
      tprs: { A: { procedure: `${addTo('A')} CALL "NOCMIT"`, options: { commitment: 'explicit' } } },
    });
    await (await app.user()).say('A');
    expect(await app.accounts()).toBe('A001 B000 C000');
  });
});

describe('file positions', () => {
  test("TDS-29: are each transaction's own, and pass from TPR to TPR", async () => {
    const step = `${READ_NEXT} CALL "NOCMIT" ${ask('.', 'MORE')}`;
    const app = await startWithAccounts({
      tprs: { A: { procedure: START + step, options: { statisticalRead: ['ACCT'] } }, MORE: step },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    expect(await ann.say('A', '')).toEqual(['A', '.', 'B', '.']);
    expect(await bob.say('A')).toEqual(['A', '.']);
    expect(await ann.say('', '')).toEqual(['C', '.', 'END', '.']);
  });

  test('TDS-33: are forgotten at a commitment', async () => {
    const app = await startWithAccounts({
      tprs: { A: START + READ_NEXT + ask('.', 'A2'), A2: READ_NEXT },
      allowAborts: true,
    });
    expect(await (await app.user()).say('A', '')).toEqual(['A', '.', aborted('NOCURREC', 'A2')]);
  });

  test('TDS-34: are carried into the next unit by KEEP-CURRENCIES, even through a crash', async () => {
    const keep = (file) => ` CALL "KEEP-CURRENCIES" USING "${file}" ST ${show('ST')}`;
    const app = await startWithAccounts({
      tprs: {
        A: START + READ_NEXT + keep('ACCT') + keep('ACCT') + keep('NONE') + ask('.', 'A2'),
        A2: READ_NEXT + ask('.', 'A3'),
        A3: READ_NEXT,
        I: { procedure: keep('ACCT'), options: { inquiry: true } },
      },
      allowAborts: true,
    });
    expect(await (await app.user()).say('I', 'A')).toEqual(['4', 'READY', 'A', '0', '1', '2', '.']);
    await app.restart({ crash: true });
    expect(await (await app.user()).say('', '')).toEqual(['B', '.', aborted('NOCURREC', 'A3')]);
  });
});

describe('concurrency', () => {
  const hold = (work) => `${work} CALL "NOCMIT" ${ask('HELD', 'FREE')}`;
  const FREE = send('FREED');

  test('TDS-35: a read locks until the commitment, and only a statistical read sees uncommitted data', async () => {
    const look = read('A') + show('ACCOUNT');
    const app = await startWithAccounts({
      tprs: {
        R: hold(read('A')),
        U: hold(addTo('A')),
        FREE,
        L: look,
        S: { procedure: look, options: { statisticalRead: ['ACCT'] } },
      },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('R');
    expect(await bob.say('L')).toEqual([]);
    await ann.say('', 'U');
    expect(bob.news()).toEqual(['A000', 'READY']);
    expect(await bob.say('S', 'L')).toEqual(['A001', 'READY']);
    await ann.say('');
    expect(bob.news()).toEqual(['A001', 'READY']);
  });

  test('TDS-36: two terminals that deadlock both finish, each exactly once', async () => {
    const app = await startWithAccounts({
      tprs: {
        X: `${addTo('A')} CALL "NOCMIT" MOVE 1 TO WAIT-TIME ${next('XB')}`,
        XB: addTo('B') + send('X DONE'),
        Y: `${addTo('B', 10)} ${RESTARTED} CALL "NOCMIT" MOVE 1 TO WAIT-TIME ${next('YA')}`,
        YA: addTo('A', 10) + send('Y DONE'),
      },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('X');
    await bob.say('Y');
    await app.clock.advance(2000);
    expect([ann.news(), bob.news()]).toEqual([['X DONE'], ['20', 'Y DONE']]);
    expect(await app.accounts()).toBe('A011 B011 C000');
  });

  test('TDS-36: a long wait restarts the unit, which lets go of what it holds', async () => {
    const app = await startWithAccounts({
      tprs: { H: hold(read('A')), FREE, W: RESTARTED + addTo('B') + addTo('A') },
      manifest: { longWait: 5 },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('H');
    await bob.say('W');
    await app.clock.advance(5000);
    await ann.say('');
    expect(bob.lines).toEqual(['READY', '00', '20', 'READY']);
    expect(await app.accounts()).toBe('A001 B001 C000');
  });

  test('TDS-43: LOCK waits as a record does, until UNLOCK or the commitment', async () => {
    const call = (name, id, typeAndMode) =>
      ` MOVE ${id} TO RESOURCE-ID MOVE "${typeAndMode}" TO HOW CALL "${name}" USING RESOURCE ST ${show('ST')}`;
    const app = await startWithAccounts({
      tprs: {
        H: hold(call('LOCK', 3, 'LS') + call('LOCK', 4, 'LE') + call('UNLOCK', 4, 'L')),
        FREE,
        W:
          call('LOCK', 16384, 'LE') +
          call('LOCK', 3, 'LX') +
          call('UNLOCK', 9, 'L') +
          call('LOCK', 3, 'GE') +
          call('LOCK', 4, 'LE') +
          call('LOCK', 3, 'LS') +
          call('LOCK', 3, 'LE'),
      },
      all: { data: '01 RESOURCE. 02 RESOURCE-ID COMP-1. 02 HOW PIC XX.' },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('H');
    expect(await bob.say('W')).toEqual([...'112000']);
    await ann.say('');
    expect(bob.news()).toEqual(['0', 'READY']);
  });

  test('TDS-44: a unit waits for those of transactions that are non-concurrent with it, either way round', async () => {
    const app = await startWithAccounts({
      tprs: { A: { procedure: hold(''), options: { nonConcurrent: ['B'] } }, B: hold(''), FREE },
    });
    const [ann, bob, cat] = [await app.user('ANN'), await app.user('BOB'), await app.user('CAT')];
    expect([await ann.say('B'), await bob.say('B'), await cat.say('A')]).toEqual([['HELD'], ['HELD'], []]);
    await ann.say('');
    await bob.say('');
    expect([cat.news(), await ann.say('B')]).toEqual([['HELD'], []]);
    await cat.say('');
    expect(ann.news()).toEqual(['HELD']);
  });

  test('non-concurrency is switched on and off from the next unit', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: {
          procedure: `CALL "SET-NON-CONCURRENT" ${hold('')}`,
          options: { nonConcurrent: ['B'], manuallyNonConcurrent: true },
        },
        FREE: `CALL "DFCMIT" ${next('ON-NOW')}`,
        'ON-NOW': `CALL "RESET-NON-CONCURRENT" CALL "NOCMIT" ${ask('ON', 'ENDS')}`,
        ENDS: `CALL "DFCMIT" ${next('OFF-NOW')}`,
        'OFF-NOW': hold(''),
        B: send('RAN'),
      },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    expect([await ann.say('A'), await bob.say('B')]).toEqual([['HELD'], ['RAN']]);
    expect([await ann.say(''), await bob.say('B')]).toEqual([['ON'], []]);
    expect([await ann.say(''), bob.news()]).toEqual([['HELD'], ['RAN']]);
  });
});

describe('undoing a unit', () => {
  test('TDS-37, TDS-38: ROLL-BACK runs its first TPR again with the files, storages and input of its start', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: `MOVE "FIRST" TO TS-TEXT ${ask('.', 'A2')}`,
        A2: `${RESTARTED} ${addTo('A')} ${show('IN-ID', 'TS-TEXT', 'ACCOUNT')} MOVE RESTART-STATUS TO TS-TEXT ${next('A3')}`,
        A3: `${RESTARTED} IF TS-TEXT = "0" ${send('LOST', 'WITH EMI')} CALL "ROLL-BACK" ${show('"RETURNED"')}`,
      },
    });
    const lines = await (await app.user()).say('A', 'IN');
    expect(lines).toEqual(['.', '00', 'INFIRST   A001', '00', '21', 'INFIRST   A001', '00', 'READY']);
    expect(await app.accounts()).toBe('A001 B000 C000');
  });

  test('a unit that always calls ROLL-BACK is stopped', async () => {
    const app = await startWithAccounts({ tprs: { A: next('A2'), A2: 'CALL "ROLL-BACK"' }, allowAborts: true });
    expect(await (await app.user()).say('A')).toEqual([aborted('TIMELIM', 'A2')]);
  });

  test('TDS-39: INVCMIT undoes files, spawns and storages at the commitment, and goes on', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: `MOVE "FIRST" TO TS-TEXT CALL "DFCMIT" ${next('A2')}`,
        A2: `${addTo('A')} MOVE "SECOND" TO TS-TEXT CALL "SPAWN" USING USER-ID "A" ST CALL "INVCMIT" ${ask('SENT', 'A3')}`,
        A3: RESTARTED + show('TS-TEXT'),
      },
    });
    expect(await (await app.user()).say('A', '')).toEqual(['SENT', '20', 'FIRST', 'READY']);
    expect(await app.accounts()).toBe('A000 B000 C000');
  });

  test.each([
    ['I', 'NOWxxxxx'],
    ['R', 'LATxxxxx'],
    ['B', 'xxxxxxxx'],
  ])('TDS-40: CMIT-U-CNTXT with %s leaves %s to a restart', async (when, expected) => {
    const app = await startWithAccounts({
      tprs: {
        A: `MOVE ALL "x" TO TS-TEXT CALL "DFCMIT" ${next('A2')}`,
        A2: `IF RESTART-STATUS = 2 ${show('TS-TEXT')} EXIT PROGRAM. MOVE "NOW" TO TS-TEXT MOVE 3 TO FULL
          CALL "CMIT-U-CNTXT" USING "X" "T" FULL ST ${show('ST')}
          CALL "CMIT-U-CNTXT" USING "${when}" "T" FULL ST ${show('ST')} MOVE "LATER" TO TS-TEXT CALL "ROLL-BACK"`,
      },
    });
    expect(await (await app.user()).say('A')).toEqual(['1', '0', expected, 'READY']);
  });

  test('TDS-41: a transaction for debugging keeps its storage but not its updates, until it is validated', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: { procedure: `${addTo('A')} MOVE ACCOUNT TO TS-TEXT ${ask('.', 'A2')}`, options: { debug: true } },
        A2: read('A') + show('TS-TEXT', 'ACCOUNT'),
      },
    });
    const ann = await app.user();
    expect(await ann.say('A', '')).toEqual(['.', 'A001    A000', 'READY']);
    await app.command('MODIFY_TX A VALIDATE=1');
    expect(await ann.say('A', '')).toEqual(['.', 'A001    A001', 'READY']);
  });

  test('TDS-42: an inquiry may neither update nor converse, and is not restarted after a crash', async () => {
    const inquiry = (procedure) => ({ procedure, options: { inquiry: true } });
    const app = await startWithAccounts({
      tprs: {
        U: inquiry(addTo('A')),
        C: inquiry(ask('.', 'C')),
        W: inquiry(`MOVE 9 TO WAIT-TIME ${next('LATE')}`),
        LATE: send('LATE'),
      },
      allowAborts: true,
    });
    expect(await (await app.user()).say('U', 'C', 'W')).toEqual([aborted('RESVIOL', 'U'), aborted('RESVIOL', 'C')]);
    await app.restart({ crash: true });
    const ann = await app.user();
    await app.clock.advance(10_000);
    expect(ann.lines).toEqual(['READY']);
  });

  test('there is no XA state to be out of step with, and no reconnection option', async () => {
    const A = `CALL "GET-SYNCSTATE" USING ST ${show('ST')} CALL "RECONNECT-OPTION" USING IN-TEXT ST ${show('ST')} ${showNumbers('TX-MODE')}`;
    const app = await startWithAccounts({ tprs: { A } });
    expect(await (await app.user()).say('A')).toEqual(['0', '5', '0', 'READY']);
  });
});
