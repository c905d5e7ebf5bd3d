// A store that answers later lets other tasks run, and commit, between a question and its answer.
import { expect, test } from 'vitest';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import { Terminal } from '../../runtime/monitor/terminal.ts';
import { bytes, testKernel, text } from './rig.ts';

/** Starts `slow`, whose answers from the store are made at once and arrive only when `meanwhile` has committed. */
async function overtaken(slow, meanwhile) {
  const { kernel } = testKernel();
  const real = { ...kernel.store };
  let arrive;
  const arrival = new Promise((resolve) => (arrive = resolve));
  const late = (answer) => arrival.then(() => answer);
  const result = kernel.run('SLOW', function* (task) {
    const work = yield* slow(task);
    for (const verb of ['get', 'seek']) kernel.store[verb] = (...operands) => late(real[verb](...operands));
    return yield* work;
  });
  await kernel.run('QUICK', function* (task) {
    yield* task.giveWay();
    yield* task.giveWay();
    Object.assign(kernel.store, real);
    yield* meanwhile(task);
    yield* task.unit.commit();
  });
  arrive();
  return result;
}

test.each(['>', '<'])('a seek %s sees what was added and removed while it waited', async (relation) => {
  const [from, near, far] = relation === '>' ? 'abc' : 'cba';
  const seeking = function* ({ unit }) {
    unit.data.put('s', near, bytes('old'));
    yield* unit.commit();
    return unit.data.seek('s', relation, from);
  };
  const found = await overtaken(seeking, function* ({ unit }) {
    unit.data.remove('s', near);
    for (const key of [from, far]) unit.data.put('s', key, bytes('new'));
  });
  expect([found.key, text(found.value)]).toEqual([far, 'new']);
});

test.each(['A2', 'B1'])('a record is not added once %s has taken one of its keys', async (rival) => {
  const keys = [0, 1].map((offset) => ({ offset, length: 1, duplicates: false }));
  const file = new RecordFile({ name: 'F', organization: 'indexed', recordLength: 2, keys, primaryKey: 0 });
  const adding = function* ({ unit }) {
    yield* file.lastNumber(unit.data);
    return file.insert(unit.data, bytes('A1'));
  };
  expect(await overtaken(adding, ({ unit }) => file.insert(unit.data, bytes(rival)))).toBeUndefined();
});

test("a failed commit drops a finished task's words, and still hangs up", async () => {
  const { kernel, faults } = testKernel({ later: true });
  const terminal = new Terminal(kernel, 'T1', { kind: 'line' });
  const events: string[] = [];
  terminal.listen(({ type }) => events.push(type));
  faults.failNextWrite = true;
  kernel.spawn('LAST', function* (task) {
    task.unit.data.direct.put('s', 'k', bytes('1'));
    terminal.writeLine(task, 'SAVED');
    terminal.hangUp(task);
  });
  await kernel.idle();
  expect(events).toEqual(['closed']);
});
