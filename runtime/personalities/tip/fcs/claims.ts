import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { LockMode } from '../../../monitor/locks.ts';
import type { Task } from '../../../monitor/task.ts';

/**
 * A process's locks on whole files and printers. They lie outside its unit of work, as no transaction end frees them,
 * and they are counted, as it may have one file open under several names.
 */
export class Claims {
  private counts: Map<string, number> | undefined;

  constructor(private readonly task: Task) {}

  *tryClaim(name: string, mode: LockMode = 'exclusive'): Waiting<boolean> {
    return yield* this.take(name, mode, 0);
  }

  /** Waits in line. `what` names the thing for the process whose wait could never end. */
  *claim(name: string, what: string): Waiting {
    if (yield* this.take(name, 'exclusive', Infinity)) return;
    throw new Fault('deadlock', `Deadlock: the process that has ${what} waits for this one`);
  }

  release(name: string): void {
    const left = (this.counts?.get(name) ?? 0) - 1;
    if (left > 0) this.counts?.set(name, left);
    else if (this.counts?.delete(name)) this.task.kernel.locks.unlock(this.task, name);
  }

  /**
   * Keeps other processes out of a read and the write that depends on it, between which a store that answers later
   * would let them run. The work must not wait for anything but the store.
   */
  *alone<T>(physicalName: string, work: Waiting<T>): Waiting<T> {
    const name = `tip/latch/${physicalName}`;
    yield* this.claim(name, physicalName);
    try {
      return yield* work;
    } finally {
      this.release(name);
    }
  }

  private *take(name: string, mode: LockMode, timeoutMs: number): Waiting<boolean> {
    const { task } = this;
    const { locks } = task.kernel;
    if (!locks.tryLock(task, name, mode) && (yield* locks.wait(task, name, mode, timeoutMs)) !== 'granted')
      return false;
    (this.counts ??= new Map()).set(name, (this.counts.get(name) ?? 0) + 1);
    return true;
  }
}
