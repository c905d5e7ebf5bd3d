import { existsSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { folderWith } from '../support/folder.ts';
import { fileIn, key, move, readAll, recordOf, writeAll } from './describe.ts';

const KEYS = [key(0, 2), key(2, 1, true)];

function loaded(records = ['01a.', '02b.', '03a.']) {
  const folder = folderWith();
  writeAll(fileIn(folder, 4, { keys: KEYS }), records);
  return folder;
}

function relative(folder: string, access: string, limit = 99) {
  const item = { value: 0, get: () => item.value, set: (number) => number <= limit && !!(item.value = number) };
  return { item, file: fileIn(folder, 2, { organization: 'relative', access, relativeKey: item }) };
}

test('sequential access writes in key order, and updates only the record just read', () => {
  const file = fileIn(folderWith(), 4, { keys: KEYS, access: 'sequential' });
  expect(writeAll(file, ['02a.', '02b.', '01b.', '03a.'])).toEqual([0, 0, 21, 21, 2, 0]);
  expect(writeAll(file, ['03c.', '04c.'], 'extend')).toEqual([0, 21, 0, 0]);
  expect([file.open('i-o'), file.delete(), file.write(4)]).toEqual([0, 43, 48]);
  expect([file.readNext(), file.rewrite(move(file, '09a!')), file.rewrite(4)]).toEqual([0, 21, 43]);
  expect([file.readNext(), file.delete(), file.readNext(), file.rewrite(move(file, '04c!'))]).toEqual([0, 0, 0, 0]);
  file.close();
  expect(readAll(file)).toEqual(['02a.', '04c!', 10]);
});

test('a relative file may be sparse, and says when a number does not fit its key', () => {
  const folder = folderWith();
  const { file, item } = relative(folder, 'dynamic');
  const at = (number, verb) => ((item.value = number), verb());
  file.open('output');
  expect([5, 5, 0, -1, 4e9].map((number) => at(number, () => file.write(move(file, 'ab'))))).toEqual([
    0, 22, 24, 24, 0,
  ]);
  file.close();
  expect(statSync(join(folder, 'DATA')).size).toBeLessThan(100_000);
  file.open('i-o');
  expect([at(4, () => file.readKey(0)), file.readNext(), file.rewrite(2), file.delete()]).toEqual([23, 46, 23, 23]);
  expect([at(1, () => file.start('>', 0, 0)), file.readNext(), item.value]).toEqual([0, 0, 5]);
  expect([file.readNext(), file.readNext()]).toEqual([14, 46]);
  file.close();
});

test('sequential writes number a relative file, as far as its key can count', () => {
  const { file, item } = relative(folderWith(), 'sequential', 3);
  writeAll(file, ['aa', 'bb']);
  expect([writeAll(file, ['cc', 'dd'], 'extend'), item.value]).toEqual([[0, 0, 24, 0], 3]);
});

test('variable-length records keep their lengths, even very long ones', () => {
  const file = fileIn(folderWith(), 70_000, { keys: [key(0, 1)], variable: true, minLength: 2 });
  const records = [...'abcdefghi'].map((letter, index) => letter.repeat(2 + index * 8000));
  expect(writeAll(file, ['z', ...records]).slice(0, 3)).toEqual([0, 44, 0]);
  expect(readAll(file)).toEqual([...records, 10]);
});

test('an OPTIONAL file that is absent reads as empty, and is made by I-O', () => {
  const folder = folderWith();
  const file = fileIn(folder, 4, { keys: KEYS, optional: true });
  expect([file.open('input'), file.readNext(), file.readKey(0), file.start('>', 0, 2)]).toEqual([5, 10, 23, 23]);
  expect([file.close(), existsSync(join(folder, 'DATA'))]).toEqual([0, false]);
  expect([file.open('i-o'), file.close(), file.open('input'), file.close()]).toEqual([5, 0, 0, 0]);
});

test.each([
  [5, { keys: KEYS }, 'has records of 4 bytes, but the program describes records of 5'],
  [4, { keys: [key(0, 3)] }, 'has keys at bytes 1-2 and bytes 3-3 with duplicates, but the program describes its REC'],
  [4, { keys: [key(0, 2), key(2, 1)] }, 'an ALTERNATE RECORD KEY at bytes 3-3'],
  [4, { organization: 'relative' }, 'is indexed, but the program describes it as relative'],
])('a description that differs is refused: %#', (length, more, cause) => {
  const folder = loaded();
  const before = readFileSync(join(folder, 'DATA'));
  const file = fileIn(folder, length, more);
  expect(file.open('i-o')).toBe(39);
  expect(() => file.fail(39)).toThrow(cause);
  expect(readFileSync(join(folder, 'DATA')).equals(before)).toBe(true);
});

test('an alternate key that a program leaves out is still kept up', () => {
  const folder = loaded();
  writeAll(fileIn(folder, 4, { keys: [KEYS[0]] }), ['04c.'], 'i-o');
  const file = fileIn(folder, 4, { keys: KEYS });
  expect([file.open('input'), (move(file, '  c'), file.readKey(1)), recordOf(file)]).toEqual([0, 0, '04c.']);
  file.close();
});

test('a newer format, a foreign file and a cut file are each named', () => {
  const folder = loaded();
  const path = join(folder, 'DATA');
  const image = readFileSync(path, 'latin1');
  const file = fileIn(folder, 4, { keys: KEYS });
  truncateSync(path, 9000);
  expect(() => file.fail(readAll(file)[0])).toThrow(/status 30: .*DATA is damaged at page/);
  writeFileSync(path, image.replace('"version":1', '"version":2'), 'latin1');
  expect(() => file.fail(file.open('input'))).toThrow(/status 39: .*format version 2.*newer cobmon/);
  writeFileSync(path, '01a.\n');
  expect(() => file.fail(file.open('input'))).toThrow(/status 39: .*is not a relative or indexed file/);
});

test('a second writer is refused, and a reader sees the file as it was last closed', () => {
  const folder = loaded(['01a.']);
  const [first, second] = [0, 1].map(() => fileIn(folder, 4, { keys: KEYS }));
  expect([first.open('i-o'), first.write(move(first, '02b.')), second.open('output')]).toEqual([0, 0, 61]);
  expect(readAll(second)).toEqual(['01a.', 10]);
  first.abandon();
  expect([readAll(second), existsSync(join(folder, 'DATA.lock'))]).toEqual([['01a.', '02b.', 10], false]);
});

test('a file that is saved stays open, and others can read what it had then', () => {
  const folder = loaded(['01a.']);
  const [writer, reader] = [0, 1].map(() => fileIn(folder, 4, { keys: KEYS }));
  writer.open('i-o');
  for (const text of ['02b.', '03c.', '04d.']) {
    writer.save();
    writer.write(move(writer, text));
  }
  expect(readAll(reader)).toEqual(['01a.', '02b.', '03c.', 10]);
  expect([writer.close(), readAll(reader).at(-2)]).toEqual([0, '04d.']);
});

test('updating a file again and again reuses its room', () => {
  const folder = loaded();
  const file = fileIn(folder, 4, { keys: KEYS });
  const sizes = [...'cdefgh'].map((letter) => {
    expect([file.open('i-o'), file.rewrite(move(file, `01${letter}.`)), file.close()]).toEqual([0, 0, 0]);
    return statSync(join(folder, 'DATA')).size;
  });
  expect(new Set(sizes).size).toBe(1);
});

test('a writer that is killed leaves the file as it was last closed, and unlocked', () => {
  const folder = folderWith();
  const file = fileIn(folder, 1000, { keys: [key(0, 4)] });
  const records = Array.from({ length: 300 }, (_, index) => String(1000 + index).padEnd(1000, 'old'));
  writeAll(file, records);
  const { size } = statSync(join(folder, 'DATA'));
  const killed = execaSync('node', ['--import=tsx', join(import.meta.dirname, 'killed-writer.ts'), folder], {
    reject: false,
  });
  expect(killed.signal).toBe('SIGKILL');
  expect(statSync(join(folder, 'DATA')).size).toBeGreaterThan(size);
  expect(writeAll(file, ['9999'], 'i-o')).toEqual([0, 0, 0]);
  expect(readAll(file)).toEqual([...records, '9999'.padEnd(1000), 10]);
});
