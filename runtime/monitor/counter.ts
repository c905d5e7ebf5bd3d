// How counters lie in the store.
//
//   space      key    value
//   counters   NAME   the highest number reserved, in 6 bytes
import type { Waiting } from '../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, numberKey } from '../store/keys.ts';
import { Allotment } from './sharing/allotment.ts';
import type { Task } from './task.ts';

const COUNTERS = 'counters';

/** Gives rising numbers from 1, and never the same one again, whatever is rolled back or restarted. */
export class Counter {
  private given = 0;
  private reserved = 0;
  private readonly allotment: Allotment;

  /**
   * Numbers are reserved `batch` at a time, which saves writes and leaves a gap at each restart. Among several monitors
   * they are reserved `sharedBatch` at a time, and rise from one monitor to the next only if that is 1.
   */
  constructor(
    private readonly name: string,
    private readonly batch = 1,
    sharedBatch = batch,
  ) {
    this.allotment = new Allotment({ space: COUNTERS, key: name }, sharedBatch);
  }

  *next(task: Task): Waiting<number> {
    const { sharing } = task.kernel;
    if (!sharing.active && this.given === this.reserved) yield* this.reserve(task);
    if (sharing.active) return yield* this.allotment.next(task);
    return ++this.given;
  }

  private *reserve({ unit, kernel }: Task): Waiting {
    const stored = yield* unit.data.get(COUNTERS, this.name);
    // Another task may have reserved while the store was answering.
    if (this.given < this.reserved || kernel.sharing.active) return;
    this.given = Math.max(this.given, stored ? keyNumber(keyOf(stored)) : 0);
    this.reserved = this.given + this.batch;
    unit.data.direct.put(COUNTERS, this.name, bytesOf(numberKey(this.reserved)));
  }
}
