import { describe, expect, test } from 'vitest';
import { inPackage } from '../../app/package-folder.ts';
import { folderWith } from '../support/folder.ts';
import { lineOf, operate, textOf } from './support.ts';

test('tasks and locks show who waits for whom, and at which line', async () => {
  const { say, terminal } = await operate();
  await terminal();
  await terminal('HOLD', { user: 'ANN' });
  await terminal('HOLD');
  expect((await say('tasks')).map((line) => line.replace(/\d+ s /, ''))).toEqual([
    'ID TASK USER TRANSACTION STATE FOR LOCKS AT',
    `3 T003 TP HOLD waits for a lock 0 HOLD.cbl:${lineOf('HOLD', 'GETUP')}`,
    `2 T002 ANN HOLD waits for input 1 HOLD.cbl:${lineOf('HOLD', 'PROMPTX')}`,
    '1 T001 TP - waits for input 0 -',
  ]);
  expect(await say('locks')).toContain('PARTS key <b>1 exclusive T002 (2) T003 (3)');
  expect(await say('status')).toEqual(expect.arrayContaining(['Tasks 3', 'Locks 1, of which 1 awaited']));
  expect((await say('TERMINALS ann')).slice(1)).toEqual(['T002 screen ANN HOLD - ready']);
});

describe.each([
  ["in its personality's way", () => {}],
  ['under a personality that has no way of its own', (monitor) => delete monitor.cancel],
])('a task is cancelled %s', (_how, prepare) => {
  test('and its lock goes to the next in line', async () => {
    const { say, terminal, running } = await operate();
    prepare(running.monitor);
    const [holder, waiter] = [await terminal('HOLD'), await terminal('HOLD')];
    expect(await say('cancel t001')).toEqual(['Cancelled the program of T001.']);
    await running.idle();
    expect(textOf(holder)).toContain('HOLD Abended');
    expect(waiter.hasTurn).toBe(true);
    expect((await say('aborts'))[1]).toContain(`HOLD.cbl:${lineOf('HOLD', 'PROMPTX')}`);
    await expect(say('cancel T001')).rejects.toThrow('T001 is running no program');
    expect(holder.connected).toBe(true);
  });

  test('in the middle of a loop', async () => {
    const { say, terminal, running } = await operate();
    prepare(running.monitor);
    const looping = await terminal('SPIN', { settles: false });
    expect((await say('tasks'))[1]).toMatch(/^1 T001 TP SPIN running - 0 SPIN\.cbl/);
    await say('cancel 1');
    await running.idle();
    expect(textOf(looping)).toContain('SPIN Abended');
  });
});

test('a TDS transaction is cancelled between two of its programs, and its user stays', async () => {
  const { say, terminal, running } = await operate(inPackage('samples/tds-box-office'));
  const port = await terminal('BOOK');
  expect((await say('tasks T001'))[1]).toMatch(/T001 T001 BOOK waits for input/);
  await say('cancel T001');
  await running.idle();
  expect([textOf(port), port.hasTurn]).toEqual([expect.stringContaining('OPERATOR'), true]);
  expect(await say('list_tds_cor')).toEqual(['T001 T001 IDLE']);
});

test("a network terminal does not become TDS's master by taking that name", async () => {
  const { terminal } = await operate(folderWith({ 'cobmon.yaml': 'monitor: tds\nmaster: BOSS' }));
  await expect(terminal('', { name: 'boss', unprivileged: true })).rejects.toThrow('must log on');
  expect(textOf(await terminal('M DISPLAY_TDS', { user: 'boss', unprivileged: true }))).toContain('USERS=1');
});

test('a message leaves the screen alone, and a disconnection frees the locks', async () => {
  const { say, terminal, running, logged } = await operate();
  const port = await terminal('HOLD');
  const [before, events] = [textOf(port), []];
  port.listen((event) => events.push(event));
  expect(await say('send * Back\x1b soon')).toEqual(['Sent to 1 terminal.']);
  expect([textOf(port), events]).toEqual([before, [{ type: 'notice', text: 'Operator: Back  soon' }]]);
  await say('disconnect t001');
  await running.idle();
  expect(await say('locks')).toEqual(['No locks.']);
  expect(logged.at(-1)).toEqual({ code: 'operator', operator: 'ADA', message: 'ADA: disconnect t001' });
});

test('a shutdown lets running work finish, and takes no more', async () => {
  const { say, terminal, running } = await operate();
  const [idle, busy] = [await terminal(), await terminal('SLOW', { settles: false })];
  await say('shutdown');
  expect(idle.press('ENTER', { line: 'SPIN' })).toBe(false);
  await running.stopped;
  expect(textOf(busy)).toContain('DONE');
});

test('queues are counted, up to a limit', async () => {
  const { say, operations } = await operate();
  await operations.kernel.run('FILL', function* (task) {
    for (let i = 0; i < 1003; i++) yield* task.kernel.queues.put(task, i < 2 ? 'few' : 'many', Uint8Array.of(1));
    yield* task.unit.commit();
  });
  expect(await say('queues')).toEqual(['QUEUE ITEMS', 'few 2', 'many 1000+']);
});

test('a store that does not answer hides only the queues', async () => {
  const { say, terminal, operations, clock } = await operate();
  await terminal('HOLD');
  let endSilence;
  const { store } = operations.kernel;
  const answer = new Promise((resolve) => (endSilence = resolve));
  store.seek = store.get = () => answer;
  const asked = Promise.all([say('status'), operations.health()]);
  await clock.advance(2000, async () => {});
  const [status, health] = await asked;
  expect([status[2], status[4], health]).toEqual([
    'Tasks 1',
    expect.stringContaining('not answered'),
    'store-unavailable',
  ]);
  expect(await say('locks')).toContain('PARTS key <b>1 exclusive T001 (1) -');
  endSilence(undefined);
  await expect.poll(() => operations.health()).toBe('ok');
});

test('throughput is sampled each second, and five minutes of it kept', async () => {
  const { terminal, advance, operations } = await operate();
  await advance(400_000);
  (await terminal('HOLD')).press('ENTER');
  await terminal('BOOM');
  await advance(1000);
  expect(operations.summary.throughput).toHaveLength(300);
  expect(operations.summary.throughput.at(-1)).toMatchObject({ inputs: 3, commits: 1, aborts: 1 });
});

test('a long list says how much of it is left out', async () => {
  const { say, running } = await operate();
  for (let i = 0; i < 203; i++) running.connect({ kind: 'line' });
  expect((await say('tasks')).at(-1)).toContain('And 3 more');
});

test("other lines are the personality's, and mistakes are refused", async () => {
  const { say } = await operate();
  expect(await say('on 3')).toEqual(['Flags on: 3']);
  expect((await say('monitor status'))[0]).toContain('There is no command STATUS');
  const refusals = {
    cancel: 'Write: cancel TASK',
    'shutdown later': 'Write: shutdown',
    'cancel 7': 'There is no task 7',
    'send T009 hello': 'There is no terminal T009',
    [`send * ${'x'.repeat(69)}`]: 'may have 68 characters',
  };
  for (const [line, refusal] of Object.entries(refusals)) await expect(say(line)).rejects.toThrow(refusal);
});
