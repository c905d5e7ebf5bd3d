import { tmpdir } from 'node:os';
import { Fault } from '../fault.ts';
import { Batch } from './batch.ts';
import { KeyImage } from './key-image.ts';
import { Runs } from './runs.ts';
import type { SortOrder } from './sort-key.ts';

/** Records and their keys beyond this go to a temporary file. */
const SORT_MEMORY_BYTES = 240 * 1024 * 1024;

/** A stable sort: `release` every record, then take them with `next`. */
export class Sorter {
  private readonly image: KeyImage;
  private batch: Batch;
  private runs: Runs | undefined;
  private sorted: Uint32Array | undefined;
  private returned = 0;

  constructor(
    order: SortOrder,
    private readonly memoryBytes = SORT_MEMORY_BYTES,
  ) {
    this.image = new KeyImage(order);
    this.batch = new Batch(this.image);
  }

  /** Copies the first `length` bytes. */
  release(record: Uint8Array, length: number): void {
    if (this.batch.used >= this.memoryBytes) this.spill();
    this.batch.add(record, length);
  }

  /** The next record, as a view that holds until the next call; nothing after the last. */
  next(): Uint8Array | undefined {
    if (this.runs) {
      if (this.batch.used > 0) this.spill();
      return this.runs.next();
    }
    this.sorted ??= this.batch.sort();
    return this.returned < this.sorted.length ? this.batch.recordAt(this.sorted[this.returned++]) : undefined;
  }

  close(): void {
    this.runs?.close();
    this.runs = this.sorted = undefined;
    this.batch = new Batch(this.image);
  }

  private spill(): void {
    try {
      (this.runs ??= new Runs(this.image.length)).add(this.batch);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      throw new Fault(
        'sort',
        `SORT cannot write to ${tmpdir()} (${code ?? message}); set TMPDIR to a folder with room`,
      );
    }
    this.batch.clear();
  }
}
