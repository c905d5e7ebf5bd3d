import { expect, test } from 'vitest';
import { ABEND, forever, GET, OPEN, put, startTcam, times } from './support.ts';

const OTHER = { queues: { R: {} } };
const TO_R = { manifest: OTHER, PUT: { forward: 'R' } };

test("TCAM-03: a program writes to its own queue, and to another's, which starts", async () => {
  const app = await startTcam({
    input: 'WU',
    P: OPEN + put('Q       MINE') + GET + put('R       YOURS'),
    programs: { R: 'RECEIVE CDIN MESSAGE INTO WORD DISPLAY IN-SOURCE WORD (1:IN-COUNTED)' },
    manifest: { transactions: { R: 'R' } },
  });
  expect(await app.go()).toEqual(['[PUT     MINE]', 'PUT         YOURS']);
});

test('TCAM-05, TCAM-06: an untouched name field answers the sender, and is no part of the message', async () => {
  const P = OPEN + forever('READ TPIN MOVE IN-LENGTH TO OUT-LENGTH WRITE OUT-RECORD FROM IN-RECORD');
  const app = await startTcam({ input: 'WUC', output: 'WUC', P });
  await app.go('FROM A');
  await app.b.enter('q from b');
  expect([app.a.lines, app.b.lines]).toEqual([['FROM A'], ['q from b']]);
});

test('TCAM-18, TCAM-19: in message mode each WRITE is a message, and delimiters mean nothing', async () => {
  const P = OPEN + put('A;B', 'C') + GET + GET;
  const app = await startTcam({ output: 'U', Q: { recdel: ';' }, PUT: { forward: 'Q', recdel: ';' }, P });
  expect(await app.go()).toEqual(['[A;B]', '[C]']);
});

test('TCAM-20, TCAM-21, TCAM-23: records, each with its delimiter, are one message until an empty one or CLOSE', async () => {
  const P = `${OPEN + put('', 'A', 'B', '', 'C', 'D') + GET} CLOSE TPOUT`;
  const app = await startTcam({ output: '', manifest: OTHER, PUT: { forward: 'R', recdel: ';' }, P });
  await app.go();
  expect(await app.queue('R')).toEqual(['A;B;']);
  await app.say('GO ON');
  expect(await app.queue('R')).toEqual(['A;B;', 'C;D;']);
});

test('a terminal starts a new line at each delimiter, and as ADVANCING says', async () => {
  const P = `${OPEN + GET + put('ONE', 'TWO', '')} MOVE 3 TO OUT-LENGTH WRITE OUT-RECORD FROM "SIX" AFTER 2 LINES`;
  const app = await startTcam({ output: '', PUT: { recdel: 21 }, P });
  await app.go('ASK');
  expect(app.a.lines).toEqual(['ONE', 'TWO', '', 'SIX']);
});

test('TCAM-22: parts make one message, which is not there until the last; CLOSE drops an unfinished one', async () => {
  const P = `${OPEN + put('1AB', ' CD') + GET + put('2EF', '1LOST')} CLOSE TPOUT`;
  const app = await startTcam({ output: 'UC', ...TO_R, P });
  await app.go();
  expect(await app.queue('R')).toEqual([]);
  await app.say('GO ON');
  expect(await app.queue('R')).toEqual(['ABCDEF']);
});

test('an abend drops the message that is open, and keeps those that are complete', async () => {
  const app = await startTcam({ output: '', ...TO_R, allowAborts: true, P: OPEN + put('A', '', 'B') + ABEND });
  await app.go();
  expect(await app.queue('R')).toEqual(['A']);
});

test('TCAM-24: a position that is invalid or out of order is refused, and the WRITE may be repeated', async () => {
  const app = await startTcam({ output: 'UC', ...TO_R, P: OPEN + put('2X', ' X', '7X', '1A', '1X', '3X', '2B') });
  expect(await app.go()).toEqual(Array(5).fill('30'));
  expect(await app.queue('R')).toEqual(['AB']);
});

test('TCAM-25, TCAM-26: an unknown name is an error; a blank one, or a PUT entry, is only undeliverable', async () => {
  const P = OPEN + put('NOBODY  ONE', '        TWO', 'PUT     SIX', 'SHORT');
  const app = await startTcam({ P, manifest: { ...OTHER, deadLetterQueue: 'R' } });
  expect(await app.go()).toEqual(['30', '44']);
  expect(await app.queue('R')).toEqual(['TWO', 'SIX']);
  expect(await (await startTcam({ P })).go()).toContainEqual(expect.stringMatching(/from PUT has no destination/));
});

test('forward: header takes the first word as the destination', async () => {
  const app = await startTcam({ output: 'U', PUT: { forward: 'header' }, P: OPEN + put('B HELLO') });
  await app.go();
  expect(app.b.lines).toEqual(['B HELLO']);
});

test('a queue at its limit refuses programs and terminals', async () => {
  const app = await startTcam({ manifest: { queues: { R: { limit: 2 } } }, P: OPEN + times(3, put('R       X')) });
  expect(await app.go()).toEqual(['30']);
  await app.b.enter('R MORE');
  expect([app.b.lines, await app.queue('R')]).toEqual([['QUEUE FULL'], ['X', 'X']]);
});

test('TCAM-53: a distribution list copies to every member, and a cascade list picks the shortest queue', async () => {
  const app = await startTcam({
    P: OPEN + put('R       0', 'EITHER  1', 'EITHER  2', 'EITHER  3', 'BOTH    4'),
    manifest: {
      queues: { R: {}, S: {} },
      lists: { BOTH: { members: ['B', 'R'] }, EITHER: { members: ['R', 'S'], type: 'cascade' } },
    },
  });
  await app.go();
  expect([app.b.lines, await app.queue('R'), await app.queue('S')]).toEqual([['4'], ['0', '2', '4'], ['1', '3']]);
});

test('without a qname the same program runs on an ordinary file, and a file that is not listed prints', async () => {
  const app = await startTcam({
    mode: 'F',
    select: 'SELECT LISTING ASSIGN TO UR-1403-S-SYSPRINT.',
    fd: 'FD LISTING. 01 PRINT-LINE PIC X(10).',
    P: `${OPEN + put('KEPT')} OPEN OUTPUT LISTING WRITE PRINT-LINE FROM "PRINTED"`,
    manifest: { files: { DDOUT: { recordLength: 40 } } },
  });
  await app.go();
  expect([await app.file('DDOUT').all(), app.spool]).toEqual([['KEPT'], [{ name: 'SYSPRINT', text: 'PRINTED\n' }]]);
});

test('a record that is read for update stays locked while its program writes messages, but not while it waits', async () => {
  const ADD = ' ADD 1 TO AMOUNT REWRITE SUM-RECORD CLOSE SUMS ';
  const READ = ' OPEN I-O SUMS READ SUMS ';
  const app = await startTcam({
    select: 'SELECT SUMS ASSIGN TO SUMS.',
    fd: 'FD SUMS. 01 SUM-RECORD. 02 AMOUNT PIC 9.',
    P: OPEN + READ + put('R       START', 'B       1', 'B       2') + ADD + GET + READ + put('R       START') + GET,
    programs: { R: `RECEIVE CDIN MESSAGE INTO WORD ${READ + ADD}` },
    manifest: { transactions: { R: 'R' }, files: { SUMS: { recordLength: 1 } } },
  });
  await app.file('SUMS').seed(['0']);
  await app.go();
  expect(await app.file('SUMS').all()).toEqual(['2']);
  await app.say('GO ON');
  expect(await app.file('SUMS').all()).toEqual(['3']);
});

test("OS/VS COBOL's forms work: device names, undefined records, and a record that ends in OCCURS DEPENDING ON", async () => {
  const app = await startTcam({
    select: 'SELECT CARDS ASSIGN TO UR-2540R-S-DDIN. SELECT REPLIES ASSIGN TO S-DDOUT.',
    fd: `FD CARDS RECORDING MODE IS U LABEL RECORDS ARE STANDARD. 01 CARD PIC X(80).
      FD REPLIES. 01 REPLY. 02 REPLY-TO PIC X(8). 02 LETTER PIC X OCCURS 0 TO 9 DEPENDING ON HALF.`,
    P: `OPEN INPUT CARDS EXTEND REPLIES READ CARDS MOVE 1 TO HALF MOVE 'Q' TO REPLY-TO MOVE CARD TO LETTER (1)
      WRITE REPLY MOVE 0 TO HALF WRITE REPLY GOBACK`,
  });
  await app.go('XYZ');
  expect(await app.queue('Q')).toEqual(['X']);
});
