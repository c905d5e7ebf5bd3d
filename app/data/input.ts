import { closeSync, openSync, readSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { encodingOf } from '../../compiler/source/decode.ts';
import { findCodePage } from '../../runtime/cobol/code-page.ts';
import { Refusal, trying } from '../errors.ts';

const CHUNK_BYTES = 1 << 16;
/** Room for the longest record with every character escaped. */
export const MAX_LINE_LENGTH = 8_000_000;

/** A byte-order mark, or one of Latin-1's letters or signs, in UTF-8. Real Windows-1252 text has neither. */
const UTF_8_ACCENT = /^\xef\xbb\xbf|[\xc2\xc3][\xa0-\xbf]/;

/** A file of any size, read a piece at a time, as often as need be. */
export class Input {
  readonly size: number;
  /** How far the latest reading has come. */
  position = 0;

  constructor(
    readonly path: string,
    private readonly encoding?: string,
  ) {
    const stats = trying(`read ${path}`, () => statSync(path));
    if (!stats.isFile()) throw new Refusal(`${path} is not a plain file.`);
    this.size = stats.size;
  }

  *chunks(): Generator<Buffer> {
    const descriptor = trying(`read ${this.path}`, () => openSync(this.path, 'r'));
    try {
      for (let position = 0; ;) {
        const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
        const length = trying(`read ${this.path}`, () => readSync(descriptor, chunk));
        if (length === 0) return;
        this.position = position += length;
        yield chunk.subarray(0, length);
      }
    } finally {
      closeSync(descriptor);
    }
  }

  /** Without a byte-order mark or a final Ctrl-Z. */
  *text(): Generator<string> {
    const encoding = this.detectEncoding();
    const page = findCodePage(encoding);
    const decoder = page?.ebcdic ? undefined : iconv.getDecoder(encoding as iconv.Encoding, { stripBOM: true });
    for (const chunk of this.chunks()) {
      const text = decoder?.write(chunk) ?? page?.decode(chunk).replaceAll('\x85', '\n') ?? '';
      yield this.position === this.size && text.endsWith('\x1a') ? text.slice(0, -1) : text;
    }
    yield decoder?.end() ?? '';
  }

  *lines(): Generator<string> {
    let rest = '';
    for (const text of this.text()) {
      // A carriage return at the end may be half of a line end.
      const lines = (rest + text).split(/\r{0,2}\n|\r(?!\r?$)/);
      rest = lines.pop() ?? '';
      if (rest.length > MAX_LINE_LENGTH) throw new Refusal(`A line is longer than ${MAX_LINE_LENGTH} characters.`);
      yield* lines;
    }
    if (rest !== '') yield rest.replace(/\r+$/, '');
  }

  private detectEncoding(): string {
    const [first = Buffer.alloc(0)] = this.chunks();
    const guess = encodingOf(first, this.encoding);
    if (this.encoding !== undefined || !['utf-8', 'windows-1252'].includes(guess)) return guess;
    // The first accent may be on the last line.
    const strict = new TextDecoder('utf-8', { fatal: true });
    try {
      for (const chunk of this.chunks()) strict.decode(chunk, { stream: true });
      strict.decode();
      return 'utf-8';
    } catch {
      if (!UTF_8_ACCENT.test(first.toString('latin1'))) return 'windows-1252';
      throw new Refusal('it is partly UTF-8 and partly not. Mend it, or name its encoding with --encoding.');
    }
  }
}
