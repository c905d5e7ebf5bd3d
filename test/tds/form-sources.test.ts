import { describe, expect, test } from 'vitest';
import { DIALECTS } from '../../compiler/dialects.ts';
import { layoutCopybook } from '../../compiler/index.ts';
import { compileScreens } from '../../compiler/screens/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { FORM_IDENTIFICATION } from '../../runtime/personalities/tds/calls/forms-output.ts';

const OPTIONS = { dialect: DIALECTS.tds, page: codePage('037'), copybooks: { find: () => undefined, names: () => [] } };
const SOURCE = `* A heading, a table of two lines an entry, and a total.
UF LINE IS 1 COL IS 2 VALUE IS "SAY ""HI""" RV.
ARRAY ROWS OCCURS 2.
  NF PART LINE IS 3 COL IS 2 SCREEN-PIC IS X(4) UL FRED.
  NF COST LINE IS 3 COL IS 10 SCREEN-PIC IS +99.9 NU CP.
  UF LINE IS 4 COL IS 2 VALUE IS "#**%" CSPS.
END-ARRAY.
NF SUM-UP LINE IS 9 COL IS 2 SCREEN-PIC IS
  ***9.99 PR.
`;

const compile = (text, path = 'bill.fdl') => compileScreens({ path, bytes: Buffer.from(text) }, OPTIONS);

function items(name) {
  const { records, diagnostics } = layoutCopybook(
    { path: name, bytes: Buffer.from(compile(SOURCE).copybooks[name]) },
    OPTIONS,
  );
  expect(diagnostics).toEqual([]);
  const withChildren = (item) => [item, ...item.children.flatMap(withChildren)];
  return records[0].children.flatMap(withChildren);
}

const outline = (name) => items(name).map(({ level, name, offset, length }) => `${level} ${name} ${offset}+${length}`);

describe('a form', () => {
  test('repeats an array downwards by the lines that it spans', () => {
    const [form] = compile(SOURCE).screens;
    expect(form.fields.map(({ name, row, column, length }) => `${name} ${row},${column} ${length}`)).toEqual([
      ...['PART(1) 3,2 4', 'COST(1) 3,10 5', 'PART(2) 5,2 4', 'COST(2) 5,10 5'],
      'SUM-UP 9,2 7',
    ]);
    expect(form.headings.map(({ row, text }) => `${row} ${text}`)).toEqual(['1 SAY "HI"', '4 +--|', '6 +--|']);
    expect(form).toMatchObject({ name: 'BILL', cursor: { row: 3, column: 10 } });
    expect(form.fields[0].look).toEqual({ underline: true, colour: 'red' });
  });

  test('has a data record whose numbers lose their editing', () => {
    expect(outline('BILLR')).toEqual([
      '4 BILL-FC 0+2',
      '4 ROWS-A 2+14',
      '5 ROWS 2+7',
      '6 PART 2+4',
      '6 COST 6+3',
      '4 SUM-UP 16+6',
    ]);
    expect(items('BILLR')[4].format).toMatchObject({ digits: 3, scale: 1, signed: true });
  });

  test('has a selection vector with a flag for the function code and each occurrence', () => {
    expect(outline('BILLV').slice(4)).toEqual([
      ...['3 BILL-VO 11+3', '3 BILL-V 14+6', '4 BILL-FC-V 14+1', '4 ROWS-AV 15+4', '5 ROWS-V 15+2'],
      ...['6 PART-V 15+1', '6 COST-V 16+1', '4 SUM-UP-V 19+1'],
    ]);
  });

  test('has an identification of 41 bytes, laid out as CDGET reads it', () => {
    const named = items('BILLI').map(({ name, offset, length }, index) => [
      index === 1 ? 'NAME' : name.slice(5),
      { offset, length },
    ]);
    for (const [name, { offset, length }] of Object.entries(FORM_IDENTIFICATION))
      expect(named).toContainEqual([name, { offset, length }]);
    expect(outline('BILLI').at(-1)).toBe('2 BILL-SC 38+3');
  });

  test('reads the same in lower case, without periods or IS, and from Windows', () => {
    const loose = SOURCE.replace(/^(?!UF).*$/gm, (line) => line.toLowerCase())
      .replace(/\.$| is\b/gm, '')
      .replaceAll('\n', '\r\n');
    expect(compile(`\ufeff${loose}`)).toEqual(compile(SOURCE));
  });
});

test.each([
  ['NL A LINE 1 COL 1 SPIC X', 'form-unknown-statement 1:1'],
  ['NF A LINE 1 COL 1 SPIC X\n  BLINK', 'form-unknown-clause 2:3'],
  ['NF A LINE 1 SPIC X', 'form-missing-clause 1:1'],
  ['NF A LINE 0 COL 1 SPIC X', 'form-syntax 1:11'],
  ['NF A LINE 1 COL 1 SPIC', 'form-syntax 1:19'],
  ['NF A LINE 1 COL 1 SPIC 9Q', 'form-bad-picture 1:24'],
  ['NF A LINE 1 COL 1 SPIC X VALUE "AB"', 'form-bad-value 1:32'],
  ['NF A. LINE 1 COL 1 SPIC X NF A LINE 2 COL 1 SPIC X', 'form-repeated-name 1:30'],
  ['NF A/B LINE 1 COL 1 SPIC X', 'form-bad-field-name 1:4'],
  ['NF A LINE 1 COL 1 SPIC XX\nUF LINE 1 COL 2 VALUE "B"', 'form-overlap 2:1'],
  ['ARRAY R OCCURS 99 NF A LINE 1 COL 1 SPIC X END-ARRAY', 'form-off-screen 1:19'],
  ['ARRAY R OCCURS 2 NF A LINE 1 COL 1 SPIC X', 'form-unclosed-array 1:1'],
  ['NF A LINE 1 COL 1 SPIC X "OPEN', 'form-unclosed-text 1:26'],
  ['* nothing', 'form-empty 1:1'],
])('%j is refused at the mistake', (source, expected) => {
  const { diagnostics, screens } = compile(source);
  expect([diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`), screens]).toEqual([[expected], []]);
});

test('a file whose name is too long for a form is refused', () => {
  expect(compile(SOURCE, 'nine-long.fdl').diagnostics).toMatchObject([{ code: 'form-bad-name' }]);
});
