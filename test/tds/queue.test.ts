import { describe, expect, test } from 'vitest';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { Kernel } from '../../runtime/monitor/kernel.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { answeringLater } from './later-store.ts';

const text = (item) => item && Buffer.from(item.body).toString();

describe.each([
  ['at once', (store) => store],
  ['later', answeringLater],
])('queues in a store that answers %s', (_, wrap) => {
  function start(store = wrap(new SqliteStore(':memory:'))) {
    const clock = new VirtualClock(1_000_000);
    const log = { info() {}, warn() {}, error() {} };
    const programs = { find: () => undefined, explain: (error) => ({ code: '', reason: `${error}`, frames: [] }) };
    const kernel = new Kernel({ store, clock, log, programs });
    const { queues } = kernel;
    const committed = (work) =>
      kernel.run('test', function* (task) {
        const result = yield* work(task);
        yield* task.unit.commit();
        return result;
      });
    const put = (body, options?, queue = 'q') =>
      committed((task) => queues.put(task, queue, Buffer.from(body), options));
    const take = async () => text(await committed((task) => queues.take(task, 'q')));
    const list = async () => (await committed((task) => queues.list(task, 'q'))).map(text);
    const advance = (ms) => clock.advance(ms, () => kernel.idle());
    return { kernel, queues, store, clock, committed, put, take, list, advance };
  }

  test('items come by priority, then in order of arrival, with those put first ahead', async () => {
    const { put, take, list } = start();
    await put('low', { priority: 9 });
    await put('a');
    await put('urgent', { first: true });
    await put('b');
    await put('more urgent', { first: true });
    const order = ['more urgent', 'urgent', 'a', 'b', 'low'];
    expect(await list()).toEqual(order);
    for (const body of [...order, undefined]) expect(await take()).toBe(body);
  });

  test('a timed item joins the back of its priority when it falls due', async () => {
    const { put, take, advance, clock } = start();
    await put('timed', { dueMs: clock.now() + 5000 });
    await put('low', { priority: 1 });
    expect([await take(), await take()]).toEqual(['low', undefined]);
    await put('before');
    await advance(6000);
    await put('after');
    expect([await take(), await take(), await take()]).toEqual(['before', 'timed', 'after']);
  });

  test('a put that is rolled back leaves nothing, and a take that is rolled back wakes another taker', async () => {
    const { kernel, queues, committed, put, list, advance } = start();
    await kernel.run('undone', (task) => queues.put(task, 'q', Buffer.from('lost')));
    await put('kept');
    kernel.spawn('holder', function* (task) {
      yield* queues.take(task, 'q');
      yield* task.sleep(1000);
    });
    await kernel.idle();
    const waiting = committed((task) => queues.takeWhenReady(task, 'q'));
    await kernel.idle();
    expect(await list()).toEqual(['kept']);
    await advance(1000);
    expect(text(await waiting)).toBe('kept');
    expect(await list()).toEqual([]);
  });

  test('waiting takers get one item each, when it is put or due, or give up in time', async () => {
    const { kernel, queues, committed, put, advance, clock } = start();
    const takers = [1, 2, 3].map(() => committed((task) => queues.takeWhenReady(task, 'q', 9000)));
    await put('now');
    await put('later', { dueMs: clock.now() + 2000 });
    await kernel.idle();
    await advance(10_000);
    expect((await Promise.all(takers)).map(text).sort()).toEqual(['later', 'now', undefined]);
  });

  test('queues keep their names and order for the next run', async () => {
    const first = start();
    await first.put('a');
    await first.put('x', {}, 'q2');
    await first.put('y', {}, 'Zürich');
    const { put, list, committed, queues } = start(first.store);
    await put('b');
    expect(await list()).toEqual(['a', 'b']);
    expect(await committed((task) => queues.names(task))).toEqual(['Zürich', 'q', 'q2']);
    expect(await committed((task) => queues.names(task, 'q'))).toEqual(['q', 'q2']);
  });
});
