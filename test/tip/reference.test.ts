import { expect, test } from 'vitest';
import { OPERATOR_COMMANDS } from '../../runtime/personalities/tip/commands/operator.ts';
import { CDA } from '../../runtime/personalities/tip/commands/run-command.ts';
import { ENTRY_POINTS } from '../../runtime/personalities/tip/entry-points.ts';
import { DCINP, DCOUT } from '../../runtime/personalities/tip/mcs/direct.ts';
import { MCS } from '../../runtime/personalities/tip/mcs/packet.ts';
import { GRPS } from '../../runtime/personalities/tip/pcs/users.ts';
import { PIB } from '../../runtime/personalities/tip/pib.ts';
import { expectLayoutToMatch, itemsOf } from '../support/control-block.ts';
import { codeIn, expectEntryPointTable, rowsOf } from '../support/entry-point-table.ts';

test.each([
  ['TC-PIB', PIB, 122],
  ['TC-CDA', CDA, 152],
  ['TC-MCS', MCS, 20],
  ['TC-DCINP', DCINP, 24],
  ['TC-DCOUT', DCOUT, 20],
  ['TC-GRPS', GRPS, 132],
  ['TC-BITS', {}, 36],
  ['TC-FLAG', {}, 10],
  ['TC-DCIO', {}, 12],
  ['TC-FCC', {}, 29],
])('%s has the length that the manual gives, and the offsets that the monitor uses', (name, layout, length) => {
  expectLayoutToMatch(layout, 'tip', name);
  expect(itemsOf('tip', name)[0].length).toBe(length);
});

test('the manual lists every entry point in its true state', () => {
  expectEntryPointTable('tip.md', ENTRY_POINTS);
});

test('the manual lists every operator command', () => {
  const listed = rowsOf('tip.md').flatMap((row) => codeIn(row['Operator command'] ?? ''));
  const names = new Set(listed.map((command) => /^[A-Z]+/.exec(command)[0]));
  expect([...names].sort()).toEqual(Object.keys(OPERATOR_COMMANDS).sort());
});
