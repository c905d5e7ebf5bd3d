import { describe, expect, test } from 'vitest';
import {
  aborted,
  addTo,
  ask,
  dialogue,
  next,
  send,
  show,
  showNumbers,
  startTds,
  startWithAccounts,
} from './support.ts';

const CATCH = ' MOVE "CAUGHT" TO ON-ABORT-TPR ';

describe('an abort', () => {
  test('TDS-46, TDS-48: undoes only its own unit, and leaves the storages as they were at the fault', async () => {
    const app = await startWithAccounts({
      tprs: {
        A: CATCH + addTo('A') + ask('.', 'A2'),
        A2: `${addTo('B')} MOVE "FAULT" TO TS-TEXT PS-TEXT ${send('UNSENT', 'WITH EMI')} CALL "ABORT"`,
        CAUGHT:
          show('PS-TEXT', 'TS-TEXT', 'PRIOR-TPR', '"<"', 'ON-ABORT-TPR (1:1)', '">"') +
          showNumbers('ABORT-CODE') +
          send('SORRY'),
      },
      all: { own: '02 PS-TEXT PIC X(6).' },
      manifest: { privateStorageSize: 6 },
    });
    expect(await (await app.user()).say('A', '')).toEqual(['.', 'FAULT FAULT   A2          < >', '2432', 'SORRY']);
    expect(await app.accounts()).toBe('A001 B000 C000');
  });

  test('TDS-47: goes to ON-ABORT-TPR three times at most, which may chain', async () => {
    const tprs = {
      A: `${show('EXCP-CLASS-TYPE')} ${CATCH} MOVE 7 TO HALF CALL "ABORT" USING HALF`,
      CAUGHT: `${showNumbers('ABORT-CODE')} ${next('AGAIN')}`,
      AGAIN: `${CATCH} COMPUTE HALF = ABORT-CODE + 1 CALL "ABORT" USING HALF`,
    };
    expect(await dialogue({ tprs }, 'A')).toEqual(['FFFF', '7', '8', '9', aborted('10', 'AGAIN')]);
  });

  test('TDS-49: with no ON-ABORT-TPR tells the user where and why, and leaves command mode', async () => {
    const app = await startTds({
      tprs: {
        S: 'STOP RUN',
        B: 'STOP',
        Z: 'MOVE 0 TO HALF DIVIDE HALF INTO FULL',
        C: 'CALL "SPAWN" USING ST',
        H: send('HI'),
      },
      allowAborts: true,
    });
    const lines = await (await app.user()).say('S', 'B', 'Z', 'C', 'H');
    expect(lines).toEqual([
      aborted('USERREQ', 'S'),
      aborted('USERREQ', 'B'),
      aborted('PROCEXP', 'Z'),
      aborted('ARGERR', 'C'),
      'HI',
    ]);
    expect(lines[2]).toContain(`(${app.aborts[0].frames[0].line})`);
  });

  test('ends a TPR that loops', async () => {
    const application = {
      tprs: { A: 'PERFORM UNTIL 1 = 2 ADD 1 TO HALF END-PERFORM' },
      manifest: { tprTimeLimit: 0.02 },
    };
    expect(await dialogue({ ...application, allowAborts: true }, 'A')).toEqual([aborted('TIMELIM', 'A')]);
  });
});

describe('COMMON-STORAGE', () => {
  const all = { data: '01 AREA-6 PIC X(6) VALUE "......".' };
  const call = (name, length?) =>
    length === undefined
      ? ` CALL "${name}-COMMON" USING AREA-6 `
      : ` MOVE ${length} TO FULL CALL "${name}-COMMON" USING AREA-6 FULL `;
  const put = (name, text) => ` MOVE "${text}" TO AREA-6 ${call(name)}`;
  const LOOK = `${call('READ')} INSPECT AREA-6 REPLACING ALL LOW-VALUE BY "0" ${show('AREA-6')} ${send('.')}`;
  const start = (tprs) =>
    startTds({ tprs: { L: LOOK, ...tprs }, all, manifest: { commonStorageSize: 4 }, allowAborts: true });

  test('TDS-50: has its configured length, starts as zeros, and is never rolled back', async () => {
    const app = await start({
      N: `CALL "LENGTH-COMMON" USING FULL ${showNumbers('FULL')}`,
      A: `${call('TAKE')} ${put('FREE', 'ABCDEF')} CALL "ABORT"`,
    });
    expect(await (await app.user()).say('N', 'L', 'A', 'L')).toEqual([
      '4',
      'READY',
      '0000..',
      '.',
      aborted('USERREQ'),
      'ABCD..',
      '.',
    ]);
  });

  test('TDS-51: must be taken before it is changed, and given back before the TPR ends', async () => {
    const app = await start({
      T: call('TAKE'),
      K: call('TAKE') + call('KEEP'),
      F: call('FREE'),
      S: call('SAVE'),
      G: call('TAKE') + call('SAVE'),
    });
    expect(await (await app.user()).say('T', 'K', 'F', 'S', 'G')).toEqual([
      ...[...'TKFS'].map((name) => aborted('RESVIOL', name)),
      'READY',
    ]);
  });

  test('TDS-52: a shorter length moves only that much, and any other length moves it all', async () => {
    const lengths = [2, 0, -1, 9].map((length) => ` MOVE ALL "." TO AREA-6 ${call('READ', length)} ${show('AREA-6')}`);
    const app = await start({
      A: `${call('TAKE')} ${put('KEEP', 'ABCD')} MOVE "XYZ" TO AREA-6 ${call('FREE', 1)} ${lengths.join('')}`,
    });
    expect(await (await app.user()).say('A')).toEqual(['XB....', 'XBCD..', 'XBCD..', 'XBCD..', 'READY']);
  });

  test('TDS-53: after a crash has what was saved, after a stop all that was freed, and after a cold start zeros', async () => {
    const app = await start({ S: call('TAKE') + put('SAVE', 'SAVE'), F: call('TAKE') + put('FREE', 'FREE') });
    const lookAfter = async (restart) => {
      await app.restart(restart);
      return (await (await app.user()).say('L', 'F', 'BYE'))[0];
    };
    await (await app.user()).say('S', 'F');
    expect([await lookAfter({ crash: true }), await lookAfter({})]).toEqual(['SAVE..', 'FREE..']);
    await app.command('TERMINATE_TDS MODE=COLD');
    expect(await lookAfter({})).toBe('0000..');
  });

  test('TDS-54: controlled common is locked until the commitment, and undone with its unit', async () => {
    const controlled = (verb, name = 'TOTALS') =>
      ` MOVE 0 TO FULL CALL "C${verb}-COMMON" USING "${name}" AREA-6 FULL ST `;
    const app = await startTds({
      tprs: {
        W: `MOVE IN-WORD TO AREA-6 ${controlled('WRITE')} CALL "NOCMIT" ${ask('SURE?', 'W2')}`,
        W2: 'IF IN-ID = "NO" CALL "ABORT"',
        R: controlled('READ') + show('ST', 'AREA-6'),
        U: `${controlled('READ', 'OTHER')} ${show('ST')} CALL "CLENGTH-COMMON" USING "TOTALS" FULL ST ${showNumbers('FULL')}`,
      },
      all,
      manifest: { controlledCommon: { TOTALS: 3 } },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('W OLD', 'YES', 'W NEW');
    expect(await bob.say('U', 'R')).toEqual(['1', '3', 'READY']);
    await ann.say('NO');
    expect(bob.news()).toEqual(['0OLD...', 'READY']);
  });
});
