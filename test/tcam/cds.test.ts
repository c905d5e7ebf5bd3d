import { expect, test } from 'vitest';
import { forever, GET, keys, OPEN, receive, send, shown, startTcam, times, to } from './support.ts';

const COUNT = ' MOVE "Q" TO IN-QUEUE ACCEPT CDIN MESSAGE COUNT DISPLAY IN-COUNT ';
const TREE = {
  Q: { subQueues: { URGENT: 'U', ROUTINE: 'R' } },
  manifest: { queues: { U: { subQueues: { FIRE: 'F' } }, R: {}, F: {} } },
};

test('TCAM-54: an INITIAL CD holds the name of the queue only if a message started the run', async () => {
  const app = await startTcam({ Q: { start: 'message' }, P: `DISPLAY "[" IN-QUEUE "]" ${receive()}` });
  expect(await app.say('HI')).toEqual(['[Q           ]', '[HI]2']);
  expect(await app.go()).toEqual(['[            ]', 'NO DATA 00']);
});

test('TCAM-55, TCAM-57: RECEIVE sets the CD and does not pad; NO DATA is taken at once and changes nothing', async () => {
  const facts = ' DISPLAY IN-TEXT "/" IN-DATE "/" IN-TIME "/" IN-SOURCE "/" IN-COUNTED ';
  const app = await startTcam({ size: 5, P: `MOVE ALL "*" TO IN-TEXT ${times(2, receive() + facts)}` });
  await app.clock.advance(61_250);
  await app.say('HI');
  await app.clock.advance({ days: 1 });
  const after = 'HI***/890501/09010125/A           /0002';
  expect(await app.go()).toEqual(['[HI]2', after, 'NO DATA 00', after]);
});

test('TCAM-56: what does not fit comes next, and is not counted meanwhile', async () => {
  const lines = await shown({ size: 3, P: receive() + COUNT + times(3, receive()) }, 'ABCDEF', 'G');
  expect(lines).toEqual(['[ABC]0', '000001', '[DEF]2', '[G]2', 'NO DATA 00']);
});

test('TCAM-58: RECEIVE SEGMENT stops at each ESI and delimiter, and RECEIVE MESSAGE joins the segments', async () => {
  const message = send('AB', '') + send('CD', 'WITH ESI') + send('E;F', 'WITH ESI') + send('G');
  const P = to('Q') + times(2, message) + times(5, receive('SEGMENT')) + times(3, receive());
  expect(await shown({ size: 3, Q: { recdel: ';' }, P })).toEqual([
    ...['[ABC]0', '[D]1', '[E]1', '[F]1', '[G]2'],
    ...['[ABC]0', '[DEF]0', '[G]2'],
  ]);
});

test('a file sees the end of a segment as its delimiter, and EGI as the end of the file', async () => {
  const P = to('Q') + send('A', 'WITH ESI') + send('B;', 'WITH ESI') + send('C', 'WITH EGI') + OPEN + times(4, GET);
  expect(await shown({ input: 'W', Q: { recdel: ';' }, P })).toEqual([
    '[P       A;]',
    '[P       B;]',
    '[P       C]',
    '10',
  ]);
});

test('TCAM-59: a message is not counted or delivered before EMI or EGI, and EGI gives key 3', async () => {
  const P = `${to('Q') + send('A', 'WITH ESI') + COUNT + receive()} MOVE "3" TO WORD ${send('B', 'WITH WORD (1:1)')}
    SEND CDOUT WITH EGI ${COUNT + receive() + receive()}`;
  expect(await shown({ P })).toEqual(['000000', 'NO DATA 00', '000002', '[AB]3', '[]3']);
});

test('TCAM-60: SEND takes TEXT LENGTH characters; too many is 50, and an empty portion 60', async () => {
  const sends = (length, ending) => ` MOVE ${length} TO OUT-COUNTED SEND CDOUT FROM WORD ${ending} ${keys()}`;
  const P = `${to('B')} MOVE "ABCDEFGH" TO WORD ${sends(9, 'WITH EMI') + sends(0, '') + sends(3, 'WITH EMI')}`;
  const app = await startTcam({ P });
  expect([await app.go(), app.b.lines]).toEqual([['50', '60', '00'], ['ABC']]);
});

test('TCAM-61: an unknown destination is 20 with its own error key, and the others get the message', async () => {
  const P = to('A', 'NOBODY', 'B') + send('HI') + keys(3) + to('HELD', 'PUT', 'B') + send('HO') + keys(3);
  const app = await startTcam({ P, manifest: { terminals: { HELD: { held: true } } } });
  expect(await app.go()).toEqual(['20 0 1 0', '80 2 1 0']);
  expect([app.a.lines, app.b.lines, await app.queue('HELD')]).toEqual([['HI'], ['HI', 'HO'], ['HO']]);
});

test('TCAM-62: a bad DESTINATION COUNT is 30, and an unknown queue or sub-queue 20', async () => {
  const counted = (count) => `${to('B', 'B', 'B')} MOVE ${count} TO OUT-COUNT ${send('X') + keys()}`;
  const P = `${counted(0) + counted(4) + receive('MESSAGE', 'B')} MOVE "FIRE" TO IN-SUB-2 ${receive()}
    ACCEPT CDIN COUNT DISPLAY IN-KEY`;
  const app = await startTcam({ ...TREE, P });
  expect([await app.go(), app.b.lines]).toEqual([['30', '30', 'NO DATA 20', 'NO DATA 20', '20'], []]);
});

test('TCAM-63: SEND to a disabled destination is 10, and flows after ENABLE; a wrong key is 40', async () => {
  const switches = (verb, key) => ` ${verb} OUTPUT CDOUT WITH KEY "${key}" ${keys(1)}`;
  const P = `${to('B') + switches('ENABLE', 'SESAME') + times(2, switches('DISABLE', 'SESAME')) + send('HI') + keys(1)}
    ${switches('ENABLE', 'GUESS')} ENABLE OUTPUT CDOUT ${keys() + OPEN + GET + times(2, switches('ENABLE', 'SESAME'))}`;
  const app = await startTcam({ P, manifest: { password: 'SESAME' } });
  expect([await app.go(), app.b.lines]).toEqual([['00 0', '00 0', '15 5', '10 2', '40 0', '40'], []]);
  expect([await app.say('GO ON'), app.b.lines]).toEqual([['[GO ON]', '00 0', '15 5'], ['HI']]);
});

test('TCAM-64: PURGE and the end of the run drop an unfinished message, and no finished one', async () => {
  const purge = ` PURGE CDOUT ${keys(1)}`;
  const P = to('B') + send('KEPT') + purge + send('LOST', 'WITH ESI') + purge + send('SENT') + send('LEFT', 'WITH ESI');
  const app = await startTcam({ P });
  expect(await app.go()).toEqual(['70 4', '00 0']);
  await app.go();
  expect(app.b.lines).toEqual(['KEPT', 'SENT', 'KEPT', 'SENT']);
});

test('a full queue is 65, and the last portion may be sent again', async () => {
  const P = to('Q') + send('A') + send('B', '') + send('C') + keys(1) + receive() + send('C') + receive();
  expect(await shown({ Q: { limit: 1 }, P })).toEqual(['65 6', '[A]2', '[BC]2']);
});

test('DISABLE INPUT stops a queue with its sub-queues, or one terminal, and what is queued stays', async () => {
  const P = `MOVE "Q" TO IN-QUEUE ENABLE INPUT CDIN DISPLAY IN-KEY DISABLE INPUT CDIN DISPLAY IN-KEY
    MOVE "NOBODY" TO IN-SOURCE DISABLE INPUT TERMINAL CDIN DISPLAY IN-KEY
    MOVE "A" TO IN-SOURCE DISABLE INPUT TERMINAL CDIN ${receive()}`;
  const app = await startTcam({ ...TREE, P });
  expect(await app.go('EARLY')).toEqual(['15', '00', '21', '[EARLY]2']);
  await app.b.enter('F LATE');
  await app.command('RELEASE Q');
  await app.b.enter('Q WELCOME');
  await app.say('REFUSED');
  expect([app.a.lines, app.b.lines, await app.queue('Q')]).toEqual([
    ['INPUT DISABLED'],
    ['INPUT DISABLED'],
    ['Q WELCOME'],
  ]);
});

test('sub-queues are searched after their parent in order, and RECEIVE says which it took from', async () => {
  const next = ` MOVE SPACES TO IN-SUB-1 IN-SUB-2 ${receive()} DISPLAY IN-SUB-1 IN-SUB-2 `;
  const app = await startTcam({ ...TREE, P: `${COUNT} MOVE "URGENT" TO IN-SUB-1 ${COUNT + times(4, next)}` });
  for (const queue of 'RFUQ') await app.b.enter(queue);
  expect(await app.go()).toEqual([
    ...['000004', '000002'],
    ...['[Q]2', '', '[U]2', 'URGENT', '[F]2', 'URGENT      FIRE', '[R]2', 'ROUTINE'],
  ]);
});

test("a message in a sub-queue starts its parent's program, with the whole path", async () => {
  const P = `DISPLAY IN-QUEUE IN-SUB-1 IN-SUB-2 ${receive('MESSAGE', '')}`;
  const app = await startTcam({ ...TREE, Q: { ...TREE.Q, start: 'message' }, P });
  await app.b.enter('F');
  expect(app.news()).toEqual(['Q           URGENT      FIRE', '[F]2']);
});

test('an I-O CD converses with the terminal that started it, and the others wait their turn', async () => {
  const echo = 'RECEIVE TALK MESSAGE INTO IN-TEXT SEND TALK FROM IN-TEXT WITH EMI';
  const app = await startTcam({
    Q: { start: 'message' },
    cds: 'CD TALK FOR INITIAL I-O FILLER FILLER WHO FILLER FILLER TALK-KEY.',
    P: `DISPLAY WHO ${times(2, echo)} MOVE "NOBODY" TO WHO RECEIVE TALK MESSAGE INTO IN-TEXT DISPLAY TALK-KEY`,
  });
  await app.say('A1');
  await app.b.enter('Q B1');
  expect(app.b.lines).toEqual([]);
  await app.say('A2');
  expect([app.a.lines, app.b.lines, app.console]).toEqual([['A1', 'A2'], ['Q B1'], ['A', '21', 'B']]);
});

test('two runs share a queue, and a message that one has begun stays with it', async () => {
  const app = await startTcam({
    size: 2,
    P: `${receive()} MOVE "R" TO IN-QUEUE RECEIVE CDIN MESSAGE INTO WORD ${receive()}`,
    programs: { S: forever('MOVE "Q" TO IN-QUEUE RECEIVE CDIN MESSAGE INTO WORD DISPLAY WORD (1:IN-COUNTED)') },
    manifest: { queues: { R: {}, S: { program: 'S', start: 'manual' } } },
  });
  await app.go('ABCD', 'NEXT');
  await app.command('START S');
  expect(app.news()).toEqual([]);
  await app.b.enter('R');
  expect(app.news().sort()).toEqual(['NEXT', '[CD]2']);
});

test('ADVANCING spaces lines, prints over them and starts pages, but adds no text for a queue', async () => {
  const segments = [
    ['ONE', 'AFTER 1'],
    ['TWO', 'AFTER 3'],
    ['    OVER', 'AFTER 0'],
    ['OLD LINE', ''],
    ['NEW', 'AFTER 0 REPLACING LINE'],
    ['TOP', 'AFTER PAGE'],
  ];
  const P = `${to('PRT', 'Q') + segments.map(([text, phrase]) => send(text, `WITH ESI ${phrase}`)).join('')}
    ${send('END', 'WITH EMI BEFORE 2')}`;
  const app = await startTcam({ P, manifest: { terminals: { PRT: { printer: true } } } });
  await app.go();
  expect(app.spool).toEqual([{ name: 'PRT', text: 'ONE\n\n\nTWO OVER\nNEW\n\fTOP\nEND\n\n' }]);
  expect(await app.queue('Q')).toEqual(['ONETWO    OVEROLD LINENEWTOPEND']);
});

test('a statement on the wrong kind of CD ends the program', async () => {
  await expect(shown({ P: 'SEND CDIN WITH EMI' })).rejects.toThrow(
    'SEND needs a CD FOR OUTPUT or I-O, and CDIN is FOR INPUT',
  );
});

test('DISABLE I-O TERMINAL stops the input of its terminal', async () => {
  const app = await startTcam({
    cds: 'CD TALK FOR I-O SYMBOLIC TERMINAL WHO STATUS KEY TALK-KEY.',
    P: 'MOVE "A" TO WHO DISABLE I-O TERMINAL TALK DISPLAY TALK-KEY',
  });
  expect([await app.go(), await app.say('HI'), app.a.lines]).toEqual([['00'], [], ['INPUT DISABLED']]);
});
