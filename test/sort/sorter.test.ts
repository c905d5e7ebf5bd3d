import { readdirSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { writeNumber } from '../../runtime/cobol/numbers/index.ts';
import { Sorter } from '../../runtime/cobol/sort/sorter.ts';
import { folderWith } from '../support/folder.ts';

const page = codePage('ascii');
const compare = (a, b) => (a < b ? -1 : a > b ? 1 : 0);

afterEach(() => vi.unstubAllEnvs());

function sort(order, records: Uint8Array[], memoryBytes?: number) {
  const sorter = new Sorter({ page, ...order }, memoryBytes);
  for (const record of records) sorter.release(record, record.length);
  const sorted = [];
  for (let record; (record = sorter.next());) sorted.push(page.decode(record));
  expect(sorter.next()).toBeUndefined();
  sorter.close();
  return sorted;
}

test.each([undefined, 3000])('records of any length are sorted stably, with %s bytes of memory', (memoryBytes) => {
  const keys = [
    { offset: 0, length: 6, descending: false },
    { offset: 6, length: 3, descending: true },
  ];
  const key = fc.string({ unit: fc.constantFrom('\0', '\xff'), minLength: 9, maxLength: 9 });
  for (const numRuns of [0, 1, 11, 5000]) {
    const texts = fc.sample(key, { seed: 3, numRuns }).map((each, index) => each + index);
    const expected = texts.toSorted(
      (a, b) => compare(a.slice(0, 6), b.slice(0, 6)) || compare(b.slice(6, 9), a.slice(6, 9)),
    );
    const records = texts.map((text) => page.encode(text));
    expect(sort({ keys }, records, memoryBytes)).toEqual(expected);
  }
});

test.each([
  { usage: 'zoned', length: 18, digits: 18 },
  { usage: 'zoned', length: 4, digits: 3, sign: 'leading-separate' },
  { usage: 'zoned', length: 1, digits: 1 },
  { usage: 'packed', length: 10, digits: 18 },
  { usage: 'binary', length: 8, digits: 18 },
  { usage: 'native', length: 2, digits: 4 },
  { usage: 'float', length: 8, digits: 15 },
])('numeric keys are ordered by value: %o', (shape) => {
  const format = { scale: 0, signed: true, ...shape };
  const max = 10n ** BigInt(format.digits) - 1n;
  const values = fc.sample(fc.bigInt({ min: -max, max }), { seed: 4, numRuns: 300 });
  const recordFor = (value: bigint) => {
    const record = new Uint8Array(format.length);
    writeNumber(Number.isSafeInteger(Number(value)) ? Number(value) : value, record, 0, format, page);
    return record;
  };
  const keys = [{ offset: 0, length: format.length, descending: false, format }];
  expect(sort({ keys }, values.map(recordFor))).toEqual(
    values.sort(compare).map((each) => page.decode(recordFor(each))),
  );
});

test('a collating sequence orders text keys', () => {
  const collation = codePage('037').encode(page.characters);
  const records = [...'1Aa'].map((text) => page.encode(text));
  expect(sort({ keys: [{ offset: 0, length: 1 }], collation }, records)).toEqual([...'aA1']);
});

test('spilling leaves nothing in the temporary folder, and names it if it cannot be written', () => {
  const folder = folderWith();
  const sorter = new Sorter({ page, keys: [] }, 1);
  vi.stubEnv('TMPDIR', `${folder}/absent`);
  sorter.release(Uint8Array.of(1), 1);
  expect(() => sorter.release(Uint8Array.of(2), 1)).toThrow(/SORT cannot write to .*absent.*TMPDIR/);
  vi.stubEnv('TMPDIR', folder);
  sorter.release(Uint8Array.of(2), 1);
  expect([readdirSync(folder), sorter.next()]).toEqual([[], Uint8Array.of(1)]);
  sorter.close();
});
