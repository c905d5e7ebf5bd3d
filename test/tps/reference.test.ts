import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { CONTROL_BLOCK, REPLY } from '../../runtime/personalities/tps/control-block.ts';
import { tps } from '../../runtime/personalities/tps/index.ts';
import { MESSAGE_AREA } from '../../runtime/personalities/tps/message-area.ts';
import { cobmon } from '../support/cli.ts';
import { expectLayoutToMatch, itemsOf } from '../support/control-block.ts';
import { codeIn, expectEntryPointTable, rowsOf } from '../support/entry-point-table.ts';
import { folderWith } from '../support/folder.ts';
import { startTps } from './support.ts';

const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const listed = (heading) =>
  rowsOf('tps.md').flatMap((row) => codeIn(row[heading] ?? '').map((code) => code.split(' ')[0]));

test.each([
  ['TPSCB', CONTROL_BLOCK, 64],
  ['TPSMSG', MESSAGE_AREA, 2052],
])('%s has its length, and the offsets that the monitor uses', (name, layout, length) => {
  expectLayoutToMatch(layout, 'tps', name);
  expect(itemsOf('tps', name)[0].length).toBe(length);
});

test('the manual, the copybook and the monitor agree on the Control Block and the replies', () => {
  const pairs = (key, value) =>
    rowsOf('tps.md').flatMap((row) => (key in row ? [[codeIn(row[key])[0], Number(row[value])]] : []));
  const replies = Object.entries(REPLY).map(([name, code]) => [
    `TPS-${name.replace(/[A-Z]/g, '-$&').toUpperCase()}`,
    code,
  ]);
  const conditions = read('../../copybooks/tps/TPSCB.cpy').matchAll(/88 (\S+) +VALUE (\d)/g);
  expect(pairs('Item', 'Offset')).toEqual(Object.entries(CONTROL_BLOCK).map(([name, { offset }]) => [name, offset]));
  expect(pairs('Condition name', 'Reply')).toEqual(replies);
  expect(Array.from(conditions, ([, name, code]) => [name, Number(code)])).toEqual(replies);
});

test('the manual lists all 83 subroutines', () => {
  expect(tps.entryPoints).toHaveLength(83);
  expectEntryPointTable('tps.md', Object.fromEntries(tps.entryPoints.map((name) => [name, {}])));
});

test('the manual lists every manifest key and command', async () => {
  expect(listed('Key')).toEqual(Object.keys(tps.keys.top));
  expect(listed('Key of a transaction')).toEqual(Object.keys(tps.keys.transaction));
  expect(listed('Key of a file')).toEqual(Object.keys(tps.keys.file));
  const commands = (await (await startTps({})).command('?')).slice(1);
  expect(listed('Command')).toEqual(commands.map((line) => line.trim().split(' ')[0]));
});

test('a test names each of the rules TPS-01 to TPS-60', () => {
  const sources = readdirSync(new URL('.', import.meta.url)).filter((file) => file !== 'reference.test.ts');
  const named = new Set(sources.flatMap((file) => read(file).match(/(?<=^test\(.*TPS-)\d\d/gm) ?? []));
  expect([...named].map(Number).sort((a, b) => a - b)).toEqual(Array.from({ length: 60 }, (_, index) => index + 1));
});

test("the manual's examples run from the command line", async () => {
  const blocks = (language) =>
    Array.from(read('../../docs/tps.md').matchAll(new RegExp(`\`\`\`${language}\n([^\`]*)`, 'g')), ([, text]) => text);
  const folder = folderWith({ 'cobmon.yaml': blocks('yaml').join(''), 'ECHO.cbl': blocks('cobol')[0] });
  const { stdout, stderr, exitCode } = await cobmon(['start', folder], { input: 'echo there\nwhat\n' });
  expect([stdout, stderr, exitCode]).toEqual(['ECHO THERE\nUNKNOWN MESSAGE TYPE', '', 0]);
});

test('a manifest is told of everything that does not fit together', async () => {
  const manifest = {
    transactions: { LONGER: 'RUN', TWO: { program: 'RUN', followedBy: ['GONE'] } },
    defaultTransaction: 'NONE',
    programs: { RUN: { linkage: ['CONTROL', 'LINK100'] } },
    commonAreas: { TCR: 4 },
    files: { A: { recordLength: 4 }, B: { id: 1, recordLength: 4 }, C: { open: false } },
    terminals: { 1: { name: 'X' }, 2: { name: 'x' } },
    formats: { FORM: { inputSets: { 1: [{ type: '?', length: 2 }] } } },
  };
  const { message } = await startTps({ routines: { RUN: 'TPSCEND' }, manifest }).catch((error) => error);
  for (const cause of [
    'There is no program GONE',
    '3 or 4 characters, unlike LONGER',
    'There is no message type NONE',
    'TCR already means',
    'There is no area LINK100',
    'C needs a recordLength',
    'A and B both have the number 1',
    'Two terminals are named X',
    'needs an accumulator',
  ]) {
    expect(message).toContain(cause);
  }
});
