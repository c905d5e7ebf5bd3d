import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { folderWith } from '../support/folder.ts';
import { fileIn, move, readAll, writeAll } from './describe.ts';

const LINES = { organization: 'line-sequential' };
const TEXT = 'first\n\ncafé  x\nlast\n';
const contents = (folder: string) => readFileSync(join(folder, 'DATA'), 'utf8');

describe.each(['ascii', '037'])('a line sequential file in a %s program', (name) => {
  const more = { ...LINES, page: codePage(name) };

  test.each([
    ['UTF-8', TEXT],
    ['no last line ending', TEXT.trimEnd()],
    ['CRLF, a byte-order mark and Ctrl-Z', `\ufeff${TEXT.replaceAll('\n', '\r\n')}\x1a`],
    ['bare CR', TEXT.replaceAll('\n', '\r')],
    ['Windows-1252', iconv.encode(TEXT, 'win1252')],
    ['UTF-16', iconv.encode(TEXT, 'utf16le', { addBOM: true })],
    ['big-endian UTF-16 with no mark', iconv.encode(TEXT, 'utf16be')],
  ])('is read from %s', (_, DATA) => {
    expect(readAll(fileIn(folderWith({ DATA }), 7, more))).toEqual(['first', '', 'café  x', 'last', 10]);
  });

  test('is written as UTF-8, and extended on a new line', () => {
    const folder = folderWith({ DATA: 'first' });
    writeAll(fileIn(folder, 9, more), ['', 'café  x', 'last'], 'extend');
    expect(contents(folder)).toBe(TEXT);
  });
});

test.each(['utf8', 'utf16le'])('%s lines are read across many blocks', (encoding) => {
  const lines = Array.from({ length: 20_000 }, (_, index) => `é${index}`.repeat(index % 4));
  const DATA = Buffer.from(`\ufeff${lines.join('\r\n')}\r\n`, encoding);
  expect(readAll(fileIn(folderWith({ DATA }), 30, LINES))).toEqual([...lines, 10]);
});

test('a line that loses more than spaces has status 04', () => {
  const DATA = `abc     \n${'x'.repeat(300_000)}\nd\n`;
  expect(readAll(fileIn(folderWith({ DATA }), 3, LINES))).toEqual(['abc', [4, 'xxx'], 'd', 10]);
});

test('characters beyond Latin-1 pass through an ASCII program, and are named by an EBCDIC one', () => {
  const DATA = 'plain\n10 € 東京 é\nÃ©\n';
  const folder = folderWith({ DATA });
  const file = fileIn(folder, 30, LINES);
  writeAll(file, readAll(file).slice(0, -1));
  expect(contents(folder)).toBe(DATA);
  const ebcdic = fileIn(folder, 30, { ...LINES, page: codePage('037') });
  expect(() => ebcdic.fail(readAll(ebcdic)[1])).toThrow(/line 2 of .*DATA has "€", which code page 037 lacks/);
});

function printed(more, writes) {
  const folder = folderWith();
  const file = fileIn(folder, 2, { printed: true, ...more });
  file.open('output');
  const counters = writes.map(([text, when, by]) => {
    move(file, text);
    file.write(2, when && { when, by });
    return `${file.linageCounter}${file.endOfPage ? ' end' : ''}`;
  });
  file.close();
  return { text: contents(folder), counters };
}

test('ADVANCING makes plain text', () => {
  const writes = [
    ['a', 'after', 2],
    ['__', 'after', 0],
    ['b'],
    ['c', 'after', { channel: 1 }],
    ['d', 'before', 1],
    ['e', 'before', 'page'],
    ['f', 'after', 1],
  ];
  expect(printed({ page: codePage('037') }, writes).text).toBe('\n\na \r__\nb \fc \rd \ne \f\nf \n');
});

test('LINAGE counts lines, signals the footing and overflow, and reads its items for each page', () => {
  const pages = [
    { lines: 4, footing: 3, top: 1, bottom: 2 },
    { lines: 2, footing: undefined, top: 0, bottom: 0 },
    { lines: 9, footing: undefined, top: 2, bottom: 0 },
  ];
  const writes = [['a', 'before', 1], ['b'], ['c', 'after', 2], ['d'], ['e', 'after', 'page']];
  const { text, counters } = printed({ linage: () => pages.shift() }, writes);
  expect(counters).toEqual(['2', '3 end', '1 end', '2', '1']);
  expect(text.split('\n')).toEqual(['', 'a', '', 'b', '', '', '', 'c', 'd', '', '', 'e', '']);
});

test('LINAGE that makes no page is refused', () => {
  const linage = () => ({ lines: 5, footing: 6, top: 0, bottom: 0 });
  expect(fileIn(folderWith(), 2, { printed: true, linage }).open('output')).toBe(57);
});
