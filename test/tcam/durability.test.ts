import { join } from 'node:path';
import { expect, test } from 'vitest';
import { startApplication } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { answeringLater } from '../tds/later-store.ts';
import { ABEND, call, forever, GET, OPEN, put, startTcam, tcamFolder } from './support.ts';

const ECHO = OPEN + forever('READ TPIN MOVE IN-LENGTH TO OUT-LENGTH WRITE OUT-RECORD FROM IN-RECORD');
const numbers = (count) => Array.from({ length: count }, (_, index) => String(index + 1));

test('every message that was accepted survives kill -9, and is delivered in order', async () => {
  const folder = tcamFolder({
    input: 'WU',
    programs: { P: ECHO, ACK: `OPEN OUTPUT TPOUT RECEIVE CDIN MESSAGE INTO IN-TEXT ${put('A       ACCEPTED')}` },
    manifest: {
      control: 'OP',
      terminals: { A: { forward: 'BOTH', secterm: true } },
      lists: { BOTH: { members: ['Q', 'ACK'] } },
      transactions: { ACK: 'ACK' },
    },
  });
  const start = (input) => cobmon(['start', folder, '--data', join(folder, 'data')], { input });
  const first = start(`${numbers(5000).join('\n')}\n`);
  let accepted = 0;
  for await (const line of first) if (line === 'ACCEPTED' && ++accepted === 40) first.kill('SIGKILL');
  expect((await first).signal).toBe('SIGKILL');
  const { stdout, exitCode } = await start('OP START Q\n');
  const echoed = stdout.split('\n').filter((line) => /^\d/.test(line));
  expect(exitCode).toBe(0);
  expect(echoed.length).toBeGreaterThanOrEqual(accepted);
  expect(echoed).toEqual(numbers(echoed.length));
});

/** An application on a store of the test's own, whose program P is started by messages. */
async function startOn(store) {
  const folder = tcamFolder({
    input: 'WU',
    Q: { start: 'message' },
    programs: { P: ECHO },
    manifest: { defaultQueue: 'Q' },
  });
  const running = await startApplication(folder, { store });
  const connect = () => {
    const port = running.connect({ kind: 'line' });
    const lines: string[] = [];
    port.listen((event) => event.type === 'line' && lines.push(event.text));
    return { lines, enter: (line) => port.press('ENTER', { line }) };
  };
  return { running, connect };
}

test('with a store that answers later, each terminal gets its own answers once and in order', async () => {
  const { running, connect } = await startOn(answeringLater(new SqliteStore(':memory:')));
  const terminals = Array.from({ length: 5 }, connect);
  for (const line of numbers(10)) for (const terminal of terminals) terminal.enter(line);
  await running.idle();
  expect(terminals.map(({ lines }) => lines)).toEqual(Array(5).fill(numbers(10)));
  expect(running.application.kernel.failures).toEqual([]);
  await running.stop();
});

test('a terminal is told of a message that the store refuses', async () => {
  const store = new SqliteStore(':memory:');
  const { running, connect } = await startOn(store);
  const terminal = connect();
  await running.idle();
  store.write = () => {
    delete store.write;
    throw new Error('disk full');
  };
  terminal.enter('LOST');
  terminal.enter('KEPT');
  await running.idle();
  expect(terminal.lines).toEqual(['MESSAGE NOT ACCEPTED', 'KEPT']);
  await running.stop();
});

test('a batch run uses the queues of a running monitor, and its files are closed as it ends', async () => {
  const writes = (text) => `OPEN OUTPUT TPOUT ${put(`B       ${text}`)}`;
  const app = await startTcam({
    output: 'W',
    allowAborts: true,
    P: writes('SENT'),
    programs: { BAD: writes('LOST') + ABEND },
  });
  await app.run('BAD');
  await app.run('P');
  expect(app.b.lines).toEqual(['SENT']);
});

test('with the monitor stopped, a batch run fills a queue, and reads it to its end', async () => {
  const P = OPEN + put('Q       ONE', 'Q       TWO') + GET + GET + GET + put('A       LATER');
  const folder = tcamFolder({ stop: 'both', programs: { P } });
  const data = ['--data', join(folder, 'data')];
  expect((await cobmon(['run', join(folder, 'P.cbl'), '--app', folder, ...data])).stdout).toBe('[ONE]\n[TWO]\n10');
  expect((await cobmon(['start', folder, ...data], { input: '' })).stdout).toBe('LATER');
});

test('with no application at all, the macros say that there is no TCAM', async () => {
  const calls = ['MCOUNT', 'TPDATE', 'TCOPY', 'QCOPY', 'TCHNG', 'MRELEASE', 'MCPCLOSE'].map((name) =>
    call(name, 'WORD'),
  );
  const source = `       >>SOURCE FORMAT IS FREE
    IDENTIFICATION DIVISION. PROGRAM-ID. TRIAL. DATA DIVISION. WORKING-STORAGE SECTION.
    01 WORD PIC X(8). 01 TWO-DIGITS PIC 99. 01 HALF PIC S9(4) COMP VALUE 255.
    PROCEDURE DIVISION. ${calls.join('')} CALL "TCBINCNV" USING "HEX" HALF WORD DISPLAY WORD (1:4).`;
  const folder = folderWith({ 'trial.cbl': source });
  const { stdout } = await cobmon(['run', join(folder, 'trial.cbl'), '--dialect', 'tcam']);
  expect(stdout.split('\n')).toEqual(['04', '04', '08', '08', '08', '12', '12', '00FF']);
});

test('a stop cuts off a program that is still at work after five seconds, and its message comes again', async () => {
  const P = `${OPEN + GET} OPEN OUTPUT LISTING WRITE PRINT-LINE FROM "SO FAR" ${forever('ACCEPT WORD FROM TIME')}`;
  const listing = { select: 'SELECT LISTING ASSIGN TO LISTING.', fd: 'FD LISTING. 01 PRINT-LINE PIC X(6).' };
  const folder = tcamFolder({ Q: { start: 'message' }, ...listing, programs: { P } });
  const clock = new VirtualClock(0);
  const lines: string[] = [];
  const note = (_, line) => lines.push(line);
  const start = () => startApplication(folder, { clock, log: { info: note, warn: note, error: note } });
  const first = await start();
  first.connect({ kind: 'line' }).press('ENTER', { line: 'SLOW' });
  await first.idle();
  const stopped = first.stop({ drainMs: 60_000 });
  await new Promise(setImmediate);
  await first.idle();
  await clock.advance(5000, () => first.idle());
  await stopped;
  expect(first.application.spool.list()).toEqual([{ name: 'LISTING', text: 'SO FAR\n' }]);
  const second = await start();
  await second.idle();
  await second.stop({ drainMs: 0 });
  expect(lines.filter((line) => line.startsWith('['))).toEqual(['[SLOW]', '[SLOW]']);
  expect(first.application.kernel.failures).toEqual([]);
});

test("a stranger on the network cannot take an operator's terminal", async () => {
  const terminals = { A: { secterm: true } };
  const running = await startApplication(tcamFolder({ programs: { P: ECHO }, manifest: { control: 'OP', terminals } }));
  expect(() => running.connect({ kind: 'screen', name: 'A', unprivileged: true })).toThrow('log on as an operator');
  expect(running.connect({ kind: 'screen', unprivileged: true }).name).toBe('B');
  await running.stop();
});
