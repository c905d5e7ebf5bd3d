import { expect, test } from 'vitest';
import { ABEND, forever, GET, OPEN, put, receive, send, startTcam, to } from './support.ts';

const OPERATOR = { control: 'OP', terminals: { OPER: { secterm: true } } };

test('input goes by forward, transaction code, name, default queue or dead-letter queue, and goes whole', async () => {
  const queues = { ORDERS: { program: 'P', start: 'manual' }, REST: {}, DEAD: {} };
  const transactions = { ORD: { program: 'P', queue: 'ORDERS' } };
  const app = await startTcam({
    P: 'CONTINUE',
    manifest: { queues, transactions, defaultQueue: 'REST', deadLetterQueue: 'DEAD' },
  });
  await app.say('ORD FORWARDED');
  for (const line of ['ord 1', 'A hello', 'PUT x', '', 'WHAT']) await app.b.enter(line);
  const waiting = await Promise.all(['Q', 'ORDERS', 'REST', 'DEAD'].map((name) => app.queue(name)));
  expect([app.a.lines, ...waiting]).toEqual([['A hello'], ['ORD FORWARDED'], ['ord 1'], ['PUT x', 'WHAT'], []]);
});

test('a terminal takes the name that it asks for, the first free one, or a new one', async () => {
  const app = await startTcam({ P: 'CONTINUE', manifest: { terminals: { PRT: { printer: true }, C: {} } } });
  const [c, next] = [await app.terminal(), await app.terminal()];
  expect([c.name, next.name]).toEqual(['C', 'TERM1']);
  await c.enter('NOWHERE');
  expect(c.lines).toEqual(['INVALID DESTINATION']);
  await expect(app.connect('A')).rejects.toThrow('already connected');
  for (const name of ['Q', 'PRT']) await expect(app.connect(name)).rejects.toThrow('queue, list or printer');
});

test('a program starts again while it finishes messages, and otherwise waits for the next arrival', async () => {
  const P = `${receive()} IF IN-END = "0" ${ABEND} END-IF`;
  const app = await startTcam({ Q: { start: 'message', held: true }, size: 3, allowAborts: true, P });
  expect(await app.say('1', '2', 'POISON')).toEqual([]);
  await app.command('RELEASE Q');
  expect(app.news().filter((line) => line.startsWith('['))).toEqual(['[1]2', '[2]2', '[POI]0']);
  await app.say('3');
  expect([app.aborts.length, await app.queue('Q'), app.a.lines]).toEqual([2, ['POISON', '3'], []]);
});

test('a startup program runs before any terminal connects, and its output waits for them', async () => {
  const app = await startTcam({ Q: { start: 'startup' }, P: to('B') + send('GOOD MORNING') });
  expect(app.b.lines).toEqual(['GOOD MORNING']);
});

test('a message goes above the line that is being typed, and a new page clears the screen', async () => {
  const app = await startTcam({ P: to('C') + send('TOP', 'WITH EMI AFTER PAGE'), manifest: { terminals: { C: {} } } });
  const c = await app.connect('C', { kind: 'screen' });
  await c.enter('C ONE');
  c.type({ row: 24, column: 2 }, 'HALF TYPED');
  await app.b.enter('C TWO');
  expect(c.text.trim().split('\n')).toEqual(['C ONE', 'C ONE', 'C TWO', ' HALF TYPED']);
  await app.go();
  expect([c.text.trim().split('\n'), c.hasTurn]).toEqual([['TOP', ' HALF TYPED'], true]);
});

test('a raw terminal sends and is sent 3270 data streams', async () => {
  // Erase/Write, a protected heading, and an open field with the cursor in it.
  const data = '01 FORM PIC X(13) VALUE X"F5C31140401D60D5D67A1D4013".';
  const P = `${OPEN} MOVE "C" TO OUT-RECORD MOVE FORM TO OUT-RECORD (9:) MOVE 21 TO OUT-LENGTH WRITE OUT-RECORD
    READ TPIN IF IN-RECORD (1:1) = X"F3" AND IN-RECORD (4:3) = X"1140C5" DISPLAY IN-RECORD (7:) END-IF ${put('C       TEXT')}`;
  const app = await startTcam({ data, P, manifest: { terminals: { C: { raw: true, forward: 'Q' } } } });
  const c = await app.connect('C', { kind: 'screen' });
  await app.go();
  expect(c).toShow('NO:');
  await c.type({ row: 1, column: 6 }, '42').press('F3');
  expect(app.news()).toEqual(['42', expect.stringMatching(/must start with a write command/)]);
  expect(c).toShow('INVALID DATA STREAM');
});

test("commands come from an operator's terminal, after the control word", async () => {
  const P = `${OPEN} CALL "TCOPY" USING "B" TERMINAL-ENTRY DISPLAY TRMOPTION (1:TRMOPT) ${forever(GET)}`;
  const app = await startTcam({ data: 'COPY TCENTRY.', P, manifest: OPERATOR });
  const operator = await app.connect('OPER');
  await app.say('ONE');
  await app.b.enter('OP H B');
  const dialogue = {
    'OP HOLD B because': 'B HELD',
    'B WAITS': undefined,
    'OP D B': 'B HELD QUEUED=1 INSEQ=1 OUTSEQ=1',
    'op a b': 'B RELEASED',
    'OP F B,OPT=Blue': 'B MODIFIED',
    'OP CLOSE Q': 'Q CLOSE QUEUED',
    'OP START Q': 'Q STARTED',
    'OP START Q again': 'Q ALREADY STARTED',
    'OP HOLD NOBODY': 'INVALID COMMAND',
    'OP DANCE': 'INVALID COMMAND',
    'OP Z FLUSH': 'CLOSEDOWN IN PROGRESS',
  };
  for (const line of Object.keys(dialogue)) await operator.enter(line);
  expect(operator.lines).toEqual(Object.values(dialogue).filter(Boolean));
  expect([app.b.lines, app.news()]).toEqual([
    ['INVALID DESTINATION', 'B WAITS'],
    ['Blue', '[CLOSE]', '[ONE]'],
  ]);
});

test.each([
  [{ altdest: 'R' }, 'DEAD', [['B HELD'], []]],
  [{}, 'DEAD', [[], ['B HELD']]],
  [{}, undefined, [[], []]],
])(
  "TCAM-52: the reply to a program's command, with %j and dead letters to %s",
  async (keys, deadLetterQueue, waiting) => {
    const manifest = { ...OPERATOR, queues: { R: {}, DEAD: {} }, deadLetterQueue };
    const P = `${OPEN} STRING "OP H B" X"37" "JUNK" DELIMITED BY SIZE INTO OUT-RECORD MOVE 11 TO OUT-LENGTH WRITE OUT-RECORD`;
    const app = await startTcam({ output: 'U', PUT: { secterm: true, ...keys }, manifest, P });
    expect(await app.go()).toEqual([]);
    expect([await app.queue('R'), await app.queue('DEAD')]).toEqual(waiting);
    expect(await app.command('D B')).toEqual([expect.stringMatching(/^B HELD/)]);
  },
);
