import { expect, test } from 'vitest';
import { ABEND, forever, GET, OPEN, put, REOPEN, shown, startTcam, times } from './support.ts';

test('TCAM-01, TCAM-02: messages wait in order for the program, and the program waits for the next', async () => {
  const app = await startTcam({ P: OPEN + forever(GET) });
  expect(await app.say('ONE', 'TWO')).toEqual([]);
  expect(await app.queue('Q')).toEqual(['ONE', 'TWO']);
  expect(await app.go()).toEqual(['[ONE]', '[TWO]']);
  await app.clock.advance({ days: 1 });
  expect(await app.say('THREE')).toEqual(['[THREE]']);
});

test('TCAM-04, TCAM-07, TCAM-08: the position and then the source lead the record, and count in its length', async () => {
  expect(await shown({ input: 'WUC', P: `${OPEN + GET} DISPLAY IN-LENGTH` }, 'HELLO')).toEqual([
    '[3A       HELLO]',
    '14',
  ]);
});

test('TCAM-09, TCAM-10, TCAM-13: a long message fills the area part by part, with WRITEs between', async () => {
  const app = await startTcam({ input: 'UC', size: 5, P: OPEN + times(4, GET + put('B       SEEN')) });
  expect(await app.go('ABCDEFGHIJ', 'KL')).toEqual(['[1ABCD]', '[ EFGH]', '[2IJ]', '[3KL]']);
  expect(app.b.lines).toEqual(Array(4).fill('SEEN'));
});

test('TCAM-11, TCAM-12: without C a long message takes the error exit and is lost; a reopened file goes on', async () => {
  const declaratives = 'SYNAD SECTION. USE AFTER ERROR PROCEDURE ON TPIN. TELL. DISPLAY "SYNAD".';
  const lines = await shown({ size: 4, declaratives, P: OPEN + GET + GET + REOPEN + GET }, 'TOO LONG', 'FITS');
  expect(lines).toEqual(['SYNAD', '30', 'SYNAD', '30', '[FITS]']);
});

test('an error that nothing handles ends the program, and says why', async () => {
  const app = await startTcam({ size: 4, checked: false, P: `${OPEN} READ TPIN` });
  await expect(app.go('TOO LONG')).rejects.toThrow(
    /TPIN has status 30: the message is longer than the record[^]*P\.cbl/,
  );
});

test('TCAM-14: fixed records are equal pieces, whatever the delimiter', async () => {
  const lines = await shown(
    { input: '', mode: 'F', size: 4, Q: { recdel: ';' }, P: OPEN + times(3, GET) },
    'A;BCD;',
    'E',
  );
  expect(lines).toEqual(['[A;BC]', '[D;  ]', '[E   ]']);
});

test('TCAM-15, TCAM-16, TCAM-17: a variable record ends at the delimiter, at the message or at a full area', async () => {
  const description = { input: 'C', size: 5, Q: { recdel: ';' }, P: OPEN + times(8, GET) };
  expect(await shown(description, 'A;BCDEFG;H;', 'I;', 'JKLMN;O')).toEqual([
    ...['[5A;]', '[ BCDE]', '[4FG;]', '[6H;]'],
    ...['[7I;]', '[1JKLM]', '[4N;]', '[2O]'],
  ]);
});

test('READ INTO moves only what was read, and the rest of the area is blank', async () => {
  const P = `${OPEN} READ TPIN READ TPIN INTO WORD DISPLAY WORD "/" IN-RECORD "/"`;
  expect(await shown({ size: 6, P }, 'LONGER', 'AB')).toEqual(['AB      /AB    /']);
});

test('TCAM-27, TCAM-28: an end-of-file message comes whole, then AT END once, then the next message', async () => {
  const description = { input: 'UC', size: 5, Q: { seteof: 'END' }, P: OPEN + times(5, GET) };
  expect(await shown(description, 'A', 'END NOW', 'B')).toEqual(['[3A]', '[1END ]', '[2NOW]', '10', '[3B]']);
});

test.each([
  ['CLOSE', 'CLOSE TPIN'],
  ['an abend', ABEND],
])('TCAM-31: after %s a whole message does not come again, and half of one does', async (_, ending) => {
  const app = await startTcam({ input: 'UC', size: 4, allowAborts: true, P: OPEN + GET + GET + ending });
  expect((await app.go('AB', 'CDEFG', 'H')).slice(0, 2)).toEqual(['[3AB]', '[1CDE]']);
  expect((await app.go()).slice(0, 2)).toEqual(['[1CDE]', '[2FG]']);
  await app.restart({ crash: true });
  expect(await app.queue('Q')).toEqual(['H']);
});

test('OPEN refuses the wrong mode, an area with no room, a file that is not listed, and a queue in use', async () => {
  const open = (what) => ` OPEN ${what} DISPLAY ST `;
  const app = await startTcam({
    P: open('OUTPUT TPIN') + open('INPUT TPOUT') + open('I-O TPIN') + open('INPUT TPIN') + open('INPUT TPIN') + GET,
    programs: {
      R: {
        procedure: open('INPUT TPIN') + open('INPUT SMALL') + open('INPUT ABSENT'),
        select: 'SELECT SMALL ASSIGN TO S-SMALL FILE STATUS ST. SELECT ABSENT ASSIGN TO S-ABSENT FILE STATUS ST.',
        fd: 'FD SMALL. 01 SMALL-RECORD PIC X(8). FD ABSENT. 01 ABSENT-RECORD PIC X.',
      },
    },
    manifest: { transactions: { R: 'R' }, files: { SMALL: { qname: 'R.JOB1', optcd: 'w' } } },
  });
  expect(await app.go()).toEqual(['37', '37', '37', '00', '41']);
  await app.b.enter('R');
  expect(app.news()).toEqual(['93', '39', '35']);
});

test('a secure queue opens only if the operator says so', async () => {
  const app = await startTcam({ Q: { secure: true }, P: OPEN + GET });
  expect(await app.go('SECRET')).toEqual(['*01 MAY P OPEN Q? REPLY YES OR NO']);
  await expect(app.command('R 1,NO')).rejects.toThrow('Abend 043');
  await app.go();
  await app.command('REPLY 01,YES');
  expect(app.news()).toEqual(['[SECRET]']);
});

test('the queue of a subprogram that is cancelled is closed', async () => {
  const app = await startTcam({
    P: `CALL "SUB" CANCEL "SUB" ${OPEN + GET}`,
    programs: { SUB: `${OPEN + GET} EXIT PROGRAM` },
    input: 'UC',
    size: 3,
  });
  expect(await app.go('ABC')).toEqual(['[1AB]', '[1AB]']);
});
