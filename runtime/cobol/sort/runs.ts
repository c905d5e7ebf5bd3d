// Sorted batches in one temporary file, and their merging.
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BlockReader, BlockWriter, compareBytes, extentOf, readCount } from '../files/blocks.ts';
import { LENGTH_BYTES } from './batch.ts';
import type { Batch } from './batch.ts';

interface Run {
  /** Earlier runs win ties, which keeps the sort stable. */
  number: number;
  reader: BlockReader;
  /** The length of the entry at which `reader` stands. */
  entryLength: number;
}

export class Runs {
  private readonly descriptor = openNameless();
  private readonly writer = new BlockWriter(this.descriptor);
  private readonly runs: Run[] = [];
  private size = 0;
  /** The runs with entries left, as a binary heap; absent until merging begins. */
  private heap: Run[] | undefined;

  constructor(private readonly keyLength: number) {}

  add(batch: Batch): void {
    for (const start of batch.sort()) this.writer.write(batch.entryAt(start));
    this.writer.flush();
    const reader = new BlockReader(extentOf(this.descriptor, this.size, this.size + batch.used));
    this.runs.push({ number: this.runs.length, reader, entryLength: 0 });
    this.size += batch.used;
  }

  /** The view holds until the next call. */
  next(): Uint8Array | undefined {
    if (this.heap) this.replaceLeast(this.heap);
    this.heap ??= this.runs.filter((run) => this.advance(run)).sort((left, right) => this.compare(left, right));
    if (this.heap.length === 0) return undefined;
    const { reader, entryLength } = this.heap[0];
    return reader.bytes.subarray(reader.start + LENGTH_BYTES + this.keyLength, reader.start + entryLength);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private replaceLeast(heap: Run[]): void {
    if (heap.length === 0) return;
    const run = this.advance(heap[0]) ? heap[0] : (heap.pop() as Run);
    let place = 0;
    for (let child = 1; child < heap.length; place = child, child = 2 * child + 1) {
      if (child + 1 < heap.length && this.compare(heap[child + 1], heap[child]) < 0) child++;
      if (this.compare(run, heap[child]) < 0) break;
      heap[place] = heap[child];
    }
    if (heap.length > 0) heap[place] = run;
  }

  private advance(run: Run): boolean {
    const { reader } = run;
    reader.start += run.entryLength;
    if (!reader.has(LENGTH_BYTES)) return false;
    run.entryLength = LENGTH_BYTES + this.keyLength + readCount(reader.bytes, reader.start, LENGTH_BYTES);
    return reader.has(run.entryLength);
  }

  private compare({ reader: left, number }: Run, { reader: right, number: other }: Run): number {
    const { keyLength } = this;
    return (
      compareBytes(left.bytes, left.start + LENGTH_BYTES, right.bytes, right.start + LENGTH_BYTES, keyLength) ||
      number - other
    );
  }
}

/** A file that is removed as soon as it is open, so that not even a kill leaves it behind. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), 'cobmon-sort-'));
  try {
    return openSync(join(folder, 'runs'), 'w+');
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
