import { expect, test } from 'vitest';
import { call, forever, GET, OPEN, put, startTcam, times } from './support.ts';

const UNTIL_END = ` PERFORM WITH TEST AFTER UNTIL ST NOT = "00" ${GET} END-PERFORM `;

test.each([
  ['FLUSH', 'flush', ['10']],
  ['FLUSH', 'both', ['10']],
  ['QUICK', 'quick', ['10']],
  ['QUICK', 'flush', []],
  ['FLUSH', 'quick', []],
  ['FLUSH', undefined, []],
])('TCAM-29: HALT %s with stop: %s gives %j', async (mode, stop, lines) => {
  const app = await startTcam({ stop, P: OPEN + UNTIL_END });
  await app.go('LAST');
  expect(await app.command(`HALT ${mode}`)).toEqual(['CLOSEDOWN IN PROGRESS']);
  expect([app.news(), app.a.connected]).toEqual([lines, false]);
  await app.restart();
  expect(await app.queue('Q')).toEqual([]);
});

test.each([
  ['FLUSH', ['[ONE]', '00', '[TWO]', '10'], ['BYE'], []],
  ['QUICK', ['[ONE]', '00', '10', '30'], [], ['TWO']],
])('TCAM-30: MCPCLOSE %s', async (mode, lines, sent, left) => {
  const app = await startTcam({
    stop: 'both',
    P: OPEN + GET + call('MCPCLOSE', `"${mode}"`) + UNTIL_END + put('B       BYE'),
  });
  expect([await app.go('ONE', 'TWO'), app.b.lines]).toEqual([lines, sent]);
  await app.restart();
  expect(await app.queue('Q')).toEqual(left);
});

test('a flush lets a message pass from program to program, and closes the files of those that it cancels', async () => {
  const app = await startTcam({
    output: 'W',
    P: OPEN + call('MCPCLOSE') + put('R       PASSED', 'R       ', 'B       OPEN') + GET,
    programs: { R: forever('RECEIVE CDIN MESSAGE INTO WORD DISPLAY WORD (1:IN-COUNTED)') },
    manifest: { transactions: { R: 'R' } },
  });
  expect([await app.go(), app.b.lines]).toEqual([['00', 'PASSED'], ['OPEN']]);
});

test('TCAM-32: after a failure the last message read comes again, with those that waited', async () => {
  const app = await startTcam({ P: `${OPEN + GET + GET} ACCEPT WORD FROM CONSOLE` });
  await app.go('ONE', 'TWO', 'SIX');
  await app.restart({ crash: true });
  expect(await app.go()).toEqual(['[TWO]', '[SIX]', '*01 P AWAITING REPLY']);
});

test('TCAM-33: with ckptsyn a restart goes back to the message after the last CKREQ', async () => {
  const P = call('CKREQ') + OPEN + GET + call('CKREQ') + forever(GET);
  const app = await startTcam({ Q: { ckptsyn: true, keep: 0 }, P });
  expect((await app.go('1', '2', '3', '4')).slice(0, 3)).toEqual(['04', '[1]', '00']);
  await app.restart({ crash: true });
  expect(await app.queue('Q')).toEqual(['2', '3', '4']);
  expect(await app.command('DISPLAY Q')).toEqual(['Q ACTIVE QUEUED=3 INSEQ=1 OUTSEQ=2']);
});

test('a main-storage queue is lost at a stop, and holds, options and unlisted terminals are not', async () => {
  const app = await startTcam({ Q: { storage: 'main' }, P: OPEN + put('VISITOR HELLO') });
  const visitor = await app.connect('VISITOR');
  await visitor.enter('B GOODBYE');
  await visitor.disconnect();
  await app.say('FLEETING');
  await app.command('HOLD B');
  await app.restart();
  await app.go();
  expect([await app.queue('Q'), await app.command('D B')]).toEqual([[], [expect.stringMatching(/^B HELD/)]]);
  expect((await app.connect('VISITOR')).lines).toEqual(['HELLO']);
});

test('a program that polls, or watches the clock, lets time pass and is woken by a message', async () => {
  const poll = 'MOVE 0 TO FULL PERFORM UNTIL FULL > 0 CALL "MCOUNT" USING TPIN FULL END-PERFORM';
  const delay = 'PERFORM WITH TEST AFTER UNTIL WORD >= "090001" ACCEPT WORD FROM TIME END-PERFORM DISPLAY WORD';
  const app = await startTcam({ P: OPEN + times(2, poll + GET + delay) });
  expect(await app.go()).toEqual([]);
  expect(await app.say('NOW')).toEqual(['[NOW]']);
  await app.clock.advance({ seconds: 2 });
  expect(app.news()).toEqual(['09000100']);
});
