// Text files. They are written in UTF-8, and read in UTF-8, UTF-16 or Windows-1252 with any line ending.
//
// A line with a character beyond Latin-1 cannot be held a byte a character. An ASCII program gets its UTF-8 bytes as
// they are, and such bytes are written back as they are, so that copying a file never loses anything.
import { isAscii, isUtf8 } from 'node:buffer';
import type { CodePage } from '../code-page.ts';
import { BlockReader, head, streamOf } from './blocks.ts';
import type { BlockWriter, ByteSource } from './blocks.ts';
import type { FileDescription } from './file.ts';
import type { Paper } from './printer.ts';
import type { RecordSource } from './records.ts';
import { FileTrouble, Status } from './status.ts';

/** Buffer's search is the system's, and several times as quick as a typed array's. */
const indexOf: (this: Uint8Array, byte: number, from: number) => number = Buffer.prototype.indexOf;

const LINE_FEED = 0x0a;
const RETURN = 0x0d;
const CONTROL_Z = 0x1a;
const SPACE = 0x20;
/** A longer line means that the file is not text. */
const MAX_LINE_BYTES = 16 * 1024 * 1024;
const WINDOWS_1252_FROM_80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

export class LineReader implements RecordSource {
  private readonly reader: BlockReader;
  private readonly ending: number;
  /** The page's byte for each ASCII character. */
  private readonly table: Uint8Array;
  private lineNumber = 0;
  /** How far into the file the last look at a whole block reached, and what it found. */
  private checked = { end: 0, isAscii: false };

  constructor(
    descriptor: number,
    private readonly description: FileDescription,
    private readonly path: string,
  ) {
    this.reader = openText(descriptor);
    const firstBlock = this.reader.bytes.subarray(0, this.reader.end);
    this.ending = firstBlock.includes(RETURN) && !firstBlock.includes(LINE_FEED) ? RETURN : LINE_FEED;
    this.table = description.page.encode(String.fromCharCode(...Array(128).keys()));
  }

  next(): Uint8Array | undefined {
    const { reader } = this;
    let length = this.measureLine();
    const { bytes, start } = reader;
    const isLast = start + length === reader.end;
    if (reader.position + length > this.checked.end) this.checkBlock();
    reader.start += isLast ? length : length + 1;
    while (isLast && length > 0 && bytes[start + length - 1] === CONTROL_Z) length--;
    if (isLast && length === 0) return undefined;
    if (length > 0 && bytes[start + length - 1] === RETURN) length--;
    // Spaces beyond the record are no loss.
    while (length > this.description.record.length && bytes[start + length - 1] === SPACE) length--;
    this.lineNumber++;
    return this.convert(bytes.subarray(start, start + length));
  }

  /** Brings the whole of the next line into the reader. */
  private measureLine(): number {
    const { reader } = this;
    for (let length = 0; ;) {
      const found = indexOf.call(reader.bytes, this.ending, reader.start + length);
      if (found >= 0 && found < reader.end) return found - reader.start;
      length = reader.end - reader.start;
      if (length > MAX_LINE_BYTES) throw this.trouble(this.lineNumber + 1, `is over ${MAX_LINE_BYTES} bytes long`);
      if (!reader.has(length + 1)) return length;
    }
  }

  private checkBlock(): void {
    const { bytes, start, end, position } = this.reader;
    this.checked = { end: position + end - start, isAscii: isAscii(bytes.subarray(start, end)) };
  }

  private convert(line: Uint8Array): Uint8Array {
    const { page, record } = this.description;
    if (this.checked.isAscii || isAscii(line)) {
      if (page.ebcdic) for (let i = 0; i < line.length; i++) line[i] = this.table[line[i]];
      return line;
    }
    const bytes = Buffer.from(line);
    const text = isUtf8(bytes) ? bytes.toString() : bytes.toString('latin1').replace(/[\x80-\x9f]/g, fromWindows);
    const lacking = [...text].find((character) => page.byteOf(character) === undefined);
    if (lacking && !page.ebcdic) return line;
    if (lacking) throw this.trouble(this.lineNumber, `has "${lacking}", which code page ${page.name} lacks`);
    return page.encode(text.slice(0, record.length) + text.slice(record.length).trimEnd());
  }

  private trouble(line: number, cause: string): FileTrouble {
    return new FileTrouble(Status.permanentError, `line ${line} of ${this.path} ${cause}`);
  }
}

export class TextPaper implements Paper {
  /** The character of each byte. */
  private readonly codes: Uint16Array;

  constructor(
    private readonly writer: BlockWriter,
    private readonly page: CodePage,
  ) {
    this.codes = Uint16Array.from(page.characters, (character) => character.charCodeAt(0));
  }

  print(record: Uint8Array, length: number): void {
    const { writer, codes } = this;
    const line = head(record, length);
    if (!this.page.ebcdic && isAscii(line)) return writer.write(line);
    writer.reserve(length + 1);
    const { bytes, used } = writer;
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= bytes[used + i] = codes[record[i]];
    if (bits < 0x80) writer.used += length;
    else writer.write(this.encode(Buffer.from(line)));
  }

  feed(control: '\n' | '\f' | '\r', count: number): void {
    const { writer } = this;
    for (let i = 0; i < count; i++) {
      writer.reserve(1);
      writer.bytes[writer.used++] = control.charCodeAt(0);
    }
  }

  private encode(line: Buffer): Uint8Array {
    const isWide = !this.page.ebcdic && isUtf8(line) && /[\u0100-\uffff]/.test(line.toString());
    return isWide ? line : Buffer.from(this.page.decode(line));
  }
}

function fromWindows(character: string): string {
  return WINDOWS_1252_FROM_80[character.charCodeAt(0) - 0x80];
}

/** A reader of UTF-8 or single bytes that stands after any byte-order mark. */
function openText(descriptor: number): BlockReader {
  const raw = new BlockReader(streamOf(descriptor));
  raw.has(1);
  const encoding = sniffUtf16(raw.bytes.subarray(0, raw.end));
  const reader = encoding ? new BlockReader(fromUtf16(raw, encoding)) : raw;
  if (reader.has(1) && reader.bytes[0] === 0xef && reader.bytes[1] === 0xbb && reader.bytes[2] === 0xbf)
    reader.start = 3;
  return reader;
}

/** By its byte-order mark, or by the zero beside each of its first characters. */
function sniffUtf16(bytes: Uint8Array): string | undefined {
  const start = Buffer.from(bytes.subarray(0, 8)).toString('latin1').replaceAll('\0', '\uffff');
  if (/^(\xff\xfe|([\n\r -~]\uffff){4})/.test(start)) return 'utf-16le';
  return /^(\xfe\xff|(\uffff[\n\r -~]){4})/.test(start) ? 'utf-16be' : undefined;
}

function fromUtf16(raw: BlockReader, encoding: string): ByteSource {
  const decoder = new TextDecoder(encoding);
  const encoder = new TextEncoder();
  return (into) => {
    let text = '';
    while (text === '' && raw.has(1)) {
      // UTF-8 takes at most three bytes for two of UTF-16.
      const end = Math.min(raw.end, raw.start + (into.length >> 1));
      text = decoder.decode(raw.bytes.subarray(raw.start, (raw.start = end)), { stream: true });
    }
    return encoder.encodeInto(text, into).written;
  };
}
