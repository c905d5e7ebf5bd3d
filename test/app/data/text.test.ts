import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { bytes, packed, storedFile } from './parts.ts';

const CLEAN = 'PART-NO,NAME,PRICE,STOCK,DELTA\n7,CAFÉ,-1234.50,300,-10\n';
const STORED = packed('F0F7 C3C1C6714040 0123450D 012C F1D0');

test('CSV is stored as its copybook says, and dumped as it came', async () => {
  const file = storedFile();
  await file.load('a.csv', CLEAN);
  expect([await file.hex(), await file.text('csv')]).toEqual([STORED, CLEAN]);
});

test.each([
  ['semicolons and decimal commas', 'PART-NO;NAME;PRICE;STOCK;DELTA\r\n7;CAFÉ;-1.234,50;300;-10\r\n'],
  ['a space after each comma', CLEAN.replaceAll(',', ', ')],
  ['exponents that lose nothing', 'PART-NO;NAME;PRICE;STOCK;DELTA\n7;CAFÉ;-1,23450E+03;3.00e2;-10\n'],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16 and tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16')],
  ['Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['carriage returns and a Ctrl-Z', `${CLEAN.replaceAll('\n', '\r')}\x1a`],
  ['a title and empty rows', `sep=,\nThe 5" parts,,\n\n${CLEAN.replace('\n', '\n,,,,\n')}\n\n`],
  ['headers in any case and order', 'delta, Stock ,price,name,part_no,\n-10,300,-1234.5,CAFÉ,07,\n'],
  ["an accountant's numbers", 'PART-NO,NAME,PRICE,STOCK,DELTA\n7,"CAFÉ","(1,234.50)",+300,10-'],
])('CSV with %s loads the same', async (_, content) => {
  const file = storedFile();
  await file.load('a.csv', content);
  expect(await file.hex()).toBe(STORED);
});

test.each([
  ['7,NUT,1,1,1', /header such as PART-NO,NAME,PRICE/],
  ['PART-NO,NAMF\n1,A', /line 1: .* NAMF\. Did you mean NAME/],
  ['PART-NO,NAME\n1,"A\nB"\n2,WASHERS', /line 4: NAME holds 6 characters/],
  ['PART-NO,PRICE\n1,1.005', /line 2: PRICE .*decimal places/],
  [Buffer.from('NAME\n\xc3\xa9\n\xe9', 'latin1'), /partly UTF-8/],
  ['PART-NO,PRICE\n1,100000', /line 2: PRICE .*too large/],
  ['PART-NO;PRICE\n1;1.230', /line 2: PRICE is 1\.230.*--decimal/],
  ['PART-NO;PRICE\n1;1,5\n2;1.5', /line 3: PRICE is 1\.5.*decimal comma/],
  ['PART-NO,STOCK\n1,1.2E+3', /line 2: STOCK .*lost digits/],
  ['PART-NO,PRICE\n1,12,50', /line 2: column 3/],
  ['PART-NO,PRICE\n1', /line 2: it has 1 of the header's 2 columns/],
  ['PART-NO,NAME\n1,"NUT', /never closed/],
])('%j is refused with its cause', async (content, words) => {
  await expect(storedFile().load('a.csv', content)).rejects.toThrow(words);
});

test('dumped text cannot act as a formula, and any text loads back unchanged', async () => {
  const file = storedFile({ entries: ['WORDS PIC X(6)'], file: 'copybook: REC' });
  await file.load(
    'a.jsonl',
    ['=1+1', '+A', '-A', '@A', "'=A", "'TIS"].map((WORDS) => JSON.stringify({ WORDS })).join('\n'),
  );
  expect(await file.text('csv')).toBe("WORDS\n'=1+1\n'+A\n'-A\n'@A\n''=A\n'TIS\n");

  const awkward = fc.string({ unit: fc.constantFrom(...'=+-@\'",; \t\r\n\0\x1a\x85Aé1'), maxLength: 6 });
  await file.load(
    'a.jsonl',
    fc
      .sample(awkward, { seed: 1, numRuns: 1000 })
      .map((WORDS) => JSON.stringify({ WORDS }))
      .join('\n'),
  );
  const stored = await file.hex();
  for (const form of ['csv', 'jsonl']) {
    await file.load(`a.${form}`, await file.dump(form));
    expect(await file.hex()).toBe(stored);
  }
});

test('tables are columns in CSV and lists in JSON, and 18 digits stay exact', async () => {
  const file = storedFile({ entries: ['BIG PIC 9(18) COMP-3', 'QTY PIC 9 OCCURS 2'], file: 'copybook: REC' });
  await file.load('a.jsonl', '{"big": 999999999999999998, "qty": [1, 2]}\n\n');
  expect(await file.hex()).toBe('0999999999999999998FF1F2');
  expect(await file.text('csv')).toBe('BIG,QTY(1),QTY(2)\n999999999999999998,1,2\n');
  expect(await file.text('jsonl')).toBe('{"BIG":"999999999999999998","QTY":[1,2]}\n');
});

test('records of several types go out and come back, each by its own redefinition', async () => {
  const entries = ['KIND PIC X', 'WORDS PIC XX', 'AMOUNT REDEFINES WORDS PIC S999 COMP-3'];
  const file = storedFile({ entries, file: 'copybook: REC' });
  await file.load('a.dat', bytes('E6 C8C9 C1 414C'));
  const csv = await file.text('csv', { use: ['AMOUNT when KIND=A'] });
  expect(csv).toBe('KIND,WORDS,AMOUNT\nW,HI,\nA,,414\n');
  await file.load('a.csv', csv);
  expect(await file.hex()).toBe(packed('E6 C8C9 C1 414C'));
  await expect(file.load('a.csv', 'WORDS,AMOUNT\nHI,1')).rejects.toThrow(/line 2: AMOUNT shares its bytes/);
});

test('a blank number is told from zero, and bytes that text cannot keep are counted', async () => {
  const file = storedFile({ entries: ['QTY PIC 9', 'FILLER PIC X'], file: 'copybook: REC' });
  await file.load('a.dat', bytes('4040 F040 F1E7'));
  const csv = await file.dump('csv');
  expect([String(csv), csv.inexact]).toEqual(['QTY\nSPACES\n0\n1\n', 1]);
});

test.each([
  ['[{"NAME": "A"}]', /line 1: .*one whole object on each line/],
  ['{"NAME": "A"}\n{"NAME": }', /line 2: /],
  ['{"NAM": "A"}', /line 1: NAM .*Did you mean NAME/],
  [`{"NAME":${'['.repeat(5000)}${']'.repeat(5000)}}`, /nested/],
])('bad JSON Lines are refused: %#', async (content, words) => {
  await expect(storedFile().load('a.jsonl', content)).rejects.toThrow(words);
});
