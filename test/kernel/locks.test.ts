import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Fault } from '../../runtime/cobol/fault.ts';
import { testKernel } from './rig.ts';

/** Each step is a time to sleep, or a lock such as `A`, `A shared` or `A exclusive 50`. Locks are held to the end. */
function scripted() {
  const rig = testKernel();
  const start = (name: string, ...steps: (string | number)[]) =>
    rig.kernel.spawn(name, function* (task) {
      for (const step of steps) {
        if (typeof step === 'number') yield* task.sleep(step);
        else {
          const [lock, mode = 'exclusive', timeoutMs = Infinity] = step.split(' ');
          const outcome = yield* task.unit.lock(lock, mode, Number(timeoutMs));
          rig.events.push(`${rig.kernel.clock.now()}: ${name} ${lock} ${outcome}`);
          if (outcome === 'deadlock') return;
        }
      }
    });
  return { ...rig, start };
}

test('readers share a lock, and a reader does not pass a waiting writer', async () => {
  const { start, advance, events } = scripted();
  start('r1', 'A shared', 10);
  start('r2', 'A shared', 20);
  start('w', 'A', 10);
  start('r3', 'A shared', 10);
  start('r4', 'A shared', 10);
  await advance(100);
  expect(events).toEqual([
    '0: r1 A granted',
    '0: r2 A granted',
    '20: w A granted',
    '30: r3 A granted',
    '30: r4 A granted',
  ]);
});

test('a wait that times out lets in those behind it', async () => {
  const { start, advance, events } = scripted();
  start('r1', 'A shared', 100);
  start('w', 'A exclusive 5', 50);
  start('r2', 'A shared');
  await advance(10);
  expect(events).toEqual(['0: r1 A granted', '5: w A timeout', '5: r2 A granted']);
});

test('the task that would close a cycle is the one told', async () => {
  const { start, advance, events } = scripted();
  start('a', 'A', 1, 'B');
  start('b', 'B', 2, 'C');
  start('c', 'C', 3, 'A');
  await advance(10);
  expect(events.slice(3)).toEqual(['3: c A deadlock', '3: b C granted', '3: a B granted']);
});

test('a cycle through a place in line is a deadlock too', async () => {
  const { start, advance, events } = scripted();
  start('reader', 'A shared', 3, 'B');
  start('writer', 1, 'A');
  start('late', 'B', 2, 'A shared');
  await advance(10);
  expect(events.slice(2)).toEqual(['3: reader B deadlock', '3: writer A granted', '3: late A granted']);
});

test('a reader strengthens its lock ahead of the line, but two cannot', async () => {
  const { start, advance, events } = scripted();
  start('r1', 'A shared', 2, 'A', 5);
  start('r2', 'A shared', 3, 'A');
  start('w', 1, 'A');
  await advance(10);
  expect(events.slice(2)).toEqual(['3: r2 A deadlock', '3: r1 A granted', '8: w A granted']);
});

test('a lock handed to a task that is cancelled in the same turn goes on to the next', async () => {
  const { kernel, start, advance, events } = scripted();
  kernel.spawn('holder', function* (task) {
    task.unit.tryLock('A');
    yield* task.sleep(5);
    task.unit.rollback();
    cancelled.interrupt(() => new Fault('cancelled', 'Cancelled'));
  });
  const cancelled = start('cancelled', 'A');
  start('next', 'A');
  await advance(10);
  expect(events).toEqual(['5: next A granted']);
  expect(kernel.locks.holdersOf('A')).toEqual([]);
});

test('whatever tasks lock, all of them finish and no writer shares a lock', async () => {
  const step = fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.constantFrom('shared', 'exclusive'), fc.nat(3));
  const plans = fc.array(fc.array(step, { maxLength: 4 }), { minLength: 2, maxLength: 6 });
  for (const tasks of fc.sample(plans, { seed: 7, numRuns: 150 })) {
    const { kernel, advance, logged } = testKernel();
    for (const steps of tasks) {
      kernel.spawn('task', function* (task) {
        for (const [name, mode, pauseMs] of steps) {
          if ((yield* task.unit.lock(name, mode)) === 'deadlock') return;
          yield* task.sleep(pauseMs);
          if (mode === 'exclusive') expect(kernel.locks.holdersOf(name).length).toBe(1);
        }
      });
    }
    await advance(1000);
    expect([kernel.tasks.size, logged]).toEqual([0, []]);
  }
});
