import { Fault } from '../cobol/fault.ts';
import type { Waiting } from '../cobol/waiting.ts';
import { Access } from './access.ts';
import type { AccessMode } from './access.ts';
import type { LockMode, LockOutcome } from './locks.ts';
import type { Slot } from './pending-changes.ts';
import type { Task } from './task.ts';

/** A task's locks and pending changes, held in memory for as long as it likes. Committing begins the next unit. */
export class UnitOfWork {
  /** The names of the locks held. */
  readonly locks = new Set<string>();
  /** Isolated reads and pending writes: what a transaction usually wants. */
  readonly data: Access;
  private readonly changed: Slot[] = [];
  private whenDurable: (() => void)[] = [];
  private whenUndone: (() => void)[] = [];
  private cutOffBy: string | undefined;

  constructor(private readonly task: Task) {
    this.data = this.access({ reads: 'isolated', writes: 'pending' });
  }

  get hasChanges(): boolean {
    return this.changed.length > 0;
  }

  access(mode: AccessMode): Access {
    return new Access(this.task, this.changed, mode);
  }

  /**
   * Takes a lock if nobody stands in the way. Taking one's own lock again succeeds. It cannot ask other monitors, so a
   * personality that shares its store uses `lock`, with no time to wait.
   */
  tryLock(name: string, mode: LockMode = 'exclusive'): boolean {
    const granted = this.task.kernel.locks.tryLock(this.task, name, mode);
    if (granted) this.locks.add(name);
    return granted;
  }

  /** Waits in line for a lock. The task whose wait would close a cycle is told `deadlock` and keeps what it holds. */
  *lock(name: string, mode: LockMode = 'exclusive', timeoutMs = Infinity): Waiting<LockOutcome> {
    if (this.tryLock(name, mode)) return 'granted';
    const outcome = yield* this.task.kernel.locks.wait(this.task, name, mode, timeoutMs);
    this.task.kernel.counts[outcome === 'deadlock' ? 'deadlocks' : 'lockWaits']++;
    if (outcome === 'granted') this.locks.add(name);
    return outcome;
  }

  /** False if the lock was not held. */
  unlock(name: string): boolean {
    if (!this.locks.delete(name)) return false;
    this.task.kernel.locks.unlock(this.task, name);
    return true;
  }

  /** Calls back once this unit is durable; never, if it is rolled back. */
  afterCommit(callback: () => void): void {
    this.whenDurable.push(callback);
  }

  /** Calls back if this unit is rolled back, when its locks are free. */
  afterRollback(callback: () => void): void {
    this.whenUndone.push(callback);
  }

  /** Joins this turn's group, frees the locks, and waits until the group is durable. Throws a Fault if it fails. */
  *commit(): Waiting {
    this.throwIfCutOff();
    const { pending } = this.task.kernel;
    const mustWait = this.hasChanges || this.whenDurable.length > 0;
    if (mustWait) {
      for (const slot of this.changed) {
        pending.commit(slot, slot.uncommitted?.value);
        slot.uncommitted = undefined;
      }
      pending.group.dependants.add(this.task);
      for (const callback of this.whenDurable) pending.group.whenDurable.push(callback);
    }
    this.begin();
    if (!mustWait) return;
    yield* this.task.awaitGroup();
    this.task.kernel.counts.commits++;
  }

  rollback(): void {
    const { whenUndone } = this;
    this.undo(() => true);
    this.begin();
    for (const callback of whenUndone) callback();
  }

  /** Undoes the pending changes in some spaces only, and keeps the locks. */
  undo(inSpace: (space: string) => boolean): void {
    for (const slot of this.changed.splice(0)) {
      if (inSpace(slot.space)) this.task.kernel.pending.undo(slot);
      else this.changed.push(slot);
    }
  }

  /** For the kernel: the unit's locks no longer hold, so all that it can do is to roll back. */
  cutOff(cause: string): void {
    this.cutOffBy = cause;
  }

  throwIfCutOff(): void {
    if (this.cutOffBy !== undefined) throw new Fault('commit-failed', `The store could not commit: ${this.cutOffBy}`);
  }

  private begin(): void {
    this.cutOffBy = undefined;
    if (this.hasChanges) this.changed.length = 0;
    this.whenDurable = [];
    this.whenUndone = [];
    if (this.locks.size === 0) return;
    for (const name of this.locks) this.task.kernel.locks.unlock(this.task, name);
    this.locks.clear();
  }
}
