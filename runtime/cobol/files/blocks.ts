// Buffered synchronous reading and writing. Callers work on `bytes` directly, so that a record costs no allocation.
import { readSync, writeSync } from 'node:fs';

const BLOCK_BYTES = 128 * 1024;

/** Puts the next bytes into `into` and says how many; none at the end. */
export type ByteSource = (into: Uint8Array) => number;

/** Reads on from wherever the descriptor stands, which also suits a pipe. */
export function streamOf(descriptor: number): ByteSource {
  return (into) => patiently(() => readSync(descriptor, into, 0, into.length, null));
}

export function extentOf(descriptor: number, start: number, end: number): ByteSource {
  return (into) => {
    const count = readSync(descriptor, into, 0, Math.min(into.length, end - start), start);
    start += count;
    return count;
  };
}

export class BlockReader {
  /** The unread bytes lie from `start` to `end`. */
  bytes = new Uint8Array(BLOCK_BYTES);
  start = 0;
  end = 0;
  private discarded = 0;

  constructor(private readonly source: ByteSource) {}

  /** How many bytes of the source lie before `start`. */
  get position(): number {
    return this.discarded + this.start;
  }

  /** Whether that many bytes are there to read. May move them, and may replace `bytes`. */
  has(count: number): boolean {
    return this.end - this.start >= count || this.refill(count);
  }

  private refill(count: number): boolean {
    const unread = this.bytes.subarray(this.start, this.end);
    if (count > this.bytes.length / 2) this.bytes = new Uint8Array(count * 4);
    this.bytes.set(unread);
    this.discarded += this.start;
    this.start = 0;
    this.end = unread.length;
    while (this.end < count) {
      const added = this.source(this.bytes.subarray(this.end));
      if (added === 0) return false;
      this.end += added;
    }
    return true;
  }
}

export class BlockWriter {
  bytes = new Uint8Array(BLOCK_BYTES);
  /** Add to this what you put into `bytes`. */
  used = 0;
  /** Where `bytes` belongs in the file; null for wherever the descriptor stands. */
  private position: number | null = null;

  constructor(private readonly descriptor: number) {}

  /** Makes room for that many bytes at `used`. A record reserved whole is written whole. May replace `bytes`. */
  reserve(count: number): void {
    if (this.used + count <= this.bytes.length) return;
    this.flush();
    if (count > this.bytes.length) this.bytes = new Uint8Array(count * 2);
  }

  write(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.used);
    this.used += bytes.length;
  }

  moveTo(position: number): void {
    if (this.position !== null && this.position + this.used === position) return;
    this.flush();
    this.position = position;
  }

  flush(): void {
    const { used } = this;
    this.used = 0;
    writeAll(this.descriptor, this.bytes.subarray(0, used), this.position);
    if (this.position !== null) this.position += used;
  }
}

export function writeAll(descriptor: number, bytes: Uint8Array, position: number | null): void {
  for (let done = 0; done < bytes.length;) {
    const at = position === null ? null : position + done;
    done += patiently(() => writeSync(descriptor, bytes, done, bytes.length - done, at));
  }
}

/** The first `length` bytes, without making a view where that is all of them. */
export function head(bytes: Uint8Array, length: number): Uint8Array {
  return length === bytes.length ? bytes : bytes.subarray(0, length);
}

/** A pipe that another process made non-blocking says EAGAIN where a file would wait. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Orders two runs of bytes of one length. For keys, which are too short to repay a call into Buffer.compare. */
export function compareBytes(
  left: Uint8Array,
  leftStart: number,
  right: Uint8Array,
  rightStart: number,
  length: number,
): number {
  for (let i = 0; i < length; i++) {
    const difference = left[leftStart + i] - right[rightStart + i];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** For keys, likewise. */
export function copyBytes(from: Uint8Array, start: number, to: Uint8Array, at: number, length: number): void {
  for (let i = 0; i < length; i++) to[at + i] = from[start + i];
}

/** An unsigned big-endian number of up to six bytes. */
export function readCount(bytes: Uint8Array, offset: number, length: number): number {
  let count = 0;
  for (let i = 0; i < length; i++) count = count * 256 + bytes[offset + i];
  return count;
}

/** A negative count is written in two's complement. */
export function writeCount(count: number, bytes: Uint8Array, offset: number, length: number): void {
  for (let i = length - 1; i >= 0; i--) {
    bytes[offset + i] = count;
    count = Math.floor(count / 256);
  }
}
