import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RecordCodec } from '../../app/records/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { recordsOf } from '../screens/support.ts';

const codecFor = (copybook, choose?, page = '037') => new RecordCodec(recordsOf(copybook), codePage(page), choose);
const hex = (bytes) => Buffer.from(bytes).toString('hex').toUpperCase();
const bytes = (digits) => Buffer.from(digits, 'hex');

test.each([
  ['X(4)', 'AB', 'C1C24040'],
  ['X(4) JUSTIFIED', 'AB', '4040C1C2'],
  ['ZZ9.9', ' 12.5', '40F1F24BF5'],
  ['9(3)', 42, 'F0F4F2'],
  ['9(3)', null, '404040'],
  ['S9V99', '-1.50', 'F1F5D0'],
  ['S99 SIGN LEADING SEPARATE', -7, '60F0F7'],
  ['S9(5)V99 COMP-3', '-12345.67', '1234567D'],
  ['SVPP9 COMP-3', '0.004', '4C'],
  ['99PP', '1200', 'F1F2'],
  ['S9(4) COMP-4', -2, 'FFFE'],
  ['9(4) COMP-4', 65535, 'FFFF'],
  ['S9(16)V99 COMP-3', '9999999999999999.99', '0999999999999999999C'],
  ['S9(18) COMP-4', '9007199254740993', '0020000000000001'],
])('PIC %s holds %j as %s', (picture, value, image) => {
  const codec = codecFor(`05 A PIC ${picture}.`);
  expect(hex(codec.encode({ A: value }))).toBe(image);
  expect(codec.decode(bytes(image))).toEqual({ A: value });
});

test('any decimal that fits comes back exactly', () => {
  const codec = codecFor('05 P PIC S9(14)V9(4) COMP-3. 05 Z PIC S9(14)V9(4). 05 B PIC S9(14)V9(4) COMP-4.');
  fc.assert(
    fc.property(fc.stringMatching(/^-?[1-9]\d{0,13}\.\d{4}$/), (text) => {
      expect(codec.decode(codec.encode({ P: text, Z: text, B: text }))).toEqual({ P: text, Z: text, B: text });
    }),
    { seed: 1 },
  );
});

test.each([
  ['X(2)', 'ABC', 'A holds 2 characters, and "ABC" has 3'],
  ['X(2)', '€', 'A cannot hold "€", which code page 037 lacks'],
  ['99', 100, 'it is too large'],
  ['S9(4) COMP-4', 32768, 'it is too large'],
  ['99', -1, 'it is negative'],
  ['9V99', 0.1 + 0.2, 'it has too many decimal places'],
  ['99', '1,5', 'it is not a number'],
  ['99', true, 'takes text or a number'],
])('PIC %s refuses %j', (picture, value, message) => {
  expect(() => codecFor(`05 A PIC ${picture}.`).encode({ A: value })).toThrow(message);
});

test('bytes that are no number are named with their item', () => {
  const codec = codecFor('05 K PIC X. 05 N PIC S9(3) COMP-3 OCCURS 2.');
  expect(() => codec.decode(bytes('C1001C1A3C'))).toThrow("N(2) (bytes 4-5) holds X'1A3C', which is not a packed");
  expect(() => codec.decode(bytes('C1001C'))).toThrow('N(2) ends at byte 5, in a record of 3 bytes');
});

describe('shapes', () => {
  const text = (image) => Buffer.from(image).toString('latin1');

  test('groups are flattened, tables are lists, and a name used twice is qualified', () => {
    const codec = codecFor(
      `01 R. 05 SHIP. 10 CITY PIC X. 05 BILL. 10 CITY PIC X. 05 FILLER PIC X.
       05 L OCCURS 2. 10 K PIC X. 10 Q PIC 9 OCCURS 2.
       05 FILLER OCCURS 2. 10 F PIC X.`,
      [],
      'ascii',
    );
    const record = {
      'CITY OF SHIP': 's',
      'CITY OF BILL': 'b',
      L: [
        { K: 'a', Q: [1, 2] },
        { K: 'b', Q: [3, 4] },
      ],
      F: ['x', 'y'],
    };
    expect(codec.decode(Buffer.from('sb a12b34xy'))).toEqual(record);
    expect(text(codec.encode(record))).toBe('sb a12b34xy');
    expect(text(codec.encode({ 'q(2, 1)': 7, 'city in bill': 'z' }))).toBe(' z  00 70  ');
    expect(() => codec.encode({ F: ['a', 'b', 'c'] })).toThrow('F[2] is not an elementary item');
    expect(() => codec.encode({ 'CITY OF SHOP': 'a' })).toThrow('Did you mean CITY OF SHIP?');
  });

  test('DEPENDING ON sets the length of the list and of the record', () => {
    const codec = codecFor('01 R. 05 N PIC 9. 05 T PIC XX OCCURS 0 TO 3 DEPENDING ON N.', [], 'ascii');
    expect(text(codec.encode({ T: ['ab', 'cd'] }))).toBe('2abcd');
    expect(codec.decode(Buffer.from('1abcdef'))).toEqual({ N: 1, T: ['ab'] });
    expect(codec.decode(Buffer.from('0'))).toEqual({ N: 0, T: [] });
    expect(() => codec.decode(Buffer.from('4abcdef'))).toThrow('N is 4, but T occurs 0 to 3 times');
    expect(() => codec.encode({ N: 1, T: ['a', 'b'] })).toThrow('N is 1, but 2 of T are given');
  });

  test('the first of several redefinitions or records is used, unless another is chosen', () => {
    const copybook = '01 R. 05 D PIC X(4). 05 E REDEFINES D. 10 Y PIC 99. 10 M PIC 99.\n01 S. 05 N PIC 9(4).';
    const read = (choose) => codecFor(copybook, choose, 'ascii').decode(Buffer.from('8905'));
    expect([read([]), read(['e']), read(['M']), read(['S'])]).toEqual([
      { D: '8905' },
      { Y: 89, M: 5 },
      { Y: 89, M: 5 },
      { N: 8905 },
    ]);
    expect(() => read(['Q'])).toThrow('The copybook has no item Q');
  });
});
