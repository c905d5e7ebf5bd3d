// Bytes to lines, for every reader of users' text.
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { findCodePage, type CodePage } from '../../runtime/cobol/code-page.ts';
import type { SourceInput } from './input.ts';
import type { SourceFile } from './word.ts';

const CARD_COLUMNS = 80;
/** How much of a file is looked at to tell its encoding. */
const SAMPLE_BYTES = 8192;

const BYTE_ORDER_MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** Throws if the encoding is named and `isEncoding` does not know it. */
export function decodeSource({ path, bytes }: SourceInput, encoding?: string): SourceFile {
  const name = encodingOf(bytes, encoding);
  const page = ebcdicPage(name);
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  return { path, lines: page ? ebcdicLines(buffer, page) : textLines(decodeText(buffer, name)) };
}

export function isEncoding(name: string): boolean {
  return ebcdicPage(name) !== undefined || iconv.encodingExists(name);
}

/**
 * A byte-order mark decides; then the name given; then the bytes. EBCDIC and the others are never mistaken for each
 * other, so a name applies only to files of its own family: an EBCDIC program may copy the built-in copybooks.
 * EBCDIC with no code page named is `ebcdic`.
 */
export function encodingOf(bytes: Uint8Array, named?: string): string {
  if (named !== undefined && !isEncoding(named)) throw new Error(`There is no encoding ${named}.`);
  const marked = BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return marked[0];
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const namedEbcdic = named !== undefined && ebcdicPage(named) !== undefined;
  const wide = wideEncoding(sample);
  if (wide) return wide;
  if (looksEbcdic(sample)) return namedEbcdic ? named : 'ebcdic';
  if (named !== undefined && !namedEbcdic && !/^utf-?(16|32)/i.test(named)) return named;
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function ebcdicPage(name: string): CodePage | undefined {
  const page = findCodePage(name);
  return page?.ebcdic ? page : undefined;
}

/** Mostly Latin text in UTF-16 has a zero in every other byte. */
function wideEncoding(sample: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < sample.length; i++) if (sample[i] === 0) zeros[i % 2]++;
  const [even, odd] = zeros.map((count) => count > sample.length / 4);
  if (even === odd) return undefined;
  return odd ? 'utf-16le' : 'utf-16be';
}

/** An EBCDIC space is an ASCII `@`, and an ASCII space is a control in EBCDIC, whose letters lie above 7F. */
function looksEbcdic(sample: Uint8Array): boolean {
  let [ebcdicSpaces, asciiSpaces, high] = [0, 0, 0];
  for (const byte of sample) {
    if (byte === 0x40) ebcdicSpaces++;
    else if (byte === 0x20) asciiSpaces++;
    else if (byte > 0x80) high++;
  }
  // A list of mail addresses has `@` and no spaces too, but is mostly made of other bytes.
  return ebcdicSpaces > asciiSpaces * 4 && high > asciiSpaces && ebcdicSpaces + high > sample.length / 2;
}

function decodeText(buffer: Buffer, encoding: string): string {
  // A Mac may save é as e and an accent, which would count as two columns and be in no code page.
  return iconv.decode(buffer, encoding).normalize('NFC');
}

function textLines(whole: string): string[] {
  const text = withoutEndMark(whole);
  const unbroken = text.replace(/\r?\n$/, '');
  if (isDeck(unbroken) && !/[\r\n]/.test(unbroken) && hasCardMargins(unbroken)) return cards(unbroken);
  return splitLines(text, /\r{0,2}\n|\r|\x85/);
}

function ebcdicLines(buffer: Buffer, page: CodePage): string[] {
  const text = iconv.decode(buffer, 'latin1').replace(/[^]/g, (byte) => page.characters[byte.charCodeAt(0)]);
  // Cards may hold any byte in a literal, a line end included; but lines would leave no long stretch unbroken.
  const breaks = text.match(/[\n\r\x85]/g)?.length ?? 0;
  if (breaks === 0 || (isDeck(text) && breaks < text.length / CARD_COLUMNS / 2)) return cards(withoutEndMark(text));
  return splitLines(withoutEndMark(text), /\r?[\n\x85]|\r/);
}

/** Drops the Ctrl-Z with which DOS ended a file, and the padding after it. */
function withoutEndMark(text: string): string {
  let end = text.length;
  let mark = end;
  while (end > 0 && '\x1a\0\r\n '.includes(text[end - 1])) if ('\x1a\0'.includes(text[--end])) mark = end;
  return text.slice(0, mark);
}

function splitLines(text: string, lineEnd: RegExp): string[] {
  const lines = text.split(lineEnd);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function isDeck(text: string): boolean {
  return text.length > CARD_COLUMNS && text.length % CARD_COLUMNS === 0;
}

/** Tells cards from one long line that happens to be a multiple of 80 characters. */
function hasCardMargins(text: string): boolean {
  const deck = cards(text);
  return deck.filter((card) => /^[ \d]{6}| {8}$/.test(card)).length > deck.length / 2;
}

function cards(text: string): string[] {
  const count = Math.ceil(text.length / CARD_COLUMNS);
  return Array.from({ length: count }, (_, card) => text.slice(card * CARD_COLUMNS, (card + 1) * CARD_COLUMNS));
}
