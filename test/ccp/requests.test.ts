import { expect, test } from 'vitest';
import {
  accept,
  cancellations,
  get,
  invite,
  io,
  NOTE,
  noted,
  put,
  release,
  run,
  say,
  SERVE,
  sleep,
  startCcp,
} from './support.ts';

const DATA = { pgmData: true };
const server = (options = {}) => ({ programs: { M: { procedure: SERVE, options: { mrtMax: 2, ...options } } } });

test('CCP-15, CCP-16: Accept Input brings the request, whatever name it is given', async () => {
  const A = { procedure: noted(4, { name: 'NOBODY', max: 80 }), options: DATA };
  const { notes } = await run({ programs: { A }, ccp: { pgmReqLength: 12 } }, 'A  TWO', 'A', 'A 1234567890CUT');
  expect(notes).toEqual(['0 4 TERM01| TWO', '0 0 TERM01|', '0 10 TERM01|1234567890']);
});

test('a request that cannot be met leaves the terminal in command mode', async () => {
  const { terminal } = await run({ programs: { A: put('RAN') } }, 'NOPE', 'A DATA', '', 'A');
  expect(terminal.lines).toEqual(['PROGRAM NOPE NOT FOUND', 'A TAKES NO DATA WITH ITS REQUEST', 'RAN', 'A ENDED']);
});

test('CCP-17: nothing may come before the Accept Input of a request', async () => {
  const programs = { A: get(), B: put('X'), C: invite(), D: io(1025, { max: 1 }), E: release() };
  const reasons = await cancellations({ programs, all: { options: DATA } });
  expect(Object.values(reasons)).toEqual(Array(5).fill(expect.stringContaining('comes before the Accept Input')));
});

test('CCP-18, CCP-19: inputs are accepted in the order of their coming, each using up its own invite', async () => {
  const procedure = `${io(41, { name: 'TERM02' })} ${noted(5, { data: 'KEPT', max: 40 })} ${invite('TERM01', 3)}
    ${sleep()} ${noted(4, { name: 'TERM01', max: 40 })} ${noted(0)} ${noted(4)}`;
  const app = await startCcp({ programs: { A: procedure } });
  const [first, second] = await app.terminals(2);
  await first.enter('A');
  expect(app.notes()).toEqual(['0 4 TERM02|KEPT']);
  await second.enter('EARLY');
  await first.enter('LATE');
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual(['0 5 TERM02|EARLY', '0 1 TERM02|EARLY', '1 3 TERM01|LAT']);
});

test('CCP-20, CCP-23: a program may not wait for what cannot come', async () => {
  const programs = {
    SRT: accept(),
    MRT: { procedure: accept() + accept(), options: { mrtMax: 2 } },
    FULL: { procedure: accept() + accept(), options: { mrtMax: 1, neverEnding: true } },
    ANW: { procedure: accept() + io(68), options: { mrtMax: 1 } },
    ROOM: { procedure: accept() + io(68), options: { mrtMax: 2 } },
    NEP: { procedure: accept() + accept(), options: { mrtMax: 2, neverEnding: true } },
  };
  const cancelled = expect.stringContaining('has no invite outstanding');
  expect(await cancellations({ programs })).toEqual({
    SRT: cancelled,
    MRT: cancelled,
    FULL: cancelled,
    ANW: cancelled,
  });
});

test('CCP-21: an invited terminal takes no other operation', async () => {
  const steps = { A: get(), B: put('X'), C: io(3, { data: 'X' }), D: invite(), E: release(), F: io(74, { data: 'A' }) };
  const programs = Object.fromEntries(Object.entries(steps).map(([id, step]) => [id, invite() + step]));
  const reasons = await cancellations({ programs });
  expect(Object.values(reasons)).toEqual(Array(6).fill(expect.stringContaining('which has an invite outstanding')));
});

test('CCP-22: Stop Invite stops it, or becomes a Get', async () => {
  const A = invite() + noted(1025, { data: 'KEPT' }) + sleep() + invite() + sleep() + noted(1025) + io(1025);
  const { app, terminal, notes } = await run({ programs: { A }, allowAborts: true }, 'A');
  expect([notes, terminal.hasTurn]).toEqual([['10 4 TERM01|KEPT'], false]);
  await app.clock.advance({ seconds: 10 });
  await terminal.enter('IN TIME');
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual(['0 7 TERM01|IN TIME']);
  expect(app.aborts[0].reason).toContain('has no invite outstanding');
});

test('CCP-23: Accept No-Wait counts the invites, and a program that loops on it lets the monitor rest', async () => {
  const A = `${invite()} ${noted(68, { data: 'KEPT' })} PERFORM IO UNTIL RTC NOT = 16 ${NOTE}`;
  const { notes } = await run({ programs: { A } }, 'A', 'AT LAST');
  expect(notes).toEqual(['16 1 TERM01|KEPT', '0 7 TERM01|AT LAST']);
});

test('CCP-24, CCP-26: one copy serves mrtMax terminals, and a release lets in the next', async () => {
  const app = await startCcp(server());
  const [a, b, c] = await app.terminals(3);
  await a.enter('M A');
  await b.enter('M B');
  for (const line of ['M C', '/Q', 'M C']) await c.enter(line);
  expect(c.lines).toEqual([
    expect.stringMatching(/^M REJECTED/),
    'A03 REQUESTS WILL BE QUEUED',
    expect.stringMatching(/^M QUEUED/),
  ]);
  expect(await app.queue('M')).toEqual(['C']);
  expect(app.notes()).toEqual(['0 1 TERM01|A', '0 1 TERM02|B']);
  await a.enter('BYE');
  expect(app.notes()).toEqual(['0 3 TERM01|BYE', '0 2 TERM01|BYE', '0 1 TERM03|C']);
  await a.enter('/NOQ');
  expect(a.lines).toEqual(['RELEASED FROM M', 'A04 REQUESTS WILL NOT BE QUEUED']);
  await b.enter('BYE');
  await c.enter('BYE');
  expect(await app.command('DISPLAY')).toContain('NO TASK IS RUNNING');
});

test('CCP-25: each SRT request has storage of its own', async () => {
  const A = { data: '01 N PIC 9 VALUE 0.', procedure: `ADD 1 TO N ${get()} ADD 1 TO N ${say('TNAME', 'N')}` };
  const app = await startCcp({ programs: { A } });
  const [a, b] = await app.terminals(2);
  for (const [terminal, line] of [
    [a, 'A'],
    [b, 'A'],
    [b, ''],
    [a, ''],
    [a, 'A'],
    [a, ''],
  ])
    await terminal.enter(line);
  expect(app.notes()).toEqual(['TERM022', 'TERM012', 'TERM012']);
});

test('CCP-27: a never-ending program keeps its storage and files, and an SRT one takes no second request', async () => {
  const M = {
    select: 'SELECT LIST ASSIGN TO UR-1403-3.',
    fd: 'FD LIST. 01 N PIC 9.',
    procedure: `OPEN OUTPUT LIST MOVE 0 TO N ${accept()}
      PERFORM UNTIL RTC = 4 ADD 1 TO N WRITE N ${release()} ${accept()} END-PERFORM CLOSE LIST`,
    options: { mrtMax: 1, neverEnding: true, endMsg: false },
  };
  const S = { procedure: release() + accept(), options: { neverEnding: true, endMsg: false } };
  const { app, terminal } = await run({ programs: { M, S } }, 'M', 'M', 'M', 'S', '/Q', 'S');
  expect(terminal.lines.at(-1)).toBe('S REJECTED: IT IS ALREADY RUNNING');
  await app.restart();
  expect(app.spool).toEqual([{ name: 'LIST', text: '1\n2\n3\n' }]);
});

test('CCP-28: ending with an invite outstanding is termination 2C, and those who wait get S06', async () => {
  const M = { procedure: accept() + get(), options: { mrtMax: 2 } };
  const app = await startCcp({ programs: { M }, allowAborts: true });
  const [a, b, c] = await app.terminals(3);
  for (const [terminal, line] of [
    [a, 'M'],
    [b, 'M'],
    [c, '/Q'],
    [c, 'M'],
    [a, 'END'],
  ])
    await terminal.enter(line);
  expect(app.aborts.map(({ code }) => code)).toEqual(['2C']);
  expect(app.console).toContain('M CANCELLED 2C');
  expect([a, b, c].map(({ lines }) => lines.at(-1).slice(0, 14))).toEqual([
    'M CANCELLED 2C',
    'S06 M CANCELLE',
    'S06 M CANCELLE',
  ]);
});

test('a request that comes while an MRT program is closing down gets a new copy', async () => {
  const M = { procedure: `${noted(4, { max: 9 })} ${release()} OPEN I-O F CLOSE F`, options: { mrtMax: 2 } };
  const all = { select: 'SELECT F ASSIGN TO DA-5444-S-F.', fd: 'FD F. 01 R PIC X.' };
  const app = await startCcp({
    programs: { M, LOAD: `OPEN OUTPUT F ${get()}` },
    all,
    files: { F: { recordLength: 1 } },
  });
  const [a, b, loader] = await app.terminals(3);
  for (const [terminal, line] of [
    [loader, 'LOAD'],
    [a, 'M A'],
    [b, 'M B'],
  ])
    await terminal.enter(line);
  expect(app.notes()).toEqual(['0 1 TERM01|A']);
  await loader.enter('');
  expect([app.notes(), b.lines]).toEqual([['0 1 TERM02|B'], ['RELEASED FROM M']]);
});

test('CCP-29: the end frees every terminal, and without endMsg leaves the screen as it is', async () => {
  const procedure = io(41, { name: 'TERM02' }) + io(50, { name: '', hex: '27F5C31D60C8C9' });
  const app = await startCcp({ programs: { A: { procedure, options: { endMsg: false } }, B: procedure } });
  const [a, b] = await app.terminals(2);
  await a.enter('A');
  expect([a.text, a.format, b.hasTurn]).toEqual([' HI', '3270', true]);
  await a.enter('B');
  expect(a.text).toMatch(/^ HI\n+B ENDED\nPROGRAM\?$/);
});

test('CCP-30: Accept Input tells of shutdown once, when nothing is ready, and the invite stays', async () => {
  const A = invite() + sleep() + noted(4) + invite() + noted(4, { data: 'KEPT' }) + noted(4);
  const { app, terminal } = await run({ programs: { A } }, 'A', 'FIRST');
  const other = await app.terminal();
  await app.command('SHUTDOWN');
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual(['0 5 TERM01|FIRST', '4 1 TERM01|KEPT']);
  await other.enter('A');
  expect(other.lines).toEqual(['REQUEST REJECTED: CCP IS SHUTTING DOWN']);
  await terminal.enter('LAST');
  expect(app.notes()).toEqual(['0 4 TERM01|LAST']);
  await expect.poll(() => terminal.connected).toBe(false);
});

test('CCP-31: Shutdown Inquiry needs no record area, and only its delay form gives 17', async () => {
  const ask = (code) => ` MOVE ${code} TO OPC CALL 'CCPCIO' USING PL ${NOTE}`;
  const A = `${invite()} PERFORM 3 TIMES ${ask(0)} ${ask(256)} ${sleep('000100')} END-PERFORM ${io(1025)}`;
  const { app, notes } = await run({ programs: { A } }, 'A');
  await app.command('SHUTDOWN 2');
  await app.clock.advance({ seconds: 121 });
  expect([...notes, ...app.notes()].map((note) => note.split(' TERM')[0])).toEqual([
    '0 1',
    '0 1',
    '0 1',
    '17 1',
    '4 1',
    '4 1',
  ]);
});

test('CCP-32: after the escape, /RUN ends the read with 7 and /RELEASE with 8', async () => {
  const app = await startCcp({ ...server(), ccp: { escape: 'escape' } });
  const [a, b] = await app.terminals(2);
  await b.enter('M');
  for (const line of ['M', 'escape', 'M', '/Q', '/RUN']) await a.enter(line);
  await a.press('ATTN');
  await a.enter('/RELEASE');
  expect(app.notes().slice(2)).toEqual(['7 0 TERM01|', '8 1 TERM01|']);
  expect(a.lines.map((line) => line.split(' ')[0])).toEqual(['A07', 'ENTER', 'NOT', 'A09', 'A07', 'A08']);
});

test('a dropped line gives 9 to a Put and 8 to a read, and its name is free again', async () => {
  const app = await startCcp({
    programs: { A: sleep() + noted(2, { data: 'X' }) + noted(1, { max: 5 }), ...server().programs },
  });
  const [a, b] = await app.terminals(2);
  await a.enter('A');
  await b.enter('M');
  await a.disconnect();
  await b.disconnect();
  const again = await app.terminal();
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual(['0 0 TERM02|', '8 0 TERM02|', '9 1 TERM01|X', '8 0 TERM01|X']);
  expect([again.name, again.lines]).toEqual(['TERM01', []]);
});

test.each([
  ['/RUN', '7 0 TERM01|'],
  ['/RELEASE', '8 0 TERM01|'],
])('a program that stops its invite during an escape hears of %s at its next read', async (command, note) => {
  const A = invite() + sleep() + io(1025) + put('LOST') + sleep() + noted(1, { data: '' });
  const { app, terminal } = await run({ programs: { A } }, 'A', '//////');
  await app.clock.advance({ seconds: 10 });
  expect(terminal.hasTurn).toBe(true);
  await terminal.enter(command);
  await app.clock.advance({ seconds: 10 });
  expect(app.notes()).toEqual([note]);
  expect(terminal).not.toShow('LOST');
});

test('a program that asks about shutdown between records is not made to rest', async () => {
  const A = {
    select: 'SELECT F ASSIGN TO UR-1403-3.',
    fd: 'FD F. 01 R PIC X.',
    procedure: `OPEN OUTPUT F PERFORM 3000 TIMES WRITE R ${io(0)} END-PERFORM`,
  };
  expect((await run({ programs: { A } }, 'A')).terminal.lines).toEqual(['A ENDED']);
});
