// The records that fit in memory. They lie end to end as entries, in the form that they also have on disk:
//
//   record length (4 bytes)   key image   record
import { endianness } from 'node:os';
import { compareBytes, head, readCount, writeCount } from '../files/blocks.ts';
import type { KeyImage } from './key-image.ts';

export const LENGTH_BYTES = 4;

const FIRST_CAPACITY = 64 * 1024;
/** Memory that is never written costs nothing, so long strides only save copying. */
const GROWTH = 64;
/** Below this, insertion is quicker than a call to the engine's sort. */
const FEW = 12;
/** Which half of a 64-bit word is the more significant. */
const HIGH = endianness() === 'LE' ? 1 : 0;
const LOW = 1 - HIGH;

export class Batch {
  used = 0;
  private count = 0;
  private bytes = new Uint8Array(FIRST_CAPACITY);

  constructor(private readonly image: KeyImage) {}

  add(record: Uint8Array, length: number): void {
    const recordAt = this.used + LENGTH_BYTES + this.image.length;
    if (recordAt + length > this.bytes.length) this.grow(recordAt + length);
    writeCount(length, this.bytes, this.used, LENGTH_BYTES);
    this.image.write(record, this.bytes, this.used + LENGTH_BYTES);
    this.bytes.set(head(record, length), recordAt);
    this.used = recordAt + length;
    this.count++;
  }

  clear(): void {
    this.used = this.count = 0;
  }

  /** Where each entry starts, in order. */
  sort(): Uint32Array {
    // Each pair is four bytes of a key above the entry's start. Sorting pairs as 64-bit numbers needs no callback,
    // and leaves equal keys in order of arrival.
    const pairs = new Uint32Array(this.count * 2);
    for (let i = 0, start = 0; i < this.count; i++, start = this.endOf(start)) pairs[2 * i + LOW] = start;
    const ties = [0, this.count, 0];
    while (ties.length > 0) {
      const [from, to, depth] = ties.splice(-3);
      if (to - from < FEW) this.insertInOrder(pairs, from, to, depth);
      else if (depth < this.image.length) this.sortByWord(pairs, from, to, depth, ties);
    }
    for (let i = 0; i < this.count; i++) pairs[i] = pairs[2 * i + LOW];
    return pairs.subarray(0, this.count);
  }

  entryAt(start: number): Uint8Array {
    return this.bytes.subarray(start, this.endOf(start));
  }

  recordAt(start: number): Uint8Array {
    return this.bytes.subarray(start + LENGTH_BYTES + this.image.length, this.endOf(start));
  }

  private endOf(start: number): number {
    return start + LENGTH_BYTES + this.image.length + readCount(this.bytes, start, LENGTH_BYTES);
  }

  /** Sorts by the four key bytes at `depth`, and notes the ranges that they leave tied. */
  private sortByWord(pairs: Uint32Array, from: number, to: number, depth: number, ties: number[]): void {
    const view = new DataView(this.bytes.buffer, LENGTH_BYTES + depth);
    for (let i = from; i < to; i++) pairs[2 * i + HIGH] = view.getUint32(pairs[2 * i + LOW]);
    new BigUint64Array(pairs.buffer, from * 8, to - from).sort();
    for (let first = from, i = from + 1; i <= to; i++) {
      if (i < to && pairs[2 * i + HIGH] === pairs[2 * first + HIGH]) continue;
      if (i - first >= FEW) ties.push(first, i, depth + 4);
      else this.insertInOrder(pairs, first, i, depth + 4);
      first = i;
    }
  }

  private insertInOrder(pairs: Uint32Array, from: number, to: number, depth: number): void {
    const { bytes } = this;
    const skip = LENGTH_BYTES + depth;
    const rest = this.image.length - depth;
    for (let i = from + 1; i < to; i++) {
      const start = pairs[2 * i + LOW];
      let place = i;
      for (; place > from; place--) {
        const before = pairs[2 * place - 2 + LOW];
        if (compareBytes(bytes, before + skip, bytes, start + skip, rest) <= 0) break;
        pairs[2 * place + LOW] = before;
      }
      pairs[2 * place + LOW] = start;
    }
  }

  private grow(needed: number): void {
    const larger = new Uint8Array(Math.max(needed, this.bytes.length * GROWTH));
    larger.set(this.bytes.subarray(0, this.used));
    this.bytes = larger;
  }
}
