import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BATCH_MSG_AREA } from '../../runtime/personalities/tds/batch-interface.ts';
import { TDS_USER_AREA } from '../../runtime/personalities/tds/calls/contexts.ts';
import { H_DC_TP_DISPCOR, H_DC_TP_TDSLIMIT } from '../../runtime/personalities/tds/calls/correspondents.ts';
import { H_DC_TP_STAT } from '../../runtime/personalities/tds/calls/operator-status.ts';
import { H_DC_TP_DISPPOOL, H_DC_TP_MODPOOL } from '../../runtime/personalities/tds/calls/pools.ts';
import * as statistics from '../../runtime/personalities/tds/calls/statistics-layouts.ts';
import { tds } from '../../runtime/personalities/tds/index.ts';
import { PROFILE_DESC } from '../../runtime/personalities/tds/lines/profile.ts';
import { constantStorageCopybook, TDS_STORAGE } from '../../runtime/personalities/tds/storages.ts';
import { expectLayoutToMatch, itemsOf } from '../support/control-block.ts';
import { codeIn, expectEntryPointTable, rowsOf } from '../support/entry-point-table.ts';
import { dialogue, startTds } from './support.ts';

const REFUSED = /^(RECONNECT-OPTION|(LIST|OPEN|CLOSE)-POOL|H_TW_U(?!START).*)$/;

test.each([
  ['TDS-STORAGE', TDS_STORAGE, 126],
  ['TDS-USER-AREA', TDS_USER_AREA, 32],
  ['BATCH-MSG-AREA', BATCH_MSG_AREA, 1030],
  ['PROFILE-DESC', PROFILE_DESC, 61],
  ['PROFILE-STATUS', {}, 11],
  ['TRS-CONTROL', statistics.TRS_CONTROL, 42],
  ['TRS-GENERALINFO', statistics.TRS_GENERALINFO, statistics.GENERALINFO_LENGTH],
  ['TRS-USERINFO', statistics.TRS_USERINFO, 200 * statistics.USERINFO_LENGTH],
  ['TRS-FILEINFO', statistics.TRS_FILEINFO, 200 * statistics.FILEINFO_LENGTH],
  ['H-DC-TP-STAT', H_DC_TP_STAT, 11],
  ['H-DC-TP-TDSLIMIT', H_DC_TP_TDSLIMIT, 13],
  ['H-DC-TP-DISPCOR', H_DC_TP_DISPCOR, 59],
  ['H-DC-TP-DISPPOOL', H_DC_TP_DISPPOOL, 2028],
  ['H-DC-TP-MODPOOL', H_DC_TP_MODPOOL, 77],
])('%s has its length, and the offsets that the monitor uses', (name, layout, length) => {
  expectLayoutToMatch(layout, 'tds', name);
  expect(itemsOf('tds', name)[0].length).toBe(length);
});

test('CONSTANT-STORAGE is the same whether it is copied or generated', () => {
  const generated = [...constantStorageCopybook(new Map()).matchAll(/02 (\w+) PIC X\((\d)\)/g)];
  const copied = itemsOf('tds', 'CONSTANT-STORAGE').slice(1);
  expect(generated.map(([, name, length]) => name + length)).toEqual(copied.map(({ name, length }) => name + length));
});

test('the manual lists every entry point in its true state', () => {
  const states = tds.entryPoints.map((name) => [name, { state: REFUSED.test(name) ? 'refused' : 'supported' }]);
  expectEntryPointTable('tds.md', Object.fromEntries(states));
});

test('the manual lists every manifest key and master command', async () => {
  const listed = (heading) =>
    rowsOf('tds.md')
      .flatMap((row) => codeIn(row[heading] ?? ''))
      .map((code) => code.split(' ')[0])
      .sort();
  expect(listed('Key')).toEqual(Object.keys(tds.keys.top).sort());
  expect(listed('Key of a transaction')).toEqual(Object.keys(tds.keys.transaction).sort());
  expect(listed('Key of a file')).toEqual(Object.keys(tds.keys.file).sort());
  const commands = (await (await startTds({})).command('?')).slice(1);
  expect(listed('Master command')).toEqual(commands.map((line) => line.trim().split(' ')[0]).sort());
});

test("the manual's example runs", async () => {
  const [, source] = /```cobol\n([^`]*)```/.exec(readFileSync(new URL('../../docs/tds.md', import.meta.url), 'utf8'));
  const application = { sources: { 'HELLO.cbl': source }, manifest: { transactions: { HELLO: 'HELLO' } } };
  expect(await dialogue(application, 'HELLO THERE')).toEqual(['HELLO THERE']);
});

test.each([
  [{ transactions: { BYE: 'A' } }, 'BYE cannot start a transaction'],
  [{ transactions: { B: { program: 'A', nonConcurrent: ['C'] } } }, 'There is no transaction C'],
  [{ transactions: { B: { program: 'A', statisticalRead: ['F'] } } }, 'There is no file F'],
  [{ jobs: { NIGHT: 'NOPE' } }, 'There is no program NOPE'],
  [{ privateStorageSize: 5000 }, 'less than privateStorageSize'],
])('a manifest with %j is refused', async (manifest, message) => {
  await expect(startTds({ tprs: { A: 'CONTINUE' }, manifest })).rejects.toThrow(message);
});

test.each([
  ['an XCP call', { procedure: 'CALL "CP-ALLOCATE" USING ST' }, /CP-ALLOCATE[^]*XCP/],
  ['a missing TDSGEN entry', { procedure: 'CONTINUE', select: 'COPY SELECT-FT1.' }, /SELECT-FT1[^]*TDSGEN/],
])('%s is refused when compiling', async (_, A, message) => {
  await expect(startTds({ tprs: { A } })).rejects.toThrow(message);
});
