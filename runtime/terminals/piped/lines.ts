// Splits a script into lines as it arrives, however its editor saved it.
import { isUtf8 } from 'node:buffer';
import type { Readable } from 'node:stream';
import iconv from 'iconv-lite';
import { MAX_MESSAGE_BYTES } from '../limits.ts';

/** Stands for a line that was too long to keep. */
export const TOO_LONG = Symbol('too long');

export async function* readLines(input: Readable): AsyncGenerator<string | typeof TOO_LONG> {
  // Bytes are held a character each until their line is whole, since a chunk may end inside a character.
  let pending = '';
  let afterReturn = false;
  for await (const chunk of narrowed(input)) {
    const text: string = chunk.toString('latin1').slice(afterReturn && chunk[0] === 0x0a ? 1 : 0);
    if (chunk.length > 0) afterReturn = text.endsWith('\r');
    const [first, ...others] = text.split(/\r\n|\r|\n/);
    if (pending.length <= MAX_MESSAGE_BYTES) pending += first;
    for (const next of others) {
      yield decode(pending);
      pending = next;
    }
  }
  // DOS editors end a file with Ctrl-Z.
  if (pending !== '' && pending !== '\x1a') yield decode(pending);
}

/** Passes bytes on as they are, unless a byte order mark says that they are UTF-16: then as UTF-8. */
async function* narrowed(input: Readable): AsyncGenerator<Buffer> {
  let head: Buffer | undefined = Buffer.alloc(0);
  let wide: InstanceType<typeof TextDecoder> | undefined;
  for await (const chunk of input) {
    let bytes: Buffer = Buffer.from(chunk);
    if (head) {
      bytes = head = Buffer.concat([head, bytes]);
      if (head.length < 2 && !(head[0] < 0xfe)) continue;
      const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[head.toString('hex', 0, 2)];
      wide = encoding ? new TextDecoder(encoding) : undefined;
      head = undefined;
    }
    yield wide ? Buffer.from(wide.decode(bytes, { stream: true })) : bytes;
  }
  if (head) yield head;
}

function decode(line: string): string | typeof TOO_LONG {
  if (line.length > MAX_MESSAGE_BYTES) return TOO_LONG;
  const bytes = Buffer.from(line, 'latin1');
  return iconv.decode(bytes, isUtf8(bytes) ? 'utf8' : 'windows-1252');
}
