import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { folderWith } from '../support/folder.ts';
import { fileIn, move, readAll, recordOf, writeAll } from './describe.ts';

const VARIABLE = { variable: true, minLength: 2 };
const contents = (folder: string, name = 'DATA') => readFileSync(join(folder, name), 'latin1');

test('each verb needs its open mode', () => {
  const file = fileIn(folderWith(), 2);
  expect([file.close(), file.readNext(), file.write(2), file.rewrite(2)]).toEqual([42, 47, 48, 49]);
  expect([file.open('input'), file.open('i-o'), file.open('extend')]).toEqual([35, 35, 35]);
  expect([file.open('output'), file.open('input'), file.readNext(), file.rewrite(2)]).toEqual([0, 41, 47, 49]);
  expect([file.close('reel'), file.write(2), file.close('no-rewind')]).toEqual([7, 0, 7]);
  expect([file.open('i-o'), file.write(2), file.rewrite(2)]).toEqual([0, 48, 43]);
  expect([file.readNext(), file.readNext(), file.readNext(), file.rewrite(2)]).toEqual([0, 10, 46, 43]);
  expect([file.close('lock'), file.open('input')]).toEqual([0, 38]);
});

test('an OPTIONAL file that is absent reads as empty, and is made by EXTEND', () => {
  const folder = folderWith();
  const file = fileIn(folder, 2, { optional: true });
  expect([file.open('input'), file.readNext(), file.close()]).toEqual([5, 10, 0]);
  expect(existsSync(join(folder, 'DATA'))).toBe(false);
  expect([writeAll(file, ['ab'], 'extend'), contents(folder)]).toEqual([[5, 0, 0], 'ab']);
});

test("variable-length records have GnuCOBOL's prefix, and keep their length when rewritten", () => {
  const folder = folderWith();
  const file = fileIn(folder, 300, VARIABLE);
  expect(writeAll(file, ['abc', 'x', 'y'.repeat(258)])).toEqual([0, 0, 44, 0, 0]);
  file.open('i-o');
  expect([file.readNext(), file.rewrite(move(file, 'ABC')), file.readNext(), file.rewrite(3)]).toEqual([0, 0, 0, 44]);
  file.close();
  expect(contents(folder)).toBe(`\0\x03\0\0ABC\x01\x02\0\0${'y'.repeat(258)}`);
  expect(readAll(fileIn(folder, 4, VARIABLE))).toEqual(['ABC', [4, 'yyyy'], 10]);
});

test.each([{}, VARIABLE])('records are read and rewritten across many blocks: %o', (more) => {
  const file = fileIn(folderWith(), 77, more);
  const records = Array.from({ length: 5000 }, (_, index) => String(index).padEnd(77, '.'));
  const changed = (record: string) => (parseInt(record) % 3 ? record.replaceAll('.', '!') : record);
  writeAll(file, records);
  file.open('i-o');
  while (file.readNext() === 0) if (parseInt(recordOf(file)) % 3) file.rewrite(move(file, changed(recordOf(file))));
  file.close();
  expect(readAll(file)).toEqual([...records.map(changed), 10]);
});

test('a file that ends inside a record says so, and cannot be extended', () => {
  const fixed = fileIn(folderWith({ DATA: 'abcde' }), 2);
  expect([readAll(fixed), fixed.open('extend')]).toEqual([['ab', 'cd', [4, 'e'], 10], 39]);
  const variable = fileIn(folderWith({ DATA: '\0\x02\0\0ab\0\x05\0\0abc' }), 9, VARIABLE);
  expect([readAll(variable), variable.open('extend')]).toEqual([['ab', 30], 39]);
  expect(readAll(fileIn(folderWith({ DATA: 'plain text\n' }), 9, VARIABLE))).toEqual([39]);
});

test('REVERSED reads from the last record', () => {
  const file = fileIn(folderWith({ DATA: 'aabb' }), 2);
  file.open('input', 'reversed');
  expect([file.readNext(), recordOf(file), file.readNext(), recordOf(file), file.readNext()].join()).toBe(
    '0,bb,0,aa,10',
  );
  file.close();
});

test.each(['037', '1140'])('CODE-SET %s converts both ways and loses no byte', (name) => {
  const folder = folderWith();
  const file = fileIn(folder, 258, { codeSet: codePage(name) });
  const record = `A1${codePage('ascii').characters}`;
  writeAll(file, [record]);
  expect([contents(folder).slice(0, 2), readAll(file)]).toEqual(['\xc1\xf1', [record, 10]]);
});

test.each([
  ['IN', { DD_IN: 'a', dd_IN: 'b', IN: 'c' }, 'a'],
  ['IN', { dd_IN: 'b', IN: 'c' }, 'b'],
  ['IN', { IN: 'c' }, 'c'],
  ['UT-S-IN', { DD_IN: 'a' }, 'a'],
  ['SYS010-UR-2540R-S-IN', {}, 'IN'],
  ['DA-5444-R-IN-U', {}, 'IN'],
  ['AS-IN', {}, 'IN'],
  ['UT-S-N', {}, 'N'],
  ['PAY-ROLL', {}, 'PAY-ROLL'],
  ['s-list.dat', {}, 's-list.dat'],
])('ASSIGN TO %s with %o is the file %s', (name, environment, expected) => {
  const folder = folderWith();
  writeAll(fileIn(folder, 2, { assignment: () => name }, environment), ['ab']);
  expect(contents(folder, expected)).toBe('ab');
});

test.each([
  ['NONE', 'input', /status 35: .*NONE does not exist.*DD_NONE/],
  ['sub', 'input', /status 37: .*sub is a folder/],
  ['no/such', 'output', /status 30: .*is in a folder that does not exist/],
  ['', 'output', /status 31: .*no file name/],
])('opening "%s" for %s fails with its cause', (name, mode, message) => {
  const file = fileIn(folderWith({ 'sub/x': '' }), 2, { assignment: () => name });
  expect(() => file.fail(file.open(mode))).toThrow(message);
});

test.runIf(existsSync('/dev/full'))('a full disk is reported even if the program never closes the file', () => {
  const file = fileIn(folderWith(), 2, {}, { DD_DATA: '/dev/full' });
  file.open('output');
  file.write(2);
  expect(() => file.abandon()).toThrow('status 34: /dev/full is on a full disk');
});
