import { expect, test } from 'vitest';
import { accept, cancellations, get, invite, io, noted, put, release, run, say, startCcp } from './support.ts';

const CONSOL = { name: 'CONSOL' };

test('CCP-33, CCP-34: the console makes requests, and takes Puts and questions of limited length', async () => {
  const procedure = `${noted(4, { max: 40 })} MOVE ALL 'X' TO DAT ${io(6, { out: 108 })} MOVE SPACES TO DAT PERFORM NOTE-IT
    ${noted(3, { data: 'WHICH DAY?', max: 100 })} ${noted(3, { data: 'Q'.repeat(36) })} ${put('X', '')}`;
  const app = await startCcp({ programs: { A: { procedure, options: { pgmData: true } } }, allowAborts: true });
  expect(await app.command('a payroll')).toEqual(['A REQUESTED']);
  expect(app.notes()).toEqual([
    '0 7 CONSOL|PAYROLL',
    'X'.repeat(107),
    '1 108 CONSOL|',
    'WHICH DAY? (answer with REPLY 1)',
  ]);
  expect(await app.command('DISPLAY')).toEqual(['TASK 1 A ASKS WHICH DAY?']);
  await app.command('reply 1 monday week');
  await app.command(`REPLY ${'Y'.repeat(41)}`);
  expect(app.notes()).toEqual([
    '0 11 CONSOL|MONDAY WEEK',
    expect.stringMatching(/^Q{36} /),
    `1 40 CONSOL|${'Y'.repeat(40)}`,
  ]);
  expect(app.aborts[0].reason).toContain('no requesting terminal');
  expect(await app.command('REPLY MORE')).toEqual(['NO TASK IS WAITING FOR A REPLY']);
});

test('CCP-33, CCP-34: the console is never owned', async () => {
  const programs = {
    GET: get(1, 'CONSOL'),
    INV: invite('CONSOL'),
    SPI: io(1025, { ...CONSOL, max: 1 }),
    REL: release('CONSOL'),
    PRUF: io(114, { ...CONSOL, data: 'X' }),
    ACQ: io(9, CONSOL),
    LONG: io(3, { ...CONSOL, out: 72, max: 1 }),
  };
  expect(Object.values(await cancellations({ programs }))).toEqual([
    ...Array(5).fill(expect.stringContaining('cannot be issued to the console')),
    'ACQ needs the name of a terminal',
    'PTG to the console takes 1 to 71 bytes, not 72',
  ]);
});

test('a question that is open at a stop gets 9', async () => {
  const { app } = await run({ programs: { A: noted(3, { ...CONSOL, data: 'WELL?', max: 5 }) } }, 'A');
  await app.restart();
  expect(app.notes()).toEqual(['9 5 CONSOL|WELL?']);
});

test('a question from a pipe gets 9 if nobody answers in ten seconds', async () => {
  const A = noted(3, { ...CONSOL, data: 'WELL?', max: 5 });
  const { app } = await run({ programs: { A }, terminal: { kind: 'line' } }, 'A');
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual(['9 5 CONSOL|WELL?']);
});

test('CCP-35, CCP-36, CCP-37: Get Terminal Attributes', async () => {
  const names = ['', 'TERM02', 'TERM03', 'PRNT01', 'SPARE', 'NOSUCH', 'CONSOL'];
  const procedure =
    names.map((name) => noted(8, { name, max: 30 })).join('') +
    noted(8, { name: '', data: '*****', max: 4 }) +
    say('BLK-LEN');
  const app = await startCcp({
    programs: { A: { procedure, options: { dff: true } }, B: get() },
    ccp: { terminals: { PRNT01: { type: 'printer' }, SPARE: null } },
  });
  const [a, b] = await app.terminals(2);
  await app.terminal({ kind: 'line' });
  await b.enter('B');
  await app.command('VARY TERM03 OFF');
  await a.enter('A');
  expect(app.notes()).toEqual([
    '0 21 TERM01|141YP0000000100100000',
    '0 21 TERM02|241YP0000000000100000',
    '0 21 TERM03|311NP0000000110000000',
    '0 21 PRNT01|341YP0000000100100000',
    '0 21 SPARE|X',
    '0 21 NOSUCH|Z',
    '0 21 CONSOL|301YP0000000010000000',
    '1 4 TERM01|141Y*',
    expect.stringMatching(/^192[0{]$/),
  ]);
});

test('CCP-38: Acquire takes only a terminal that is free, and never waits', async () => {
  const tries = [
    [9, 'OFF'],
    [9, 'IDLE'],
    [41, 'IDLE'],
    [9, 'DATA'],
    [41, 'BUSY'],
    [41, 'AWAY'],
    [41, 'PRUF'],
    [41, 'NOSUCH'],
  ];
  const A =
    tries.map(([code, name]) => noted(code, { name })).join('') +
    put('HELLO', 'DATA') +
    noted(1, { name: 'OFF', max: 5 });
  const PRUF = { procedure: io(114, { hex: '27F5C31D61C1' }), options: { endMsg: false } };
  const app = await startCcp({ programs: { A, B: get(), PRUF }, ccp: { terminals: { DATA: { command: false } } } });
  const at = {};
  for (const name of ['OFF', 'IDLE', 'DATA', 'BUSY', 'AWAY', 'PRUF', 'MINE']) at[name] = await app.terminal({ name });
  expect(at.DATA.hasTurn).toBe(false);
  await app.command('VARY AWAY OFF');
  for (const [name, line] of Object.entries({ OFF: '/OFF', BUSY: 'B', PRUF: 'PRUF', MINE: 'A' }))
    await at[name].enter(line);
  expect(app.notes().map((note) => Number.parseInt(note))).toEqual([0, 11, 0, 0, 11, 11, 11, 11]);
  expect([at.DATA.lines, at.IDLE.hasTurn]).toEqual([['HELLO'], false]);
  await at.OFF.enter('HI');
  expect([app.notes(), at.IDLE.hasTurn, at.IDLE.lines]).toEqual([['0 2 OFF|HI'], true, []]);
});

test('CCP-39: a generic Acquire stores the first free name that matches', async () => {
  const A =
    noted(105, { name: 'DOCK' }) +
    noted(121, { name: 'DO', out: 1 }) +
    noted(8, { max: 7 }) +
    noted(105, { name: 'DOCK', data: '' });
  const app = await startCcp({ programs: { A }, ccp: { attributeSets: { 1: { upperCase: false } } } });
  for (const name of ['DOCK2', 'DESK1', 'DOCK1']) await app.terminal({ name });
  await app.command('A');
  expect(app.notes()).toEqual(['0 0 DOCK1|', '0 1 DOCK2|', '1 7 DOCK2|141YP01', '11 0 DOCK|']);
});

test("a program's required terminals are its own from the start, and a printer's lines go to the spool", async () => {
  const A = { procedure: put('SLIP', 'PRNT01') + put('TWO') + get(5, ''), options: { terminals: ['PRNT01'] } };
  const B = { procedure: 'CONTINUE', options: { terminals: ['ABSENT'] } };
  const app = await startCcp({ programs: { A, B }, ccp: { terminals: { PRNT01: { type: 'printer' } } } });
  const [a, b] = await app.terminals(2);
  await a.enter('A');
  for (const line of ['B', 'A', '/Q', 'A']) await b.enter(line);
  expect(b.lines).toEqual([
    'B REJECTED: TERMINAL ABSENT IS NOT ONLINE',
    'A REJECTED: TERMINAL PRNT01 IS IN USE',
    expect.any(String),
    'A QUEUED: TERMINAL PRNT01 IS IN USE',
  ]);
  await a.enter('');
  expect(app.spool).toEqual(Array(2).fill({ name: 'PRNT01', text: 'SLIP\nTWO\n' }));
  await expect(app.terminal({ name: 'PRNT01' })).rejects.toThrow('PRNT01 is a printer');
  await expect(app.terminal({ name: 'TOOLONG' })).rejects.toThrow('up to 5 letters or digits');
});

test('with a password a terminal signs on first, and has three tries', async () => {
  const description = { programs: { A: 'CONTINUE' }, ccp: { password: 'sesame' } };
  const { terminal } = await run(description, 'A', '/ON OPEN', '/on Sesame', 'A', '/OFF', 'A', '/ON');
  const refusal = 'SIGN ON WITH /ON FIRST';
  expect(terminal.lines).toEqual([
    refusal,
    'WRONG PASSWORD',
    'A01 SIGNED ON - PROCEED',
    'A ENDED',
    'A10 SIGNED OFF',
    refusal,
    'WRONG PASSWORD',
  ]);
  await terminal.enter('/ON AGAIN');
  expect(terminal.connected).toBe(false);
});

test('/NAME takes another defined name, and /MSG and MSG go between a terminal and the console', async () => {
  const description = { programs: { A: noted(8, { max: 1 }) }, ccp: { terminals: { BOSS: null } } };
  const { app, terminal, notes } = await run(description, '/NAME OTHER', '/NAME BOSS', 'A', '/MSG more paper');
  expect(notes).toEqual(['1 1 BOSS|1', 'MORE PAPER']);
  await app.command('MSG BOSS it is coming');
  expect(terminal.lines).toEqual([
    'OTHER IS NOT A DEFINED TERMINAL NAME',
    'A05 THIS TERMINAL IS NOW BOSS',
    'A ENDED',
    'A02 MESSAGE SENT',
    'OPERATOR: IT IS COMING',
  ]);
});

test('the operator varies a terminal offline and cancels a task', async () => {
  const A =
    noted(1, { max: 5 }) + noted(2, { data: 'X' }) + noted(5) + io(41, { name: 'TERM02' }) + invite() + accept();
  const { app, terminal } = await run({ programs: { A }, allowAborts: true }, 'A');
  await app.terminal();
  await app.command('VARY TERM01 OFF');
  expect(app.notes().map((note) => Number.parseInt(note))).toEqual([9, 9, 9]);
  await app.command('VARY TERM01 ON');
  expect(await app.command('CANCEL A')).toEqual(['CANCELLING TASK 1 A']);
  expect([terminal.lines, terminal.hasTurn]).toEqual([['A CANCELLED: The system operator cancelled it'], true]);
  expect(await app.command('VARY TERM01')).toEqual(['ENTER VARY terminal ON|OFF']);
});
