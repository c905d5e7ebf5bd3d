import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { draftScreen } from '../../compiler/screens/painted/draft.ts';
import { compileScreen, recordsOf, screenOf } from './support.ts';

const offsets = ({ fields }) => Object.fromEntries(fields.map(({ name, offset }) => [name, offset]));

describe('a screen bound to a copybook', () => {
  test('takes offsets from it, in any order of painting, and generates nothing', () => {
    const map = '05 A PIC X(3). 05 FILLER PIC XX. 05 B PIC S9(3)V99.';
    const source = 'copybook MAP\n| [ZZ9.99-] [XXX] | B A';
    expect(Object.entries(offsets(screenOf(source, map)))).toEqual([
      ['A', 0],
      ['B', 5],
    ]);
    expect(compileScreen(source, map)).toMatchObject({ copybooks: {}, screens: [{ dataLength: 10 }] });
  });

  test('counts through tables of two dimensions, or takes written subscripts', () => {
    const map = '05 R OCCURS 2. 10 K PIC X. 10 C PIC 99 OCCURS 2.';
    const expected = { 'K(1)': 0, 'C(1,1)': 1, 'C(1,2)': 3, 'K(2)': 5, 'C(2,1)': 6, 'C(2,2)': 8 };
    expect(offsets(screenOf('copybook MAP\n| [X 99 99] | K C C\n| [X 99 99]', map))).toEqual(expected);
    const turned = screenOf('copybook MAP\n| [X X] | K(2) K(1)\n| [99 99] | C(1,2) C(1, 1)\n| [99 99]', map);
    expect(offsets(turned)).toEqual(expected);
    expect(turned.fields.find(({ name }) => name === 'C(2,1)')).toMatchObject({ row: 3, column: 6 });
  });

  test('may name a record, qualify a name, and paint a group, a redefinition or an edited item', () => {
    const map = `01 OTHER-ONE PIC X. 01 BOTH. 05 HEAD PIC X(4). 05 BODY.
      10 FROM-PORT. 15 CITY PIC XX. 10 TO-PORT. 15 CITY PIC XX.
      10 WHEN-DUE. 15 YY PIC 99. 15 MM PIC 99. 10 RAW PIC XX. 10 NUM REDEFINES RAW PIC 99. 10 ED PIC Z9.9.`;
    const source =
      'copybook MAP\nrecord BODY\n| [XX XX XXXX 99 XXXX] | CITY OF FROM-PORT, CITY IN TO-PORT, WHEN-DUE NUM ED';
    expect(offsets(screenOf(source, map))).toEqual({
      'CITY OF FROM-PORT': 0,
      'CITY OF TO-PORT': 2,
      'WHEN-DUE': 4,
      NUM: 8,
      ED: 10,
    });
  });

  test.each([
    ['| [XXX] | A', '05 A PIC X(4).', 'screen-disagrees', 2, 4, 'Paint it as XXXX, or declare it PIC X(3).'],
    ['| [ZZ9.99] | A', '05 A PIC S999V99.', 'screen-disagrees', 2, 4, 'Paint it as -ZZ9.99'],
    ['| [ZZZ9.9] | A', '05 A PIC 999V99.', 'screen-disagrees', 2, 4, 'PIC 9(4)V9.'],
    ['| [XXX] | A', '05 A PIC 999.', 'screen-disagrees', 2, 4, 'Paint it as 999'],
    ['| [999] | A', '05 A PIC 999 COMP-3.', 'screen-not-display', 2, 4, 'no USAGE'],
    ['| [-99] | A', '05 A PIC S99 SIGN LEADING.', 'screen-not-display', 2, 4, 'SIGN'],
    ['| [X] | NAMS', '05 NAME PIC X.', 'screen-unknown-item', 2, 9, 'Did you mean NAME?'],
    ['| [X] | A', '05 A PIC X. 05 B PIC X.', 'screen-unpainted-item', 1, 10, 'FILLER'],
    ['| [X X] | A A', '05 A PIC X OCCURS 3.', 'screen-unpainted-item', 1, 10, 'Paint'],
    ['| [X X X] | A A A', '05 A PIC X OCCURS 2.', 'screen-bad-subscript', 2, 17, 'OCCURS'],
    ['| [X X] | A A', '05 A PIC X.', 'screen-bad-subscript', 2, 13, 'once'],
    ['| [X X] | G A', '05 G. 10 A PIC X.', 'screen-painted-twice', 2, 13, 'its own'],
    ['| [X] | A', '05 G. 10 A PIC X. 05 H. 10 A PIC X.', 'screen-ambiguous-item', 2, 9, 'A OF'],
    ['| [X] | A', '01 A PIC X. 01 B PIC X.', 'screen-choose-record', 1, 10, 'record A'],
    ['| [X] | A', undefined, 'missing-copybook', 1, 10, 'MAP.cpy'],
  ])('%j with %j is %s', (row, map, code, line, column, cure) => {
    expect(compileScreen(`copybook MAP\n${row}`, map)).toMatchObject({
      screens: [],
      diagnostics: [{ file: 'test.screen', code, line, column, cure: expect.stringContaining(cure) }],
    });
  });
});

describe('a draft', () => {
  const draft = (map) => draftScreen({ screen: 'TEST', copybook: 'MAP', record: recordsOf(map)[0], nameRecord: false });

  test('labels each field, and lays a table out in columns', () => {
    const rows = draft('05 S-CUST-NO PIC 9(4).\n05 S-LINE OCCURS 2.\n10 S-ITEM PIC XX.\n10 S-AMOUNT PIC S9(4)V99.');
    expect(rows).toMatch(/^\| Cust no \[9999\] +\| S-CUST-NO$/m);
    expect(rows).toMatch(/\| Item {2}Amount +\|\n(\|\[XX\] {2}\[-Z,ZZ9\.99\] +\| S-ITEM S-AMOUNT\n){2}/);
  });

  test('compiles against its copybook, whatever the copybook', () => {
    const picture = fc.oneof(
      fc.integer({ min: 1, max: 100 }).map((length) => `X(${length})`),
      fc.constantFrom('9', '9(18)', 'S9(7)V99', 'V999', 'SV9', 'A(5)', 'ZZ9.99'),
    );
    const occurs = fc.constantFrom('', '', '', ' OCCURS 1', ' OCCURS 3');
    const item = fc.tuple(picture, occurs).map(([pic, times]) => `PIC ${pic}${times}.`);
    const group = fc.tuple(occurs, fc.array(item, { minLength: 1, maxLength: 4 }));
    fc.assert(
      fc.property(fc.array(group, { minLength: 1, maxLength: 5 }), (groups) => {
        const map = groups
          .flatMap(([times, items], at) => [`05 G${at}${times}.`, ...items.map((each, n) => `10 ITEM-${n} ${each}`)])
          .join('\n');
        const { fields, dataLength } = screenOf(draft(map), map);
        expect(fields.reduce((sum, field) => sum + field.dataLength, 0)).toBe(dataLength);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  test('refuses packed data by name', () => {
    expect(() => draft('05 TOTAL PIC S9(5) COMP-3.')).toThrow('TOTAL (MAP.cpy:1) is not plain DISPLAY');
  });
});
