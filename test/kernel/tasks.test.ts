import { expect, test } from 'vitest';
import { Fault } from '../../runtime/cobol/fault.ts';
import { Signal } from '../../runtime/monitor/signal.ts';
import { bytes, testKernel } from './rig.ts';

test('a loop lets other tasks run, and ends at its time limit with its work undone', async () => {
  const { kernel, events, stored } = testKernel();
  const looper = kernel.spawn('looper', function* (task) {
    task.unit.data.put('s', 'k', bytes('1'));
    for (;;) yield* task.pause();
  });
  await kernel.run('other', function* () {
    events.push(`the looper has ended: ${looper.ended}`);
  });
  looper.timeLimitMs = 20;
  await kernel.idle();
  expect(events).toEqual(['the looper has ended: false']);
  expect(kernel.failures).toMatchObject([{ task: 'looper', code: 'time-limit' }]);
  expect(stored('k')).toBeUndefined();
});

test('a wait ends on its signal, its timeout or an interruption', async () => {
  const { kernel, events, advance } = testKernel();
  const signal = new Signal();
  let ready = false;
  const [, , interrupted] = [50, 5, 50].map((timeoutMs, index) =>
    kernel.spawn(`task ${index}`, function* (task) {
      events.push(`${task.name} ${yield* task.until(() => ready, [signal], timeoutMs)}`);
    }),
  );
  await advance(10);
  interrupted.interrupt(() => new Fault('cancelled', 'Cancelled'));
  ready = true;
  signal.notify();
  await kernel.idle();
  expect(events).toEqual(['task 1 false', 'task 0 true']);
  expect(kernel.failures).toMatchObject([{ task: 'task 2', code: 'cancelled' }]);
});

test('stopping rolls back open units, keeps what tasks write directly as they end, and answers `run`', async () => {
  const { kernel, stored } = testKernel();
  const running = kernel.run('WORK', function* (task) {
    try {
      task.unit.data.put('s', 'open', bytes('1'));
      yield* task.sleep(1000);
    } finally {
      task.unit.data.direct.put('s', 'last', bytes('1'));
    }
  });
  const answer = expect(running).rejects.toThrow('stopped before WORK had finished');
  await kernel.idle();
  await kernel.stop();
  await answer;
  expect([stored('open'), stored('last')]).toEqual([undefined, '1']);
});
