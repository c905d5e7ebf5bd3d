import { expect, test } from 'vitest';
import { bytes, packed, storedFile } from './parts.ts';

/** 07, "NUT#", -1234.56, 16449 and -10. The binary number's bytes would be " " and a no-break space as text. */
const IN_037 = 'F0F7 D5E4E37B4040 0123456D 4041 F1D0';
const IN_ASCII = '3037 4E5554232020 0123456D 4041 317D';

test('an image loads and dumps byte for byte, whatever its bytes', async () => {
  const file = storedFile({ file: 'recordLength: 16' });
  const image = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));
  expect(await file.load('all.dat', image)).toBe(16);
  expect(await file.hex()).toBe(image.toString('hex').toUpperCase());
});

test('converting changes text and signs, and leaves packed and binary fields alone', async () => {
  const file = storedFile();
  await file.load('parts.dat', bytes(IN_ASCII), { charset: 'ascii' });
  expect(await file.hex()).toBe(packed(IN_037));
  expect(await file.hex('fixed', { charset: 'ascii' })).toBe(packed(IN_ASCII));
  // In Denmark's page # is 4A, and D0 is å, which as a sign must stay D0.
  expect(await file.hex('fixed', { charset: '277' })).toBe(packed(IN_037.replace('7B', '4A')));
});

test('with no copybook, converting must be asked for', async () => {
  const file = storedFile({ file: 'recordLength: 2' });
  await expect(file.load('a.dat', 'A1', { charset: 'ascii' })).rejects.toThrow(/no copybook.*--all-text/);
  await file.load('a.dat', 'A1', { charset: 'ascii', allText: true });
  expect(await file.hex()).toBe('C1F1');
});

test('each record is converted by the redefinition that its type names', async () => {
  const entries = ['KIND PIC X', 'WORDS PIC XX', 'AMOUNT REDEFINES WORDS PIC S999 COMP-3'];
  const file = storedFile({ entries, file: 'copybook: REC' });
  const image = bytes('57 414C 41 414C');
  await expect(file.load('a.dat', image, { charset: 'ascii' })).rejects.toThrow(/AMOUNT .* byte 2 .*--use/);
  await file.load('a.dat', image, { charset: 'ascii', use: ['amount when kind=A'] });
  expect(await file.hex()).toBe(packed('E6 C1D3 C1 414C'));
});

test('records with descriptor words keep their lengths', async () => {
  const file = storedFile({ file: 'recordLength: 3' });
  const image = '00050000 C1 00070000 C2C2C2';
  await file.load('a.rdw', bytes(image));
  expect(await file.hex('rdw')).toBe(packed(image));
  expect(await file.dump('fixed')).toHaveProperty('inexact', 1);
});

test("a relative file's empty slots are kept, or the form is refused", async () => {
  const file = storedFile({ entries: ['LETTER PIC X'], file: 'copybook: REC, organization: relative' });
  await file.load('a.rdw', bytes('00040000 00050000 C1'));
  expect(await file.text('csv')).toBe('#,LETTER\n2,A\n');
  await file.load('a.jsonl', '{"#":3,"LETTER":"B"}');
  expect(await file.hex('rdw')).toBe(packed('00040000 00040000 00050000 C2'));
  await expect(file.dump('fixed')).rejects.toThrow(/slot 1 is empty/);
});

test.each([
  ['a.dat', bytes('C1C1C1C1'), /4 bytes are not a whole number of records of 3/],
  ['a.dat', 'AAA\nBBB\nCCC\n', /line end after every 3 bytes.*--as lines/],
  ['a.rdw', bytes('00050000 C1 00060000 C2'), /record 2: the image ends after 1 of its 2 bytes/],
  ['a.rdw', bytes('C1C2C3C4'), /record 1: X'C1C2C3C4' is not a record descriptor word/],
  ['a.rdw', bytes('00090000 00050000 C1'), /block descriptor words/],
  ['a.txt', 'ABC\nABCD', /line 2: it has 4 characters/],
  ['a.txt', 'AЖ', /line 1: code page 037 has no "Ж"/],
  ['a.csv', 'A', /needs a copybook/],
])('a bad %s is refused: %#', async (name, content, words) => {
  await expect(storedFile({ file: 'recordLength: 3' }).load(name, content)).rejects.toThrow(words);
});

test('a bad record after thousands of good ones leaves the old records as they were', async () => {
  const file = storedFile({ file: 'recordLength: 4, keys: [{ position: 1, length: 4 }]' });
  await file.load('old.txt', 'OLD\n');
  const lines = [...Array(4500).keys(), 17].join('\n');
  await expect(file.load('new.txt', lines)).rejects.toThrow(/line 4501: .* key "17 {2}"[^]*Nothing was loaded/);
  expect(await file.text('lines')).toBe('OLD\n');
});

test('a field that is no number is named with its record and its bytes', async () => {
  const file = storedFile();
  await file.load('a.dat', bytes(IN_037 + IN_037.replace('F7', 'F8').replace('456D', 'AB6D')));
  await expect(file.dump('csv')).rejects.toThrow(/record 2 of F: PRICE \(bytes 9-12\) holds X'0123AB6D'/);
});
