import { expect, test } from 'vitest';
import { textCopybooks } from '../../app/build/copybooks.ts';
import { fieldTable, preview } from '../../cli/screen-preview.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import { compileScreens } from '../../compiler/screens/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { field, run, say } from './support.ts';

const CONTROL = 'C$ZTEST      2Y X';
const options = { dialect: DIALECTS.ccp, page: codePage('037'), copybooks: textCopybooks({}) };
const compileBytes = (bytes) => compileScreens({ path: 'test.DFF', bytes }, options);
const compile = (...cards) => compileBytes(Buffer.from(cards.join('\n')));
const continued = (card) => `${card.padEnd(71)}X`;
const many = (kind) => [
  ...[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12].map((n) => field(`A${n}`, 1, n * 3, 1, kind)),
  'F@@@DP  2  @22',
];

test('@@@DP repeats whole lines, parts of lines and counts of fields, under the names of their places', () => {
  const [{ dff }] = compile(
    CONTROL,
    ...[field('A', 3, 5, 4, '2G'), 'F@@@NL  350', 'F@@@DP  4'],
    ...[field('B', 7, 9, 2, '1E'), field('C', 7, 20, 2, '1E'), field('D', 7, 30, 2, '1E')],
    ...['F@@@DP  920@ 2', 'F@@@DP 12 1  2'],
  ).screens;
  expect(dff.fields.map(({ name }) => name).join(' ')).toBe('A DP0405 B C D DP0920 DP0930 DP1020 DP1030 DP1209 DP1220');
  expect(dff.orders).toEqual([3, 4].map((row) => ({ row, column: 50, byte: 0x15 })));
});

test.each([
  ['2Y X', 0x03],
  ['1Y  X', 0x18],
  ['2Y  X', 0x38],
  ['2YG', 0x07],
  ['2Y}', 0x2a],
  ['2YGX', 0x03],
  ['2', 0x00],
])('columns 14 to 18 holding %j give the write control bits %i', (columns, control) => {
  expect(compile(`C$ZTEST      ${columns}`).screens[0].dff.control).toBe(control);
});

test('constants and printer orders continue on further cards, and the last order ends the message', () => {
  const [{ dff }] = compile(
    continued(`${CONTROL}      0180`),
    `${' '.repeat(23)}0280`,
    continued(field('LONG', 3, 2, 44, '1G', 'A')),
    '* A COMMENT MAY COME BETWEEN',
    `F${' '.repeat(30)}TAIL`,
  ).screens;
  expect(dff.fields[0].constant).toBe(`${'A'.padEnd(40)}TAIL`);
  expect(dff.orders.map(({ byte }) => byte)).toEqual([0x15, 0x19]);
});

test('a deck reads the same with OCL, sequence numbers, small letters, or as EBCDIC cards', () => {
  const cards = [CONTROL, field('NAME', 2, 2, 9, '    1GY', 'Anonymous')];
  const { screens } = compile(...cards);
  const numbered = cards.map((card, index) => `${card.padEnd(72)}DECK000${index}`);
  expect(screens).toHaveLength(1);
  expect(compile('// LOAD $CCPDF,R1', '// RUN', ...numbered, '', '/*').screens).toEqual(screens);
  expect(compile(...cards.map((card) => card.slice(0, 31).toLowerCase() + card.slice(31))).screens).toEqual(screens);
  expect(compileBytes(options.page.encode(numbered.join(''))).screens).toEqual(screens);
});

test.each([
  ['dff-empty 1:1', ['* NOTHING']],
  ['dff-unknown-card 2:1', [CONTROL, ' FSLIPPED']],
  ['dff-stray-field 1:1', [field('A', 1, 2, 1, '1E'), CONTROL]],
  ['dff-stray-field 2:1', [CONTROL, 'LA     01001001E']],
  ['dff-after-deck 3:1', [CONTROL, '/*', CONTROL]],
  ['dff-bad-entry 1:2', ['CMENU        2Y X']],
  ['dff-bad-entry 1:14', ['C$ZTEST']],
  ['dff-bad-entry 2:8', [CONTROL, field('A', 25, 2, 1, '1E')]],
  ['dff-bad-entry 2:12', [CONTROL, field('A', 1, 2, 241, '1E')]],
  ['dff-bad-entry 2:15', [CONTROL, field('A', 1, 2, 1, '3E')]],
  ['dff-bad-entry 2:25', [CONTROL, field('A', 1, 2, 9, '1G          EARLY')]],
  ['dff-missing-continuation 2:72', [CONTROL, continued(field('A', 1, 2, 50, '1G'))]],
  ['dff-too-many-continuations 3:1', [continued(CONTROL), continued(''), `${' '.repeat(23)}0101`]],
  ['dff-repeated-format 2:2', [CONTROL, CONTROL]],
  ['dff-repeated-field 3:2', [CONTROL, field('A', 1, 2, 1, '1E'), field('A', 2, 2, 1, '1E')]],
  ['dff-field-class 2:17', [CONTROL, field('A', 1, 2, 1, '1E1')]],
  ['dff-not-editable 2:24', [CONTROL, field('A', 1, 2, 5, '  1      2')]],
  ['dff-long-constant 2:32', [CONTROL, field('A', 1, 2, 1, '1G', 'AB')]],
  ['dff-unused-constant 2:32', [CONTROL, field('A', 1, 2, 1, '  1', 'A')]],
  ['dff-bad-character 2:32', [CONTROL, field('A', 1, 2, 1, '1G', 'Ω')]],
  ['dff-off-screen 2:8', [CONTROL, field('A', 24, 80, 2, '1E')]],
  ['dff-off-screen 2:8', [CONTROL, field('A', 2, 2, 2, '       1')]],
  ['dff-out-of-order 3:8', [CONTROL, field('A', 2, 2, 1, '1E'), field('B', 1, 2, 1, '1E')]],
  ['dff-overlap 3:8', [CONTROL, field('A', 1, 2, 1, '1E'), field('B', 1, 3, 1, '1E')]],
  ['dff-overlap 3:8', [CONTROL, field('A', 1, 1, 1, '1E'), field('B', 24, 80, 1, '1E')]],
  ['dff-nothing-to-duplicate 2:2', [CONTROL, 'F@@@DP  2']],
  ['dff-one-page 2:2', ['H$ZTEST', 'L@@@FF']],
  ['dff-unknown-cursor-field 1:8', ['C$ZTESTNAME  2Y X']],
  ['dff-too-many-fields 14:1', [CONTROL, ...many('1E')]],
  ['dff-too-many-fields 1:1', [CONTROL, ...many('  1').map((card) => card.replace('@22', '@17'))]],
  ['dff-attention-with-typing 1:1', [CONTROL, field('A', 1, 2, 1, '  1'), field('B', 2, 3, 1, '       6')]],
])('%s', (expected, cards) => {
  expect(compile(...cards).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`)).toEqual([
    expected,
  ]);
});

const CARDS = [
  CONTROL,
  field('HEAD', 1, 2, 5, '1F', 'PRICE'),
  field('NOTE#', 1, 8, 3, '1E'),
  field('COST', 2, 2, 6, '    3E   2'),
];

test('cobmon screen shows a format, and both of its records', () => {
  const [screen] = compile(...CARDS).screens;
  expect(preview(screen, false)).toMatch(/\$ZTEST .*\n│ PRICE XXX +│\n│ 999999 /);
  expect(
    fieldTable(screen)
      .split('\n')
      .map((line) => line.replace(/ +/g, ' ')),
  ).toEqual([
    'Field Row Column Type Put bytes Input bytes',
    'NOTE# 1 8 output 1 7-9',
    'COST 2 2 output/input 3 10-15 2-7',
    'Output length 15, input length 7',
  ]);
});

test("a format's copybooks are its record areas", async () => {
  const call = (record) => ` CALL 'CCPCIO' USING PL, ${record} `;
  const procedure = `MOVE 'NET' TO ZTEST-OUT-NOTE-N MOVE 50 TO OPC MOVE ZTEST-OUT-DATA-LENGTH TO OUL ${call('ZTEST-OUT')}
    MOVE 1 TO OPC MOVE ZTEST-IN-DATA-LENGTH TO INL ${call('ZTEST-IN')}
    IF RTC = 0 AND ZTEST-AID = QUOTE AND ZTEST-IN-COST = -12.5 ${say("'RIGHT'")} END-IF`;
  const A = { data: 'COPY ZTEST-OUT. COPY ZTEST-IN.', procedure, options: { dff: true } };
  const { terminal, notes } = await run({ programs: { A }, dff: CARDS }, 'A', '-12.5');
  expect(notes).toEqual(['RIGHT']);
  expect(terminal).toShow('PRICE NET');
});
