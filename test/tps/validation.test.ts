import { expect, test } from 'vitest';
import { expectLogicErrors, say, startTps, WORD } from './support.ts';

/** A check digit: the last digit is the sum of the others, modulo 10. */
const CHECK = `       >>SOURCE FORMAT IS FREE
  IDENTIFICATION DIVISION. PROGRAM-ID. CHECK. DATA DIVISION. WORKING-STORAGE SECTION. 01 I PIC 9. 01 TOTAL PIC 9.
  LINKAGE SECTION. 01 FIELD. 02 DIGIT PIC 9 OCCURS 9. 01 LEN ${WORD}. 01 VERDICT PIC X.
  PROCEDURE DIVISION USING FIELD LEN VERDICT. MOVE 0 TO TOTAL.
  PERFORM VARYING I FROM 1 BY 1 UNTIL I = LEN ADD DIGIT (I) TO TOTAL END-PERFORM.
  IF TOTAL NOT = DIGIT (LEN) MOVE "2" TO VERDICT. EXIT PROGRAM.`;

/**
 * `SET` keeps the rest of its message as the rules area, and `VAL` validates by it. The function gives the reply, the
 * errors and the output, for fields that follow the identifier.
 */
async function validator() {
  const routines = {
    SET: 'MOVE TPS-MESSAGE-TEXT (5:) TO RULES TPSCEND',
    VAL: `MOVE SPACES TO REC MOVE ALL "~" TO AREA-1 TPSCVALID RULES REC AREA-1;
      DISPLAY TPS-REPLY-CODE DISPLAY REC DISPLAY AREA-1 TPSCEND`,
    OWN: 'TPSCVALID RULES REC TPS-MESSAGE-AREA; DISPLAY TPS-MESSAGE-AREA (1:14) TPSCEND',
  };
  const app = await startTps({
    routines,
    all: { linkage: '01 RULES PIC X(80).', using: 'RULES' },
    sources: { 'CHECK.cbl': CHECK },
    manifest: {
      commonAreas: { RULES: 20 },
      programs: Object.fromEntries(
        ['SET', 'VAL', 'OWN'].map((id) => [id, { linkage: ['CONTROL', 'MESSAGE', 'TCR', 'RULES'] }]),
      ),
      validators: { C: 'CHECK' },
    },
  });
  const ann = await app.teletype();
  return async (rules, fields, { options = '*0', type = 'VAL' } = {}) => {
    await ann.say(`SET 000${rules.length + 1}${options}0021000003${rules.join('')}`, [type, ...fields].join('\t'));
    const [reply, errors, output] = app.notes();
    return type === 'VAL' ? [reply, errors.trim(), output.replace(/~+$/, '').slice(3)] : reply;
  };
}

test('TPS-45, TPS-46, TPS-47: text is checked by its type, with the lowest code for each field', async () => {
  const check = await validator();
  const rules = ['0', '2', '3', '4', '5', '6'].map((type) => `${type}0000003`);
  expect(await check(rules, ['*+-', 'abc', 'A1B', 'A B', 'A 1', '007'])).toEqual([
    '0000',
    '0000000',
    '*+-ABCA1BA BA 1007',
  ]);
  expect((await check(rules, ['   ', 'A B', 'A 1', 'A1B', 'A-1', '1 2'])).slice(0, 2)).toEqual(['1005', '0011111']);
  expect((await check(['20000003', '20000003', '00000001'], ['A1CD', '1', 'X'])).slice(0, 2)).toEqual(['1002', '0110']);
});

test('TPS-48, TPS-49, TPS-50: numbers are right-justified and zero-filled, and lose their point', async () => {
  const check = await validator();
  const rules = ['<0000004', '=0200005', '>0200005', '>0100004'];
  expect(await check(rules, [' 12 ', ' 1.5', '7', '+.5'])).toEqual(['0000', '00000', '001200150007000005']);
  // -2.5 in PIC S9(3)V9: the last digit, 5, is overpunched with a minus.
  expect(await check(rules, ['000012', '3.', '-0', '-2.5'])).toEqual(['0000', '00000', '00120030000000002N']);
  expect((await check(rules, ['1 2', '15', '1.234', '1-'])).slice(0, 2)).toEqual(['1004', '01341']);
  expect((await check(rules, ['12345', '-1.00', '1234.567', '.'])).slice(0, 2)).toEqual(['1004', '08141']);
});

test('TPS-51: a total is compared with its accumulator, which is cleared, and may be carried onward', async () => {
  const check = await validator();
  // The colon is code 10: total 1, carried into accumulator 2. The space is code 16: total 2 alone.
  const rules = ['?0010002', '!0110003', '£01:0003', ' 0110003', '#01:0003', '"00 0002'];
  expect((await check(rules, ['3', '-.5', '2.5', '1.5', '1.5', '4'])).slice(0, 2)).toEqual(['0000', '0000000']);
  expect((await check(rules, ['3', '1', '5', '1.0', '1.0', '1'])).slice(0, 2)).toEqual(['1001', '0005000']);
  expect((await check(rules, ['X', '1', '1', '', '', '1'])).slice(0, 2)).toEqual(['1001', '0100000']);
});

test('TPS-52: a field that was not sent has the filler, and a blank one zeros or spaces', async () => {
  const check = await validator();
  const rules = ['<0000002', '41000002', '<0000002', '21000002'];
  expect(await check(rules, ['', ''])).toEqual(['1002', '00707', '00  ****']);
  expect(await check(rules, ['1'], { options: '-1' })).toEqual(['1002', '00707', '^401^4--^4--^4--']);
});

test('TPS-53: a long field is cut, a short one padded, and a half-sent last field filled out first', async () => {
  const check = await validator();
  const rules = ['00000003', '20000003', '60000003', '40100003', '50000003'];
  expect(await check(rules, ['ABCD', 'A', '12', ' AB', 'Z'])).toEqual(['1003', '089900', 'ABCA  012AB Z  ']);
  expect((await check(['60000003'], ['12']))[1]).toBe('01');
  expect((await check(['60000003'], ['12', 'EXTRA']))[1]).toBe('09');
});

test('TPS-54: the count is left alone when the output is the Message Area', async () => {
  const check = await validator();
  expect(await check(['<0000002'], ['  7'], { type: 'OWN' })).toBe('0008OWN07  7  ');
});

test("a type from A to T calls the application's own routine", async () => {
  const check = await validator();
  expect(await check(['C0000004', 'C0000004', 'C0000002'], ['1236', '1237', '110'])).toEqual([
    '1002',
    '0028',
    '1236123711',
  ]);
});

const ORDR = {
  fields: [
    { line: 1, column: 1, text: 'PART' },
    { line: 1, column: 7, length: 4 },
    { line: 2, column: 1, text: 'QTY' },
    { line: 2, column: 7, length: 3 },
  ],
  inputSets: {
    1: [
      { type: 2, length: 4 },
      { type: '5', mandatory: true, length: 4 },
      { type: '<', mandatory: 1, length: 3 },
    ],
  },
};

function ordering(steps) {
  const routines = { NEW: 'TPSCOUT 1 "ORDR" 0 0 W 0 "X" 0', TAKE: steps };
  return startTps({
    routines,
    manifest: { formats: { ORDR }, messages: { 7: 'NO SUCH PART' }, transactions: { ORDR: 'TAKE' } },
  });
}

test('TPS-55: with option 0, TPSCVALIDAT answers an error itself and ends the transaction', async () => {
  const app = await ordering(['TPSCVALIDAT 01 AREA-1 0 BACK', `DISPLAY AREA-1 (1:11) ${say('TAKEN')}`]);
  const ann = await app.teletype();
  await ann.say('NEW');
  expect(await ann.say('ORDR\tBOLT\tX', 'ORDR\tBOLT\t12')).toEqual(['FIELD 3 ERROR 1', 'TAKEN']);
  expect(app.notes()).toEqual(['ORDRBOLT012']);

  const screen = await app.terminal();
  await screen.enter('NEW');
  await screen.fill({ PART: 'NUT' }).press('ENTER');
  expect(screen.text.split('\n').at(23)).toBe('FIELD 3 ERROR 7');
  expect(screen).toHaveCursorAt('QTY');
  expect(screen).toHaveField('PART', { blink: false, value: 'NUT' });
  expect(screen).toHaveField('QTY', { blink: true });
  await screen.fill({ QTY: 5 }).press('ENTER');
  expect(screen.text).toBe('PART  NUT\nQTY   5\nTAKEN');
  expect(screen).toHaveField('QTY', { blink: false });
});

test('TPS-55: with option 1 the program gets the errors, and TPSCVER shows them or a message', async () => {
  const app = await ordering([
    'TPSCVALIDAT 01 AREA-1 1 REC BACK',
    'DISPLAY TPS-REPLY-CODE REC (1:3) IF TPS-DONE MOVE "0M0" TO REC END-IF TPSCVER 01 REC 07 "X" 0',
  ]);
  expect(await (await app.teletype()).say('ORDR\t*\t1234', 'ORDR\tNUT \t1')).toEqual([
    'FIELD 2 ERROR 1',
    'NO SUCH PART',
  ]);
  expect(app.notes()).toEqual(['1002018', '0000000']);
});

test('rules that make no sense are logic errors', () => {
  const rules = (area) => `MOVE "${area}" TO AREA-1 TPSCVALID AREA-1 REC REC`;
  return expectLogicErrors([
    [rules('0000*000'), 'field count of TPSCVALID is 0'],
    [rules('0001*00070000003'), 'Field 1 of TPSCVALID has a type that is no validation code'],
    [rules('0001*000?0050003'), 'needs an accumulator from 1 to 4'],
    [rules('0001*000B0000003'), 'type B, for which validators names no program'],
    [rules('0001*0000000000X'), 'not a number'],
    [rules('0001*00000000009'), 'needs 9 characters at REC'],
    ['TPSCVALIDAT 1 REC 0 REC 0 1', 'takes 5 arguments'],
    ['TPSCVALIDAT 1 REC 0 0 1', 'no input set 1'],
  ]);
});
