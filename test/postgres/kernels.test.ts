// Several kernels on one store, each with a connection of its own.
import { describe, expect, test, vi } from 'vitest';
import { Counter } from '../../runtime/monitor/counter.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import { bytes, text } from '../kernel/rig.ts';
import { kernelOn, lineTo, puppet, withPostgres } from './support.ts';

const until = (check) => vi.waitFor(check, { timeout: 30_000, interval: 10 });
const read = (kernel, key) => kernel.run('READ', ({ unit }) => unit.data.get('s', key)).then(text);

function* increment({ unit }, key = 'total') {
  yield* unit.lock(key);
  unit.data.put('s', key, bytes(String(Number(text(yield* unit.data.get('s', key)) ?? 0) + 1)));
  yield* unit.commit();
}

const fileOf = (organization, keys = []) =>
  new RecordFile({ name: 'F', organization, recordLength: 2, keys, primaryKey: 0 });
const twoKeys = () =>
  fileOf(
    'indexed',
    [0, 1].map((offset) => ({ offset, length: 1, duplicates: false })),
  );
const insert =
  (file, record) =>
  ({ unit }) =>
    file.insert(unit.data, bytes(record));

withPostgres((cluster) => {
  async function kernels(count = 2) {
    const url = cluster().newStore();
    return Promise.all(Array.from({ length: count }, () => kernelOn(url)));
  }

  /** The first reaches the server by a line that can be cut. */
  async function withLine({ alone = false } = {}) {
    const url = cluster().newStore();
    const line = await lineTo(cluster(), url);
    return { url, line, first: await kernelOn(line.url), second: alone ? undefined : await kernelOn(url) };
  }

  describe('locks', () => {
    test('lose no update of a contested entry', async () => {
      const all = await kernels(3);
      await Promise.all(all.flatMap((kernel) => Array.from({ length: 30 }, () => kernel.run('ADD', increment))));
      expect(await read(all[0], 'total')).toBe('90');
    });

    test('are shared by readers, and taken by a writer when the last has gone', async () => {
      const [a, b] = (await kernels()).map(puppet);
      expect([await a.lock('x', 'shared'), await b.lock('x', 'shared')]).toEqual(['granted', 'granted']);
      expect(await b.lock('x', 'exclusive', 20)).toBe('timeout');
      const strengthening = b.lock('x');
      await a.rollback();
      expect([await strengthening, await a.lock('x', 'shared', 0)]).toEqual(['granted', 'timeout']);
    });

    test('are not kept from one monitor by the endless line of another', async () => {
      const [busy, other] = await kernels();
      for (let i = 0; i < 4; i++)
        busy.spawn('BUSY', function* (task) {
          for (;;) yield* increment(task);
        });
      await until(async () => expect(await read(other, 'total')).toBeDefined());
      expect(await puppet(other).lock('total', 'exclusive', 30_000)).toBe('granted');
    });

    test('break a deadlock across three monitors, and through a wait within one, with a single victim', async () => {
      const all = await kernels(3);
      const tasks = [...all, all[2]].map(puppet);
      for (const [i, task] of tasks.entries()) await task.lock(`lock ${i}`);
      const waits = tasks.map((task, i) => task.lock(`lock ${(i + 1) % 4}`).finally(task.rollback));
      expect((await Promise.all(waits)).sort()).toEqual(['deadlock', 'granted', 'granted', 'granted']);
    });

    test('are refused by name before they fill the table of the server', async () => {
      const locking = (await kernels())[0].run('GREEDY', function* ({ unit }) {
        for (let i = 0; i <= 200; i++) yield* unit.lock(`lock ${i}`);
      });
      await expect(locking).rejects.toThrow('allows it 200: raise its max_locks_per_transaction');
    });
  });

  test('a monitor that joins respects the locks, keys and numbers of uncommitted work', async () => {
    const url = cluster().newStore();
    const [mine, yours] = [twoKeys(), twoKeys()];
    const a = puppet(await kernelOn(url, [mine]));
    await a.lock(mine.lockName('A'));
    expect(await a.step(insert(mine, 'A1'))).toMatchObject({ number: 1 });
    const b = puppet(await kernelOn(url));
    expect([await b.step(insert(yours, 'A2')), await b.step(insert(yours, 'B1'))]).toEqual([undefined, undefined]);
    expect((await b.step(insert(yours, 'B2'))).number).toBeGreaterThan(1);
    expect(await a.step(insert(mine, 'C2'))).toBeUndefined();
    await b.rollback();
    await until(async () => expect(await a.step(insert(mine, 'C2'))).toBeDefined());
  });

  test.each(['sequential', 'relative'])(
    'records added to a %s file are numbered from 1, with no gaps',
    async (kind) => {
      const adding = (await kernels()).flatMap((kernel) => {
        const file = fileOf(kind);
        return Array.from({ length: 5 }, () => puppet(kernel).step(insert(file, 'XX')));
      });
      const numbers = (await Promise.all(adding)).map(({ number }) => number);
      expect(numbers.sort((a, b) => a - b)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9, 10]);
    },
  );

  test('no two monitors give the same number of a counter', async () => {
    const taking = (await kernels()).flatMap((kernel) => {
      const counter = new Counter('tickets', 3);
      return Array.from({ length: 10 }, () => kernel.run('TAKE', (task) => counter.next(task)));
    });
    expect(new Set(await Promise.all(taking)).size).toBe(20);
  });

  describe('a queue', () => {
    const put = (kernel, body, options?) =>
      kernel.run('PUT', function* (task) {
        yield* kernel.queues.put(task, 'q', bytes(body), options);
        yield* task.unit.commit();
      });
    const take = (task) => task.kernel.queues.takeWhenReady(task, 'q');

    test('keeps the order of putting, and gives each item to one taker', async () => {
      const all = await kernels();
      for (const [i, body] of [...'abcd'].entries()) await put(all[i % 2], body);
      const takers = all.map(puppet);
      const taken = [];
      for (const taker of [...takers, ...takers]) taken.push(text((await taker.step(take)).body));
      expect(taken).toEqual([...'abcd']);
    });

    test("wakes another monitor's taker for a timed item, and again when the first taker's monitor dies", async () => {
      const { line, first, second } = await withLine();
      const taking = puppet(first).step(take);
      await first.idle();
      await put(second, 'timer', { dueMs: Date.now() + 20 });
      expect(text((await taking).body)).toBe('timer');
      const retaking = puppet(second).step(take);
      await second.idle();
      line.cut();
      expect(text((await retaking).body)).toBe('timer');
    });
  });

  describe('a lost connection', () => {
    test('frees the locks, bars their holder from committing, and is made again', async () => {
      const { line, first, second } = await withLine();
      const holder = puppet(first);
      await holder.lock('total');
      await holder.step(function* ({ unit }) {
        unit.data.put('s', 'total', bytes('100'));
      });
      line.cut();
      await second.run('ADD', increment);
      line.isDown = false;
      await expect(holder.commit()).rejects.toThrow('the connection to the database was lost');
      await holder.rollback();
      await holder.step(increment);
      expect(await read(second, 'total')).toBe('2');
    });

    test('takes with it a lock that was granted in its last moment', async () => {
      const { line, first, second } = await withLine();
      line.endsAtGrant = true;
      expect(await puppet(first).lock('total')).toBe('granted');
      await until(() => expect(first.logged).toContain('The store is back'));
      expect(await puppet(second).lock('total', 'exclusive', 0)).toBe('timeout');
    });

    test('does not leave a name that was occupied in its last moment free to others', async () => {
      const { line, first, second } = await withLine();
      const occupy = (attempts) => (task) => task.kernel.sharing.occupy(task, 'T001', attempts);
      line.endsAtGrant = true;
      expect(await puppet(first).step(occupy(2))).toBe(true);
      await until(() => expect(first.logged).toContain('The store is back'));
      expect(await puppet(second).step(occupy(1))).toBe(false);
    });

    test('ends a task that had a lock outside its unit of work', async () => {
      const { line, first } = await withLine();
      await puppet(first).step((task) => first.locks.wait(task, 'printer', 'exclusive', 0));
      line.cut();
      await until(() => expect(first.failures).toMatchObject([{ code: 'lock-lost' }]));
    });

    test.each([
      { loses: 'answer', alone: false, outcome: 'committed', total: '1' },
      { loses: 'answer', alone: true, outcome: 'committed', total: '1' },
      { loses: 'write', alone: false, outcome: 'commit-failed', total: undefined },
      { loses: 'write', alone: true, outcome: 'committed', total: '1' },
    ])('that takes the $loses with it (alone: $alone) ends as $outcome', async ({ loses, alone, outcome, total }) => {
      const { line, first } = await withLine({ alone });
      line.loses = loses;
      const adding = first.run('ADD', increment).then(
        () => 'committed',
        ({ code }) => code,
      );
      await until(() => expect(line.isDown).toBe(true));
      line.isDown = false;
      expect([await adding, await read(first, 'total')]).toEqual([outcome, total]);
    });

    test('that is still lost at a stop leaves the commit unknown, and nobody is told of a rollback', async () => {
      const { line, first, second } = await withLine();
      line.loses = 'answer';
      const adding = first.run('ADD', increment).catch(({ code }) => code);
      await until(() => expect(line.isDown).toBe(true));
      await first.stop();
      expect([await adding, await read(second, 'total')]).toEqual(['stopped', '1']);
      expect(first.logged.join('\n')).toContain('may or may not have been made');
      expect(first.logged.join('\n')).not.toContain('rolled back');
    });

    test('ends a sole monitor that heard a knock as it was cut off, if the knocker has taken the store', async () => {
      const { url, line, first } = await withLine({ alone: true });
      line.cut();
      await until(() => expect(first.logged.join()).toContain('Waiting for the store'));
      first.sharing.knocked();
      await kernelOn(url);
      line.isDown = false;
      await until(() => expect(first.logged.join()).toMatch(/Evicted|The store is back/));
      expect(first.logged.join()).toContain('Evicted: another process took the store');
    });

    test('ends a sole monitor whose store another has taken meanwhile', async () => {
      const { url, line, first } = await withLine({ alone: true });
      line.cut();
      await kernelOn(url);
      line.isDown = false;
      await until(() => expect(first.logged.join()).toContain('Evicted: another process took the store'));
      await expect(first.run('ADD', increment)).rejects.toThrow('another process took the store');
    });
  });
});
