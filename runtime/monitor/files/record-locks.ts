import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Key } from '../../store/store.ts';
import type { LockMode } from '../locks.ts';
import type { RecordFile } from '../record-file.ts';
import type { FilePolicy } from './policy.ts';

/** Takes and frees one program's locks on one file, as its policy says. */
export class RecordLocks {
  /** Under `record` locking, the one lock that this file has taken. */
  private held: string | undefined;

  constructor(
    private readonly file: RecordFile,
    private readonly policy: FilePolicy,
  ) {}

  /** How a READ locks, if it does. */
  readMode(updating: boolean): LockMode | undefined {
    const { locking, readLock = 'exclusive' } = this.policy;
    if (locking === 'unit') return readLock === 'none' ? undefined : readLock;
    return locking === 'record' && updating ? 'exclusive' : undefined;
  }

  *take(id: Key, mode: LockMode = 'exclusive'): Waiting {
    const { task, locking, lockTimeoutMs } = this.policy;
    const name = this.file.lockName(id);
    if (locking === 'none' || (name === this.held && task.unit.locks.has(name))) return;
    this.release();
    // A lock that the task holds for another reason is not this file's to free.
    const isOwn = locking === 'record' && !task.unit.locks.has(name);
    const outcome = yield* task.unit.lock(name, mode, lockTimeoutMs);
    if (outcome !== 'granted') throw this.policy.lockFailed?.(outcome) ?? this.fault(outcome);
    if (isOwn) this.held = name;
  }

  release(): void {
    if (this.held !== undefined) this.policy.task.unit.unlock(this.held);
    this.held = undefined;
  }

  private fault(outcome: 'deadlock' | 'timeout'): Fault {
    const cause = outcome === 'deadlock' ? 'is held by a task that is waiting for this one' : 'stayed locked too long';
    return new Fault(outcome, `A record of ${this.file.definition.name} ${cause}`);
  }
}
