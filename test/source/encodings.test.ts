import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decodeSource } from '../../compiler/source/decode.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { cards, read, wordsOf } from './support.ts';

const SOURCE = cards(' PROCEDURE DIVISION.', '* Größe', '     DISPLAY "café £5".', '     STOP RUN.');
const WORDS = 'PROCEDURE DIVISION . DISPLAY <café £5> . STOP RUN .';
const DECK = SOURCE.replace(/.*\n/g, (line) => line.trimEnd().padEnd(80));
const ebcdic = (text: string, page = '037') => codePage(page).encode(text);

describe('the same words come from', () => {
  test.each([
    ['UTF-8', SOURCE],
    ['UTF-8 with a byte-order mark', `\ufeff${SOURCE}`],
    ['decomposed accents', SOURCE.normalize('NFD')],
    ['CRLF', SOURCE.replaceAll('\n', '\r\n')],
    ['CR', SOURCE.replaceAll('\n', '\r')],
    ['no last line end', SOURCE.trimEnd()],
    ['a final Ctrl-Z and padding', `${SOURCE}\x1a\r\n\0\0`],
    ['Windows-1252', iconv.encode(SOURCE, 'windows-1252')],
    ['UTF-16LE', iconv.encode(SOURCE, 'utf-16le', { addBOM: true })],
    ['UTF-16BE', iconv.encode(SOURCE, 'utf-16be', { addBOM: true })],
    ['UTF-16LE with no mark', iconv.encode(SOURCE, 'utf-16le')],
    ['UTF-16BE with no mark', iconv.encode(SOURCE, 'utf-16be')],
    ['UTF-32', iconv.encode(SOURCE, 'utf-32le', { addBOM: true })],
    ['ASCII card images', DECK],
    ['EBCDIC with LF', ebcdic(SOURCE)],
    ['EBCDIC with NL', ebcdic(SOURCE.replaceAll('\n', '\x85'))],
    ['EBCDIC card images', ebcdic(DECK)],
  ])('%s', (_, source) => expect(wordsOf(source, { page: codePage('037') })).toBe(WORDS));

  test('a named encoding', () => expect(wordsOf(iconv.encode(SOURCE, 'cp850'), { encoding: 'cp850' })).toBe(WORDS));
});

describe('EBCDIC', () => {
  const national = Buffer.concat([ebcdic("DISPLAY '"), Buffer.from([0x7b, 0x7c, 0x5b]), ebcdic("' .")]);

  test('is read in the code page named, or else in that of storage', () => {
    expect(wordsOf(national, { encoding: '037' })).toBe('DISPLAY <#@$> .');
    expect(wordsOf(national, { encoding: 'cp277' })).toBe('DISPLAY <ÆØÅ> .');
    expect(wordsOf(national, { page: codePage('277') })).toBe('DISPLAY <ÆØÅ> .');
  });

  test('with no code page to go by, warns at the first byte that depends on it', () => {
    const { diagnostics } = read(national);
    expect(diagnostics).toMatchObject([{ code: 'assumed-code-page', severity: 'warning', column: 10 }]);
    expect(diagnostics[0].cure).toContain('--encoding');
  });

  test('cards may hold a line-end byte in a literal', () => {
    const deck = DECK.replace('café £5', 'caf\x85 \n5') + ' '.repeat(80 * 4);
    expect(decodeSource({ path: 'deck', bytes: ebcdic(deck) }).lines[2]).toContain('caf\x85 \n5');
  });

  test('source may copy ASCII copybooks', () => {
    expect(wordsOf(ebcdic('COPY BOOK.\n'), { encoding: '500', copybooks: { BOOK: '01 A PIC X.' } })).toContain('PIC');
  });
});

test('a binary file, an oversized file and an unknown encoding are each one error', () => {
  const binary = Uint8Array.from({ length: 4000 }, (_, i) => (i * 37) % 97);
  expect(read(binary).problems).toEqual(['not-text 1:1']);
  expect(read(new Uint8Array(32_000_001)).problems).toEqual(['source-limit 1:1']);
  expect(read(SOURCE, { encoding: 'klingon' }).problems).toEqual(['unknown-encoding 1:1']);
});
