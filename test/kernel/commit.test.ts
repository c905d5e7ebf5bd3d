import { describe, expect, test } from 'vitest';
import { bytes, testKernel, text } from './rig.ts';

describe.each([false, true])('with a store that answers later: %s', (later) => {
  function* increment(task, key: string) {
    yield* task.unit.lock(key);
    const value = Number(text(yield* task.unit.data.get('s', key)) ?? 0) + 1;
    task.unit.data.put('s', key, bytes(String(value)));
    return value;
  }

  test('tasks that commit in one turn share one write, and their output follows it', async () => {
    const { kernel, events } = testKernel({ later });
    for (const key of ['a', 'b', 'c']) {
      kernel.spawn(key, function* (task) {
        task.unit.data.put('s', key, bytes('1'));
        task.output(() => events.push(`told ${key}`));
        task.unit.afterCommit(() => events.push(`durable ${key}`));
        yield* task.unit.commit();
      });
    }
    await kernel.idle();
    expect(events).toEqual(['write a b c', 'durable a', 'durable b', 'durable c', 'told a', 'told b', 'told c']);
  });

  test('no update of a contested record is lost', async () => {
    const { kernel, stored } = testKernel({ later });
    for (let i = 0; i < 40; i++) {
      kernel.spawn('teller', function* (task) {
        for (let round = 0; round < 3; round++) {
          yield* increment(task, 'total');
          yield* task.unit.commit();
        }
      });
    }
    await kernel.idle();
    expect(stored('total')).toBe('120');
  });

  test('a failed group fails those that wrote to it or read from it, tells nobody, and spares the rest', async () => {
    const { kernel, events, faults, stored, logged } = testKernel({ later });
    faults.failNextWrite = true;
    kernel.spawn('writer', function* (task) {
      task.unit.data.put('s', 'k', bytes('1'));
      task.output(() => events.push('told writer'));
      task.unit.afterCommit(() => events.push('durable'));
      yield* task.unit.commit();
    });
    kernel.spawn('reader', function* (task) {
      const seen = text(yield* task.unit.data.get('s', 'k'));
      task.output(() => events.push(`told reader ${seen}`));
      yield* task.sleep(1000);
    });
    kernel.spawn('bystander', function* (task) {
      task.output(() => events.push('told bystander'));
    });
    await kernel.idle();
    expect(events).toEqual(['told bystander']);
    expect(kernel.failures.map(({ task, code }) => `${task} ${code}`)).toEqual([
      'writer commit-failed',
      'reader commit-failed',
    ]);
    expect(logged[0]).toContain('disk full');
    expect(stored('k')).toBeUndefined();
    expect(await kernel.run('again', (task) => increment(task, 'k'))).toBe(1);
  });

  test('only dirty reads see an uncommitted change, and a rollback takes it away', async () => {
    const { kernel, advance } = testKernel({ later });
    kernel.spawn('writer', function* (task) {
      task.unit.data.put('s', 'old', bytes('1'));
      yield* task.unit.commit();
      task.unit.data.remove('s', 'old');
      task.unit.data.put('s', 'young', bytes('2'));
      yield* task.sleep(10);
    });
    await kernel.idle();
    const firstKey = (reads) =>
      kernel.run('reader', function* (task) {
        return (yield* task.unit.access({ reads, writes: 'pending' }).seek('s', '>=', ''))?.key;
      });
    expect([await firstKey('isolated'), await firstKey('dirty')]).toEqual(['old', 'young']);
    await advance(10);
    expect(await firstKey('dirty')).toBe('old');
  });

  test('a browse merges the store with pending changes, in both directions', async () => {
    const { kernel } = testKernel({ later });
    const seen = await kernel.run('browser', function* ({ unit }) {
      for (const key of 'acegi') unit.data.put('s', key, bytes('old'));
      yield* unit.commit();
      for (const key of 'acz') unit.data.remove('s', key);
      for (const key of 'bgh') unit.data.put('s', key, bytes('new'));
      const entries = [];
      for (const [relation, first] of ['>!', '<~']) {
        for (let entry = { key: first }; (entry = yield* unit.data.seek('s', relation, entry.key));) {
          entries.push(`${entry.key}=${text(entry.value)}`);
        }
      }
      return entries;
    });
    const forwards = ['b=new', 'e=old', 'g=new', 'h=new', 'i=old'];
    expect(seen).toEqual([...forwards, ...forwards.toReversed()]);
  });

  test('a direct write survives the failure that undoes the rest', async () => {
    const { kernel, stored } = testKernel({ later });
    kernel.spawn('failing', function* (task) {
      yield* increment(task, 'undone');
      task.unit.data.direct.put('s', 'kept', bytes('1'));
      throw new Error('abort');
    });
    await kernel.idle();
    expect([stored('undone'), stored('kept'), kernel.locks.holdersOf('undone')]).toEqual([undefined, '1', []]);
  });
});

test("changing a key under another task's uncommitted change is a fault", async () => {
  const { kernel } = testKernel();
  for (const name of ['first', 'second']) {
    kernel.spawn(name, function* (task) {
      task.unit.data.put('s', 'k', bytes(name));
      yield* task.sleep(10);
    });
  }
  await kernel.idle();
  expect(kernel.failures).toMatchObject([{ task: 'second', code: 'conflict' }]);
});

test('a callback that throws does not stop the turn', async () => {
  const { kernel, events, logged } = testKernel();
  await kernel.run('task', function* (task) {
    for (const register of [task.output.bind(task), task.unit.afterCommit.bind(task.unit)]) {
      register(() => {
        throw new Error('broken');
      });
    }
    task.output(() => events.push('told'));
    yield* task.unit.commit();
  });
  expect(events.at(-1)).toBe('told');
  expect(logged).toHaveLength(2);
});
