// Standard input and output for a program that never returns to the event loop.
import { isUtf8 } from 'node:buffer';
import { fstatSync, readSync, writeSync } from 'node:fs';
import { Fault, Transfer } from '../../runtime/cobol/fault.ts';
import { causeOf, systemCode } from '../errors.ts';

const BUFFER_LENGTH = 1 << 16;
/** Lines that come more slowly than this are progress that someone is watching, and leave at once. */
const SLOW_OUTPUT_MS = 50;
/** No item that ACCEPT fills is longer; the rest of such a line is dropped, as it would be by the move. */
const MAX_LINE_BYTES = 1 << 24;
const [STDIN, STDOUT, STDERR] = [0, 1, 2];
const LINE_FEED = 10;

export interface BatchConsole {
  /** A person types the input, and may answer with Ctrl-C. */
  readonly isTyped?: boolean;
  display(text: string, device: string, advancing: boolean): void;
  accept(): string | undefined;
  flush(): void;
}

/** Whoever was reading standard output has gone, as `head` does. */
export class OutputClosed extends Transfer {
  constructor() {
    super('the closing of its output');
  }
}

export class StandardConsole implements BatchConsole {
  readonly isTyped = fstatSync(STDIN).isCharacterDevice();
  private readonly interactive = fstatSync(STDOUT).isCharacterDevice();
  private pending = '';
  private flushedAtMs = 0;
  private unread = Buffer.alloc(0);

  display(text: string, device: string, advancing: boolean): void {
    const line = advancing ? `${text}\n` : text;
    if (device === 'SYSERR' || device === 'STDERR') {
      this.flush();
      writeAll(STDERR, line);
      return;
    }
    this.pending += line;
    const isDue = this.pending.length >= BUFFER_LENGTH || Date.now() - this.flushedAtMs > SLOW_OUTPUT_MS;
    if (this.interactive || isDue) this.flush();
  }

  accept(): string | undefined {
    const parts: Buffer[] = [];
    for (let length = 0; this.unread.length > 0 || this.readMore();) {
      const end = this.unread.indexOf(LINE_FEED);
      const part = this.unread.subarray(0, end < 0 ? undefined : end);
      if (length < MAX_LINE_BYTES) parts.push(part);
      length += part.length;
      this.unread = this.unread.subarray(part.length + 1);
      if (end >= 0) break;
    }
    if (parts.length === 0) return undefined;
    const line = Buffer.concat(parts);
    return line.toString(isUtf8(line) ? 'utf8' : 'latin1').replace(/^\uFEFF|\r$/g, '');
  }

  flush(): void {
    const text = this.pending;
    this.pending = '';
    this.flushedAtMs = Date.now();
    if (text !== '') writeAll(STDOUT, text);
  }

  private readMore(): boolean {
    this.flush();
    const chunk = Buffer.allocUnsafe(BUFFER_LENGTH);
    try {
      this.unread = chunk.subarray(
        0,
        patiently(() => readSync(STDIN, chunk)),
      );
    } catch (error) {
      // Windows reports the end of a pipe as an error.
      if (systemCode(error) !== 'EOF') throw new Fault('system', `Standard input cannot be read: ${causeOf(error)}`);
    }
    return this.unread.length > 0;
  }
}

function writeAll(descriptor: number, text: string): void {
  const bytes = Buffer.from(text);
  try {
    for (let done = 0; done < bytes.length;) done += patiently(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (systemCode(error) === 'EPIPE') throw new OutputClosed();
    throw new Fault('system', `Output cannot be written: ${causeOf(error)}`);
  }
}

/** A descriptor shared with another process may not block, so waiting for it is up to us. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (systemCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}
