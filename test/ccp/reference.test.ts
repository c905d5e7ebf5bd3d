import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TERMINAL_COMMANDS } from '../../runtime/personalities/ccp/commands/terminal.ts';
import { ccp } from '../../runtime/personalities/ccp/index.ts';
import { SYSTEM_KEYS } from '../../runtime/personalities/ccp/manifest.ts';
import { PARAMETER_LIST } from '../../runtime/personalities/ccp/operations/call.ts';
import { OPERATIONS } from '../../runtime/personalities/ccp/operations/index.ts';
import { expectLayoutToMatch, itemsOf } from '../support/control-block.ts';
import { codeIn, expectEntryPointTable, rowsOf } from '../support/entry-point-table.ts';
import { run, startCcp } from './support.ts';

const inProject = (path) => readFileSync(new URL(`../../${path}`, import.meta.url), 'utf8');
const built = [...OPERATIONS].map(([code, { name }]) => ({ code, name }));
const ascending = (numbers) => numbers.toSorted((a, b) => a - b);

/** The decimal column of the CCP Programmer's Reference, Appendix D. */
const APPENDIX_D = `0 256 1 17 2 258 514 770 34 290 546 802 50 306 562 818 98 114 2098 2162 6 262 518 774 38 294 550 806
  54 310 566 822 118 2102 2166 3 259 515 771 51 4 68 5 1025 8 9 25 41 57 105 121 10 26 42 74 58 20 66 82`;

test("the operations are the manual's, and CCP-OPS names each", () => {
  expect(ascending(built.map(({ code }) => code))).toEqual(ascending(APPENDIX_D.split(/\s+/).map(Number)));
  const copied = [...inProject('copybooks/ccp/CCP-OPS.cpy').matchAll(/CCP-(\S+) PIC .* VALUE (\d+)/g)];
  expect(copied.map(([, name, code]) => `${name} ${code}`).sort()).toEqual(
    built.map(({ code, name }) => `${name.replaceAll(',', '-')} ${code}`).sort(),
  );
});

test('CCP-LIST has 16 bytes, and the offsets that the monitor uses', () => {
  expectLayoutToMatch(PARAMETER_LIST, 'ccp', 'CCP-LIST');
  expect(itemsOf('ccp', 'CCP-LIST')[0].length).toBe(16);
});

test('the manual lists every operation in its true state, with its code', () => {
  const plain = built.filter(({ name }) => !/NEL|NNL/.test(name));
  const functions = Object.fromEntries(plain.map(({ name }) => [name, name === 'PCR' ? 'refused' : 'supported']));
  expectEntryPointTable('ccp.md', Object.fromEntries(ccp.entryPoints.map((name) => [name, { functions }])));
  for (const { Functions, Codes } of rowsOf('ccp.md').filter((row) => row.Codes)) {
    expect(Codes.split(', ').map((code) => OPERATIONS.get(Number(code)).name)).toEqual(codeIn(Functions));
  }
});

test('the manual lists every manifest key and command', async () => {
  const firstWord = (text) => text.trim().split(' ')[0];
  const listed = (heading) =>
    rowsOf('ccp.md')
      .flatMap((row) => codeIn(row[heading] ?? '').map(firstWord))
      .sort();
  expect(listed('Key under `ccp`')).toEqual(Object.keys(SYSTEM_KEYS).sort());
  expect(listed('Key of a transaction')).toEqual(Object.keys(ccp.keys.transaction).sort());
  expect(listed('Key of a file')).toEqual(Object.keys(ccp.keys.file).sort());
  expect(listed('Terminal command')).toEqual(Object.keys(TERMINAL_COMMANDS).sort());
  const commands = (await (await startCcp({})).command('?')).slice(1);
  expect(listed('Operator command')).toEqual(commands.map(firstWord).sort());
});

test("the manual's examples compile, and its program runs", async () => {
  const [, source, cards] = /```cobol\n([^`]*)```[^]*\n```\n(C\$Z[^`]*)```/.exec(inProject('docs/ccp.md'));
  const description = {
    sources: { 'HELLO.cbl': source },
    dff: [cards],
    manifest: { transactions: { HELLO: 'HELLO' } },
  };
  expect((await run(description, 'HELLO', 'ANN')).terminal.lines).toEqual(['YOUR NAME?', 'ANN', 'HELLO ENDED']);
});

test.each([
  [{ transactions: { PAYROLL: 'A' } }, 'PAYROLL is too long to be requested'],
  [{ transactions: { A: { program: 'A', prufFormat: '$ZA' } } }, 'needs a prufLength'],
  [{ transactions: { A: { program: 'A', exclusiveFiles: ['F'] } } }, 'There is no file F'],
  [{ transactions: { A: { program: 'A', terminals: ['CONSOL'] } } }, "a terminal's name is"],
  [{ ccp: { terminals: { TOOLONG: {} } } }, "a terminal's name is"],
  [{ ccp: { symbolicFiles: { S: ['F'] } } }, 'There is no file F'],
  [{ ccp: { maxchain: 1 } }, 'maxChain'],
  [{ files: { F: { recordLength: 1, records: 5 } } }, 'Only a direct file'],
  [{ charset: 'ascii' }, 'CCP needs an EBCDIC code page'],
])('a manifest with %j is refused', async (manifest, message) => {
  await expect(startCcp({ programs: { A: 'CONTINUE' }, manifest })).rejects.toThrow(message);
});
