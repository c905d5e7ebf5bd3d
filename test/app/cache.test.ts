import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { batchPrograms } from '../../app/batch/programs.ts';
import { runBatch } from '../../app/batch/run.ts';
import { Builder } from '../../app/build/builder.ts';
import { BuildCache } from '../../app/build/cache.ts';
import { FolderCopybooks } from '../../app/build/copybooks.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';

const word = (text) => `       01 WORD PIC X(3) VALUE "${text}".`;
const showing = (copy) => program({ data: `${copy}.`, procedure: 'DISPLAY WORD' });

function project(files) {
  const folder = folderWith({ 'src/main.cbl': showing('COPY WORDS'), ...files });
  const cache = join(folder, 'cache');
  const run = (settings = {}) => {
    const copybooks = new FolderCopybooks([join(folder, 'lib')]);
    const builder = new Builder({ dialect: 'ansi85', ...settings }, copybooks, new BuildCache(cache));
    const { library, main } = batchPrograms(builder, [join(folder, 'src/main.cbl')]);
    const lines = [];
    runBatch(library, main, { console: { display: (text) => lines.push(text), flush() {} }, environment: {} });
    return lines.join();
  };
  const entries = () => readdirSync(cache).map((name) => join(cache, name));
  return { run, entries, write: (name, text) => writeFileSync(join(folder, name), text) };
}

test('an unchanged program is not compiled again', () => {
  const { run, entries } = project({ 'lib/words.cpy': word('ONE') });
  expect(run()).toBe('ONE');
  const { ino } = statSync(entries()[0]);
  expect(run()).toBe('ONE');
  expect(entries().map((entry) => statSync(entry).ino)).toEqual([ino]);
});

test('a change to the source, to a copybook, or to which copybook is found is seen at once', () => {
  const { run, write } = project({ 'lib/words.cpy': word('ONE') });
  expect(run()).toBe('ONE');
  write('lib/words.cpy', word('TWO'));
  expect(run()).toBe('TWO');
  write('src/Words.CPY', word('OWN'));
  expect(run()).toBe('OWN');
  write('src/main.cbl', program({ procedure: 'DISPLAY "NEW"' }));
  expect(run()).toBe('NEW');
});

test('other settings get other code', () => {
  const { run } = project({
    'src/main.cbl': program({ procedure: 'IF "1" < "A" DISPLAY "ASCII" ELSE DISPLAY "EBCDIC"' }),
  });
  expect([run(), run({ charset: '037' }), run()]).toEqual(['ASCII', 'EBCDIC', 'ASCII']);
});

test.each([
  ['cut short', (text) => text.slice(0, 200)],
  ['altered', (text) => text.replaceAll('display', 'dismay')],
  ['empty', () => ''],
])('an entry that is %s is made again', (_, damage) => {
  const { run, entries } = project({ 'lib/words.cpy': word('ONE') });
  run();
  writeFileSync(entries()[0], damage(readFileSync(entries()[0], 'utf8')));
  expect(run()).toBe('ONE');
});

test('a cache that cannot be written does no harm', () => {
  expect(project({ 'lib/words.cpy': word('ONE'), cache: 'a file, not a folder' }).run()).toBe('ONE');
});

test.each([
  ['COPY WORDS', 'lib/WORDS'],
  ['COPY words', 'lib/WORDS.COPY'],
  ['COPY WORDS', 'src/words.cob'],
  ['COPY "sub/words.inc"', 'lib/SUB/Words.inc'],
  ['COPY WORDS OF SALES', 'lib/sales/words.cpy'],
  ['COPY WORDS IN SYSLIB', 'lib/words.cpy'],
  ['COPY MAIN', 'lib/main.cpy'],
])('%s finds %s', (copy, path) => {
  const { run } = project({ 'src/main.cbl': showing(copy), [path]: word('YES'), 'lib/other/words.cpy': word('NO') });
  expect(run()).toBe('YES');
});
