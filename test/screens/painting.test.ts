import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { compileScreen, recordsOf, screenOf } from './support.ts';

const places = (parts) => parts.map(({ row, column, length, text, name }) => [name ?? text ?? length, row, column]);

describe('the painting', () => {
  test("gives the manual's example its data: a mask of 15 cells is S9(9)V99 in 11 bytes", () => {
    const screen = screenOf(`
      |   ACME WIDGET COMPANY
      | Name:    [UUUUUUUUUUUUUUUUUUUUUUUUU] | S-NAME
      | Balance: [-ZZZ,ZZZ,ZZ9.99]           | S-BALANCE
      |
      | <EEEEEEEEEE>`);
    expect(screen).toMatchObject({ name: 'TEST', rows: 24, columns: 80, startRow: 1, movable: false, dataLength: 36 });
    expect(places(screen.headings)).toEqual([
      ['ACME WIDGET COMPANY', 1, 4],
      ['Name:', 2, 2],
      ['Balance:', 3, 2],
    ]);
    expect(screen.fields).toMatchObject([
      {
        name: 'S-NAME',
        row: 2,
        column: 12,
        length: 25,
        offset: 0,
        upperCase: true,
        protected: false,
        direction: 'both',
      },
      { name: 'S-BALANCE', length: 15, offset: 25, dataLength: 11, number: { digits: 11, scale: 2, signed: true } },
    ]);
    expect(places(screen.errorFields)).toEqual([[10, 5, 3]]);
  });

  test('reaches the first and last columns, and puts fields one cell apart', () => {
    const { fields } = screenOf(`<${'X'.repeat(80)}>| WIDE\n[XX 99 AA]| A B C`);
    expect(places(fields)).toEqual([
      ['WIDE', 1, 1],
      ['A', 2, 1],
      ['B', 2, 4],
      ['C', 2, 7],
    ]);
    expect(fields.map(({ accepts }) => accepts)).toEqual([undefined, undefined, 'numeric', 'alphabetic']);
    expect(fields[0]).toMatchObject({ protected: true, direction: 'output' });
  });

  test('knows dates and times from other braces', () => {
    const { headings } = screenOf('|{DD/MM/YYYY} {HH:MM} $DDMMMYY$  {SEE}');
    expect(headings.map(({ text, shows, column }) => [text, shows, column])).toEqual([
      ['DD/MM/YYYY', 'date', 2],
      ['HH:MM', 'time', 15],
      ['DD MMM YY', 'date', 22],
      ['{SEE}', undefined, 33],
    ]);
  });

  test('leaves brackets as text where they hold no mask, or a line quotes them', () => {
    const { headings, fields } = screenOf('|<ENTER>  [F3]  a|b  [X] |\n"[X]": normal');
    expect(headings.map(({ text }) => text)).toEqual(['<ENTER>', '[F3]', 'a|b', '[X]']);
    expect(fields).toEqual([]);
  });

  test('a quoted heading never takes a field of the same letters', () => {
    const { headings, fields } = screenOf('|Mark with X  [X] [9]  9| PICK DIGIT\n"X", "9": bright');
    expect(fields.map(({ name }) => name)).toEqual(['PICK', 'DIGIT']);
    expect(headings.filter(({ look }) => look.intensity).map(({ column }) => column)).toEqual([11, 23]);
  });

  test('takes settings, and several screens from a file', () => {
    const source = 'screen tf$onea\ngroup sales\nsize 27 x 132\nstart row 5\nmovable\ncursor 2, 7\n|A\nscreen TWO\n|B';
    expect(compileScreen(source).screens).toMatchObject([
      {
        name: 'TF$ONEA',
        group: 'SALES',
        rows: 27,
        columns: 132,
        startRow: 5,
        movable: true,
        cursor: { row: 2, column: 7 },
      },
      { name: 'TWO', rows: 24, movable: false },
    ]);
  });

  test.each([
    ['CRLF', (text) => Buffer.from(text.replaceAll('\n', '\r\n'))],
    ['CR', (text) => Buffer.from(text.replaceAll('\n', '\r'))],
    ['a byte-order mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['Windows-1252', (text) => iconv.encode(text, 'win1252')],
    ['decomposed accents', (text) => Buffer.from(text.normalize('NFD'))],
    ['tabs', (text) => Buffer.from(text.replace('é   ', 'é\t'))],
  ])('is the same with %s', (_, save) => {
    const text = 'screen CAFE\n|Café   [XXX] | NAME\n"Café": bright\n';
    expect(screenOf(save(text))).toEqual(screenOf(text));
  });
});

describe('attributes', () => {
  const ROWS = '|Title  Other\n| [XXX] <999> | CODE QTY\n| [XXX] <999>\n| <EEE>\n';

  test('go to fields, occurrences, headings, rows and classes, and later lines win', () => {
    const { headings, fields, errorFields, cursor } = screenOf(`${ROWS}
      all headings: cyan
      "Title": bright white on blue
      all inputs: yellow underline, error red blink
      CODE(2): hidden, cursor, default "a""b", right, skip, modified, upper, input
      qty: unprotected
      rows 3-4: reverse
      all errors: red`);
    expect(headings.map(({ look }) => look)).toEqual([
      { colour: 'white', intensity: 'bright', background: 'blue' },
      { colour: 'cyan' },
    ]);
    expect(fields[0].look).toEqual({ colour: 'yellow', underline: true });
    expect(fields[0].errorLook).toEqual({ colour: 'red', blink: true });
    expect(fields[2]).toMatchObject({
      look: { intensity: 'hidden', reverse: true },
      ...{
        defaultText: 'a"b',
        rightJustified: true,
        skipped: true,
        modified: true,
        upperCase: true,
        direction: 'input',
      },
    });
    expect([fields[1].protected, fields[3].protected]).toEqual([false, false]);
    expect(errorFields[0].look).toEqual({ reverse: true, colour: 'red' });
    expect(cursor).toEqual({ row: 3, column: 3 });
  });
});

describe('the generated copybook', () => {
  const SOURCE = `
    | [9999] [.99] [X] [X] [X]    | A-VERY-LONG-NAME-OF-THIRTY-CHR RATE FLAG FLAG FLAG
    | [UUUUUU] <ZZ,ZZ9.99CR>      | ORDER-LINE: ITEM AMOUNT
    | [UUUUUU] <ZZ,ZZ9.99CR>
    | [99/99/99] [XX] [99/99/99] [XX] | DUE WHY DUE WHY`;

  test('has the pictures of the masks, and a table for each run that repeats', () => {
    expect(
      compileScreen(SOURCE)
        .copybooks.TEST.trim()
        .split(/\.\s*/)
        .map((entry) => entry.replace(/\s+/g, ' ')),
    ).toEqual([
      '05 A-VERY-LONG-NAME-OF-THIRTY-CHR PIC 9(4)',
      '05 RATE PIC V9(2)',
      '05 FLAG PIC X OCCURS 3',
      '05 ORDER-LINE OCCURS 2',
      '10 ITEM PIC X(6)',
      '10 AMOUNT PIC S9(5)V9(2)',
      '05 FILLER OCCURS 2',
      '10 DUE PIC 9(6)',
      '10 WHY PIC X(2)',
      '',
    ]);
  });

  test('is laid out by the compiler just as the screen expects', () => {
    const { screens, copybooks } = compileScreen(SOURCE);
    expect(recordsOf(copybooks.TEST)[0].length).toBe(4 + 2 + 3 + 2 * 13 + 2 * 8);
    expect(screenOf(`copybook MAP\n${SOURCE}`, copybooks.TEST)).toEqual(screens[0]);
  });
});

test.each([
  ['| [XXX]', 'screen-unnamed-field', 1, 4],
  ['| [XXX] | A B', 'screen-spare-name', 1, 13],
  ['| [XXX] | A!', 'screen-bad-field-name', 1, 11],
  ['| [X9X] | A', 'screen-bad-mask', 1, 4],
  ['| [99Z] | A', 'screen-bad-mask', 1, 4],
  [`|${'='.repeat(81)}`, 'screen-too-wide', 1, 82],
  ['start row 24\n|a\n|b', 'screen-too-tall', 3, 1],
  ['| 中', 'screen-bad-character', 1, 3],
  ['copybok MAP\n|a', 'screen-unknown-line', 1, 1],
  ['size 24 by 80\n|a', 'screen-bad-setting', 1, 6],
  ['screen NINELETTE\n|a', 'screen-bad-name', 1, 8],
  ['screen A\n|a\nscreen A\n|b', 'screen-repeated', 3, 8],
  ['# nothing', 'screen-empty', 1, 1],
  ['| [X] | CODE\nCODE: brihgt', 'screen-unknown-attribute', 2, 7],
  ['| [X] | CODE\nCODA: bright', 'screen-unknown-field', 2, 1],
  ['| a\n"b": bright', 'screen-unknown-heading', 2, 1],
  ['| a\n"a": upper', 'screen-only-for-fields', 2, 6],
  ['| [X] | A\nA: default "xy"', 'screen-bad-default', 2, 4],
  ['| [X] [9] | A A', 'screen-irregular-table', 1, 15],
  ['| [X] [X] [X] | A B A', 'screen-irregular-table', 1, 19],
])('%j is %s', (source, code, line, column) => {
  expect(compileScreen(source).diagnostics).toMatchObject([{ code, line, column, cure: expect.any(String) }]);
});
