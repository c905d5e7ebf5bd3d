// Random statements on an indexed file, held against a list that follows the standard's rules in the plainest way.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { KeyedFile } from '../../runtime/cobol/files/keyed-file.ts';
import { DiskRecords } from '../../runtime/cobol/files/keyed/disk-records.ts';
import { storedFile } from '../../runtime/monitor/files/index.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import { testKernel } from '../kernel/rig.ts';
import { folderWith } from '../support/folder.ts';
import { describeFile, key, move, recordOf } from './describe.ts';

// Keys so long that a few hundred records make a tree several levels deep.
const WIDTH = 900;
const KEYS = [key(0, WIDTH), key(WIDTH, WIDTH, true), key(2 * WIDTH, 3)];
const LENGTH = 2 * WIDTH + 3;

class Model {
  rows = [];
  arrivals = 0;
  cursor = { order: 0, position: '', inclusive: true, fresh: true };

  constructor(readonly rewriteArrivesAgain: boolean) {}

  keyOf = (text, order) => text.slice(KEYS[order].offset, KEYS[order].offset + 3);
  positionOf = (row, order) => this.keyOf(row.text, order) + (order === 1 ? String(row.arrival).padStart(6) : '');
  holder = (text, order) => this.rows.find((row) => this.keyOf(row.text, order) === this.keyOf(text, order));
  inOrder = (order) => this.rows.toSorted((a, b) => (this.positionOf(a, order) < this.positionOf(b, order) ? -1 : 1));

  write(text) {
    if (this.holder(text, 0) || this.holder(text, 2)) return [22];
    const status = this.holder(text, 1) ? 2 : 0;
    this.rows.push({ text, arrival: ++this.arrivals });
    return [status];
  }

  rewrite(text) {
    const row = this.holder(text, 0);
    if (!row) return [23];
    if ((this.holder(text, 2) ?? row) !== row) return [22];
    const moved = this.keyOf(text, 1) !== this.keyOf(row.text, 1);
    const status = moved && this.holder(text, 1) ? 2 : 0;
    Object.assign(row, { text }, moved && this.rewriteArrivesAgain && { arrival: ++this.arrivals });
    return [status];
  }

  delete(text) {
    const row = this.holder(text, 0);
    this.rows = this.rows.filter((other) => other !== row);
    return [row ? 0 : 23];
  }

  start(text, relation, order, length) {
    const part = (each) => this.keyOf(each, order).slice(0, length);
    const fits = (row) =>
      relation.includes(part(row.text) === part(text) ? '=' : part(row.text) < part(text) ? '<' : '>');
    const row = this.inOrder(order)[relation.startsWith('<') ? 'findLast' : 'find'](fits);
    this.cursor = row && { order, position: this.positionOf(row, order), inclusive: true };
    return [row ? 0 : 23];
  }

  read(side) {
    if (!this.cursor || this.cursor.ended === side) return [46];
    const { order, position, inclusive } = this.cursor;
    const rows = side === '>' ? this.inOrder(order) : this.inOrder(order).reverse();
    const index = rows.findIndex((row) => {
      const at = this.positionOf(row, order);
      return at === position ? inclusive : at > position === (side === '>');
    });
    if (index < 0) {
      this.cursor = { order, position: side === '>' ? '~' : '', ended: side };
      return [10];
    }
    const [row, next] = rows.slice(index);
    this.cursor = { order, position: this.positionOf(row, order), inclusive: false };
    return [next && this.keyOf(next.text, order) === this.keyOf(row.text, order) ? 2 : 0, row.text];
  }
}

const statement = (verbs) =>
  fc.record({
    verb: fc.constantFrom(...verbs),
    values: fc.tuple(fc.nat(399), fc.nat(20), fc.nat(999)),
    relation: fc.constantFrom('=', '>', '>=', '<', '<='),
    order: fc.nat(2),
    length: fc.constantFrom(2, 3),
  });

function* exercise(file, model, count) {
  const reads = ['start', 'key', 'next', 'next', 'previous', 'rewrite'];
  // The file grows, shrinks to nothing, and grows again.
  const phases = [
    [...reads, 'write', 'write', 'write', 'delete'],
    [...reads, ...Array(20).fill('delete')],
    [...reads, 'write'],
  ];
  const statements = phases.flatMap((verbs, seed) =>
    fc.sample(statement(verbs), { seed, numRuns: count, unbiased: true }),
  );
  yield* file.open('output');
  for (const [index, { verb, values, relation, order, length }] of statements.entries()) {
    if (index % 500 === 0) {
      expect([yield* file.close(), yield* file.open('i-o')]).toEqual([0, 0]);
      model.cursor = { order: 0, position: '' };
    }
    const text = values.map((value, i) => String(value).padStart(3, '0').padEnd(KEYS[i].length)).join('');
    move(file, text);
    const [actual, expected] = {
      write: () => [file.write(LENGTH), model.write(text)],
      rewrite: () => [file.rewrite(LENGTH), model.rewrite(text)],
      delete: () => [file.delete(), model.delete(text)],
      start: () => [file.start(relation, order, length), model.start(text, relation, order, length)],
      key: () => [file.readKey(order), model.start(text, '=', order, 3)[0] ? [23] : model.read('>')],
      next: () => [file.readNext(), model.read('>')],
      previous: () => [file.readPrevious(), model.read('<')],
    }[verb]();
    const status = yield* actual;
    expect(expected.length > 1 ? [status, recordOf(file)] : [status], `${verb} at ${index}`).toEqual(expected);
  }
  yield* file.close();
}

test.each([
  ['fits in its cache', undefined],
  ['is far larger than its cache', 64 * 1024],
])('a disk file that %s', (_, cacheBytes) => {
  const description = describeFile(LENGTH, { keys: KEYS });
  const records = new DiskRecords(description, { folder: folderWith(), environment: () => undefined }, cacheBytes);
  expect(exercise(new KeyedFile(description, records), new Model(true), 2000).next().done).toBe(true);
});

test("a file in a monitor's store", async () => {
  const definition = { name: 'F', organization: 'indexed', recordLength: LENGTH, keys: KEYS, primaryKey: 0 };
  await testKernel().kernel.run('test', function* (task) {
    const policy = { task, access: task.unit.data, locking: 'unit' };
    const file = storedFile(describeFile(LENGTH, { keys: KEYS }), new RecordFile(definition), policy);
    yield* exercise(file, new Model(false), 500);
  });
});
