import { expect, test } from 'vitest';
import { call, GET, OPEN, put, REOPEN, show, shown, startTcam, times } from './support.ts';

const data = 'COPY TCPOINT. COPY TCQRESET. COPY TCRETR. COPY TCENTRY.';
const SKIP = ' READ TPIN ';

const point = (name, type, number, ...multiple) =>
  ` MOVE "${name}" TO POINT-NAME MOVE "${type}" TO POINT-TYPE MOVE ${number} TO POINT-SEQ
    ${call('POINT', 'TPIN', 'POINT-BLOCK', ...multiple)}`;

const reset = (name, number, most, file = 'TPOUT') =>
  ` MOVE "${name}" TO QRESET-NAME MOVE ${number} TO QRESET-SEQ MOVE ${most} TO HALF
    ${call('QRESET', file, 'QRESET-BLOCK', 'HALF', 'FULL')}`;

/** Shows source, input number, output number, destination and text, or else the status. */
const GET_WITH_PREFIX = ` READ TPIN MOVE IN-RECORD TO RETRIEVE-PREFIX
  COMPUTE SUMMARY = RETR-SOURCE * 1000 + RETR-IN-SEQ * 100 + RETR-OUT-SEQ * 10 + RETR-DEST
  IF ST = "00" DISPLAY SUMMARY " " IN-RECORD (11:) ELSE DISPLAY ST END-IF `;

test('TCAM-37: POINT retrieves a message that has been delivered, and leaves the queue alone', async () => {
  const P = OPEN + SKIP + SKIP + point('Q', 'O', 1) + GET + point('A', 'I', 2) + GET + GET;
  expect(await shown({ data, input: 'WU', P }, 'ONE', 'TWO', 'SIX')).toEqual([
    '00',
    '[A       ONE]',
    '00',
    '[A       TWO]',
    '[A       SIX]',
  ]);
});

test('TCAM-38, TCAM-39: what POINT refuses, and what fails only at the READ', async () => {
  const wrong = [point('Q', 'I', 1), point('PUT', 'O', 1), point('MAIN', 'O', 1), point('Q', ' ', 1)];
  const P = OPEN + point('Q', 'O', 0) + point('X', 'O', 1) + wrong.join('') + point('Q', 'O', 1) + GET + GET;
  const lines = await shown({ data, P, manifest: { queues: { MAIN: { storage: 'main' } } } }, 'UNSENT');
  expect(lines).toEqual(['04', '08', '12', '12', '12', '16', '00', '23', '[UNSENT]']);
});

test('TCAM-40: multiple retrieval runs backward with a prefix, and ends in "not found"', async () => {
  const back = (count, ...block) => times(count, point(...block) + GET_WITH_PREFIX);
  // The high bit of a halfword is 32768.
  const P =
    OPEN + SKIP + SKIP + back(3, 'Q', 'S', 2, '"M"') + back(4, 'Q', 'O', 2 - 32768) + back(2, 'A', 'I', 1, '"M"');
  const lines = await shown({ data: `${data} 01 SUMMARY PIC 9(4).`, P }, 'ONE', 'TWO', 'SIX');
  // In the table A is first and Q third.
  expect(lines.filter((line) => line !== '00')).toEqual([
    ...['1223 TWO', '1113 ONE', '23'],
    ...['1303 SIX', '1223 TWO', '1113 ONE', '23'],
    ...['1113 ONE', '23'],
  ]);
});

test('a message longer than the area is retrieved in parts, which the prefix tells apart', async () => {
  const part = ` READ TPIN MOVE IN-RECORD (4:1) TO LOW-BYTE ${show('STATUS-NUMBER')}
    DISPLAY IN-RECORD (1:1) IN-RECORD (12:) `;
  const own = `${data} 01 STATUS-NUMBER PIC 9(4) COMP VALUE 0. 01 REDEFINES STATUS-NUMBER. 02 PIC X. 02 LOW-BYTE PIC X.`;
  const lines = await shown(
    { data: own, input: 'UC', size: 13, P: OPEN + point('A', 'I', 1, '"M"') + times(3, part) },
    'ABCDE',
  );
  expect(lines).toEqual(['00', '02', '1AB', '03', ' CD', '01', '2E']);
});

test('TCAM-41: a retrieval ends early by a blank POINT and a READ, or by reopening', async () => {
  const begin = point('Q', 'S', 2, '"M"') + SKIP;
  const P =
    OPEN + SKIP + SKIP + begin + point('Q', 'S', 1, '"M"') + point('Q', ' ', 2) + GET + GET + begin + REOPEN + GET;
  expect(await shown({ data, P }, '1', '2', '3', '4')).toEqual(['00', '20', '00', '23', '[3]', '00', '[4]']);
});

test('only so many messages are kept, and numbers begin again after 9999', async () => {
  const renumber = 'CALL "TCOPY" USING "B" TERMINAL-ENTRY MOVE 9998 TO TRMOUTSQ CALL "TCHNG" USING "B" TERMINAL-ENTRY';
  const found = [9998, 9999, 1].map((number) => point('B', 'O', number) + GET).join('');
  const P = OPEN + renumber + put('B       1', 'B       2', 'B       3') + SKIP + found;
  const app = await startTcam({ data, P, manifest: { terminals: { B: { keep: 2 } } } });
  await app.go();
  expect(await app.say('GO ON')).toEqual(['00', '23', '00', '[2]', '00', '[3]']);
});

test('TCAM-42: QRESET sends a message and all later ones again, in order, with their old numbers', async () => {
  const P =
    OPEN +
    put('B       1', 'B       2', 'B       3') +
    SKIP +
    reset('B', 2, 2) +
    show('FULL') +
    SKIP +
    point('B', 'O', 3) +
    GET;
  const app = await startTcam({ data, PUT: { qback: true }, P });
  await app.go();
  expect(await app.say('RESET', 'LOOK')).toEqual(['00', '02', '00', '[3]']);
  expect(app.b.lines).toEqual([...'12323']);
  expect(await app.command('D B')).toEqual(['B ACTIVE QUEUED=0 INSEQ=1 OUTSEQ=4']);
});

test('TCAM-43: QRESET needs qback, a closed target and no more than its maximum', async () => {
  const refused = [
    reset('Q', 1, 1),
    reset('Q', 0, 5),
    reset('Q', 3, 5),
    reset('X', 1, 5),
    reset('HELD', 1, 5),
    reset('B', 1, 5),
  ];
  const P = `${OPEN + SKIP + SKIP + reset('B', 1, 5, 'TPIN') + reset('Q', 1, 5)} CLOSE TPIN ${refused.join('')}
    ${reset('Q', 1, 2)} OPEN INPUT TPIN ${GET + GET}`;
  const description = { data, P, PUT: { qback: true }, manifest: { terminals: { HELD: { held: true } } } };
  expect(await shown(description, 'ONE', 'TWO')).toEqual([
    '16',
    '16',
    '12',
    '12',
    '12',
    '20',
    '20',
    '24',
    '00',
    '[ONE]',
    '[TWO]',
  ]);
});

test('in lock mode the reply comes before other messages, and QRESET stops short of it', async () => {
  const P = OPEN + SKIP + put('A       REPLY') + SKIP + reset('A', 1, 5) + show('FULL');
  const app = await startTcam({
    data,
    P,
    PUT: { qback: true },
    manifest: { terminals: { A: { forward: 'Q', lock: true } } },
  });
  await app.say('INQUIRY');
  await app.b.enter('A GOSSIP');
  expect(app.a.lines).toEqual([]);
  await app.go();
  await app.b.enter('Q RESET');
  expect([app.news(), app.a.lines]).toEqual([
    ['04', '01'],
    ['REPLY', 'A GOSSIP', 'A GOSSIP'],
  ]);
});
