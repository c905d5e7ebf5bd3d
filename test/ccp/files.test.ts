import { expect, test } from 'vitest';
import { accept, cancellations, get, io, release, run, say, startCcp } from './support.ts';

const STOCK = {
  all: {
    select: 'SELECT STOCK-FILE ASSIGN TO DA-5444-I-STOCK-U ACCESS IS RANDOM RECORD KEY IS S-KEY NOMINAL KEY IS WANTED.',
    fd: 'FD STOCK-FILE LABEL RECORDS ARE STANDARD. 01 S-REC. 02 S-KEY PIC X. 02 S-COUNT PIC 99.',
    data: '77 WANTED PIC X.',
  },
  files: { STOCK: { recordLength: 3, keys: [{ position: 1, length: 1 }] } },
};
const OPEN = ' OPEN I-O STOCK-FILE ';
const read = (key) => ` MOVE '${key}' TO WANTED READ STOCK-FILE INVALID KEY ${say("'NO RECORD'")} END-READ `;
const add = (key) =>
  ` MOVE '${key}' TO WANTED S-KEY MOVE 1 TO S-COUNT WRITE S-REC INVALID KEY ${say("'DUPLICATE'")} END-WRITE `;
const COUNT = ` ADD 1 TO S-COUNT REWRITE S-REC ${say('S-REC')}`;

async function withStock(programs, more = {}) {
  const app = await startCcp({ ...STOCK, programs, ...more });
  await app.file('STOCK').seed(['A10', 'B20']);
  return { app, terminals: await app.terminals(2) };
}

test.each([
  ['REWRITE', COUNT, ['A11', 'A12']],
  ['another READ', read('B'), ['A11']],
  ['CLOSE', 'CLOSE STOCK-FILE', ['A11']],
])('CCP-48: a record read for update is locked until %s', async (_, verb, notes) => {
  const { app, terminals } = await withStock({
    A: `${OPEN} ${read('A')} ${get()} ${verb} ${get()}`,
    B: OPEN + read('A') + COUNT,
  });
  await terminals[0].enter('A');
  await terminals[1].enter('B');
  expect(app.notes()).toEqual([]);
  await terminals[0].enter('');
  expect(app.notes()).toEqual(notes);
});

test('CCP-48: a READ that fails locks nothing, so the add after it may find a duplicate', async () => {
  const { app, terminals } = await withStock({ A: OPEN + read('C') + get() + add('C'), B: OPEN + add('C') });
  await terminals[0].enter('A');
  await terminals[1].enter('B');
  await terminals[0].enter('');
  expect(app.notes()).toEqual(['NO RECORD', 'DUPLICATE']);
});

test('CCP-49, CCP-50: a second REWRITE cancels, and the first stands', async () => {
  const programs = {
    A: OPEN + read('A') + COUNT + get() + COUNT,
    B: `OPEN INPUT STOCK-FILE ${read('A')} ${say('S-REC')}`,
  };
  const { app, terminals } = await withStock(programs, { allowAborts: true });
  await terminals[0].enter('A');
  await terminals[1].enter('B');
  expect(app.notes()).toEqual(['A11', 'A11']);
  await terminals[0].enter('');
  expect(app.aborts.map(({ code }) => code)).toEqual(['0H']);
  await app.restart({ crash: true });
  expect(await app.file('STOCK').all()).toEqual(['A11', 'B20']);
});

test('CCP-51: an exclusive file rejects or queues requests, and a never-ending holder always rejects them', async () => {
  const {
    app,
    terminals: [a, b],
  } = await withStock({
    ALONE: { procedure: get(), options: { exclusiveFiles: ['STOCK'] } },
    USER: get(),
    NEP: { procedure: release() + accept(), options: { neverEnding: true } },
    OTHER: { select: '', fd: '', procedure: say("'NO FILES'") },
  });
  await a.enter('ALONE');
  for (const line of ['OTHER', 'USER', '/Q', 'NEP', 'USER']) await b.enter(line);
  await a.enter('');
  await a.enter('ALONE');
  for (const line of ['', 'NEP', 'ALONE']) await b.enter(line);
  const verdicts = ({ lines }) =>
    lines.filter((line) => line.endsWith('FILE STOCK IS IN USE')).map((line) => line.split(':')[0]);
  expect(verdicts(a)).toEqual(['ALONE REJECTED']);
  expect(verdicts(b)).toEqual(['USER REJECTED', 'NEP REJECTED', 'USER QUEUED', 'ALONE REJECTED']);
  expect(app.notes()).toEqual(['NO FILES']);
});

test('a file that is being loaded is not shared, and a deadlock cancels one program', async () => {
  const programs = {
    LOAD: `OPEN OUTPUT STOCK-FILE ${get()} ${add('C')}`,
    B: OPEN + read('C') + say('S-REC') + read('A'),
  };
  const { app, terminals } = await withStock(programs);
  await terminals[0].enter('LOAD');
  await terminals[1].enter('B');
  await terminals[0].enter('');
  expect(app.notes()).toEqual(['C01', 'NO RECORD']);

  const all = {
    select:
      'SELECT F ASSIGN TO DA-5444-R-F-U ACCESS RANDOM ACTUAL KEY K. SELECT G ASSIGN TO DA-5444-R-G-U ACCESS RANDOM ACTUAL KEY K.',
    fd: 'FD F. 01 FR PIC X. FD G. 01 GR PIC X.',
    data: '77 K PIC S9(7) VALUE 1.',
  };
  const direct = { organization: 'relative', recordLength: 1 };
  const crossed = { A: `OPEN I-O F G READ F ${get()} READ G`, B: 'OPEN I-O F G READ G READ F' };
  const other = await startCcp({ programs: crossed, all, files: { F: direct, G: direct }, allowAborts: true });
  const [a, b] = await other.terminals(2);
  for (const [terminal, line] of [
    [a, 'A'],
    [b, 'B'],
    [a, ''],
  ])
    await terminal.enter(line);
  expect([other.aborts.map(({ code }) => code), b.lines]).toEqual([['deadlock'], ['B ENDED']]);
});

test('CCP-52: every slot of a direct file exists', async () => {
  const slot = (key) =>
    ` MOVE ${key} TO K MOVE '??' TO R READ F INVALID KEY MOVE 'NO' TO R END-READ ${say("'['", 'R', "']'")}`;
  const A = {
    select: 'SELECT F ASSIGN TO DA-5445-R-SLOTS-U ACCESS IS RANDOM ACTUAL KEY IS K.',
    fd: 'FD F. 01 R PIC XX.',
    data: '77 K PIC S9(7) COMP.',
    procedure: `OPEN I-O F ${slot(5)} MOVE 'OK' TO R REWRITE R ${[5, 6, 0, -1].map(slot).join('')}`,
  };
  const files = { SLOTS: { organization: 'relative', recordLength: 2, records: 5 } };
  const { app, notes } = await run({ programs: { A }, files }, 'A');
  expect(notes).toEqual(['[  ]', '[OK]', '[NO]', '[NO]', '[NO]']);
  expect((await app.run('A')).output).toBe('[OK]\n[OK]\n[NO]\n[NO]\n[NO]\n');
});

test('START finds its key in NOMINAL KEY', async () => {
  const select = STOCK.all.select.replace('RANDOM', 'SEQUENTIAL');
  const procedure = `${OPEN} MOVE 'B' TO WANTED START STOCK-FILE INVALID KEY STOP RUN. READ STOCK-FILE AT END STOP RUN. ${COUNT}`;
  const { app } = await withStock({ A: { select, procedure } });
  await app.command('A');
  expect(app.notes()).toEqual(['B21']);
});

test("a symbolic file is the one that the requester's /FILE names, also after Release and Task Chain", async () => {
  const A = {
    select: 'SELECT F ASSIGN TO DA-5444-S-SCHOOLX.',
    fd: 'FD F. 01 R PIC X(5).',
    procedure: `OPEN INPUT F READ F ${say('R')}`,
  };
  const app = await startCcp({
    programs: { A, B: io(74, { data: 'A' }) },
    files: { NORTH: { recordLength: 5 }, SOUTH: { recordLength: 5 }, EAST: { recordLength: 5 } },
    ccp: { symbolicFiles: { SCHOOLX: ['NORTH', 'SOUTH'] } },
    allowAborts: true,
  });
  for (const name of ['NORTH', 'SOUTH']) await app.file(name).seed([name]);
  const terminal = await app.terminal();
  for (const line of ['A', '/FILE SCHOOLX,EAST', '/FILE SCHOOLX,SOUTH', 'A', 'B']) await terminal.enter(line);
  await app.command('FILE SCHOOLX,NORTH');
  await app.command('A');
  expect(app.notes()).toEqual(['SOUTH', 'SOUTH', 'NORTH']);
  expect(terminal.lines.slice(0, 2)).toEqual([
    expect.stringContaining('enter /FILE SCHOOLX,name'),
    'SCHOOLX MAY BE NORTH OR SOUTH',
  ]);
});

const COPY_CARDS = {
  select: 'SELECT CARDS ASSIGN TO UR-5424P-RD-1. SELECT PUNCH ASSIGN TO UR-1442-PU.',
  fd: 'FD CARDS. 01 CARD PIC X(12). FD PUNCH. 01 COPIED PIC X(12).',
  procedure:
    'OPEN INPUT CARDS OUTPUT PUNCH. NEXT-CARD. READ CARDS AT END STOP RUN. WRITE COPIED FROM CARD GO TO NEXT-CARD',
};

test('the card reader reads a text file however it was saved, and the punch spools', async () => {
  const deck = Buffer.from('\ufeffCAFÉ\r\nA\tB\r\n/*\r\nNOT READ\r\n', 'utf16le');
  const { app } = await run(
    { programs: { A: COPY_CARDS }, ccp: { cardReader: 'deck.txt' }, sources: { 'deck.txt': deck } },
    'A',
  );
  expect(app.spool).toEqual([{ name: 'PUNCH', text: 'CAFÉ\nA       B\n' }]);
});

test('empty lines at the end of the file are no cards', async () => {
  const { app } = await run(
    { programs: { A: COPY_CARDS }, ccp: { cardReader: 'd' }, sources: { d: 'A\n\nB\n \n\n' } },
    'A',
  );
  expect(app.spool[0].text).toBe('A\n\nB\n');
});

test.each([
  [{}, 'the manifest names no cardReader'],
  [{ cardReader: 'none.txt' }, 'none.txt does not exist'],
  [{ cardReader: 'wide.txt' }, 'line 2 of wide.txt has 97 columns'],
  [{ cardReader: 'greek.txt' }, 'line 1 of greek.txt has "Ω"'],
])('a card reader with %j cancels its program', async (ccp, reason) => {
  const sources = { 'wide.txt': `A\n${'X'.repeat(97)}\n`, 'greek.txt': 'Ω\n' };
  expect((await cancellations({ programs: { A: COPY_CARDS }, ccp, sources })).A).toContain(reason);
});
