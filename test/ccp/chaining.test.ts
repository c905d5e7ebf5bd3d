import { expect, test } from 'vitest';
import { accept, cancellations, get, io, noted, run, say, sleep, startCcp } from './support.ts';

const taking = (procedure, options = {}) => ({ procedure, options: { pgmData: true, ...options } });

test("CCP-40, CCP-41, CCP-42: a chained task runs beside its issuer, and gets that one's name and data", async () => {
  const programs = {
    A:
      noted(42, { name: 'B', data: 'Some data' }) +
      io(42, { data: 'Rather more data' }) +
      io(42, { out: 0 }) +
      get(1, ''),
    B: taking(noted(4, { max: 10 }), { dff: true }),
  };
  const { terminal, notes } = await run({ programs, ccp: { maxChain: 3 } }, 'A');
  expect(notes).toEqual(['0 9 B|Some data', '14 9 A|Some data', '15 10 A|Rather mor', '14 0 A|']);
  expect(terminal.lines).toEqual([]);
});

test('CCP-43: a chain needs maxChain, and no more than that may wait', async () => {
  const chain = noted(42, { name: 'B', data: 'X' });
  expect((await cancellations({ programs: { A: chain } })).A).toContain('termination code 3F');

  const programs = { A: chain + chain + chain + sleep('000020') + chain, B: taking(sleep() + accept()) };
  const { app, notes } = await run({ programs, ccp: { maxChain: 2 } }, 'A');
  expect([notes, await app.queue('B')]).toEqual([
    ['0 1 B|X', '0 1 B|X', '12 1 B|X'],
    ['X', 'X'],
  ]);
  await app.clock.advance({ seconds: 20 });
  expect(app.notes()).toEqual(['0 1 B|X']);
});

test('a chain to no program succeeds, and the console is told', async () => {
  const { notes } = await run({ programs: { A: noted(42, { name: 'NOPE' }) }, ccp: { maxChain: 1 } }, 'A');
  expect(notes).toEqual(['TASK CHAIN: PROGRAM NOPE NOT FOUND', '0 0 NOPE|']);
});

test('CCP-44: chains wait for what is busy, and outlast their issuer and the start of shutdown', async () => {
  const options = { exclusiveFiles: ['F'] };
  const programs = {
    A: { procedure: io(42, { name: 'B' }) + io(74, { name: '', data: 'C' }) + sleep() + io(7), options },
    B: { procedure: say("'B RAN'"), options },
    C: { procedure: say("'C RAN'") + get(), options },
  };
  const { app, notes } = await run(
    { programs, ccp: { maxChain: 1 }, files: { F: { recordLength: 1 } }, allowAborts: true },
    'A',
  );
  expect(notes).toEqual([]);
  await app.command('SHUTDOWN');
  await app.clock.advance({ seconds: 10 });
  expect([app.aborts.length, app.notes()]).toEqual([1, ['B RAN', 'C RAN']]);
});

test('CCP-45: Release and Task Chain is a typed request, from a terminal that is no longer PRUF', async () => {
  const programs = {
    A: io(114, { hex: '27F5C31D61C1' }) + noted(74, { data: 'B Next step' }),
    B: taking(noted(4, { max: 20 })),
    C: io(74, { data: 'NOPE' }),
  };
  const { terminal, notes } = await run({ programs }, 'A', 'C');
  expect(notes.sort()).toEqual(['0 0 TERM01|B Next step', '0 9 TERM01|Next step']);
  expect(terminal.lines).toEqual(['B ENDED', 'PROGRAM NOPE NOT FOUND']);
});

test('CCP-46: Wait is for a duration, while other tasks run', async () => {
  const app = await startCcp({ programs: { A: sleep('010203') + say("'AWAKE'"), B: say("'OTHER'") } });
  await app.command('A');
  await app.clock.advance({ hours: 1, minutes: 2, seconds: 2 });
  await app.command('B');
  expect(app.notes()).toEqual(['OTHER']);
  await app.clock.advance({ seconds: 1 });
  expect(app.notes()).toEqual(['AWAKE']);
});

test('programs that chain themselves without end are held to a number of tasks', async () => {
  const app = await startCcp({ programs: { A: io(42, { name: 'A' }) + io(42) + sleep() }, ccp: { maxChain: 5 } });
  await app.command('A');
  const lines = await app.command('DISPLAY');
  expect(['TASK', 'QUEUED'].map((word) => lines.filter((line) => line.startsWith(word)).length)).toEqual([256, 5]);
});
