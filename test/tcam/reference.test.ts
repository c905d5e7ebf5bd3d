import { readdirSync, readFileSync } from 'node:fs';
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { CALLS } from '../../runtime/personalities/tcam/calls/index.ts';
import { OPTION_OFFSET, QCB_LENGTH, TCENTRY, TCQCB } from '../../runtime/personalities/tcam/calls/network.ts';
import { TCPOINT, TCQRESET } from '../../runtime/personalities/tcam/calls/queue-back.ts';
import { TCDTS } from '../../runtime/personalities/tcam/calls/stamp.ts';
import { COMMANDS } from '../../runtime/personalities/tcam/commands.ts';
import { TCRETR } from '../../runtime/personalities/tcam/files/retrieval.ts';
import { KEYS, LIST, QUEUE, TERMINAL } from '../../runtime/personalities/tcam/manifest.ts';
import { expectLayoutToMatch, itemsOf } from '../support/control-block.ts';
import { codeIn, expectEntryPointTable, rowsOf } from '../support/entry-point-table.ts';
import { folderWith } from '../support/folder.ts';
import { startTcam } from './support.ts';

test.each([
  ['TCPOINT', TCPOINT, 11],
  ['TCQRESET', TCQRESET, 10],
  ['TCDTS', TCDTS, 16],
  ['TCRETR', TCRETR, 10],
  ['TCENTRY', { ...TCENTRY, TRMOPTION: { offset: OPTION_OFFSET, length: 255 } }, 279],
  ['TCQCB', TCQCB, QCB_LENGTH],
])('%s has its length, and the offsets that the monitor uses', (name, layout, length) => {
  expectLayoutToMatch(layout, 'tcam', name);
  expect(itemsOf('tcam', name)[0].length).toBe(length);
});

test('the manual lists every entry point in its true state', () => {
  expectEntryPointTable('tcam.md', CALLS);
});

test('the manual lists every manifest key and operator command', () => {
  const listed = (...headings) =>
    rowsOf('tcam.md')
      .flatMap((row) => headings.flatMap((heading) => codeIn(row[heading] ?? '')))
      .map((code) => code.split(' ')[0])
      .sort();
  const shared = 'Key of a terminal or queue';
  expect(listed('Key')).toEqual(Object.keys(KEYS.top).sort());
  expect(listed('Key of a transaction')).toEqual(Object.keys(KEYS.transaction));
  expect(listed('Key of a file')).toEqual(Object.keys(KEYS.file).sort());
  expect(listed('Key of a terminal', shared)).toEqual(Object.keys(TERMINAL.shape).sort());
  expect(listed('Key of a queue', shared)).toEqual(Object.keys(QUEUE.shape).sort());
  expect(listed('Key of a list')).toEqual(Object.keys(LIST.shape).sort());
  expect(listed('Command')).toEqual(COMMANDS.flatMap(({ verb, short }) => (short ? [verb, short] : verb)).sort());
});

test("the manual's example runs", async () => {
  const page = readFileSync(new URL('../../docs/tcam.md', import.meta.url), 'utf8');
  const [manifest, source] = ['yaml', 'cobol'].map((kind) => page.split(`\`\`\`${kind}\n`)[1].split('```')[0]);
  const app = await startApplication(folderWith({ 'cobmon.yaml': manifest, 'echo.cbl': source }));
  const terminal = await app.terminal();
  await terminal.enter('ECHO is anybody there?');
  expect(terminal.lines).toEqual(['ECHO is anybody there?']);
});

test('every rule is named by a test', () => {
  const tests = readdirSync(import.meta.dirname).map((name) => readFileSync(`${import.meta.dirname}/${name}`, 'utf8'));
  expect(new Set(tests.join().match(/TCAM-(0[1-9]|[1-5]\d|6[0-4])\b/g)).size).toBe(64);
});

test.each([
  [{ queues: { a: {} } }, 'A is given twice'],
  [{ terminals: { B: { forward: 'PUT' } } }, 'PUT is a PUT entry, which cannot receive'],
  [{ queues: { R: { program: 'NOPE' } } }, 'There is no program NOPE'],
  [{ queues: { R: { forward: 'A' } } }, 'forward is only for a queue with put: true'],
  [{ queues: { R: { subQueues: { LOOP: 'R' } } } }, 'Sub-queues go three levels deep'],
  [{ lists: { ALL: { members: ['A', 'ALL'] } } }, 'ALL is no terminal'],
  [{ transactions: { B: 'P' } }, "B cannot be the name of this transaction's queue"],
  [{ files: { DDIN: { qname: 'NOPE' } } }, 'There is no queue NOPE'],
  [{ files: { DDIN: { qname: 'Q', recordLength: 80 } } }, 'A file with a qname has no organization'],
  [{ files: { DDIN: { optcd: 'W' } } }, 'needs a qname'],
  [{ files: { DDIN: { qname: 'Q', optcd: 'WX' } } }, 'W, U and C'],
  [{ terminals: { MINNEAPOLIS: {} } }, 'too few for MINNEAPOLIS'],
  [{ queues: { R: { recdl: ';' } } }, /cobmon\.yaml:\d+[^]*recdel/],
])('a manifest with %j is refused', async (manifest, message) => {
  await expect(startTcam({ P: 'CONTINUE', manifest })).rejects.toThrow(message);
});
