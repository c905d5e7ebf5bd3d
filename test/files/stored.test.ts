import { expect, test } from 'vitest';
import { newCursor, spooledFile, storedFile } from '../../runtime/monitor/files/index.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import { Spool } from '../../runtime/monitor/spool.ts';
import { testKernel } from '../kernel/rig.ts';
import { folderWith } from '../support/folder.ts';
import { describeFile, key, move, recordOf } from './describe.ts';

/** A file of two-byte records, of which an indexed one's first is the key. */
function application(organization = 'indexed') {
  const keys = organization === 'indexed' ? [key(0, 1)] : [];
  const records = new RecordFile({ name: 'F', organization, recordLength: 2, keys, primaryKey: 0 });
  const rig = testKernel();
  const fileFor = (task, policy = {}, more = {}, length = 2) =>
    storedFile(describeFile(length, { organization, keys, access: 'dynamic', ...more }), records, {
      task,
      access: policy.locking === 'unit' ? task.unit.data : task.unit.data.direct,
      locking: 'record',
      ...policy,
    });
  const load = (...texts) =>
    rig.kernel.run('load', function* (task) {
      const file = fileFor(task);
      yield* file.open('output');
      for (const text of texts) yield* file.write(move(file, text));
    });
  return { ...rig, fileFor, load };
}

function* rest(file) {
  const seen = [];
  while ((yield* file.readNext()) === 0) seen.push(recordOf(file));
  return seen;
}

test.each([
  ['record', '10: b2'],
  ['unit', '20: b2'],
])(
  'under %s locking, a browse waits for a locked record and then sees what became of it',
  async (locking, expected) => {
    const { kernel, fileFor, load, events, advance } = application();
    await load('a1', 'b1');
    kernel.spawn('changer', function* (task) {
      const file = fileFor(task, { locking, openAs: 'i-o' });
      yield* file.rewrite(move(file, 'b2'));
      yield* file.readNext();
      yield* task.sleep(10);
      yield* file.delete();
      yield* task.sleep(10);
      yield* task.unit.commit();
    });
    kernel.spawn('browser', function* (task) {
      const seen = yield* rest(fileFor(task, { locking, openAs: 'i-o' }));
      events.push(`${kernel.clock.now()}: ${seen}`);
    });
    await advance(100);
    expect(events).toContain(expected);
  },
);

test('under record locking, input files and failed reads lock nothing', async () => {
  const { kernel, fileFor, load } = application();
  await load('a1');
  const held = await kernel.run('reader', function* (task) {
    const counts = [];
    for (const [openAs, text] of [
      ['input', 'a'],
      ['i-o', 'z'],
      ['i-o', 'a'],
    ]) {
      const file = fileFor(task, { openAs });
      move(file, text);
      yield* file.readKey(0);
      counts.push(task.unit.locks.size);
      file.abandon();
    }
    return [...counts, task.unit.locks.size];
  });
  expect(held).toEqual([0, 0, 1, 0]);
});

test('a deadlock ends one of the two tasks', async () => {
  const { kernel, fileFor, load, advance } = application();
  await load('a1', 'b1');
  for (const order of ['ab', 'ba']) {
    kernel.spawn(order, function* (task) {
      const file = fileFor(task, { locking: 'unit', openAs: 'i-o' });
      for (const id of order) {
        move(file, id);
        yield* file.readKey(0);
        yield* task.sleep(1);
      }
    });
  }
  await advance(10);
  expect([kernel.tasks.size, kernel.failures]).toMatchObject([0, [{ task: 'ba', code: 'deadlock' }]]);
});

test('a cursor carries the position from one program to the next', async () => {
  const { kernel, fileFor, load } = application();
  await load('a1', 'b1', 'c1');
  const cursor = newCursor();
  await kernel.run('first', (task) => fileFor(task, { openAs: 'input', cursor }).readNext());
  const kept = { openAs: 'input', cursor: structuredClone(cursor) };
  expect(await kernel.run('second', (task) => rest(fileFor(task, kept)))).toEqual(['b1', 'c1']);
});

test.each(['indexed', 'sequential'])('OPEN OUTPUT empties a file that is %s', async (organization) => {
  const { kernel, fileFor, load } = application(organization);
  await load('a1', 'b1');
  await load('c1', 'd1');
  expect(await kernel.run('read', (task) => rest(fileFor(task, { openAs: 'input' })))).toEqual(['c1', 'd1']);
});

test('a description that does not fit gets status 39, even where the file is already open', async () => {
  const { kernel, fileFor } = application();
  const statuses = await kernel.run('misfit', function* (task) {
    return [yield* fileFor(task, {}, {}, 3).open('output'), yield* fileFor(task, { openAs: 'i-o' }, {}, 3).write(3)];
  });
  expect(statuses).toEqual([39, 39]);
});

test('every slot of a direct file exists', async () => {
  const { kernel, fileFor } = application('relative');
  let number = 2;
  const relativeKey = { get: () => number, set: () => true };
  await kernel.run('direct', function* (task) {
    const file = fileFor(task, { openAs: 'i-o', slots: 3 }, { relativeKey });
    expect(yield* file.rewrite(move(file, 'ab'))).toBe(0);
    expect(yield* rest(file)).toEqual(['  ', 'ab', '  ']);
    number = 4;
    expect([yield* file.readKey(0), yield* file.rewrite(2), yield* file.write(2)]).toEqual([23, 23, 24]);
  });
});

test('a printer file reaches the spool when it is closed', async () => {
  const spool = new Spool(folderWith());
  await testKernel().kernel.run('print', function* (task) {
    const file = spooledFile(describeFile(5, { printed: true, assignment: () => 'UR-1403-3-68' }), spool, task);
    expect([yield* file.open('input'), yield* file.write(5), yield* file.open('output')]).toEqual([37, 48, 0]);
    yield* file.write(move(file, 'one'), { when: 'after', by: 'page' });
    yield* file.write(move(file, 'two'), { when: 'after', by: 2 });
    yield* task.giveWay();
    expect(spool.list()).toEqual([]);
    yield* file.close();
  });
  expect(spool.list()).toEqual([{ name: 'THE-FILE', text: '\fone\n\ntwo\n' }]);
});
