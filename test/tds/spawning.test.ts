import { describe, expect, test } from 'vitest';
import { ask, dialogue, log, next, send, show, showNumbers, startTds } from './support.ts';

const E = `MOVE IN-WORD TO OUT-TEXT MOVE 8 TO OUT-LENGTH SEND CDOUT FROM OUT-TEXT WITH EGI`;
const spawn = (user, text, priority = '') =>
  ` CALL "SPAWN" USING "${user}" "${text}" ST ${priority && `"${priority}"`} `;
const later = (user, text, seconds) => ` MOVE ${seconds} TO HALF CALL "DSPAWN" USING "${user}" "${text}" ST HALF `;
const TIMES = `01 TIMING. 02 FILLER COMP-1 VALUE 0. 02 DELAY COMP-1. 02 DUE. 03 HOURS COMP-1. 03 MINUTES COMP-1. 03 SECONDS COMP-1 VALUE 0.
  01 COMMAND. 02 FILLER COMP-1 VALUE 8. 02 COMMAND-TEXT PIC X(8). 01 ST2 PIC 99. 01 WHY PIC XX.`;
const timing = (delay, hours, minutes) => ` MOVE ${delay} TO DELAY MOVE ${hours} TO HOURS MOVE ${minutes} TO MINUTES `;

describe('a spawn', () => {
  test('TDS-55: exists only once its unit has committed', async () => {
    const app = await startTds({
      tprs: { E, A: `${spawn('BOB', 'E HI')} CALL "NOCMIT" ${ask('SURE?', 'A2')}`, A2: 'IF IN-ID = "NO" CALL "ABORT"' },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('A', 'NO', 'A');
    expect(bob.lines).toEqual(['READY']);
    await ann.say('YES');
    expect(bob.lines).toEqual(['READY', 'HI']);
  });

  test('TDS-56: starts by priority: express last in first out, and the others in turn', async () => {
    const A = [
      ['LOW', 4],
      ['MEDIUM1', ''],
      ['HIGH1', 2],
      ['EXPRESS1', 1],
      ['MEDIUM2', 3],
      ['EXPRESS2', 1],
      ['HIGH2', 2],
    ]
      .map(([word, priority]) => spawn('ANN', `E ${word}`, priority))
      .join('');
    expect(await dialogue({ tprs: { A, E } }, 'A')).toEqual(
      'EXPRESS2 EXPRESS1 HIGH1 HIGH2 MEDIUM1 MEDIUM2 LOW'.split(' '),
    );
  });

  test("TDS-57: waits for command mode, comes before the next command, and has the recipient's private storage", async () => {
    const app = await startTds({
      tprs: {
        C: `MOVE "BOBS" TO PS-TEXT ${ask('BUSY', 'C2')}`,
        C2: send('DONE'),
        A: spawn('BOB', 'P'),
        P: show('PS-TEXT') + send('.'),
        E,
      },
      all: { own: '02 PS-TEXT PIC X(4).' },
      manifest: { privateStorageSize: 4 },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await bob.say('C');
    await ann.say('A');
    expect([bob.news(), await app.queue('BOB')]).toEqual([[], ['P']]);
    expect(await bob.say('', 'E NEXT')).toEqual(['DONE', 'BOBS', '.', 'NEXT']);
  });

  test('TDS-58: is checked at the call, and a unit may have 76', async () => {
    const checked = (call) => call + show('ST');
    const at = (hours, minutes) => `${timing(0, hours, minutes)} CALL "TSPAWN" USING "AWAY" "E" ST DUE ${show('ST')}`;
    const A = `${checked(spawn('ANN', 'NOPE'))} ${checked(spawn('NOBODY', 'E'))} ${checked(spawn('ANN', 'E', 5))} ${at(8, 59)} ${at(529, 0)}
      PERFORM 76 TIMES ${spawn('AWAY', 'E')} END-PERFORM ${show('ST')} ${checked(spawn('AWAY', 'E'))}`;
    const lines = await dialogue(
      { tprs: { A, E }, all: { data: TIMES }, manifest: { correspondents: { AWAY: null } } },
      'A',
    );
    expect(lines).toEqual([...'2355601', 'READY']);
  });

  test('SPAWNTX says more closely what is wrong', async () => {
    const cases = [
      ['20', 'ANN', 'E', [1, 10, 0], 3],
      ['21', 'ANN', 'E', [0, 1, 0], 3],
      ['22', 'ANN', 'E', [0, 10, 60], 3],
      ['23', 'ANN', 'E', [-1, 0, 0], 3],
      ['30', 'ANN', 'E', [0, 0, 0], 0],
      ['31', 'ANN', 'E', [1, 0, 0], 2],
      ['40', 'ANN', ' ', [0, 0, 0], 3],
      ['41', 'ANN', 'NOPE', [0, 0, 0], 3],
      ['42', 'AWAY', 'X', [0, 0, 0], 3],
      ['43', 'AWAY', 'Y', [0, 0, 0], 3],
      ['50', 'A<B', 'E', [0, 0, 0], 3],
      ['51', 'NOBODY', 'E', [0, 0, 0], 3],
      ['53', 'NO*', 'E', [0, 0, 0], 3],
      ['00', 'ANN', 'E OK', [0, 0, 0], 1],
    ];
    const A = cases.map(
      ([, user, text, times, priority]) =>
        `${timing(...times)} MOVE "${text}" TO COMMAND-TEXT CALL "SPAWNTX" USING "${user}" COMMAND TIMING "${priority}" ST2 WHY ${show('ST2')}\n`,
    );
    const manifest = {
      correspondents: { AWAY: { authorityCodes: [1] } },
      transactions: { X: { program: 'E', authorityCodes: [1] }, Y: { program: 'E', authorityCodes: [0] } },
    };
    expect(await dialogue({ tprs: { A: A.join(''), E }, all: { data: TIMES }, manifest }, 'A')).toEqual([
      ...cases.map(([status]) => status),
      'OK',
    ]);
  });

  test('TDS-59: NBSPAWN leaves out timed spawns, and DELSPAWN spares those of its own unit', async () => {
    const count = ` CALL "NBSPAWN" USING "ANN" HALF ${showNumbers('HALF')}`;
    const app = await startTds({
      tprs: {
        A: `${spawn('ANN', 'E OLD')} ${later('ANN', 'E TIMED', 5)} ${count} CALL "DFCMIT" ${next('A2')}`,
        A2: `${count} ${spawn('ANN', 'E OWN')} CALL "DELSPAWN"`,
        E,
      },
    });
    const ann = await app.user();
    await ann.say('A');
    await app.clock.advance(6000);
    expect(ann.lines).toEqual(['READY', '0', '1', 'OWN']);
  });

  test('TDS-60: a timed one joins the medium queue when due, and all wait through log-off and a crash', async () => {
    const A = `${later('BOB', 'E DELAYED', 60)} ${spawn('BOB', 'E LOW', 4)} ${spawn('BOB', 'E MEDIUM')}
      ${timing(0, 33, 30)} CALL "TSPAWN" USING "BOB" "E TOMORROW" ST DUE`;
    const app = await startTds({ tprs: { A, E }, all: { data: TIMES }, manifest: { correspondents: { BOB: {} } } });
    await (await app.user()).say('A', 'BYE');
    await app.restart({ crash: true });
    await app.clock.advance({ hours: 24, minutes: 29 });
    const bob = await app.user('BOB');
    expect(bob.news()).toEqual(['MEDIUM', 'DELAYED', 'LOW']);
    await app.clock.advance({ minutes: 1 });
    expect(bob.news()).toEqual(['TOMORROW']);
  });

  test('TDS-61: to a group goes to one member that is free, and eight characters find a longer name', async () => {
    const app = await startTds({
      tprs: { A: spawn('WORK*', 'E GROUP') + spawn('STEPHENS', 'E LONG'), C: ask('BUSY', 'C'), E },
    });
    const [busy, free, idle, long] = [
      await app.user('WORKA'),
      await app.user('WORKB'),
      await app.user('WORKC'),
      await app.user('STEPHENSON'),
    ];
    await busy.say('C');
    await (await app.user()).say('A');
    expect([...busy.news(), ...free.news(), ...idle.news()]).toEqual(['READY', 'GROUP', 'READY']);
    expect(long.lines).toEqual(['READY', 'LONG']);
  });

  test('DISPLAY-MENU spawns the menu ahead of medium spawns', async () => {
    const lines = await dialogue({ tprs: { A: `${spawn('ANN', 'E LATER')} CALL "DISPLAY-MENU"`, E } }, 'A');
    expect(lines).toEqual(['1/1  TDS1', ' 1  A', ' 2  E', '-->', 'LATER']);
  });
});

describe('DUMMY', () => {
  test('TDS-61: runs with no terminal, and cannot hold a conversation', async () => {
    const app = await startTds({
      tprs: { A: spawn('DUMMY', 'D'), D: log('USER-ID', 'IN-TEXT') + ask('WHO?', 'D') },
      allowAborts: true,
    });
    await (await app.user()).say('A');
    expect(app.console).toContain(`DUMMY   ${'D'.padEnd(60)}`);
    expect(app.aborts).toMatchObject([{ code: 'SNDVIOL' }]);
  });

  test('goes on from its checkpoint after a restart', async () => {
    const app = await startTds({
      tprs: {
        A: spawn('DUMMY', 'D'),
        D: `ADD 1 TO TS-STEP MOVE TS-STEP TO SHOWN-AT ${log('SHOWN-AT')} IF TS-STEP < 4 MOVE 60 TO WAIT-TIME ${next('D')}`,
      },
    });
    await (await app.user()).say('A');
    await app.restart({ crash: true });
    await app.clock.advance({ minutes: 1 });
    await app.restart();
    await app.clock.advance({ hours: 1 });
    expect(app.console).toEqual(['01', '02', '03', '04']);
  });
});
