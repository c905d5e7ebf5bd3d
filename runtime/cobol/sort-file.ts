import { Fault } from './fault.ts';
import type { SortOrder } from './sort/sort-key.ts';
import { Sorter } from './sort/sorter.ts';
import { move } from './text/move.ts';

/** An SD: its record area, and the sort or merge that is running on it, if one is. */
export class SortFile {
  /** Of the record last returned. */
  length = 0;
  private sorter: Sorter | undefined;
  private returning = false;

  constructor(
    private readonly name: string,
    private readonly record: Uint8Array,
    private readonly space: number,
  ) {}

  begin(order: SortOrder): void {
    this.abandon();
    this.sorter = new Sorter(order);
  }

  release(length: number): void {
    if (!this.sorter || this.returning) this.refuse('RELEASE', 'input');
    if (length < 0 || length > this.record.length)
      throw new Fault('sort', `A record of ${this.name} cannot be ${length} long`);
    this.sorter.release(this.record, length);
  }

  /** Puts the next record in the record area. False at the end. */
  next(): boolean {
    if (!this.sorter) this.refuse('RETURN', 'output');
    this.returning = true;
    const next = this.sorter.next();
    if (!next) return false;
    this.length = next.length;
    move(next, 0, next.length, this.record, 0, this.record.length, this.space);
    return true;
  }

  abandon(): void {
    this.sorter?.close();
    this.sorter = undefined;
    this.returning = false;
  }

  private refuse(verb: string, procedure: string): never {
    throw new Fault(
      'sort',
      `${verb} for ${this.name} is only allowed in the ${procedure} procedure of a SORT or MERGE`,
    );
  }
}
